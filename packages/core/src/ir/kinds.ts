// What each kind of node is like. Walks and analyses go by this table, so most need no case for a new kind.
import type { Expression, Terminal } from "./nodes.ts";

export type Kind = Expression["kind"];
export type NodeOf<K extends Kind> = Extract<Expression, { kind: K }>;

interface Traits<K extends Kind> {
  /**
   * - `terminal`: consumes text, or fails.
   * - `empty`: always matches, and consumes nothing.
   * - `wrapper`: matches just what its `expression` matches.
   * - `combinator`: plain PEG, for which every analysis has a case.
   * - `opaque`: anything else. An analysis that has no case for it gives the answer that is safe in doubt.
   */
  family: "terminal" | "empty" | "wrapper" | "combinator" | "opaque";
  /** When it goes back over input that a child has matched, other than by failing as a whole. */
  backtracks: "never" | "on failure" | "always";
  /** The fields that hold its children, in the order that those are first tried: one list, or up to two nodes. */
  fields: [first?: keyof NodeOf<K>, second?: keyof NodeOf<K>];
}

// prettier-ignore
export const KINDS = {
  literal:   { family: "terminal",   backtracks: "never",      fields: [] },
  class:     { family: "terminal",   backtracks: "never",      fields: [] },
  any:       { family: "terminal",   backtracks: "never",      fields: [] },
  constant:  { family: "empty",      backtracks: "never",      fields: [] },
  held:      { family: "empty",      backtracks: "never",      fields: [] },
  report:    { family: "empty",      backtracks: "never",      fields: [] },
  seed:      { family: "empty",      backtracks: "never",      fields: [] },
  action:    { family: "wrapper",    backtracks: "never",      fields: ["expression"] },
  bind:      { family: "wrapper",    backtracks: "never",      fields: ["expression"] },
  named:     { family: "wrapper",    backtracks: "never",      fields: ["expression"] },
  text:      { family: "wrapper",    backtracks: "never",      fields: ["expression"] },
  call:      { family: "combinator", backtracks: "never",      fields: [] },
  choice:    { family: "combinator", backtracks: "on failure", fields: ["alternatives"] },
  lookahead: { family: "combinator", backtracks: "always",     fields: ["expression"] },
  repeat:    { family: "combinator", backtracks: "on failure", fields: ["item", "delimiter"] },
  sequence:  { family: "combinator", backtracks: "never",      fields: ["items"] },
  fold:      { family: "opaque",     backtracks: "on failure", fields: ["base", "step"] },
  foreign:   { family: "opaque",     backtracks: "never",      fields: [] },
  intrinsic: { family: "opaque",     backtracks: "never",      fields: [] },
  predicate: { family: "opaque",     backtracks: "never",      fields: [] },
  recover:   { family: "opaque",     backtracks: "on failure", fields: ["attempt", "sync"] },
  with:      { family: "opaque",     backtracks: "never",      fields: ["expression"] },
} satisfies { [K in Kind]: Traits<K> };

type MemberOf<Family> = NodeOf<{ [K in Kind]: (typeof KINDS)[K]["family"] extends Family ? K : never }[Kind]>;

export const isTerminal = (node: Expression): node is Terminal => KINDS[node.kind].family === "terminal";
export const isEmptyMatch = (node: Expression): node is MemberOf<"empty"> =>
  KINDS[node.kind].family === "empty";
export const isWrapper = (node: Expression): node is MemberOf<"wrapper"> =>
  KINDS[node.kind].family === "wrapper";
export const isOpaque = (node: Expression): node is MemberOf<"opaque"> =>
  KINDS[node.kind].family === "opaque";

/** Whether it goes back even after a match, so that what follows reads the same input again. */
export const rewinds = (node: Expression): boolean => KINDS[node.kind].backtracks === "always";
