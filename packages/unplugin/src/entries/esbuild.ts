import { createEsbuildPlugin } from "unplugin";
import { esbuildPlugin } from "../hosts/esbuild.ts";
import { type Options, type Setup, setUp } from "../options.ts";
import type { EsbuildPlugin } from "../plugin-types.ts";

/** Lets esbuild and tsup import grammars. */
export default function pegsmith(options?: Options): EsbuildPlugin {
  return createEsbuildPlugin<Setup, false>(esbuildPlugin)(setUp(options));
}
