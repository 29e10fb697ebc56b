import { randomUUID } from "node:crypto";
import { chmodSync, mkdirSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { realPath } from "./resolve.ts";

/**
 * Writes texts by path, so that a reader sees each file whole or as it was. None is replaced until all have been
 * written beside their places.
 */
export function writeAtomically(files: Iterable<readonly [path: string, text: string]>): void {
  const staged: { temporary: string; target: string }[] = [];
  try {
    for (const [path, text] of files) {
      const existing = statSync(path, { throwIfNoEntry: false });
      // A device or a pipe must be written to, not replaced.
      if (existing && !existing.isFile()) {
        writeFileSync(path, text);
        continue;
      }
      const target = realPath(path) ?? path;
      mkdirSync(dirname(target), { recursive: true });
      const temporary = join(dirname(target), `.${basename(target)}.${randomUUID().slice(0, 8)}.tmp`);
      staged.push({ temporary, target });
      writeFileSync(temporary, text);
      if (existing) chmodSync(temporary, existing.mode);
    }
    for (const { temporary, target } of staged) renameSync(temporary, target);
  } catch (error) {
    for (const { temporary } of staged) rmSync(temporary, { force: true });
    throw error;
  }
}
