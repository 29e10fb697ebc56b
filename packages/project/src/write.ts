import { randomUUID } from "node:crypto";
import {
  accessSync,
  chmodSync,
  constants,
  lstatSync,
  mkdirSync,
  readlinkSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import stubborn from "stubborn-fs";
import { realPath } from "./resolve.ts";

/** Windows refuses to replace a file that is open, and a virus scanner or an indexer opens each new one for a moment. */
const HELD_FILE_MS = 3000;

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
      // Renaming would replace a read-only file, as it takes only the folder's permission.
      if (existing) accessSync(path, constants.W_OK);
      const target = followLinks(path);
      mkdirSync(dirname(target), { recursive: true });
      const temporary = join(dirname(target), `.${basename(target)}.${randomUUID().slice(0, 8)}.tmp`);
      staged.push({ temporary, target });
      writeFileSync(temporary, text);
      if (existing) chmodSync(temporary, existing.mode);
    }
    for (const { temporary, target } of staged)
      stubborn.retry.renameSync({ timeout: HELD_FILE_MS })(temporary, target);
  } catch (error) {
    for (const { temporary } of staged) rmSync(temporary, { force: true });
    throw error;
  }
}

/** The file that opening `path` would write. A link leads to its target even if that does not exist yet. */
export function followLinks(path: string): string {
  const real = realPath(path);
  if (real !== undefined || dirname(path) === path) return real ?? path;
  const folder = followLinks(dirname(path));
  // This throws for a circle of links, which would otherwise be followed for ever.
  statSync(path, { throwIfNoEntry: false });
  const isLink = lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink();
  return isLink ? followLinks(resolve(folder, readlinkSync(path))) : join(folder, basename(path));
}
