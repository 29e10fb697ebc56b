import { createVitePlugin } from "unplugin";
import { vitePlugin } from "../hosts/vite/plugin.ts";
import { type Options, type Setup, setUp } from "../options.ts";
import type { RollupPlugin } from "../plugin-types.ts";

/** Lets Vite and Vitest import grammars. */
export default function pegsmith(options?: Options): RollupPlugin {
  return createVitePlugin<Setup, false>(vitePlugin)(setUp(options)) as RollupPlugin;
}
