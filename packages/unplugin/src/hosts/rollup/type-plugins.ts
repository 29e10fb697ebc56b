// Works with the plugins that check types or publish declarations: those of tsdown, Rollup and Vite.
import { existsSync, readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import type { Setup } from "../../options.ts";
import { type PluginContext, type HostPlugin, resolverOf } from "./context.ts";

const READS_TYPES = /^(typescript|rpt2|vite-plugin-checker)$|\bdts\b/;
const DECLARATION = /\.d\.[cm]?ts$/;

export class TypePlugins {
  readonly #setup: Setup;
  #names: string[] = [];
  /** The file that each declaration is read from, by its id. */
  readonly #files = new Map<string, string>();

  constructor(setup: Setup) {
    this.#setup = setup;
  }

  /** Those plugins read declarations as the build starts, or as soon as they meet an importer. */
  async start(context: PluginContext, plugins: readonly HostPlugin[]): Promise<void> {
    this.#names = plugins.map(({ name }) => name).filter((name) => READS_TYPES.test(name));
    if (this.#names.length === 0) return;
    const { declareImported } = await import("../../modules.ts");
    await declareImported(this.#setup, (message) => context.warn({ message }), resolverOf(context));
  }

  async resolve(context: PluginContext, specifier: string, importer: string): Promise<string | undefined> {
    const wantsTypes = DECLARATION.test(importer);
    const isMisled = this.#names.includes("typescript") || this.#names.includes("rpt2");
    if (!(wantsTypes || isMisled) || !this.#setup.candidates.test(specifier)) return undefined;
    const grammar = await resolverOf(context)(specifier, importer);
    if (grammar === undefined || !this.#setup.isGrammar(grammar)) return undefined;
    return wantsTypes ? this.#declarationOf(context, grammar) : grammar;
  }

  /** A bundler of declarations would otherwise be given the parser, and publish `any`. */
  async #declarationOf(context: PluginContext, grammar: string): Promise<string> {
    const { open } = await import("../../modules.ts");
    const written = open(this.#setup).declarations.pathOf(grammar);
    const beside = [`${grammar}.d.ts`, grammar.replace(/\.\w+$/, ".d$&.ts")];
    const file = (written === undefined ? beside : [written, ...beside]).find(existsSync);
    if (file === undefined)
      return context.error({
        message: `${grammar} has no declaration to publish. Run \`pegsmith types\` first`,
      });
    // The bundler knows a declaration only by the ending `.d.ts`.
    const id = file.replace(/\.d(\.\w+)\.ts$/, "$1.d.ts");
    this.#files.set(id, file);
    return id;
  }

  load(id: string): string | undefined {
    const file = this.#files.get(id);
    return file === undefined || file === id ? undefined : readFileSync(file, "utf8");
  }

  /**
   * By now a plugin has written the library's declarations. If there is no such plugin, `tsc` may be about to write
   * them.
   */
  async publish(context: PluginContext, { dir, file }: { dir?: string; file?: string }): Promise<void> {
    const hasWritten = this.#names.some((name) => name !== "vite-plugin-checker");
    const folder = hasWritten ? resolve(this.#setup.root, dir ?? dirname(file!)) : undefined;
    await this.#setup.modules?.declarations.publish((message) => context.warn({ message }), folder);
  }
}
