// What a generated parser looks like from outside.
import type { Expectation, LocationRange, ParseOptions, ParserTracer, SourceText } from "./shared-types.ts";

export interface ParseError extends SyntaxError {
  /** Null for an error that code raised with `error()`. */
  expected: Expectation[] | null;
  found: string | null;
  location: LocationRange;
  /** With `errors: "readable"`: the display names of the enclosing rules, outermost first. */
  context?: string[];
  /** With `errors: "readable"`: related places, such as a bracket that was never closed. */
  notes?: { message: string; location: LocationRange }[];
  format(sources: SourceText[]): string;
}

export interface ParseErrorConstructor {
  new (
    message: string,
    expected: Expectation[] | null,
    found: string | null,
    location: LocationRange,
  ): ParseError;
  buildMessage(expected: Expectation[], found: string | null): string;
}

export interface Parser<Result = unknown> {
  parse(input: string, options?: ParseOptions): Result;
  SyntaxError: ParseErrorConstructor;
  StartRules: string[];
  /** If the grammar uses `recover`. */
  tryParse?(input: string, options?: ParseOptions): { value: Result | undefined; errors: ParseError[] };
  /** With `completion: true`. */
  complete?(prefix: string, options?: ParseOptions): { expected: Expectation; offset: number }[];
  /** With `trace: true`. */
  DefaultTracer?: new () => ParserTracer;
}
