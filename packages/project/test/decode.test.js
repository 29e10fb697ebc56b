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

test("a true replacement character is kept", () => {
  expect(decode(Buffer.from("a\uFFFD"), "g")).toEqual({ source: "g", text: "a\uFFFD" });
});

test.each([
  ["a code page", Buffer.from('\nS = "café"', "latin1")],
  ["a cut character", Buffer.from("a€").subarray(0, 3)],
  ["an encoded surrogate", Buffer.of(0x61, 0xed, 0xa0, 0x80)],
  ["a lone surrogate", utf16("😀\n a\uD83D")],
  ["an odd length", utf16("abc").subarray(0, 7)],
])("%s is refused, with the file's name and what to do", (_, bytes) => {
  expect(decode(bytes, "g").fault).toMatchObject({
    code: "invalid-encoding",
    message: expect.stringContaining("save it as UTF-8"),
    location: { source: "g" },
  });
});
