// Next.js, with Turbopack or webpack. unplugin has no factory for it: Turbopack takes loaders, and no plugins.
import { dirname } from "node:path";
import type { Setup } from "../options.ts";
import { checkVersion, installedVersion } from "../versions.ts";
import { packOptions } from "./webpack/loader-options.ts";
import { addRules, type Configuration, LOADER } from "./webpack/plugin.ts";

interface NextConfig {
  /** Next adds this as it loads the configuration. */
  configFile?: string;
  output?: string;
  turbopack?: { rules?: object };
  webpack?: ((config: Configuration, context: unknown) => Configuration) | null;
  headers?(): unknown;
  generateBuildId?(): unknown;
}

export function extendConfig(config: NextConfig, setup: Setup): NextConfig {
  checkVersion("Next.js", installedVersion("next"));
  const glob = `*.{${setup.extensions.map((extension) => extension.slice(1)).join()}}`;
  const rule = { loaders: [{ loader: LOADER, options: packOptions(setup.options) }], as: "*.js" };
  // Next has no hook for the start of a build, and with only `pages` it checks types before it compiles. It does wait
  // for `headers` and `generateBuildId` before either step. `headers` serves the dev server too, but a static export
  // warns of that option.
  const [early, byDefault] =
    config.output === "export" ? (["generateBuildId", null] as const) : (["headers", []] as const);
  return {
    ...config,
    turbopack: { ...config.turbopack, rules: { ...config.turbopack?.rules, [glob]: rule } },
    webpack(given, context) {
      const configuration = config.webpack?.(given, context) ?? given;
      addRules(configuration, setup);
      return configuration;
    },
    async [early](this: NextConfig | undefined) {
      const { declareImported } = await import("../modules.ts");
      setup.root = dirname(this?.configFile ?? ".");
      await declareImported(setup, console.warn);
      return config[early] ? config[early].call(this) : byDefault;
    },
  };
}
