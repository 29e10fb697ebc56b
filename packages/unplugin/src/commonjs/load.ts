// Parsers for the hosts that can only `require`.
import type { Grammar, GrammarModule, ModuleRequest } from "@pegsmith/project";
import { open } from "../modules.ts";
import { type Options, setUp } from "../options.ts";
import { toCommonJs } from "./to-commonjs.ts";

/** This serves an `import parser from` that was compiled to `require` without interop. */
const DEFAULT_EXPORT = 'Object.defineProperty(module.exports, "default", { value: module.exports });\n';

/** A grammar whose code needs an ES module is compiled to one, which is then translated. */
export function commonJsLoader(
  options: Options,
  root = ".",
): (grammar: Grammar, request: ModuleRequest<never>) => GrammarModule {
  const commonJs = open({ ...setUp({ ...options, format: "commonjs" }), root });
  const es = open({ ...setUp({ ...options, format: "es" }), root });
  return (grammar, request) => {
    const { diagnostics, output } = commonJs.project.compile(grammar, request.resolve, request.forCoverage);
    const needsEs =
      diagnostics.some(({ code }) => code === "unsupported-import") || output?.code.includes("import.meta");
    const module = (needsEs ? es : commonJs).load(grammar, request);
    return { ...module, code: needsEs ? toCommonJs(module.code) : module.code + DEFAULT_EXPORT };
  };
}
