// Compiles a grammar for Rollup, Rolldown or Vite.
import { renderFrame, type SourceMap } from "@pegsmith/core";
import { type Compilation, diagnosticsOf, failureOf, render, withoutStack } from "@pegsmith/project";
import { withoutJsonAttributes } from "../../import-attributes.ts";
import type { Setup } from "../../options.ts";
import { hasImportAttributes } from "../../versions.ts";
import { open } from "../../modules.ts";
import { type PluginContext, type Log, resolverOf } from "./context.ts";

/** How the hosts differ. */
export interface LoadHost {
  /** Whether a module is for Vite's dev server. */
  isServing(context: PluginContext): boolean;
  watchMissing(context: PluginContext, path: string): void;
}

export interface Loaded {
  code: string;
  map?: SourceMap;
  moduleType?: "js";
}

export async function loadGrammar(
  context: PluginContext,
  path: string,
  setup: Setup,
  host: LoadHost,
): Promise<Loaded> {
  const modules = open(setup);
  const { watchMode, rollupVersion } = context.meta;
  const isServing = host.isServing(context);
  // A browser shows the code that it was served, and needs no larger map. Vitest prints a browser's stacks itself.
  const isForPage = context.environment?.config.consumer === "client" && !setup.measuresCoverage;
  const { code, map, declared } = modules.load(path, {
    resolve: await modules.project.resolveAhead(path, resolverOf(context)),
    forCoverage: setup.measuresCoverage?.(),
    isUnbundled: isServing && !isForPage,
    watch({ present, missing }) {
      for (const file of present) context.addWatchFile(file);
      for (const file of missing) host.watchMissing(context, file);
    },
    warn: (message, { location }) => context.warn({ message, id: String(location.source) }),
    fail: (compilation) => context.error(errorFor(compilation, context, isServing)),
    types: {
      isWatching: watchMode,
      // In watch mode, the build that this context is for may be over by the time that there is a warning.
      warn: (message) => (watchMode && !isServing ? console.warn(message) : context.warn({ message })),
    },
  });
  if (!watchMode) await declared;
  const isAsItIs = hasImportAttributes("Rollup", rollupVersion);
  return { code: isAsItIs ? code : withoutJsonAttributes(code), map, moduleType: "js" };
}

function errorFor(compilation: Compilation, { environment }: PluginContext, isServing: boolean): Log {
  const errors = diagnosticsOf(compilation, "error");
  const { source, start } = errors[0]!.location;
  // Vite's overlay opens an editor at `loc`, so its column counts from 1, as in the message.
  const place = { id: String(source), loc: { file: String(source), line: start.line, column: start.column } };
  if (!isServing) return Object.assign(failureOf(compilation), place);

  // The dev server draws a frame unless it is given one, and its overlay cuts source lines out of the message.
  const places = errors.flatMap((item) => [item, ...item.notes]);
  const frame = places.map(({ location }) => renderFrame(location, compilation.sources)).join("\n");
  if (environment?.config.consumer !== "server")
    return Object.assign(withoutStack(render(errors, [])), place, { frame });
  // Astro's overlay highlights the file at `loc`, and fails on a language that it does not know.
  const isAstro = environment.plugins?.some(({ name }) => name.startsWith("astro:"));
  const { line, column } = place.loc;
  return Object.assign(failureOf(compilation), isAstro ? { loc: { line, column } } : place, { frame });
}
