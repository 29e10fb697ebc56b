// Peggy's `parser`: from text to the syntax tree.
import { CodeParser } from "../js/parse.ts";
import { diagnostic } from "../diagnostics/diagnostic.ts";
import { GrammarSyntaxError, toGrammarError } from "../diagnostics/grammar-error.ts";
import type { PluginConfig } from "../options/plugin.ts";
import type { Grammar, TopLevelInitializer } from "../syntax/ast.ts";
import { type LocationRange, locator, type SourceText } from "../support/location.ts";
import { parseLeadingImports } from "../syntax/imports.ts";
import { type ParsedGrammar, parseGrammar } from "../syntax/parse.ts";

export interface GrammarParserOptions {
  grammarSource?: unknown;
  /** Words that cannot be labels. By default, none. */
  reservedWords?: readonly string[];
}

type CodePart = Omit<TopLevelInitializer, "location">;

/** Throws a `parser.SyntaxError` for text that is not a grammar. Checks neither names nor code. */
function parse(text: string, options?: GrammarParserOptions & { startRule?: "Grammar" }): Grammar;
/** Splits the code of a top-level initializer into its leading imports and the rest. */
function parse(text: string, options: GrammarParserOptions & { startRule: "ImportsAndSource" }): CodePart[];
function parse(
  text: string,
  options: GrammarParserOptions & { startRule?: string } = {},
): Grammar | CodePart[] {
  const { grammarSource: source, reservedWords = [], startRule = "Grammar" } = options;
  if (startRule === "ImportsAndSource") return splitImports({ source, text });
  if (startRule !== "Grammar") throw new Error(`Can't start parsing from rule "${startRule}".`);
  const { grammar, faults } = parseGrammar({ source, text }, { reservedWords, code: new CodeParser() });
  if (faults.length > 0) throw toGrammarError(faults);
  return grammar;
}

export const parser = { StartRules: ["Grammar", "ImportsAndSource"], SyntaxError: GrammarSyntaxError, parse };

function splitImports(input: SourceText): CodePart[] {
  const boundary = parseLeadingImports(input).at(-1)?.location.end.offset ?? 0;
  const part = (start: number, end: number): CodePart => ({
    type: "top_level_initializer",
    code: input.text.slice(start, end),
    codeLocation: locator(input)(start, end),
  });
  return [part(0, boundary), part(boundary, input.text.length)];
}

/** Parses with a parser that a plugin supplied, whose located errors become diagnostics. */
export function parseWith(
  theirs: PluginConfig["parser"],
  { source, text }: SourceText,
  reservedWords: readonly string[],
): ParsedGrammar {
  const { grammar: empty } = parseGrammar({ source, text: "" }, { reservedWords, code: new CodeParser() });
  try {
    const grammar = theirs.parse(text, { grammarSource: source, reservedWords });
    // A tree in the shape of an older Peggy lacks some fields.
    for (const [key, value] of Object.entries(empty))
      (grammar as unknown as Record<string, unknown>)[key] ??= value;
    return { grammar, faults: [] };
  } catch (error) {
    const { message, location } = error as Error & { location?: LocationRange };
    if (!location) throw error;
    return { grammar: empty, faults: [diagnostic("syntax-error", location, { message })] };
  }
}
