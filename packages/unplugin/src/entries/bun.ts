import { bunPlugin } from "../hosts/bun.ts";
import { type Options, setUp } from "../options.ts";
import type { BunPlugin } from "../plugin-types.ts";

/** Lets Bun import grammars, through `Bun.build` or `Bun.plugin`. */
export default function pegsmith(options?: Options): BunPlugin {
  return bunPlugin(setUp(options));
}
