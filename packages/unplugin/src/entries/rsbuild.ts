import { createRsbuildPlugin } from "unplugin";
import { webpackPlugin } from "../hosts/webpack/plugin.ts";
import { type Options, type Setup, setUp } from "../options.ts";
import type { RsbuildPlugin } from "../plugin-types.ts";

/** Lets Rsbuild import grammars. */
export default function pegsmith(options?: Options): RsbuildPlugin {
  return createRsbuildPlugin<Setup, false>(webpackPlugin)(setUp(options));
}
