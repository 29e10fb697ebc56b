// From the bytes of a file to its text.
import { isUtf8 } from "node:buffer";
import { type Diagnostic, diagnostic, locator, type SourceText } from "@pegsmith/core";

export interface SourceFile extends SourceText {
  source: string;
  /** Why the file cannot be used. Its text then only serves to show the place. */
  fault?: Diagnostic;
}

interface Flaw {
  offset: number;
  detail: string;
}

const LONE_SURROGATE = /\p{Surrogate}/u;

/** Reads UTF-8, or UTF-16 that begins with a byte-order mark. The mark is no part of the text. */
export function decode(bytes: Buffer, source: string, kind: "grammar" | "input" = "grammar"): SourceFile {
  const head = bytes.subarray(0, 4).toString("hex");
  const file = (encoding: string, text: string, flaw: Flaw | undefined): SourceFile => {
    if (!flaw) return { source, text };
    const location = locator({ source, text })(flaw.offset, Math.min(flaw.offset + 1, text.length));
    return {
      source,
      text,
      fault: diagnostic("invalid-encoding", location, { encoding, detail: flaw.detail }),
    };
  };

  if (head === "fffe0000" || head === "0000feff") {
    return file("UTF-8", "", { offset: 0, detail: "it is UTF-32. Save it as UTF-8" });
  }
  if (/^(fffe|feff)/.test(head)) {
    const units = Buffer.from(bytes.subarray(2, bytes.length - (bytes.length % 2)));
    const text = (head.startsWith("feff") ? units.swap16() : units).toString("utf16le");
    return file("UTF-16", text, findUtf16Flaw(text, bytes.length));
  }
  // No grammar begins with a NUL, but every other byte of ASCII text in UTF-16 is one.
  if (kind === "grammar" && bytes.subarray(0, 2).includes(0)) {
    const detail = "it looks like UTF-16 without a byte-order mark. Save it with one, or as UTF-8";
    return file("UTF-8", "", { offset: 0, detail });
  }
  const body = head.startsWith("efbbbf") ? bytes.subarray(3) : bytes;
  const text = body.toString("utf8");
  return file("UTF-8", text, isUtf8(body) ? undefined : findUtf8Flaw(text, body));
}

function findUtf16Flaw(text: string, byteCount: number): Flaw | undefined {
  const offset = text.search(LONE_SURROGATE);
  if (offset >= 0) return { offset, detail: "half of a surrogate pair stands alone" };
  return byteCount % 2 === 1
    ? { offset: text.length, detail: "it ends in the middle of a character" }
    : undefined;
}

/** Decoding put U+FFFD for each bad sequence, but the file may also hold that character rightly. */
function findUtf8Flaw(text: string, bytes: Buffer): Flaw {
  let offset = 0;
  let byteOffset = 0;
  for (const part of text.split("\uFFFD")) {
    offset += part.length;
    byteOffset += Buffer.byteLength(part);
    if (bytes.toString("hex", byteOffset, byteOffset + 3) !== "efbfbd") break;
    offset += 1;
    byteOffset += 3;
  }
  const byte = bytes.toString("hex", byteOffset, byteOffset + 1).toUpperCase();
  return {
    offset,
    detail: `the byte 0x${byte} begins no character. If it is in a code page such as Windows-1252, save it as UTF-8`,
  };
}
