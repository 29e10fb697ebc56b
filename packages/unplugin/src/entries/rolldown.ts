import { createRolldownPlugin } from "unplugin";
import { rolldownPlugin } from "../hosts/rolldown.ts";
import { type Options, type Setup, setUp } from "../options.ts";
import type { RollupPlugin } from "../plugin-types.ts";

/** Lets Rolldown and tsdown import grammars. */
export default function pegsmith(options?: Options): RollupPlugin {
  return createRolldownPlugin<Setup, false>(rolldownPlugin)(setUp(options)) as RollupPlugin;
}
