/** Extends a host's configuration, whether that is an object, a promise or a function. */
export interface ConfigWrapper {
  <Args extends unknown[], Config extends object>(
    config: (...args: Args) => Config | Promise<Config>,
  ): (...args: Args) => Promise<Config>;
  <Config extends object>(config?: Config): Config;
}

export function configWrapper(extend: (config: object) => object): ConfigWrapper {
  const wrap = (config: object = {}): object => {
    if (typeof config === "function") return async (...args: unknown[]) => wrap(await config(...args));
    return config instanceof Promise ? config.then(wrap) : extend(config);
  };
  return wrap as ConfigWrapper;
}
