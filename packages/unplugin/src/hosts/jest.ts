import type { SourceMap } from "@pegsmith/core";
import { failureOf, type Grammar, type Resolve, resolveGrammar, warningsOf } from "@pegsmith/project";
import { draft } from "@pegsmith/project/infer";
import { commonJsCompiler } from "../commonjs/compile.ts";
import { fingerprint, isCacheable } from "../fingerprint.ts";
import { type Options, setUp } from "../options.ts";
import { checkVersion, installedVersion } from "../versions.ts";
import { open } from "../workspace.ts";

/** The part of what Jest tells a transformer that matters here. */
export interface TransformOptions {
  supportsStaticESM?: boolean;
  instrument?: boolean;
  config?: { rootDir?: string; moduleNameMapper?: [pattern: string, replacement: string | string[]][] };
}

export interface Transformer {
  process(text: string, path: string, options: TransformOptions): { code: string; map?: SourceMap };
  getCacheKey(text: string, path: string, options: TransformOptions): string;
}

export function createTransformer(options: Options = {}): Transformer {
  const setup = setUp({ ...options, format: "es" });
  const { isIncluded } = setup;
  const { project, declarations } = open(setup);
  const compileCommonJs = commonJsCompiler(options);
  const compileEs: typeof compileCommonJs = (grammar, resolve, forCoverage = false) => {
    project.forCoverage = forCoverage;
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
        jest.instrument,
      );
      for (const warning of warningsOf(compilation)) console.warn(warning.text);
      declarations.updateNow(compilation, draft, console.warn);
      return { code, map: structuredClone(map) };
    },
    // Jest's own key would miss a change to an imported grammar.
    getCacheKey(text, path, jest) {
      checkVersion("Jest", installedVersion("jest", jest.config?.rootDir));
      const grammar = [grammarOf(text, path), resolverOf(jest)] as const;
      const modes = [isIncluded(path), jest.supportsStaticESM, jest.instrument];
      project.forCoverage = jest.instrument ?? false;
      // What the user's functions do shows only in the parser.
      const parser =
        isCacheable(options) || !isIncluded(path) ? undefined : project.compileSync(...grammar).output;
      return fingerprint([options, modes, project.contentsOf(...grammar), parser]);
    },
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
