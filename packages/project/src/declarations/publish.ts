// `tsc` copies no declaration file to its output, so what it writes there would import grammars that have no types.
import { readdirSync } from "node:fs";
import { dirname, extname, join, relative, resolve, sep } from "node:path";
import { createFilesMatcher, type TsConfigResult } from "get-tsconfig";
import { importsIn, isDeclaration, typeScriptFilesIn } from "../code-imports.ts";
import { isInside } from "../paths.ts";
import { pathOf } from "../resolve.ts";
import { readTsconfig } from "../tsconfig.ts";
import { installedFor } from "./installed-typescript.ts";

/** Where the grammar would be in the output of each tsconfig that emits declarations, such as `tsconfig.build.json`. */
export function outputsByTsconfig(grammar: string, tsconfig: string | undefined): string[] {
  if (tsconfig === undefined) return [];
  return readdirSync(dirname(tsconfig))
    .filter((name) => /^tsconfig\b.*\.json$/.test(name))
    .flatMap((name) => readTsconfig(join(dirname(tsconfig), name)) ?? [])
    .flatMap((each) => {
      const {
        declaration,
        composite,
        noEmit,
        outDir,
        declarationDir = outDir,
      } = each.config.compilerOptions ?? {};
      if (!(declaration || composite) || noEmit || declarationDir === undefined) return [];
      const root = rootOf(each);
      return root !== undefined && isInside(root, grammar)
        ? resolve(dirname(each.path), declarationDir, relative(root, grammar))
        : [];
    });
}

/** The folder that the output mirrors. By default it is the tsconfig's, and before TypeScript 6 that of all sources. */
function rootOf(tsconfig: TsConfigResult): string | undefined {
  const { rootDir, composite } = tsconfig.config.compilerOptions ?? {};
  const isBefore6 = parseInt(installedFor(tsconfig.path)?.version ?? "") < 6;
  if (rootDir !== undefined || composite || !isBefore6)
    return resolve(dirname(tsconfig.path), rootDir ?? ".");
  const matches = createFilesMatcher(tsconfig);
  const sources = typeScriptFilesIn(dirname(tsconfig.path)).filter(
    (path) => !isDeclaration(path) && matches(path),
  );
  let root = sources[0] && dirname(sources[0]);
  for (const path of sources) while (!isInside(root!, path)) root = dirname(root!);
  return root;
}

/**
 * For a library whose declarations are in `folder` already, gives the paths at which those import each of `grammars`.
 */
export function outputsIn(folder: string, grammars: string[]): (grammar: string) => string[] {
  const imports = importsIn(typeScriptFilesIn(folder).filter(isDeclaration), grammars.map(extname));
  const wanted = new Set(imports.flatMap(({ specifier, importer }) => pathOf(specifier, importer) ?? []));
  // The output mirrors some folder of the sources, so a grammar's path ends as its place there does.
  const originOf = (output: string): string | undefined =>
    grammars
      .filter((grammar) => sharedEnd(grammar, output) > 0)
      .sort((a, b) => sharedEnd(b, output) - sharedEnd(a, output) || a.length - b.length)[0];
  return (grammar) => [...wanted].filter((output) => output !== grammar && originOf(output) === grammar);
}

function sharedEnd(a: string, b: string): number {
  const [first, second] = [a.split(sep).reverse(), b.split(sep).reverse()];
  return first.findIndex((step, index) => step !== second[index]);
}
