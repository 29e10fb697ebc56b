import type { Options } from "../options.ts";
import type { RollupPlugin } from "../plugin-types.ts";
import { unplugin } from "../plugin.ts";

/** Lets Rollup import grammars. */
export default function pegsmith(options?: Options): RollupPlugin {
  return unplugin.rollup(options);
}
