// The hooks here are Vite's own. unplugin has none for a configuration or a dev server.
import type { UnpluginOptions } from "unplugin";
import type { Plugin, ResolvedConfig, ViteDevServer } from "vite";
import type { Setup } from "../../options.ts";
import { checkVersion, installedVersion } from "../../versions.ts";
import type { PluginContext } from "../rollup/context.ts";
import { loadHook, rollupLike } from "../rollup/hooks.ts";
import { findPackagesWithGrammars } from "./installed-grammars.ts";
import { keepFromOptimizer, ONE_OFF, optimizerOptions } from "./optimizer.ts";

interface VitestHooks {
  configureVitest(context: { vitest: { config: { coverage: { enabled?: boolean } } } }): void;
}

export function vitePlugin(setup: Setup): UnpluginOptions {
  let config: ResolvedConfig | undefined;
  let server: ViteDevServer | undefined;
  let packages: string[] = [];
  let usesRolldown = false;
  const isServing = ({ environment }: PluginContext): boolean =>
    environment ? environment.mode === "dev" : config?.command === "serve";

  const vite: Partial<Plugin> & VitestHooks = {
    async config({ root = "." }) {
      checkVersion("Vite", this?.meta?.viteVersion ?? installedVersion("vite", root));
      usesRolldown = "rolldownVersion" in (this?.meta ?? {});
      packages = await findPackagesWithGrammars(root);
      return {
        optimizeDeps: optimizerOptions(setup, usesRolldown),
        // A build bundles workers without the project's plugins.
        worker: {
          plugins: () => [{ name: "pegsmith", enforce: "pre", load: loadHook(setup, ONE_OFF) } as Plugin],
        },
        // Node would otherwise be left to load these packages, and cannot load their grammars.
        ssr: { noExternal: packages },
      };
    },

    // The options above reach only the environments named `client` and `ssr`. Frameworks add others.
    configEnvironment(name) {
      if (name === "client") return undefined;
      return { resolve: { noExternal: packages }, optimizeDeps: optimizerOptions(setup, usesRolldown) };
    },

    configResolved(resolved) {
      config = resolved;
      // The optimizer may load a grammar before any build starts.
      setup.root = resolved.root;
    },

    configureVitest({ vitest }) {
      setup.measuresCoverage = () => vitest.config.coverage.enabled === true;
    },

    configureServer(started) {
      server = started;
      if ("environments" in server) return;
      // Vite 5 tells a plugin only of files that change.
      for (const [event, type] of [
        ["add", "create"],
        ["unlink", "delete"],
      ] as const)
        started.watcher.on(event, async (file) =>
          (await updates())?.announceInVite5(setup, started, type, file),
        );
    },

    async hotUpdate(update) {
      return (await updates())?.modulesToUpdate(setup, update.server, this.environment, update);
    },

    // Later versions call `hotUpdate` instead.
    async handleHotUpdate(update) {
      return (await updates())?.modulesToUpdate(setup, update.server, update.server, {
        ...update,
        type: "update",
      });
    },

    async closeBundle() {
      if (isServing(this as unknown as PluginContext)) await setup.modules?.declarations.close();
    },
  };

  /** No edit concerns a grammar until one has been compiled. */
  const updates = async () => setup.modules && import("./updates.ts");

  const shared = rollupLike(setup, {
    isServing,
    root: () => config!.root,
    // Outside its root, the dev server's `addWatchFile` takes only files that exist.
    watch: (path) => server?.watcher.add(path),
    resolve: async (...request) =>
      config!.command === "serve" ? keepFromOptimizer(setup, config!, ...request) : undefined,
    needs(context) {
      // Rolldown understands CommonJS, and so does Vitest outside a browser. A build with Rollup expects CommonJS only
      // in packages.
      const plugins = context.environment?.plugins ?? config!.plugins;
      const has = (prefix: string): boolean => plugins.some(({ name }) => name.startsWith(prefix));
      const commonJs = isServing(context) ? !has("vitest") || has("vitest:browser") : !usesRolldown;
      return { commonJs, json: false };
    },
  });
  return { ...shared, vite };
}
