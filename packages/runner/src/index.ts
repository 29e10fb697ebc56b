// Runs a parser for a person who is trying a grammar out. This index also loads in a browser.
import type { ParseError, ParseOptions, Parser } from "@pegsmith/core";

export interface ParseAttempt {
  /** The value is absent if the parse failed. If there are errors too, the value is what was recovered. */
  value?: unknown;
  errors: ParseError[];
  /** An exception of the grammar's own code. It is absent if there was none. */
  thrown?: unknown;
}

/** Uses `tryParse` if the parser has it, and never throws. */
export function attemptParse(
  parser: Pick<Parser, "parse" | "tryParse">,
  input: string,
  options: ParseOptions,
): ParseAttempt {
  try {
    if (!parser.tryParse) return { value: parser.parse(input, options), errors: [] };
    const { value, errors } = parser.tryParse(input, options);
    return errors.length > 0 && value === undefined ? { errors } : { value, errors };
  } catch (thrown) {
    return isParseError(thrown) ? { errors: [thrown] } : { errors: [], thrown };
  }
}

/** An imported parser has an error class of its own, so this goes by the shape. */
export function isParseError(error: unknown): error is ParseError {
  return typeof (error as Partial<ParseError> | null | undefined)?.format === "function";
}
