// Peggy's `parser`: from text to the syntax tree.
import { CodeParser } from "../js/parse.ts";
import { diagnostic } from "../diagnostics/diagnostic.ts";
import { GrammarSyntaxError, toGrammarError } from "../diagnostics/grammar-error.ts";
import type { Grammar } from "../syntax/ast.ts";
import type { LocationRange, SourceText } from "../support/location.ts";
import { type ParsedGrammar, parseGrammar } from "../syntax/parse.ts";

export interface GrammarParserOptions {
  grammarSource?: unknown;
  /** Words that cannot be labels. By default, none. */
  reservedWords?: readonly string[];
}

export const parser = {
  SyntaxError: GrammarSyntaxError,

  /** Throws a `parser.SyntaxError` for text that is not a grammar. Checks neither names nor code. */
  parse(text: string, { grammarSource, reservedWords = [] }: GrammarParserOptions = {}): Grammar {
    const { grammar, faults } = parseGrammar(
      { source: grammarSource, text },
      { reservedWords, code: new CodeParser() },
    );
    if (faults.length > 0) throw toGrammarError(faults);
    return grammar;
  },
};

/** Parses with a parser that a plugin supplied, whose located errors become diagnostics. */
export function parseWith(
  theirs: Pick<typeof parser, "parse">,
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
