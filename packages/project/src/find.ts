import { statSync } from "node:fs";
import { resolve } from "node:path";
import { GRAMMAR_EXTENSIONS, isGrammarPath, tryOrUndefined } from "@pegsmith/core";
import { glob } from "tinyglobby";
import { withSlashes } from "./resolve.ts";

const GRAMMAR_GLOB = `**/*{${GRAMMAR_EXTENSIONS.join()}}`;

/**
 * The sorted, absolute paths of the grammars that a file name, folder name or glob stands for. Installed packages are
 * left out unless it names them.
 */
export async function findGrammars(pattern: string, excluded: string[] = []): Promise<string[]> {
  const name = withSlashes(pattern);
  // To some systems a glob is not even a valid name.
  const stats = tryOrUndefined(() => statSync(name));
  if (stats?.isFile()) return [resolve(name)];
  const ignore = stats || !name.includes("node_modules") ? ["**/node_modules/**", ...excluded] : excluded;
  const found = await glob(stats ? GRAMMAR_GLOB : name, { cwd: stats ? name : ".", ignore, absolute: true });
  return found
    .filter(isGrammarPath)
    .map((path) => resolve(path))
    .sort();
}
