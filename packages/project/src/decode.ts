// From the bytes of a file to its text.
import { getBOMEncoding } from "@exodus/bytes/encoding-lite.js";
import { type Diagnostic, diagnostic, locator, type SourceText } from "@pegsmith/core";

export interface SourceFile extends SourceText {
  source: string;
  /** Why the file cannot be used. Its text is then empty. */
  fault?: Diagnostic;
}

/** Reads UTF-8, or UTF-16 that begins with a byte-order mark. The mark is no part of the text. */
export function decode(bytes: Uint8Array, source: string): SourceFile {
  const decoder = new TextDecoder(getBOMEncoding(bytes) ?? "utf-8", { fatal: true });
  try {
    return { source, text: decoder.decode(bytes) };
  } catch {
    const file = { source, text: "" };
    const facts = { encoding: decoder.encoding.toUpperCase(), detail: "save it as UTF-8" };
    return { ...file, fault: diagnostic("invalid-encoding", locator(file)(0, 0), facts) };
  }
}
