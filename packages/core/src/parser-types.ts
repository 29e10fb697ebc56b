// What a generated parser looks like from outside.
import type { Expectation, LocationRange, ParseOptions, ParserTracer, SourceText } from "./shared-types.ts";

export interface ParseError extends SyntaxError {
  /** Null for an error that code raised with `error()`. */
  expected: Expectation[] | null;
  found: string | null;
  location: LocationRange;
  /** In a readable error: the display names of the enclosing rules, outermost first. */
  context?: string[];
  /** In a readable error: related places, such as a bracket that was never closed. */
  notes?: { message: string; location: LocationRange }[];
  /** In a readable error: what its message guesses, as data. */
  hints?: { code: "misspelt-keyword" | "missing-space" | "reserved-word" | "unclosed"; words: string[] }[];
  /** In an error of `analyze`, where one small edit gets the text past it. */
  fix?: { title: string; edits: { start: number; end: number; text: string }[] };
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

export interface TreeNode {
  /** A rule's name, `"%skipped"` or `"%missing"`. */
  rule: string;
  start: number;
  end: number;
  label?: string;
  children: TreeNode[];
}

export interface Analysis {
  tree: TreeNode;
  tokens: { start: number; end: number; kind: string; rule: string }[];
  errors: ParseError[];
}

export interface Completion {
  expected: Expectation;
  offset: number;
  /** With `editor: true`: the open rules, outermost first. */
  within?: { rule: string; start: number; labels: Record<string, string> }[];
}

export interface Parser<Result = unknown> {
  parse(input: string, options?: ParseOptions): Result;
  SyntaxError: ParseErrorConstructor;
  StartRules: string[];
  /** If the grammar uses `recover`. */
  tryParse?(input: string, options?: ParseOptions): { value: Result | undefined; errors: ParseError[] };
  /** With `editor: true`. */
  analyze?: {
    (input: string, options?: ParseOptions): Analysis;
    comments: { line?: string; block?: { open: string; close: string } };
  };
  /** With `completion: true` or `editor: true`. */
  complete?(prefix: string, options?: ParseOptions): Completion[];
  /** With `trace: true`. */
  DefaultTracer?: new () => ParserTracer;
}
