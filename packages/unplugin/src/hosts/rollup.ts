// Rollup, and the hosts that share its interface: Rolldown and Vite.
import { existsSync } from "node:fs";
import { isAbsolute } from "node:path";
import type { SourceMap } from "@pegsmith/core";
import { type Compilation, diagnosticsOf, failureOf, warningsOf } from "@pegsmith/project";
import type { Setup } from "../options.ts";

interface Log {
  message: string;
  id?: string;
  loc?: { file: string; line: number; column: number };
}

/** What the three hosts' plugin contexts have in common. */
export interface Context {
  meta: object;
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

/** A `load` hook, since `transform` would be given text that the host has already decoded as UTF-8. */
export function loadHook({ project, candidates, isGrammar }: Setup): LoadHook {
  return {
    filter: { id: candidates },
    async handler(id) {
      const path = withoutQuery(id);
      // Older hosts ignore the filter, and a file that is not on disk is another plugin's.
      if (!candidates.test(id) || !isGrammar(path) || !existsSync(path)) return null;
      const compilation = await project.compile(path, async (specifier, importer) => {
        const resolved = await this.resolve(specifier, importer).catch(() => null);
        return resolved && isAbsolute(resolved.id) ? withoutQuery(resolved.id) : undefined;
      });

      const { present, missing } = project.inputsOf(compilation);
      for (const file of [...present, ...missing]) this.addWatchFile(file);
      for (const { item, text } of warningsOf(compilation))
        this.warn({ message: text, id: String(item.location.source) });
      if (!compilation.output) return this.error(errorFor(compilation));
      const { code, map } = compilation.output;
      // Hosts change the map that they are given.
      return { code, map: structuredClone(map), moduleType: "js" };
    },
  };
}

function errorFor(compilation: Compilation): Log {
  const { location } = diagnosticsOf(compilation, "error")[0]!;
  const file = String(location.source);
  // Vite's overlay opens an editor at `loc`, so its column counts from 1, as in the message.
  return Object.assign(failureOf(compilation), { id: file, loc: { file, ...location.start } });
}
