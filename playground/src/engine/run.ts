// Uses a parser, and puts what comes out into plain data that a worker can send.
import type { Expectation, LocationRange, ParseError, ParseOptions, Parser } from "@pegsmith/core";
import { attemptParse } from "@pegsmith/runner";
import { inspect, type ValueNode } from "./inspect.ts";

export interface Span {
  from: number;
  to: number;
}

export interface InputError extends Span {
  message: string;
  notes: (Span & { message: string })[];
}

/** An exception of the grammar's own code. */
export interface Thrown {
  message: string;
  /** The frames of the exception's stack that lie in the generated module, innermost first. */
  frames: { line: number; column: number }[];
}

export interface ParseOutcome {
  /** The value is absent if the parse failed. If there are errors too, the value is what was recovered. */
  value?: ValueNode[];
  errors: InputError[];
  thrown?: Thrown;
  milliseconds: number;
}

export interface Suggestion {
  expected: Expectation;
  offset: number;
}

export function parseOptions(startRule: string): ParseOptions {
  return { grammarSource: "input", ...(startRule !== "" && { startRule }) };
}

export function parse(parser: Parser, input: string, startRule: string): ParseOutcome {
  const start = performance.now();
  const attempt = attemptParse(parser, input, parseOptions(startRule));
  const milliseconds = performance.now() - start;
  return {
    ...("value" in attempt && { value: inspect(attempt.value) }),
    ...("thrown" in attempt && { thrown: describeThrown(attempt.thrown) }),
    errors: attempt.errors.map(describeError),
    milliseconds,
  };
}

export function complete(parser: Parser, prefix: string, startRule: string): Suggestion[] {
  return parser.complete?.(prefix, parseOptions(startRule)) ?? [];
}

function describeError({ message, location, notes = [] }: ParseError): InputError {
  return {
    message: String(message),
    ...toSpan(location),
    notes: notes.map((note) => ({ message: note.message, ...toSpan(note.location) })),
  };
}

/** `error(message, location)` lets code give anything as a location. */
function toSpan(location: Partial<LocationRange> | undefined): Span {
  const from = Number(location?.start?.offset) || 0;
  return { from, to: Math.max(from, Number(location?.end?.offset) || 0) };
}

export function describeThrown(thrown: unknown): Thrown {
  if (!(thrown instanceof Error)) return { message: inspect(thrown)[0]!.text, frames: [] };
  const frames = [...(thrown.stack ?? "").matchAll(/blob:\S+:(\d+):(\d+)/g)];
  return {
    message: `${thrown.name}: ${thrown.message}`,
    frames: frames.map(([, line, column]) => ({ line: Number(line), column: Number(column) })),
  };
}
