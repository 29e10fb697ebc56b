// Uses a parser, and puts what comes out into plain data that a worker can send.
import type { Analysis, Completion, LocationRange, ParseError, ParseOptions, Parser } from "@pegsmith/core";
import { attemptParse } from "@pegsmith/runner";
import { type FlatNode, flatten } from "./flat-tree.ts";
import { inspect, type ValueNode } from "./inspect.ts";

export interface Span {
  from: number;
  to: number;
}

export interface Remark {
  message: string;
  location: Record<"start" | "end", { offset: number }>;
}

export interface InputError extends Remark, Pick<ParseError, "fix"> {
  notes: Remark[];
}

export const spanOf = ({ start, end }: Remark["location"]): Span => ({ from: start.offset, to: end.offset });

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

/** What the parser's `analyze` gives. */
export interface Reading {
  nodes: FlatNode[];
  tokens: Analysis["tokens"];
  errors: InputError[];
  comments: NonNullable<Parser["analyze"]>["comments"];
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

export function read(parser: Parser, input: string, startRule: string): Reading {
  const { tree, tokens, errors } = parser.analyze!(input, parseOptions(startRule));
  return {
    nodes: flatten(tree),
    tokens,
    errors: errors.map(describeError),
    comments: parser.analyze!.comments,
  };
}

export function complete(parser: Parser, prefix: string, startRule: string): Completion[] {
  return parser.complete!(prefix, parseOptions(startRule));
}

function describeError(error: ParseError): InputError {
  return { ...toRemark(error), notes: (error.notes ?? []).map(toRemark), fix: error.fix };
}

/** `error(message, location)` lets code give anything as a location. */
function toRemark({ message, location }: { message: unknown; location?: Partial<LocationRange> }): Remark {
  const from = Number(location?.start?.offset) || 0;
  const to = Math.max(from, Number(location?.end?.offset) || 0);
  return { message: String(message), location: { start: { offset: from }, end: { offset: to } } };
}

export function describeThrown(thrown: unknown): Thrown {
  if (!(thrown instanceof Error)) return { message: inspect(thrown)[0]!.text, frames: [] };
  const frames = [...(thrown.stack ?? "").matchAll(/blob:\S+:(\d+):(\d+)/g)];
  return {
    message: `${thrown.name}: ${thrown.message}`,
    frames: frames.map(([, line, column]) => ({ line: Number(line), column: Number(column) })),
  };
}
