// Parsers for the hosts that can only `require`.
import type { SourceMap } from "@pegsmith/core";
import { type Compilation, failureOf, type Grammar, type Resolve } from "@pegsmith/project";
import { type Options, setUp } from "../options.ts";
import { open } from "../workspace.ts";
import { toCommonJs } from "./to-commonjs.ts";

export interface CommonJsParser {
  compilation: Compilation;
  code: string;
  map: SourceMap;
}

/** For `import parser from`, where it was compiled to `require` without interop. */
const DEFAULT_EXPORT = 'Object.defineProperty(module.exports, "default", { value: module.exports });\n';

/** The function that it gives throws for a faulty grammar. */
export function commonJsCompiler(
  options: Options,
): (grammar: Grammar, resolve?: Resolve, forCoverage?: boolean) => CommonJsParser {
  const commonJs = open(setUp({ ...options, format: "commonjs" })).project;
  const es = open(setUp({ ...options, format: "es" })).project;
  return (grammar, resolve, forCoverage = false) => {
    commonJs.forCoverage = es.forCoverage = forCoverage;
    const direct = commonJs.compileSync(grammar, resolve);
    const needsEs =
      direct.diagnostics.some(({ code }) => code === "unsupported-import") ||
      direct.output?.code.includes("import.meta");
    const compilation = needsEs ? es.compileSync(grammar, resolve) : direct;
    if (!compilation.output) throw failureOf(compilation);
    const { code, map } = compilation.output;
    return { compilation, map, code: needsEs ? toCommonJs(code) : code + DEFAULT_EXPORT };
  };
}
