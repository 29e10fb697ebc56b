import { type ConfigWrapper, configWrapper } from "../config-wrapper.ts";
import { extendConfig } from "../hosts/next.ts";
import { type Options, setUp } from "../options.ts";

/** Lets Next.js import grammars: `export default pegsmith(options)(nextConfig)`. */
export default function pegsmith(options?: Options): ConfigWrapper {
  const setup = setUp(options);
  return configWrapper((config) => extendConfig(config, setup));
}
