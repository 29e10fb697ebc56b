// A grammar's code often requires a CommonJS helper or a JSON file beside it. Rollup and Vite's dev server read only ES
// modules, so those files, and no others, are translated.
import { isAbsolute, normalize } from "node:path";
import type { Translation } from "../../commonjs/from-commonjs.ts";
import type { Setup } from "../../options.ts";
import { type PluginContext, withoutQuery } from "./context.ts";

/** What the host cannot read. */
export interface Needs {
  commonJs: boolean;
  json: boolean;
}

export const RELATIVE = /^\.\.?(\/|$)/;
export const REQUIRABLE = /\.(c?js|json)(\?v=\w+)?$/;

export class RequiredModules {
  readonly #setup: Setup;
  readonly #required = new Set<string>();
  readonly #translated = new Set<string>();

  constructor(setup: Setup) {
    this.#setup = setup;
  }

  async resolve(
    context: PluginContext,
    specifier: string,
    importer: string,
    needs: Needs,
  ): Promise<string | undefined> {
    if (!(needs.commonJs || needs.json) || !RELATIVE.test(specifier)) return undefined;
    const from = withoutQuery(importer);
    if (!this.#setup.isGrammar(from) && !this.#translated.has(normalize(from))) return undefined;
    const resolved = await context.resolve(specifier, importer, { skipSelf: true });
    const path = resolved
      ? withoutQuery(resolved.id)
      : (await import("@pegsmith/project")).resolveRequired(specifier, from);
    if (path === undefined || !isAbsolute(path)) return undefined;
    this.#required.add(normalize(path));
    // Rollup alone finds neither a folder's index nor a JSON file without its extension.
    return resolved ? undefined : path;
  }

  async translate(code: string, id: string, needs: Needs): Promise<Translation | undefined> {
    const path = normalize(withoutQuery(id));
    if (!this.#required.has(path) || !REQUIRABLE.test(id)) return undefined;
    if (path.endsWith(".json")) return needs.json ? { code: `export default ${code}`, map: null } : undefined;
    if (!needs.commonJs) return undefined;
    const translation = (await import("../../commonjs/from-commonjs.ts")).fromCommonJs(code);
    if (translation) this.#translated.add(path);
    return translation;
  }
}
