import { setTimeout } from "node:timers/promises";
import { displayPath, withoutStack, withSlashes } from "@pegsmith/project";
import type { DevEnvironment, EnvironmentModuleNode, Plugin, UserConfig, ViteDevServer } from "vite";
import type { Setup } from "../options.ts";
import { setUpEsbuild } from "./esbuild.ts";
import { findPackagesWithGrammars } from "./installed-grammars.ts";
import { requiredModuleHooks } from "./required-modules.ts";
import { MissingFiles } from "./rolldown.ts";
import { loadHook, throughHost } from "./rollup.ts";

export function viteHooks(setup: Setup): Partial<Plugin> {
  const needs = { commonJs: false, json: false };
  let watcher: ViteDevServer["watcher"] | undefined;
  const missing = new MissingFiles();
  return {
    ...missing.hooks,
    // Outside its root, the dev server's `addWatchFile` takes only files that exist.
    load: loadHook(setup, (context, path) =>
      context.environment?.mode === "dev" ? void watcher?.add(path) : missing.watch(context, path),
    ),
    ...requiredModuleHooks(setup, needs),

    async config({ root = "." }) {
      const usesRolldown = "rolldownVersion" in (this?.meta ?? {});
      return {
        optimizeDeps: optimizerOptions(setup, usesRolldown),
        // A build bundles workers without the project's plugins.
        worker: { plugins: () => [{ name: "pegsmith", enforce: "pre", load: loadHook(setup) }] },
        // Node would be left to load these, and cannot.
        ssr: { noExternal: await findPackagesWithGrammars(root) },
      };
    },

    configResolved({ command, plugins }) {
      // A build understands CommonJS, and so does Vitest.
      needs.commonJs = command === "serve" && !plugins.some(({ name }) => name.startsWith("vitest"));
    },

    configureServer(server) {
      watcher = server.watcher;
    },

    async closeBundle() {
      if (this.environment?.mode === "dev") await setup.declarations.close();
    },

    // The module graph has no edge to a file that was missing, or that a grammar imported while it was broken.
    async hotUpdate({ type, file, modules, read }) {
      const grammars = setup.project.dependentsOf(file);
      if (grammars.length === 0) return undefined;
      // An editor may have emptied the file and not yet filled it. `read` waits for that.
      if (type !== "delete") await Promise.resolve(read()).catch(() => undefined);
      const { moduleGraph } = this.environment;
      if (this.environment.name === "client")
        for (const path of grammars) void redeclare(setup, this.environment, path);
      const parsers = grammars.flatMap((path) => [
        ...(moduleGraph.getModulesByFile(withSlashes(path)) ?? []),
      ]);
      for (const parser of parsers) markAsLoaded(parser);
      if (type === "delete" && parsers.some((parser) => parser.file === file && parser.importers.size > 0)) {
        // The browser would fail to fetch the update, and go on with the old parser without a word.
        for (const parser of parsers) moduleGraph.invalidateModule(parser);
        watcher?.add(file);
        throw withoutStack(`The grammar ${displayPath(file)} was deleted, but is still imported`);
      }
      return [...new Set([...modules, ...parsers])];
    },
  };
}

/** Long enough for a browser that wants the new parser to ask for it first. */
const BROWSER_MS = 40;

/** A grammar is loaded only when a page asks for it, but its declaration has to follow every edit. */
async function redeclare(
  { project, declarations }: Setup,
  { pluginContainer, logger }: DevEnvironment,
  path: string,
): Promise<void> {
  await setTimeout(BROWSER_MS, undefined, { ref: false });
  const resolve = (specifier: string, importer: string) => pluginContainer.resolveId(specifier, importer);
  // Whatever keeps it from compiling is reported when it is loaded.
  const compilation = await project.compile(path, throughHost(resolve)).catch(() => undefined);
  if (compilation) await declarations.update(compilation, (text) => logger.warn(text), true);
}

/** Vite sends no update for a module that it never analysed, as happens to one that was broken from the start. */
function markAsLoaded(module: EnvironmentModuleNode): void {
  module.isSelfAccepting ??= false;
}

/** Dependencies are bundled without the project's plugins, and one that imports its own grammar would stop that. */
function optimizerOptions(setup: Setup, usesRolldown: boolean): UserConfig["optimizeDeps"] {
  // Vite keeps the bundles for as long as the names of these plugins stay the same.
  const name = `pegsmith:${setup.fingerprint}`;
  // With these, Vite also bundles a package's grammar that is imported directly, with the packages that it
  // requires. It would read an excluded file as JavaScript, though.
  const extensions = setup.options.include || setup.options.exclude ? [] : setup.extensions;
  return usesRolldown
    ? { extensions, rolldownOptions: { plugins: [{ name, load: loadHook(setup) }] } }
    : {
        extensions,
        esbuildOptions: {
          plugins: [
            { name, setup: (build: Parameters<typeof setUpEsbuild>[0]) => setUpEsbuild(build, setup) },
          ],
        },
      };
}
