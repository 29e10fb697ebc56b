// Bun's bundler and its runtime. unplugin's factory does not serve the runtime: its `load` takes every file, and is
// asynchronous, which `require` cannot wait for.
import { dirname } from "node:path";
import { tryOrUndefined } from "@pegsmith/core";
import { failureOf, type Resolve, warningsOf } from "@pegsmith/project";
import { draft } from "@pegsmith/project/infer";
import type { Setup } from "../options.ts";
import type { BunPlugin } from "../plugin-types.ts";
import { checkVersion } from "../versions.ts";
import { open } from "../workspace.ts";
import { startWatching } from "./bun-watch.ts";

declare const Bun: { version: string; resolveSync(specifier: string, folder: string): string };

interface Loaded {
  contents: string;
  loader: "js";
}

interface Builder {
  /** Only the bundler has one. */
  config?: object;
  onLoad(
    constraints: { filter: RegExp; namespace: string },
    load: (file: { path: string }) => Loaded | Promise<Loaded> | undefined,
  ): void;
}

const resolve: Resolve = (specifier, importer) =>
  tryOrUndefined(() => Bun.resolveSync(specifier, dirname(importer)));

export function bunPlugin(setup: Setup): BunPlugin {
  return {
    name: "pegsmith",
    setup(build: Builder) {
      checkVersion("Bun", Bun.version);
      const { project, declarations } = open(setup);
      const watch = build.config ? undefined : startWatching();
      build.onLoad({ filter: setup.candidates, namespace: "file" }, ({ path }) => {
        if (!setup.isGrammar(path)) return undefined;
        watch?.([path]);
        const compilation = project.compileSync(path, resolve);
        watch?.(Object.values(project.inputsOf(compilation)).flat());
        for (const { text } of warningsOf(compilation)) console.warn(text);
        if (!compilation.output) throw failureOf(compilation);
        // Bun reads no source map from a plugin.
        const loaded: Loaded = { contents: compilation.output.code, loader: "js" };
        if (build.config) return declarations.update(compilation, console.warn, false).then(() => loaded);
        declarations.updateNow(compilation, draft, () => undefined);
        return loaded;
      });
    },
  };
}
