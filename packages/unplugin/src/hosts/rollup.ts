// Rollup, and the hosts that share its interface: Rolldown and Vite.
import { existsSync } from "node:fs";
import { isAbsolute } from "node:path";
import { renderFrame, type SourceMap } from "@pegsmith/core";
import {
  type Compilation,
  diagnosticsOf,
  failureOf,
  render,
  type Resolve,
  warningsOf,
  withoutStack,
} from "@pegsmith/project";
import type { Setup } from "../options.ts";

interface Log {
  message: string;
  id?: string;
  loc?: { file: string; line: number; column: number };
}

/** What the three hosts' plugin contexts have in common. */
export interface Context {
  meta: { watchMode: boolean; rolldownVersion?: string };
  environment?: { mode: string; config: { consumer: string } };
  addWatchFile(path: string): void;
  resolve(specifier: string, importer: string): Promise<{ id: string; external?: boolean | string } | null>;
  warn(log: Log): void;
  error(log: Log): never;
}

export interface LoadHook {
  filter: { id: RegExp };
  handler(this: Context, id: string): Promise<{ code: string; map: SourceMap; moduleType: "js" } | null>;
}

export function withoutQuery(id: string): string {
  return id.replace(/\?[^/]*$/, "");
}

export function throughHost(resolve: Context["resolve"]): Resolve<Promise<string | undefined>> {
  return async (specifier, importer) => {
    const resolved = await resolve(specifier, importer).catch(() => null);
    return resolved && isAbsolute(resolved.id) ? withoutQuery(resolved.id) : undefined;
  };
}

/** A `load` hook, since `transform` would be given text that the host has already decoded as UTF-8. */
export function loadHook(
  { project, declarations, candidates, isGrammar }: Setup,
  watchMissing = (context: Context, path: string): void => context.addWatchFile(path),
): LoadHook {
  return {
    filter: { id: candidates },
    async handler(id) {
      const path = withoutQuery(id);
      // Older hosts ignore the filter, and a file that is not on disk is another plugin's.
      if (!candidates.test(id) || !isGrammar(path) || !existsSync(path)) return null;
      const compilation = await project.compile(
        path,
        throughHost((specifier, importer) => this.resolve(specifier, importer)),
      );

      const { present, missing } = project.inputsOf(compilation);
      for (const file of present) this.addWatchFile(file);
      for (const file of missing) watchMissing(this, file);
      for (const { item, text } of warningsOf(compilation))
        this.warn({ message: text, id: String(item.location.source) });
      if (!compilation.output) return this.error(errorFor(compilation, this));
      const { watchMode } = this.meta;
      // In watch mode, the build that this context is for may be over by the time that there is a warning.
      const warn = (message: string): void =>
        watchMode && this.environment?.mode !== "dev" ? console.warn(message) : this.warn({ message });
      const declared = declarations.update(compilation, warn, watchMode);
      if (!watchMode) await declared;
      const { code, map } = compilation.output;
      // Hosts change the map that they are given.
      return { code, map: structuredClone(map), moduleType: "js" };
    },
  };
}

function errorFor(compilation: Compilation, { environment }: Context): Log {
  const errors = diagnosticsOf(compilation, "error");
  const { source, start } = errors[0]!.location;
  // Vite's overlay opens an editor at `loc`, so its column counts from 1, as in the message.
  const place = { id: String(source), loc: { file: String(source), line: start.line, column: start.column } };
  if (environment?.mode !== "dev") return Object.assign(failureOf(compilation), place);

  // The dev server draws a frame unless it is given one, and its overlay cuts source lines out of the message.
  const places = errors.flatMap((item) => [item, ...item.notes]);
  const frame = places.map(({ location }) => renderFrame(location, compilation.sources)).join("\n");
  const error =
    environment.config.consumer === "client" ? withoutStack(render(errors, [])) : failureOf(compilation);
  return Object.assign(error, place, { frame });
}
