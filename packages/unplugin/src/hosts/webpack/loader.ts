// The loader for webpack, Rspack and Turbopack.
import { existsSync } from "node:fs";
import { dirname } from "node:path";
import { fileURLToPath } from "node:url";
import { isDeepStrictEqual } from "node:util";
import { OptionError, type SourceMap } from "@pegsmith/core";
import { decode, failureOf, type Resolve, withoutStack } from "@pegsmith/project";
import { isCacheable } from "../../fingerprint.ts";
import { withoutJsonAttributes } from "../../import-attributes.ts";
import { type Options, type Setup, setUp } from "../../options.ts";
import { checkVersion, hasImportAttributes } from "../../versions.ts";
import { open } from "../../modules.ts";
import { readLoaderOptions } from "./loader-options.ts";
import { type Compiler, hostOf } from "./plugin.ts";

/** What the three hosts' loader contexts have in common. */
export interface LoaderContext {
  rootContext: string;
  resourcePath: string;
  resourceQuery: string;
  query: string | object;
  loaders: { path: string; query?: string; options?: string | object | null }[];
  loaderIndex: number;
  mode?: string;
  /** Turbopack's module has no type, and Turbopack has no compiler. */
  _module?: { type?: string };
  _compiler?: Compiler & { watchMode: boolean; root?: { watchMode: boolean } };
  async(): (error: Error | null, content?: string | Uint8Array, map?: SourceMap) => void;
  getResolve(options: object): (folder: string, specifier: string) => Promise<string | false | undefined>;
  addDependency(path: string): void;
  addMissingDependency(path: string): void;
  cacheable(flag: boolean): void;
  emitError(error: Error): void;
  emitWarning(warning: Error): void;
}

const OWN_PATHS = ["loader.cjs", "loader.js"].map((name) => fileURLToPath(new URL(name, import.meta.url)));
const ASKS_FOR_FILE = /[?&](raw|url|inline)(&|$)/;

export function runLoader(context: LoaderContext, content: Uint8Array): void {
  const done = context.async();
  load(context, content).then(
    ({ code, map }) => done(null, code, map),
    (error: Error) => done(error instanceof OptionError ? hideStack(withoutStack(error.message)) : error),
  );
}

async function load(
  context: LoaderContext,
  content: Uint8Array,
): Promise<{ code: string | Uint8Array; map?: SourceMap }> {
  // The plugin and a rule may both have added this loader. The last to run compiles, and its options win.
  const own = context.loaders.filter(({ path }) => OWN_PATHS.includes(path));
  if (own[0] !== context.loaders[context.loaderIndex] && own.length > 1) return { code: content };
  const layers = [context.query, ...own.slice(1).map(({ options, query }) => options ?? query ?? "")];
  const setup = setupFor(Object.assign({}, ...layers.map(readLoaderOptions).reverse()), context.rootContext);
  const isAsset = context._module?.type?.startsWith("asset") || ASKS_FOR_FILE.test(context.resourceQuery);
  if (isAsset || !setup.isIncluded(context.resourcePath)) return { code: content };

  const host = context._compiler && hostOf(context._compiler);
  if (host) checkVersion(...host);
  if (!isCacheable(setup.options)) context.cacheable(false);
  const modules = open(setup);
  const grammar = decode(content, context.resourcePath);
  const isWatching =
    (context._compiler?.root ?? context._compiler)?.watchMode ??
    (!context._compiler && context.mode === "development");
  const warn = (text: string): void => context.emitWarning(hideStack(withoutStack(text)));
  const declaration = modules.declarations.pathOf(context.resourcePath);
  const wasDeclared = declaration !== undefined && existsSync(declaration);
  const module = modules.load(grammar, {
    resolve: await modules.project.resolveAhead(grammar, resolverOf(context)),
    watch({ present, missing }) {
      for (const path of present) context.addDependency(path);
      for (const path of missing) context.addMissingDependency(path);
    },
    warn,
    fail: (compilation) => hideStack(failureOf(compilation)),
    // In watch mode, the module is built by the time that there is a warning about its types.
    types: { isWatching, warn: isWatching ? console.warn : warn },
  });
  if (module instanceof Error) {
    if (host?.[0] !== "Rspack" || !host[1]?.startsWith("1.")) throw module;
    // Rspack 1 forgets the dependencies of a loader that fails, and would miss the repair of an imported grammar.
    context.emitError(module);
    return { code: `throw new Error(${JSON.stringify(module.message)});` };
  }

  const { code, map, compilation, declared } = module;
  if (declaration !== undefined && !isWatching) {
    await declared;
    await modules.declarations.publish(warn);
    dependOnDeclaration(context, declaration, wasDeclared);
  }
  if (declaration !== undefined && host) dependOnTypes(context, modules.declarations.inputsOf(compilation));
  return { code: !host || hasImportAttributes(...host) ? code : withoutJsonAttributes(code), map };
}

function resolverOf(context: LoaderContext): Resolve<Promise<string | undefined>> {
  const resolve = context.getResolve({ dependencyType: "esm" });
  return async (specifier, importer) => {
    const path = await resolve(dirname(importer), specifier).catch(() => undefined);
    // webpack escapes a `#` in a path with a NUL, and Rspack with a zero-width space.
    return path ? path.replace(/[\0\u200b]/g, "") : undefined;
  };
}

/**
 * A hit in the persistent cache skips the loader, so the loss of a declaration has to be a miss. This is not for watch
 * mode, where writing a dependency would start another build.
 */
function dependOnDeclaration(context: LoaderContext, path: string, wasThere: boolean): void {
  if (!existsSync(path)) return;
  // webpack may have looked for a new file already, and would record that the module is good without it.
  if (wasThere) context.addDependency(path);
  else context.cacheable(false);
}

/**
 * A change to a module that the types come from has to be a miss too. Watch mode does not wait to learn which modules
 * those are, and so keeps the parser out of the cache until the next build.
 */
function dependOnTypes(context: LoaderContext, inputs: string[] | undefined): void {
  if (inputs === undefined) context.cacheable(false);
  for (const path of inputs ?? []) context.addDependency(path);
}

/**
 * The host would otherwise print the stack, which repeats the message. Rspack 1.0 would print an empty stack in place
 * of the message.
 */
function hideStack(error: Error): Error {
  return Object.assign(error, { hideStack: true, stack: undefined });
}

/** A loader has no state but its module's, so this is where compiled grammars outlive a rebuild. */
const setups: Setup[] = [];

function setupFor(options: Options, root: string): Setup {
  const known = setups.find((setup) => setup.root === root && isDeepStrictEqual(setup.options, options));
  if (!known) setups.push({ ...setUp(options), root });
  return known ?? setups.at(-1)!;
}
