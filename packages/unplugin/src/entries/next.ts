import { extendConfig } from "../hosts/next.ts";
import { type Options, setUp } from "../options.ts";

interface Wrapper {
  <Args extends unknown[], Config extends object>(
    config: (...args: Args) => Config | Promise<Config>,
  ): (...args: Args) => Promise<Config>;
  <Config extends object>(config?: Config): Config;
}

/** Lets Next.js import grammars: `export default pegsmith(options)(nextConfig)`. */
export default function pegsmith(options?: Options): Wrapper {
  const setup = setUp(options);
  const wrap = (config: object = {}): object => {
    if (typeof config === "function") return async (...args: unknown[]) => wrap(await config(...args));
    return config instanceof Promise ? config.then(wrap) : extendConfig(config, setup);
  };
  return wrap as Wrapper;
}
