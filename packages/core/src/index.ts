// What the other packages may use. Users get only ./public.ts.
export * from "./public.ts";

// Compiling, a step at a time.
export { type Build, build, finalDiagnostics, toResult } from "./compile.ts";
export { inlineMapComment } from "./generate.ts";
export { type GrammarInput, type ReadGrammar, readGrammar } from "./read.ts";
export { LIMITS } from "./limits.ts";

// Options.
export { readOptionComments } from "./options/comment.ts";
export type { Format, Settings } from "./options/options.ts";
export {
  assertOptions,
  COMPILE_OPTIONS,
  findOptionFaults,
  oneOf,
  OptionError,
  type OptionType,
  PARSER_OPTIONS,
} from "./options/validate.ts";

// Diagnostics.
export { CATALOGUE, type Severity } from "./diagnostics/catalogue.ts";
export { arrange, diagnostic, hasErrors } from "./diagnostics/diagnostic.ts";
export { toGrammarError } from "./diagnostics/grammar-error.ts";
export {
  describePlace,
  type Paint,
  printable,
  renderDiagnostic,
  renderFrame,
  type Style,
  unicodeEscape,
  UNPRINTABLE,
} from "./diagnostics/render.ts";
export { suggest } from "./diagnostics/suggest.ts";

// The syntax tree.
export { CodeParser } from "./code/parse.ts";
export { GRAMMAR_EXTENSIONS, type GrammarFile, isGrammarPath } from "./link/files.ts";
export { Locator } from "./syntax/location.ts";
export { type ParsedGrammar, parseGrammar } from "./syntax/parse.ts";
export { asList, childNodes, expressionsIn, forEachExpression, subexpressions } from "./syntax/walk.ts";

// Types.
export * from "./infer/index.ts";

// The IR and its code.
export { analyzeEffects, type Effects } from "./analyze/effects.ts";
export { forEachChild, isFunction } from "./code/estree.ts";
export { boundNames } from "./code/scope.ts";
export type * as ir from "./ir/nodes.ts";
export { allCode, allExpressions, callees, children, codeOf, descendants } from "./ir/walk.ts";
export { locateInScript, type Script } from "./link/scripts.ts";

export { getOrCreate, memoize } from "./support/collections.ts";
export { cycles, postorder, reachable } from "./support/graph.ts";
export { isIdentifier, NameSupply } from "./support/names.ts";
export { rebase } from "./support/paths.ts";
