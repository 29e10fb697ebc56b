import type { Options } from "../options.ts";
import type { WebpackPlugin } from "../plugin-types.ts";
import { unplugin } from "../plugin.ts";

/** Lets Rspack import grammars. */
export default function pegsmith(options?: Options): WebpackPlugin {
  return unplugin.rspack(options);
}
