// Node's module hooks for running an ES parser that is not on disk.
import type { LoadHook, ResolveHook } from "node:module";
import { resolveParserImport } from "./node-hooks.ts";

/** Begins a specifier that holds a whole module, as the JSON of a `MemoryModule`. */
export const MEMORY_SCHEME = "pegsmith-memory:";

interface MemoryModule {
  /** Where the module's imports start from. */
  url: string;
  source: string;
}

const sources = new Map<string | undefined, string>();

export const resolve: ResolveHook = (specifier, context, nextResolve) => {
  if (sources.has(context.parentURL)) return resolveParserImport(specifier, context, nextResolve);
  if (!specifier.startsWith(MEMORY_SCHEME)) return nextResolve(specifier, context);
  const { url, source } = JSON.parse(specifier.slice(MEMORY_SCHEME.length)) as MemoryModule;
  sources.set(url, source);
  return { url, shortCircuit: true };
};

export const load: LoadHook = (url, context, nextLoad) =>
  sources.has(url)
    ? { format: "module", source: sources.get(url), shortCircuit: true }
    : nextLoad(url, context);
