// Rollup, and the hosts that share its interface: Rolldown and Vite. unplugin's shared hooks are given the host's own
// context there, and their filters work in the versions that have none.
import { existsSync } from "node:fs";
import type { UnpluginOptions } from "unplugin";
import type { Setup } from "../../options.ts";
import { checkVersion } from "../../versions.ts";
import { type Context, type HostPlugin, withoutQuery } from "./context.ts";
import type { Host, Loaded } from "./load.ts";
import { MissingFiles } from "./missing-files.ts";
import { type Needs, RELATIVE, REQUIRABLE, RequiredModules } from "./required-modules.ts";
import { TypePlugins } from "./type-plugins.ts";

interface Hook<Args extends unknown[], Result> {
  order?: "pre";
  filter: { id: RegExp };
  handler(this: Context, ...args: Args): Promise<Result | null>;
}

/** Older hosts take one pattern for a filter, and no list. */
const anyOf = (...patterns: RegExp[]): RegExp => new RegExp(patterns.map(({ source }) => source).join("|"));

/** A `load` hook, since `transform` would be given text that the host has already decoded as UTF-8. */
export function loadHook(setup: Setup, host: Host): Hook<[id: string], Loaded> {
  return {
    filter: { id: setup.candidates },
    async handler(id) {
      const path = withoutQuery(id);
      // A file that is not on disk is another plugin's.
      if (!setup.candidates.test(id) || !setup.isGrammar(path) || !existsSync(path)) return null;
      return (await import("./load.ts")).loadGrammar(this, path, setup, host);
    },
  };
}

export interface Flavour extends Pick<Host, "isServing"> {
  /** `plugins` are those of the latest build to start. */
  needs(context: Context, plugins: readonly HostPlugin[]): Needs;
  /** The folder of the project, if that is not the working directory. */
  root?(): string;
  /** Called as a build starts. */
  start?(context: Context): void;
  /** Has the first word on an import of a grammar. */
  resolve?(
    context: Context,
    specifier: string,
    importer: string,
    options: object,
  ): Promise<string | undefined>;
  /** Is given each parser, and may change it. */
  lower?(context: Context, code: string, id: string, plugins: readonly HostPlugin[]): unknown;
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
  let root = ".";

  const resolveId: Hook<[specifier: string, importer: string | undefined, options: object], string> = {
    order: "pre",
    filter: { id: anyOf(RELATIVE, setup.candidates) },
    async handler(specifier, importer, options) {
      if (importer === undefined) return null;
      const found =
        (await flavour.resolve?.(this, specifier, importer, options)) ??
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
    async handler(this: Context, options: { plugins?: HostPlugin[]; cwd?: string }) {
      missing.forget();
      flavour.start?.(this);
      plugins = this.environment?.plugins ?? options.plugins ?? [];
      root = flavour.root?.() ?? options.cwd ?? ".";
      if (!isServing(this)) await types.start(this, plugins, root);
    },
  };
  const writeBundle = {
    order: "post",
    sequential: true,
    handler(this: Context, output: object) {
      return types.publish(this, output, root);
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

const TRANSPILERS = ["babel", "swc", "esbuild", "buble"];

export function rollupPlugin(setup: Setup): UnpluginOptions {
  return rollupLike(setup, {
    isServing: () => false,
    start: ({ meta }) => checkVersion("Rollup", meta.rollupVersion),
    // Rollup's own plugins for these files come first, wherever they stand in the list.
    needs: (_, plugins) => ({
      commonJs: !plugins.some(({ name }) => name === "commonjs"),
      json: !plugins.some(({ name }) => name === "json"),
    }),
    // A transpiler goes by the extension, and would pass over a parser.
    lower(context, code, id, plugins) {
      type Transform = (this: Context, code: string, id: string) => unknown;
      const hook = plugins.find(({ name }) => TRANSPILERS.includes(name))?.transform as
        Transform | { handler: Transform } | undefined;
      return (typeof hook === "object" ? hook.handler : hook)?.call(context, code, `${id}.js`) ?? null;
    },
  });
}

interface TsdownConfig {
  inputOptions?:
    InputOptions | ((options: InputOptions, format: string, context: { cjsDts: boolean }) => unknown);
}

interface InputOptions {
  plugins?: unknown;
}

export function rolldownPlugin(setup: Setup): UnpluginOptions {
  const create = (): UnpluginOptions =>
    rollupLike(setup, {
      isServing: () => false,
      start: ({ meta }) => checkVersion("Rolldown", meta.rolldownVersion),
      needs: () => ({ commonJs: false, json: false }),
    });
  // A hook of tsdown's own. It makes the declarations for CommonJS in a build that has none of the user's plugins.
  function tsdownConfig(config: TsdownConfig): void {
    const own = config.inputOptions;
    const join = (options: InputOptions): InputOptions => ({
      ...options,
      plugins: [options.plugins ?? [], create()],
    });
    if (typeof own === "object") config.inputOptions = join(own);
    else
      config.inputOptions = async (given, format, context) => {
        const options = context.cjsDts ? join(given) : given;
        return (await own?.(options, format, context)) ?? options;
      };
  }
  return Object.assign(create(), { tsdownConfig });
}
