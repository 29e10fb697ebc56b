// What each kind of node is like. Walks and analyses go by this table, so many need no case for a new kind.
import type { Expression, Terminal } from "./nodes.ts";

export type Kind = Expression["kind"];
export type NodeOf<K extends Kind> = Extract<Expression, { kind: K }>;

/**
 * - `terminal`: consumes text, or fails.
 * - `empty`: always matches, and consumes nothing.
 * - `wrapper`: matches just what its `expression` matches.
 * - `combinator`: plain PEG, for which every analysis has a case.
 * - `opaque`: anything else. An analysis that may give up does so here.
 */
type Family = "terminal" | "empty" | "wrapper" | "combinator" | "opaque";

/**
 * How a node tries its children. A kind that fits none of these to the letter needs a new one, for which `tsc` and the
 * linter then name each analysis that has to learn it.
 * - `sequence`: each once, where the one before ended, and it fails if any does. So too with one child or none.
 * - `choice`: each at the same place, until one matches. That is its match.
 * - `loop`: as a sequence, again and again, and it goes back over the last round, which has failed.
 * - `lookahead`: its one child, and then it goes back, so it consumes nothing.
 * - `recovery`: the first, and if that fails, the second at any later place.
 */
type Flow = "sequence" | "choice" | "loop" | "lookahead" | "recovery";

/**
 * The fields that hold a node's children, in the order that the children are first tried: one list, or up to two nodes.
 */
type Fields<K extends Kind> = [first?: keyof NodeOf<K>, second?: keyof NodeOf<K>];

// prettier-ignore
export const KINDS = {
  literal:   { family: "terminal",   flow: "sequence",  fields: [] },
  class:     { family: "terminal",   flow: "sequence",  fields: [] },
  any:       { family: "terminal",   flow: "sequence",  fields: [] },
  constant:  { family: "empty",      flow: "sequence",  fields: [] },
  held:      { family: "empty",      flow: "sequence",  fields: [] },
  report:    { family: "empty",      flow: "sequence",  fields: [] },
  seed:      { family: "empty",      flow: "sequence",  fields: [] },
  action:    { family: "wrapper",    flow: "sequence",  fields: ["expression"] },
  bind:      { family: "wrapper",    flow: "sequence",  fields: ["expression"] },
  named:     { family: "wrapper",    flow: "sequence",  fields: ["expression"] },
  skippable: { family: "wrapper",    flow: "sequence",  fields: ["expression"] },
  text:      { family: "wrapper",    flow: "sequence",  fields: ["expression"] },
  call:      { family: "combinator", flow: "sequence",  fields: [] },
  choice:    { family: "combinator", flow: "choice",    fields: ["alternatives"] },
  lookahead: { family: "combinator", flow: "lookahead", fields: ["expression"] },
  repeat:    { family: "combinator", flow: "loop",      fields: ["item", "delimiter"] },
  sequence:  { family: "combinator", flow: "sequence",  fields: ["items"] },
  fold:      { family: "opaque",     flow: "loop",      fields: ["base", "step"] },
  foreign:   { family: "opaque",     flow: "sequence",  fields: [] },
  intrinsic: { family: "opaque",     flow: "sequence",  fields: [] },
  predicate: { family: "opaque",     flow: "sequence",  fields: [] },
  recover:   { family: "opaque",     flow: "recovery",  fields: ["attempt", "sync"] },
  with:      { family: "opaque",     flow: "sequence",  fields: ["expression"] },
} satisfies { [K in Kind]: { family: Family; flow: Flow; fields: Fields<K> } };

type MemberOf<F extends Family> = NodeOf<
  { [K in Kind]: (typeof KINDS)[K]["family"] extends F ? K : never }[Kind]
>;

export const isTerminal = (node: Expression): node is Terminal => KINDS[node.kind].family === "terminal";
export const isEmptyMatch = (node: Expression): node is MemberOf<"empty"> =>
  KINDS[node.kind].family === "empty";
export const isWrapper = (node: Expression): node is MemberOf<"wrapper"> =>
  KINDS[node.kind].family === "wrapper";
export const isOpaque = (node: Expression): node is MemberOf<"opaque"> =>
  KINDS[node.kind].family === "opaque";

export const flowOf = (node: Expression): Flow => KINDS[node.kind].flow;
