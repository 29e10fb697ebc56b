import { statSync } from "node:fs";
import { resolve } from "node:path";
import { GRAMMAR_EXTENSIONS, isGrammarPath, tryOrUndefined } from "@pegsmith/core";
import { glob } from "tinyglobby";
import { withSlashes } from "./resolve.ts";

const GRAMMAR_GLOB = `**/*{${GRAMMAR_EXTENSIONS.join()}}`;

const packageDepth = (path: string): number => path.match(/(?<![\w.-])node_modules(?![\w.-])/g)?.length ?? 0;

/**
 * The sorted, absolute paths of the grammars that a file name, folder name or glob stands for. A path leads through
 * `node_modules` only as often as the pattern spells that out.
 */
export async function findGrammars(pattern: string): Promise<string[]> {
  const name = withSlashes(pattern);
  // To some systems a glob is not even a valid name.
  const stats = tryOrUndefined(() => statSync(name));
  if (stats?.isFile()) return [resolve(name)];
  // `ignore` only saves time. It has no effect outside `cwd`, so the paths are filtered as well.
  const ignore = stats || packageDepth(name) === 0 ? ["**/node_modules/**"] : [];
  const found = await glob(stats ? GRAMMAR_GLOB : name, { cwd: stats ? name : ".", ignore, absolute: true });
  return found
    .filter((path) => isGrammarPath(path) && packageDepth(path) <= packageDepth(resolve(name)))
    .map((path) => resolve(path))
    .sort();
}
