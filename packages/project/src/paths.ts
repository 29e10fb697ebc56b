// One file has many paths: through a link, a junction or a mapped drive, in another letter case, or by a short name.
// Hosts differ in which they give. Vite says `C:/app` where the working directory is `c:\app`, for one.
import { realpathSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { tryOrUndefined } from "@pegsmith/core/options";

/**
 * The system's own path for a file, which need not exist. It is for telling files apart and not for showing, since on
 * a mapped drive it names the server.
 */
export function canonicalPath(path: string): string {
  const real = tryOrUndefined(() => realpathSync.native(path));
  return real ?? (dirname(path) === path ? path : join(canonicalPath(dirname(path)), basename(path)));
}

export const isSamePath = (a: string, b: string): boolean =>
  relative(canonicalPath(a), canonicalPath(b)) === "";

/** Whether `path` is `folder` or lies below it, as the two are spelled. */
export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== ".." && !isAbsolute(way);
}

/** A path to the same place as `path`, which spells the folders that it shares with `model` as `model` does. */
export function spelledLike(model: string, path: string): string {
  const spellings = new Map(lineageOf(model).map((each) => [canonicalPath(each), each]));
  for (const folder of lineageOf(path)) {
    const spelling = spellings.get(canonicalPath(folder));
    if (spelling !== undefined) return join(spelling, relative(folder, path));
  }
  return resolve(path);
}

/** The absolute path, and then each folder above it. */
function lineageOf(given: string): string[] {
  const path = resolve(given);
  return dirname(path) === path ? [path] : [path, ...lineageOf(dirname(path))];
}
