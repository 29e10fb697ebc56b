// What the other packages may use, besides ./infer and ./options. Users get only ./public.ts.
export type * from "./public.ts";
export { DECLARATION_MARK, VERSION } from "./version.ts";

// Compiling, a step at a time.
export { lint, type ReadGrammar } from "./check/index.ts";
export { finalDiagnostics } from "./check/silence.ts";
export { startRuleNames } from "./check/start-rules.ts";
export type { GrammarInput } from "./compat/generate.ts";
export { waivingPlugin } from "./compat/plugins/setup.ts";
export { type GrammarSource, usePlugins } from "./reader.ts";
export { build, readGrammar } from "./compile.ts";
export { inlineMapComment } from "./emit/source-map.ts";
export { toResult } from "./result.ts";
export type { Tool } from "./tool.ts";
export { LIMITS } from "./limits.ts";

// Options.
export { readOptionComments } from "./options/comment.ts";
export { GRAMMAR_EXTENSIONS } from "./options/extensions.ts";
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
export { GrammarError, toGrammarError } from "./diagnostics/grammar-error.ts";
export {
  type Paint,
  printable,
  renderDiagnostic,
  renderFrame,
  type Style,
  UNPRINTABLE,
} from "./diagnostics/render.ts";
export { suggest } from "./diagnostics/suggest.ts";

// The syntax tree.
export { applyEdits, placeEdits } from "./js/edits.ts";
export { CodeParser } from "./js/parse.ts";
export { partsOf, withInheritedOptions } from "./resolve/bases.ts";
export { type GrammarFile, isGrammarPath } from "./resolve/files.ts";
export { exportedNames } from "./resolve/merge.ts";
export type { ResolvedRule } from "./resolve/bodies.ts";
export { findUses, type Use } from "./resolve/uses.ts";
export { locator } from "./support/location.ts";
export { optionTextIn, silencerIn } from "./syntax/comments.ts";
export { parseLeadingImports } from "./syntax/imports.ts";
export type { Keyword } from "./syntax/keywords.ts";
export { type ParsedGrammar, parseGrammar } from "./syntax/parse.ts";
export { asList, expressionsIn } from "./syntax/walk.ts";

// The IR and its code.
export { analyzeEffects } from "./analyze/effects/index.ts";
export { enclosingFunction, isCalled, isProbed } from "./js/context.ts";
export { forEachChild, propertyName } from "./js/estree.ts";
export { boundNames, resolveScopes } from "./js/scope.ts";
export { moveDeclarations } from "./js/specifiers.ts";
export {
  declaredNames,
  descendantsOf,
  parseType,
  parseTyped,
  statementsOf,
  type TypedNode,
} from "./js/typed-tree.ts";
export { printIr } from "./ir/print.ts";
export type * as ir from "./ir/nodes.ts";
export { allCode, callees } from "./ir/program.ts";
export { children, descendants, transform } from "./ir/walk.ts";
export { locateInScript, type Script } from "./resolve/scripts.ts";

export { addTo, getOrCreate, memoize } from "./support/collections.ts";
export { reachable } from "./support/graph.ts";
export { isIdentifier } from "./support/names.ts";
export { rebase } from "./support/paths.ts";
export { unicodeEscape, wordsIn } from "./support/text.ts";
export { tryOrUndefined } from "./support/try.ts";
