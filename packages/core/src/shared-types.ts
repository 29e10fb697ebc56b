// The types that every parser has. scripts/embed-runtime.js copies them for declarations and for TypeScript parsers.

/** The offset counts UTF-16 code units from 0, the line and column from 1. */
export interface Location {
  offset: number;
  line: number;
  column: number;
}

export interface LocationRange {
  source: unknown;
  start: Location;
  end: Location;
}

export interface SourceText {
  source?: unknown;
  text: string;
}

export interface LiteralExpectation {
  type: "literal";
  text: string;
  ignoreCase: boolean;
}

export interface ClassExpectation {
  type: "class";
  parts: (string | [string, string])[];
  inverted: boolean;
  ignoreCase: boolean;
  unicode: boolean;
}

export interface AnyExpectation {
  type: "any";
}

export interface EndExpectation {
  type: "end";
}

export interface OtherExpectation {
  type: "other";
  description: string;
}

export type Expectation =
  LiteralExpectation | ClassExpectation | AnyExpectation | EndExpectation | OtherExpectation;

export type ParserTracerEvent =
  | { type: "rule.enter" | "rule.fail"; rule: string; location: LocationRange }
  | { type: "rule.match"; rule: string; result: unknown; location: LocationRange };

export interface ParserTracer {
  trace(event: ParserTracerEvent): void;
}

export type StartRuleNames = string;

export interface ParseOptions<Rule extends StartRuleNames = StartRuleNames> {
  startRule?: Rule;
  /** Names the input, as the `source` of locations. */
  grammarSource?: unknown;
  tracer?: ParserTracer;
  /** Anything else is for the grammar's code, which sees it in `options`. */
  [name: string]: unknown;
}
