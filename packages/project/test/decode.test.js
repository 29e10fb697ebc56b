import { compile } from "@pegsmith/core/public";
import { expect, test } from "vitest";
import { decode } from "../src/index.ts";

const text = '{{\n  const s = `a\n  b`;\n}}\n// é\nS = "caf\\\né😀" {\n  return s;\n}\n';
const utf16 = (string) => Buffer.from(`\uFEFF${string}`, "utf16le");
const crlf = text.replaceAll("\n", "\r\n");

test.each([
  ["UTF-8 with a mark", Buffer.from(`\uFEFF${text}`)],
  ["CRLF", Buffer.from(crlf)],
  ["UTF-16 LE", utf16(text)],
  ["UTF-16 BE with CRLF", utf16(crlf).swap16()],
])("%s gives the parser and the positions of the clean file", (_, bytes) => {
  const [saved, clean] = [compile([decode(bytes, "g")]), compile([{ source: "g", text }])];
  expect(saved.code).toBe(clean.code);
  expect(saved.map.mappings).toBe(clean.map.mappings);
});

test.each([
  ["a code page", Buffer.from('\nS = "café"', "latin1"), /UTF-8: the byte 0xE9/, 2, 9],
  [
    "a bad byte after a true U+FFFD",
    Buffer.concat([Buffer.from("\uFEFF😀\uFFFDé"), Buffer.of(0x80)]),
    /0x80/,
    1,
    5,
  ],
  ["a cut character", Buffer.from("a€").subarray(0, 3), /0xE2/, 1, 2],
  ["an encoded surrogate", Buffer.of(0x61, 0xed, 0xa0, 0x80), /0xED/, 1, 2],
  ["UTF-16 without a mark", Buffer.from("S = .", "utf16le"), /UTF-16 without a byte-order mark/, 1, 1],
  ["UTF-32", Buffer.of(0xff, 0xfe, 0, 0, 0x53, 0, 0, 0), /UTF-32/, 1, 1],
  ["a lone surrogate", utf16("😀\n a\uD83D"), /UTF-16: half of a surrogate pair/, 2, 3],
  ["an odd length", utf16("abc").subarray(0, 7), /UTF-16: it ends in the middle/, 1, 3],
])("%s is refused, with its place", (_, bytes, message, line, column) => {
  expect(decode(bytes, "g").fault).toMatchObject({
    code: "invalid-encoding",
    message: expect.stringMatching(message),
    location: { source: "g", start: { line, column } },
  });
});
