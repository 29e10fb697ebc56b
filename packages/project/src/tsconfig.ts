// Finds the tsconfig that would take a TypeScript file beside a grammar.
import { statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { tryOrUndefined } from "@pegsmith/core";
import {
  createFilesMatcher,
  createPathsMatcher,
  getTsconfig,
  parseTsconfig,
  type TsConfigResult,
} from "get-tsconfig";

/** Gives undefined if there is no tsconfig, or none that can be read. */
export function findTsconfig(grammar: string): TsConfigResult | undefined {
  return tryOrUndefined(() => {
    const nearest = getTsconfig(dirname(grammar), "tsconfig.json", new Map());
    if (!nearest) return undefined;
    // A tsconfig may only refer to others, as in Vite's templates.
    const referred = (nearest.config.references ?? []).flatMap(
      ({ path }) => readTsconfig(resolve(dirname(nearest.path), path)) ?? [],
    );
    return [nearest, ...referred].find((each) => createFilesMatcher(each)(`${grammar}.ts`)) ?? nearest;
  });
}

/** Takes the path of a tsconfig or of its folder. Gives undefined if the tsconfig cannot be read. */
export function readTsconfig(reference: string): TsConfigResult | undefined {
  return tryOrUndefined(() => {
    const path = statSync(reference).isDirectory() ? join(reference, "tsconfig.json") : reference;
    return { path, config: parseTsconfig(path, new Map()) };
  });
}

/** The files that `paths` and `baseUrl` offer for a specifier. */
export function aliasesOf(specifier: string, importer: string): string[] {
  const tsconfig = findTsconfig(importer);
  return (tsconfig && tryOrUndefined(() => createPathsMatcher(tsconfig)?.(specifier))) ?? [];
}
