import type { UnpluginOptions } from "unplugin";
import type { Setup } from "../options.ts";
import { checkVersion } from "../versions.ts";
import { rollupLike } from "./rollup/hooks.ts";

interface TsdownConfig {
  inputOptions?:
    InputOptions | ((options: InputOptions, format: string, context: { cjsDts: boolean }) => unknown);
}

interface InputOptions {
  plugins?: unknown;
}

export function rolldownPlugin(setup: Setup): UnpluginOptions {
  let isTsdown = false;
  const create = (): UnpluginOptions =>
    rollupLike(setup, {
      isServing: () => false,
      start: ({ meta }) => checkVersion("Rolldown", meta.rolldownVersion),
      needs: () => ({ commonJs: false, json: false }),
      bundlesTypes: () => isTsdown,
    });
  // This hook is tsdown's own. tsdown makes the declarations for CommonJS in a build that has none of the user's
  // plugins.
  function tsdownConfig(config: TsdownConfig): void {
    isTsdown = true;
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
