import type { SourceMap } from "@pegsmith/core";
import { failureOf, type Grammar, type Resolve, resolveGrammar, warningsOf } from "@pegsmith/project";
import { commonJsCompiler } from "../commonjs/compile.ts";
import { type Options, setUp } from "../options.ts";

/** The part of what Jest tells a transformer that matters here. */
export interface TransformOptions {
  supportsStaticESM?: boolean;
  instrument?: boolean;
  config?: { moduleNameMapper?: [pattern: string, replacement: string | string[]][] };
}

export interface Transformer {
  process(text: string, path: string, options: TransformOptions): { code: string; map?: SourceMap };
  getCacheKey(text: string, path: string, options: TransformOptions): string;
}

export function createTransformer(options: Options = {}): Transformer {
  const { project, declarations, isIncluded } = setUp({ ...options, format: "es" });
  const compileCommonJs = commonJsCompiler(options);
  const compileEs: typeof compileCommonJs = (grammar, resolve) => {
    const compilation = project.compileSync(grammar, resolve);
    if (!compilation.output) throw failureOf(compilation);
    return { compilation, ...compilation.output };
  };

  return {
    process(text, path, jest) {
      if (!isIncluded(path)) return { code: text };
      const { compilation, code, map } = (jest.supportsStaticESM ? compileEs : compileCommonJs)(
        grammarOf(text, path),
        resolverOf(jest),
      );
      for (const warning of warningsOf(compilation)) console.warn(warning.text);
      declarations.updateNow(compilation, console.warn);
      return { code, map: structuredClone(map) };
    },
    // Jest's own key would miss a change to an imported grammar.
    getCacheKey: (text, path, jest) =>
      [
        project.cacheKey(grammarOf(text, path), resolverOf(jest)),
        isIncluded(path),
        jest.supportsStaticESM,
        jest.instrument,
      ].join("_"),
  };
}

/** Jest has decoded the file as UTF-8. Where that shows signs of going wrong, it is read again. */
function grammarOf(text: string, path: string): Grammar {
  return /[\0\uFFFD]/.test(text) ? path : { source: path, text: text.replace(/^\uFEFF/, "") };
}

/** Jest gives a transformer no resolver, only the aliases in its configuration. */
function resolverOf({ config }: TransformOptions): Resolve {
  return (specifier, importer) => {
    for (const [pattern, replacement] of config?.moduleNameMapper ?? []) {
      const match = new RegExp(pattern).exec(specifier);
      if (!match) continue;
      const names = [replacement]
        .flat()
        .map((each) => each.replace(/\$(\d+)/g, (_, index: string) => match[Number(index)] ?? ""));
      return names.map((name) => resolveGrammar(name, importer)).find(Boolean);
    }
    return resolveGrammar(specifier, importer);
  };
}
