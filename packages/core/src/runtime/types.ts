/** The values that rules pass among themselves. Their real types are known only at the actions and at `parse`. */
// oxlint-disable-next-line typescript/no-explicit-any
type peg$Value = any;

/** Takes a position and gives the one after its match, or -1. The value of the match is left in `peg$value`. */
type peg$Rule = (pos: number, ...labels: peg$Value[]) => number;

declare type peg$Location = import("../shared-types.ts").Location;
declare type peg$LocationRange = import("../shared-types.ts").LocationRange & { source: peg$Value };
declare type peg$Expectation = import("../shared-types.ts").Expectation;
declare type peg$ParserTracer = import("../shared-types.ts").ParserTracer;
declare type peg$ParserTracerEvent = import("../shared-types.ts").ParserTracerEvent;

/** It holds whatever the caller and the grammar's code agree on. */
type peg$Options = peg$Value;

/**
 * What failed. A string is a literal, a number is an entry of the parser's table, and a list stands for its members. A
 * list that begins with a pattern is what an alternative expects, and counts only if the pattern did not let that
 * alternative be tried.
 */
type peg$Failure = string | number | RegExp | peg$Expectation | peg$Failure[];

/** What a parser is made with. The linker decides each `if` on one of these, as emit/features.ts says. */
declare const peg$with: Record<string, boolean>;
