// Grammars written for PEG.js 0.7 and 0.8, translated into today's syntax tree.
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { LinkedGrammar } from "../link/index.ts";
import type { Settings } from "../options/options.ts";
import type { SyntaxSettings } from "../syntax/expressions.ts";
import type { SourceText } from "../syntax/location.ts";
import { type ParsedGrammar, parseGrammar } from "../syntax/parse.ts";

export function parseOldGrammar(
  text: SourceText,
  syntax: SyntaxSettings,
  _settings: Settings,
): ParsedGrammar {
  return parseGrammar(text, { ...syntax, reservedWords: [], lenient: true });
}

/** The options that an old version had by default. */
export function dialectDefaults(dialect: Settings["dialect"]): Partial<Settings> {
  return dialect === "0.7" ? { allowedStartRules: ["*"] } : {};
}

/** For a grammar that was read as Peggy's, with or without errors. */
export function hintAtDialect(_grammar: LinkedGrammar): Diagnostic[] {
  return [];
}
