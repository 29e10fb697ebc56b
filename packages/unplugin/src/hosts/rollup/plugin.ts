import type { UnpluginOptions } from "unplugin";
import type { Setup } from "../../options.ts";
import { checkVersion } from "../../versions.ts";
import type { PluginContext } from "./context.ts";
import { rollupLike } from "./hooks.ts";

const TRANSPILERS = ["babel", "swc", "esbuild", "buble"];

export function rollupPlugin(setup: Setup): UnpluginOptions {
  return rollupLike(setup, {
    isServing: () => false,
    start: ({ meta }) => checkVersion("Rollup", meta.rollupVersion),
    // Rollup's own plugins for CommonJS and JSON come first, wherever they stand in the list.
    needs: (_, plugins) => ({
      commonJs: !plugins.some(({ name }) => name === "commonjs"),
      json: !plugins.some(({ name }) => name === "json"),
    }),
    // A transpiler goes by the extension, and would pass over a parser.
    lower(context, code, id, plugins) {
      type Transform = (this: PluginContext, code: string, id: string) => unknown;
      const hook = plugins.find(({ name }) => TRANSPILERS.includes(name))?.transform as
        Transform | { handler: Transform } | undefined;
      return (typeof hook === "object" ? hook.handler : hook)?.call(context, code, `${id}.js`) ?? null;
    },
  });
}
