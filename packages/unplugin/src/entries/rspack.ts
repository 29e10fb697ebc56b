import { createRspackPlugin } from "unplugin";
import { webpackPlugin } from "../hosts/webpack/plugin.ts";
import { type Options, type Setup, setUp } from "../options.ts";
import type { WebpackPlugin } from "../plugin-types.ts";

/** Lets Rspack import grammars. */
export default function pegsmith(options?: Options): WebpackPlugin {
  return createRspackPlugin<Setup, false>(webpackPlugin)(setUp(options));
}
