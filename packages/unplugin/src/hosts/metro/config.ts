import type { Setup } from "../../options.ts";

interface MetroConfig {
  resolver?: object;
  transformer?: { getTransformOptions?(...args: unknown[]): unknown };
  watcher?: { additionalExts?: string[] };
}

/** Metro's own `watcher.additionalExts`, which any list in a configuration replaces. */
const DEFAULT_EXTENSIONS = ["cjs", "mjs"];

export function extendConfig(config: MetroConfig, setup: Setup): MetroConfig {
  const { resolver, transformer, watcher } = config;
  const extensions = setup.extensions.map((extension) => extension.slice(1));
  let hooked: Promise<void> | undefined;
  return {
    ...config,
    // This marks the configuration for the hooks. Metro does not validate, hash or copy what is in `resolver`.
    resolver: { ...resolver, pegsmith: setup },
    // Unlike `sourceExts`, these are not tried for an import that has no extension.
    watcher: {
      ...watcher,
      additionalExts: [...(watcher?.additionalExts ?? DEFAULT_EXTENSIONS), ...extensions],
    },
    transformer: {
      ...transformer,
      // Metro waits for this before it builds a graph. While the configuration is read, Metro may not be loaded yet.
      async getTransformOptions(...args) {
        await (hooked ??= import("./hooks.ts").then(({ hookInto }) => hookInto(setup)));
        return transformer?.getTransformOptions?.(...args) ?? {};
      },
    },
  };
}
