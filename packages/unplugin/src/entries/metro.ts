import { type ConfigWrapper, configWrapper } from "../config-wrapper.ts";
import { extendConfig } from "../hosts/metro/config.ts";
import { type Options, setUp } from "../options.ts";

/** Lets React Native and Expo import grammars: `module.exports = pegsmith(options)(metroConfig)`. */
export default function pegsmith(options?: Options): ConfigWrapper {
  const setup = setUp(options);
  return configWrapper((config) => extendConfig(config, setup));
}
