// The plugin for webpack and Rspack, which adds a rule for the loader.
import { fileURLToPath } from "node:url";
import type { Setup } from "../options.ts";

interface Compiler {
  options: { module: { rules: { push(rule: object): void } } };
}

export function addRule(compiler: Compiler, { options, fingerprint, isGrammar }: Setup): void {
  // The rule has done the filtering.
  const { include: _include, exclude: _exclude, ...compilerOptions } = options;
  // It comes last so that its type wins over that of a catch-all rule for assets.
  compiler.options.module.rules.push({
    test: isGrammar,
    type: "javascript/auto",
    // `?raw`, `new URL("./x.pegjs", import.meta.url)` and `with { type: "text" }` ask for the file, not the parser.
    resourceQuery: { not: [/./] },
    dependency: { not: ["url"] },
    with: { type: { not: [/./] } },
    // A specifier that was in a `require` may lack its extension.
    resolve: { fullySpecified: false },
    use: {
      loader: fileURLToPath(new URL("loader.cjs", import.meta.url)),
      options: compilerOptions,
      // The persistent cache knows a loader's options only by this name.
      ident: `pegsmith-${fingerprint}`,
    },
  });
}
