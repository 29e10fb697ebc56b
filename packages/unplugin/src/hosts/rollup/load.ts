// Compiles a grammar for Rollup, Rolldown or Vite.
import { renderFrame, type SourceMap } from "@pegsmith/core";
import {
  type Compilation,
  diagnosticsOf,
  failureOf,
  render,
  warningsOf,
  withoutStack,
} from "@pegsmith/project";
import { withoutJsonAttributes } from "../../import-attributes.ts";
import type { Setup } from "../../options.ts";
import { hasImportAttributes } from "../../versions.ts";
import { open } from "../../workspace.ts";
import { type Context, type Log, resolverOf } from "./context.ts";

/** How the hosts differ. */
export interface Host {
  /** Whether a module is for Vite's dev server. */
  isServing(context: Context): boolean;
  watchMissing(context: Context, path: string): void | Promise<void>;
}

export interface Loaded {
  code: string;
  map?: SourceMap;
  moduleType?: "js";
}

export async function loadGrammar(context: Context, path: string, setup: Setup, host: Host): Promise<Loaded> {
  const { project, declarations } = open(setup);
  project.forCoverage = setup.measuresCoverage?.() ?? false;
  const compilation = await project.compile(path, resolverOf(context));

  const { present, missing } = project.inputsOf(compilation);
  for (const file of present) context.addWatchFile(file);
  for (const file of missing) await host.watchMissing(context, file);
  for (const { item, text } of warningsOf(compilation))
    context.warn({ message: text, id: String(item.location.source) });
  const isServing = host.isServing(context);
  if (!compilation.output) return context.error(errorFor(compilation, context, isServing));
  const { watchMode } = context.meta;
  // In watch mode, the build that this context is for may be over by the time that there is a warning.
  const warn = (message: string): void =>
    watchMode && !isServing ? console.warn(message) : context.warn({ message });
  const declared = declarations.update(compilation, warn, watchMode);
  if (!watchMode) await declared;
  const { code, map } = compilation.output;
  const isAsItIs = hasImportAttributes("Rollup", context.meta.rollupVersion);
  // Hosts change the map that they are given.
  return { code: isAsItIs ? code : withoutJsonAttributes(code), map: structuredClone(map), moduleType: "js" };
}

function errorFor(compilation: Compilation, { environment }: Context, isServing: boolean): Log {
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
