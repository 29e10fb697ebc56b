// The plugin for webpack, Rspack and Rsbuild, which adds a rule for the loader. unplugin's shared `load` would run a
// loader of its own, which cannot be told apart in the persistent cache, set a module's type or leave a URL alone.
import { fileURLToPath } from "node:url";
import type { UnpluginOptions } from "unplugin";
import { fingerprint } from "../../fingerprint.ts";
import type { Setup } from "../../options.ts";
import { checkVersion, complaintAbout, hasImportAttributes, installedVersion } from "../../versions.ts";
import { type Rule, transpilerRules } from "./transpilers.ts";

export const LOADER = fileURLToPath(new URL("loader.cjs", import.meta.url));

export interface Configuration {
  module: { rules: Rule[] };
}

export interface Compiler {
  /** webpack's compiler has this property from version 5.1 on. */
  webpack?: { version: string; rspackVersion?: string };
  context: string;
  options: Configuration;
}

export function hostOf({
  webpack,
  context,
}: Compiler): [name: "Rspack" | "webpack", version: string | undefined] {
  return webpack?.rspackVersion
    ? ["Rspack", webpack.rspackVersion]
    : ["webpack", webpack?.version ?? installedVersion("webpack", context)];
}

export function webpackPlugin(setup: Setup): UnpluginOptions {
  function apply(given: object): void {
    const compiler = given as Compiler;
    const [name, version] = hostOf(compiler);
    // webpack 4 does not take the rule.
    const complaint = complaintAbout(name, version);
    if (complaint && name === "webpack") throw new Error(complaint);
    checkVersion(name, version);
    addRules(compiler.options, setup, hasImportAttributes(name, version));
  }
  return {
    name: "pegsmith",
    webpack: apply,
    rspack: apply,
    rsbuild: {
      setup(api) {
        checkVersion("Rsbuild", api.context.version);
        api.modifyRspackConfig((config) => void config.plugins.push({ apply }));
      },
    },
  };
}

export function addRules(
  { module }: Configuration,
  { options, isGrammar }: Setup,
  hasAttributes = true,
): void {
  // The rule has done the filtering.
  const { include: _include, exclude: _exclude, ...compilerOptions } = options;
  // `?raw`, `new URL("./x.pegjs", import.meta.url)` and `with { type: "text" }` ask for the file, not the parser.
  const forParsers = (rule: Rule): Rule => ({
    test: isGrammar,
    resourceQuery: { not: [/./] },
    dependency: { not: ["url"] },
    // In Rspack 1.0, `not` fails for an import that has no attributes.
    oneOf: hasAttributes ? [{ with: { type: /./ } }, rule] : [rule],
  });
  // The loaders of the first rule run last.
  module.rules.unshift(forParsers({ rules: transpilerRules(module.rules) }));
  // This rule comes last so that its type wins over that of a catch-all rule for assets.
  module.rules.push(
    forParsers({
      type: "javascript/auto",
      // A specifier that was in a `require` may lack its extension.
      resolve: { fullySpecified: false },
      // The persistent cache knows a loader's options only by `ident`.
      use: { loader: LOADER, options: compilerOptions, ident: `pegsmith-${fingerprint(compilerOptions)}` },
    }),
  );
}
