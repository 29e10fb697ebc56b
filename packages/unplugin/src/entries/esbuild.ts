import type { Options } from "../options.ts";
import type { EsbuildPlugin } from "../plugin-types.ts";
import { unplugin } from "../plugin.ts";

/** Lets esbuild import grammars. */
export default function pegsmith(options?: Options): EsbuildPlugin {
  return unplugin.esbuild(options);
}
