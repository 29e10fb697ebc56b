// `@pegsmith/core/options`: for a host's configuration, which checks its options without loading the compiler.
export { suggest } from "../diagnostics/suggest.ts";
export { tryOrUndefined } from "../support/try.ts";
export { GRAMMAR_EXTENSIONS } from "./extensions.ts";
export { assertOptions, COMPILE_OPTIONS, oneOf, OptionError, type OptionType } from "./validate.ts";
