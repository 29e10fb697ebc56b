import { statSync } from "node:fs";

/** A text that changes whenever the file at `path` is written, replaced, created or deleted. */
export function stampOf(path: string): string {
  try {
    const { ino, size, mtimeMs, ctimeMs } = statSync(path);
    return [ino, size, mtimeMs, ctimeMs].join();
  } catch {
    return "missing";
  }
}
