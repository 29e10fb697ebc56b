// Vite scans for dependencies and bundles them without the project's plugins, and a grammar would stop either.
import { randomUUID } from "node:crypto";
import type { PluginBuild } from "esbuild";
import type { ResolvedConfig, UserConfig } from "vite";
import { fingerprint, isCacheable } from "../../fingerprint.ts";
import type { Setup } from "../../options.ts";
import { withoutQuery } from "../rollup/context.ts";
import type { LoadHost } from "../rollup/load.ts";
import { loadHook } from "../rollup/hooks.ts";

/** For a build that Vite runs on the side. */
export const ONE_OFF: LoadHost = {
  isServing: () => false,
  watchMissing: (context, path) => context.addWatchFile(path),
};

const THIS_PROCESS = randomUUID();

export function optimizerOptions(setup: Setup, usesRolldown: boolean): UserConfig["optimizeDeps"] {
  // Vite keeps the bundles for as long as the names of these plugins stay the same.
  const name = `pegsmith:${isCacheable(setup.options) ? fingerprint(setup.options) : THIS_PROCESS}`;
  // With these extensions, Vite scans a grammar for the packages that it imports, and bundles a package's grammar that
  // is imported directly.
  const { extensions } = setup;
  if (usesRolldown)
    return { extensions, rolldownOptions: { plugins: [{ name, load: loadHook(setup, ONE_OFF) }] } };
  const setUp = async (build: PluginBuild) => (await import("../esbuild.ts")).loadGrammars(build, setup);
  return { extensions, esbuildOptions: { plugins: [{ name, setup: setUp }] } };
}

/**
 * Vite would read as JavaScript every file with a grammar's extension, even a file that `exclude` leaves to another
 * plugin.
 */
export async function keepFromOptimizer(
  { options, candidates, isGrammar }: Setup,
  config: ResolvedConfig,
  specifier: string,
  importer: string,
  { scan }: { scan?: boolean },
): Promise<string | undefined> {
  if (!(options.include || options.exclude) || !candidates.test(specifier)) return undefined;
  // Unlike a plugin's own `resolve`, this adds nothing to the dependencies.
  const path = await config.createResolver({ scan: true })(specifier, importer);
  if (path === undefined || isGrammar(withoutQuery(path))) return undefined;
  // The scanner passes over a virtual module.
  if (scan) return `\0${path}`;
  return path.includes("/node_modules/") ? path : undefined;
}
