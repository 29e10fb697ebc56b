import { memoize, type SourceMap } from "@pegsmith/core";
import { type Resolve, resolveGrammar } from "@pegsmith/project";
import { draft } from "@pegsmith/project/infer";
import { commonJsLoader } from "../commonjs/load.ts";
import { fingerprint, isCacheable } from "../fingerprint.ts";
import { type Options, setUp } from "../options.ts";
import { checkVersion, installedVersion } from "../versions.ts";
import { open } from "../modules.ts";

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
  const loadersAt = memoize((root: string = ".") => ({
    es: open({ ...setup, root }),
    loadCommonJs: commonJsLoader(options, root),
  }));

  // Jest has decoded `text` as UTF-8 whatever the file holds, so a grammar is read again.
  return {
    process(text, path, jest) {
      if (!isIncluded(path)) return { code: text };
      const { es, loadCommonJs } = loadersAt(jest.config?.rootDir);
      const request = {
        resolve: resolverOf(jest),
        forCoverage: jest.instrument,
        isUnbundled: true,
        warn: (warning: string) => console.warn(warning),
        types: { draftHere: draft, warn: console.warn },
      };
      const { code, map } = jest.supportsStaticESM ? es.load(path, request) : loadCommonJs(path, request);
      return { code, map };
    },
    // Jest's own key would miss a change to an imported grammar.
    getCacheKey(text, path, jest) {
      checkVersion("Jest", installedVersion("jest", jest.config?.rootDir));
      const { es } = loadersAt(jest.config?.rootDir);
      const resolve = resolverOf(jest);
      const modes = [isIncluded(path), jest.supportsStaticESM, jest.instrument];
      // What the user's functions do shows only in the parser.
      const parser =
        isCacheable(options) || !isIncluded(path)
          ? undefined
          : es.project.compile(path, resolve, jest.instrument).output;
      return fingerprint([options, modes, text, es.project.contentsOf(path, resolve), parser]);
    },
  };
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
