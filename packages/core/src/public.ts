// What `import … from "pegsmith"` gives. Everything here is kept in every later release.
import { buildParser, generate, type GrammarInput } from "./compat/generate.ts";
import { parser } from "./compat/parser.ts";
import { visitor } from "./compat/plugins/visitor.ts";
import { build } from "./compile.ts";
import { GrammarError } from "./diagnostics/grammar-error.ts";
import { annotateTypes } from "./infer/index.ts";
import type { CompileOptions } from "./options/options.ts";
import { type CompileResult, toResult } from "./result.ts";
import { GrammarLocation } from "./support/location.ts";
import { RESERVED_WORDS } from "./syntax/reserved-words.ts";
import { VERSION } from "./version.ts";

/** Compiles a grammar to the text of a module. Throws only for a wrong option. */
function compile(grammar: GrammarInput, options?: CompileOptions): CompileResult {
  return toResult(build(grammar, options, { annotate: annotateTypes }));
}

const compiler = { visitor };

export {
  buildParser,
  compile,
  compiler,
  generate,
  GrammarError,
  GrammarLocation,
  parser,
  RESERVED_WORDS,
  VERSION,
};
export default {
  buildParser,
  compile,
  compiler,
  generate,
  GrammarError,
  GrammarLocation,
  parser,
  RESERVED_WORDS,
  VERSION,
};

export type { CompileResult } from "./result.ts";
export type { Diagnostic, Fix, Note } from "./diagnostics/diagnostic.ts";
export type { Edit } from "./js/edits.ts";
export type { SourceMap } from "./emit/source-map.ts";
export type { GeneratedParser, GenerateOptions } from "./compat/generate.ts";
export type { CompileOptions, LoadGrammar, ParserOptions } from "./options/options.ts";
export type { Analysis, Completion, ParseError, Parser, TreeNode } from "./parser-types.ts";
export type {
  Expectation,
  ParseOptions,
  ParserTracer as Tracer,
  ParserTracerEvent as TraceEvent,
} from "./shared-types.ts";
export type { Pass, Plugin, PluginConfig, Session } from "./options/plugin.ts";
export type * as ast from "./syntax/ast.ts";
export type { Location, LocationRange, SourceText } from "./support/location.ts";
