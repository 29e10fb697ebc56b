import { readFileSync, statSync } from "node:fs";
import { diagnostic, LIMITS, locator } from "@pegsmith/core";
import { decode, type SourceFile } from "./decode.ts";

/** Past this many bytes, no encoding gives a text within the limit. */
export const MAX_GRAMMAR_BYTES = 3 * LIMITS.grammarLength + 3;

/** Throws Node's own error for a file that cannot be read. */
export function readGrammarFile(path: string): SourceFile {
  return statSync(path).size > MAX_GRAMMAR_BYTES ? tooLarge(path) : decode(readFileSync(path), path);
}

export function tooLarge(source: string): SourceFile {
  const file = { source, text: "" };
  const location = locator(file)(0, 0);
  return { ...file, fault: diagnostic("too-large", location, { limit: LIMITS.grammarLength }) };
}

/** Undefined for anything but a regular file. A file may go at any time, even just after a resolver saw it. */
export function readIfPresent(path: string): SourceFile | undefined {
  try {
    return statSync(path).isFile() ? readGrammarFile(path) : undefined;
  } catch (error) {
    if (isSystemError(error) && ["ENOENT", "ENOTDIR"].includes(error.code)) return undefined;
    throw error;
  }
}

export function isSystemError(error: unknown): error is NodeJS.ErrnoException & { code: string } {
  return error instanceof Error && "syscall" in error && "code" in error;
}
