// A grammar's code often requires a CommonJS helper or a JSON file beside it. Rollup and Vite's dev server read only ES
// modules, so those files, and no others, are translated.
import { isAbsolute } from "node:path";
import { resolveRequired, withSlashes } from "@pegsmith/project";
import { fromCommonJs, type Translation } from "../commonjs/from-commonjs.ts";
import type { Setup } from "../options.ts";
import { type Context, withoutQuery } from "./rollup.ts";

export interface RequiredModuleHooks {
  resolveId: {
    filter: { id: RegExp };
    handler(this: Context, specifier: string, importer: string | undefined): Promise<null | string>;
  };
  transform: {
    filter: { id: RegExp };
    handler(code: string, id: string): Translation | null;
  };
}

/** What the host cannot read, which is known only once its configuration is. */
export interface Needs {
  commonJs: boolean;
  json: boolean;
}

const RELATIVE = /^\.\.?(\/|$)/;

export function requiredModuleHooks({ isGrammar }: Setup, needs: Readonly<Needs>): RequiredModuleHooks {
  const required = new Set<string>();
  const translated = new Set<string>();
  return {
    resolveId: {
      filter: { id: RELATIVE },
      async handler(specifier, importer) {
        if (!importer || !(needs.commonJs || needs.json) || !RELATIVE.test(specifier)) return null;
        const from = withoutQuery(importer);
        if (!isGrammar(from) && !translated.has(withSlashes(from))) return null;
        const resolved = await this.resolve(specifier, importer);
        const path = resolved ? withoutQuery(resolved.id) : resolveRequired(specifier, from);
        if (path === undefined || !isAbsolute(path)) return null;
        required.add(withSlashes(path));
        // Rollup alone finds neither a folder's index nor a JSON file without its extension.
        return resolved ? null : path;
      },
    },
    transform: {
      filter: { id: /\.(c?js|json)(\?v=\w+)?$/ },
      handler(code, id) {
        const path = withSlashes(withoutQuery(id));
        if (!required.has(path)) return null;
        if (path.endsWith(".json")) return needs.json ? { code: `export default ${code}`, map: null } : null;
        const translation = needs.commonJs ? fromCommonJs(code) : undefined;
        if (translation) translated.add(path);
        return translation ?? null;
      },
    },
  };
}

/** Rollup's own plugins for these files come first, wherever they stand in the list. */
export function rollupHooks(
  setup: Setup,
): RequiredModuleHooks & { buildStart(options: { plugins: { name: string }[] }): void } {
  const needs = { commonJs: true, json: true };
  return {
    ...requiredModuleHooks(setup, needs),
    buildStart({ plugins }) {
      needs.commonJs = !plugins.some(({ name }) => name === "commonjs");
      needs.json = !plugins.some(({ name }) => name === "json");
    },
  };
}
