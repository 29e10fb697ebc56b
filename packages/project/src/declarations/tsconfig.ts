// Finds the tsconfig that would take a TypeScript file beside a grammar.
import { statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { createFilesMatcher, getTsconfig, parseTsconfig, type TsConfigResult } from "get-tsconfig";

/** Undefined if there is none, or none that can be read. */
export function findTsconfig(grammar: string): TsConfigResult | undefined {
  try {
    const nearest = getTsconfig(dirname(grammar), "tsconfig.json", new Map());
    if (!nearest) return undefined;
    // A tsconfig may only refer to others, as in Vite's templates.
    const referred = (nearest.config.references ?? []).map(({ path }) =>
      read(resolve(dirname(nearest.path), path)),
    );
    return [nearest, ...referred].find((each) => includes(each, `${grammar}.ts`)) ?? nearest;
  } catch {
    return undefined;
  }
}

function read(reference: string): TsConfigResult {
  const path = statSync(reference).isDirectory() ? join(reference, "tsconfig.json") : reference;
  return { path, config: parseTsconfig(path, new Map()) };
}

function includes(tsconfig: TsConfigResult, path: string): boolean {
  return createFilesMatcher(tsconfig)(path) !== undefined;
}
