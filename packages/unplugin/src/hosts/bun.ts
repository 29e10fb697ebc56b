// Bun's bundler and its runtime. unplugin's factory does not serve the runtime: its `load` takes every file, and is
// asynchronous, which `require` cannot wait for.
import { dirname } from "node:path";
import { tryOrUndefined } from "@pegsmith/core";
import type { Resolve } from "@pegsmith/project";
import type { Setup } from "../options.ts";
import type { BunPlugin } from "../plugin-types.ts";
import { checkVersion, isAtLeast } from "../versions.ts";
import { open } from "../modules.ts";
import { startWatching } from "./bun-watch.ts";
import { DECLARE_QUIETLY } from "./run-time.ts";

declare const Bun: { version: string; resolveSync(specifier: string, folder: string): string };

interface Loaded {
  contents: string;
  loader: "js";
}

interface Builder {
  /** Only Bun's bundler has a `config`, and its runtime has none. */
  config?: object;
  onLoad(
    constraints: { filter: RegExp; namespace: string },
    load: (file: { path: string }) => Loaded | Promise<Loaded> | undefined,
  ): void;
}

const resolve: Resolve = (specifier, importer) =>
  tryOrUndefined(() => Bun.resolveSync(specifier, dirname(importer)));

/** Before 1.5 the runtime lets no plugin pass a file on. This then does what Bun does with an unknown extension. */
function leaveToRuntime(path: string): Loaded | undefined {
  if (isAtLeast(Bun.version, "1.5.0")) return undefined;
  return { contents: `export default ${JSON.stringify(path)};`, loader: "js" };
}

export function bunPlugin(setup: Setup): BunPlugin {
  return {
    name: "pegsmith",
    setup(build: Builder) {
      checkVersion("Bun", Bun.version);
      const watch = build.config ? undefined : startWatching();
      build.onLoad({ filter: setup.candidates, namespace: "file" }, ({ path }) => {
        if (!setup.isGrammar(path)) return build.config ? undefined : leaveToRuntime(path);
        watch?.([path]);
        const { code, declared } = open(setup).load(path, {
          resolve,
          watch: ({ present, missing }) => watch?.([...present, ...missing]),
          warn: (text) => console.warn(text),
          types: build.config ? { warn: console.warn } : DECLARE_QUIETLY,
        });
        // Bun reads no source map from a plugin.
        const loaded: Loaded = { contents: code, loader: "js" };
        return build.config ? declared.then(() => loaded) : loaded;
      });
    },
  };
}
