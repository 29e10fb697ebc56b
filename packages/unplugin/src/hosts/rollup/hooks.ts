// Rollup, and the hosts that share its interface: Rolldown and Vite. unplugin's shared hooks are given the host's own
// context there, and their filters work in the versions that have none.
import { existsSync } from "node:fs";
import type { UnpluginOptions } from "unplugin";
import type { Setup } from "../../options.ts";
import { type PluginContext, type HostPlugin, withoutQuery } from "./context.ts";
import type { LoadHost, Loaded } from "./load.ts";
import { MissingFiles } from "./missing-files.ts";
import { type Needs, RELATIVE, REQUIRABLE, RequiredModules } from "./required-modules.ts";
import { TypePlugins } from "./type-plugins.ts";

interface Hook<Args extends unknown[], Result> {
  order?: "pre";
  filter: { id: RegExp };
  handler(this: PluginContext, ...args: Args): Promise<Result | null>;
}

/** Older hosts take one pattern for a filter, and no list. */
const anyOf = (...patterns: RegExp[]): RegExp => new RegExp(patterns.map(({ source }) => source).join("|"));

/**
 * Grammars are compiled in `load`, since `transform` would be given text that the host has already decoded as UTF-8.
 */
export function loadHook(setup: Setup, host: LoadHost): Hook<[id: string], Loaded> {
  return {
    filter: { id: setup.candidates },
    async handler(id) {
      const path = withoutQuery(id);
      if (!setup.candidates.test(id) || !setup.isGrammar(path)) return null;
      // A file that is not on disk is another plugin's, or was deleted. Rollup 3 would not notice that it is back.
      if (!existsSync(path)) {
        if (this.meta.watchMode && this.meta.rollupVersion?.startsWith("3.")) host.watchMissing(this, path);
        return null;
      }
      return (await import("./load.ts")).loadGrammar(this, path, setup, host);
    },
  };
}

export interface Flavour extends Pick<LoadHost, "isServing"> {
  /** `plugins` are those of the latest build to start. */
  needs(context: PluginContext, plugins: readonly HostPlugin[]): Needs;
  /** The folder of the project, if that is not the working directory. */
  root?(): string;
  /** Called as a build starts. */
  start?(context: PluginContext): void;
  /** Has the first word on an import of a grammar. */
  resolve?(specifier: string, importer: string, options: object): Promise<string | undefined>;
  /** The host is given each parser here, and may change its code. */
  lower?(context: PluginContext, code: string, id: string, plugins: readonly HostPlugin[]): unknown;
  /** Whether the host makes one bundle of a library's declarations, even if not in this build. */
  bundlesTypes?(): boolean;
  /** Takes a missing file that the dev server is to watch. */
  watch?(path: string): void;
}

export function rollupLike(setup: Setup, flavour: Flavour): UnpluginOptions {
  const missing = new MissingFiles();
  const required = new RequiredModules(setup);
  const types = new TypePlugins(setup);
  const { isServing, lower } = flavour;
  const grammars = loadHook(setup, {
    isServing,
    watchMissing: (context, path) =>
      isServing(context) ? flavour.watch?.(path) : missing.watch(context, path),
  });
  let plugins: readonly HostPlugin[] = [];

  const resolveId: Hook<[specifier: string, importer: string | undefined, options: object], string> = {
    order: "pre",
    filter: { id: anyOf(RELATIVE, setup.candidates) },
    async handler(specifier, importer, options) {
      if (importer === undefined) return null;
      const found =
        (await flavour.resolve?.(specifier, importer, options)) ??
        (await types.resolve(this, specifier, importer)) ??
        (await required.resolve(this, specifier, importer, flavour.needs(this, plugins)));
      return found ?? null;
    },
  };
  const load: typeof grammars = {
    filter: { id: anyOf(setup.candidates, new RegExp(`(${setup.extensions.join("|")})\\.d\\.ts$`)) },
    async handler(id) {
      const code = types.load(id);
      return code === undefined ? grammars.handler.call(this, id) : { code };
    },
  };
  const transform: Hook<[code: string, id: string], unknown> = {
    filter: { id: lower ? anyOf(REQUIRABLE, setup.candidates) : REQUIRABLE },
    async handler(code, id) {
      if (lower && setup.isGrammar(id)) return lower(this, code, id, plugins);
      return (await required.translate(code, id, flavour.needs(this, plugins))) ?? null;
    },
  };
  const buildStart = {
    order: "pre",
    sequential: true,
    async handler(this: PluginContext, options: { plugins?: HostPlugin[]; cwd?: string }) {
      missing.forget();
      flavour.start?.(this);
      plugins = this.environment?.plugins ?? options.plugins ?? [];
      setup.root = flavour.root?.() ?? options.cwd ?? ".";
      if (!isServing(this)) await types.start(this, plugins);
    },
  };
  const writeBundle = {
    order: "post",
    sequential: true,
    handler(this: PluginContext, output: object) {
      return flavour.bundlesTypes?.() ? undefined : types.publish(this, output);
    },
  };
  // unplugin's types leave out the host's own context, and the order of a hook.
  const hooks: object = {
    resolveId,
    load,
    transform,
    buildStart,
    writeBundle,
    closeWatcher: () => missing.close(),
  };
  return { name: "pegsmith", enforce: "pre", ...hooks };
}
