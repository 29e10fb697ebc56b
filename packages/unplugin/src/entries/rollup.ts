import { createRollupPlugin } from "unplugin";
import { rollupPlugin } from "../hosts/rollup/plugin.ts";
import { type Options, type Setup, setUp } from "../options.ts";
import type { RollupPlugin } from "../plugin-types.ts";

/** Lets Rollup import grammars. */
export default function pegsmith(options?: Options): RollupPlugin {
  return createRollupPlugin<Setup, false>(rollupPlugin)(setUp(options)) as RollupPlugin;
}
