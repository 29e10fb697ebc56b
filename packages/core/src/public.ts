// What `import … from "pegsmith"` gives. Everything here is kept in every later release.
import { compile } from "./compile.ts";
import { GrammarError } from "./diagnostics/grammar-error.ts";
import { buildParser, generate } from "./generate.ts";
import { parser } from "./parser.ts";
import { visitor } from "./plugins/visitor.ts";
import { GrammarLocation } from "./syntax/location.ts";
import { RESERVED_WORDS } from "./syntax/reserved-words.ts";
import { VERSION } from "./version.ts";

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

export type { CompileResult } from "./compile.ts";
export type { Diagnostic, Note } from "./diagnostics/diagnostic.ts";
export type { SourceMap } from "./emit/print.ts";
export type { GeneratedParser, GenerateOptions } from "./generate.ts";
export type { LoadGrammar } from "./link/files.ts";
export type { CompileOptions, ParserOptions } from "./options/options.ts";
export type { Expectation, ParseError, ParseOptions, Parser, TraceEvent, Tracer } from "./parser-types.ts";
export type { Pass, Plugin, PluginConfig, Session } from "./plugins/protocol.ts";
export type * as ast from "./syntax/ast.ts";
export type { Location, LocationRange, SourceText } from "./syntax/location.ts";
