import { flowOf } from "../../ir/kinds.ts";
import type { Call, Expression, Program, Rule } from "../../ir/nodes.ts";
import { children } from "../../ir/walk.ts";
import { depthFirst } from "../../support/graph.ts";
import { analyzeNullable, type Nullable } from "./nullable.ts";

/** How many of the children of `node` can be tried where `node` itself starts. */
export function leadingCount(node: Expression, nullable: Nullable): number {
  const parts = children(node);
  switch (flowOf(node)) {
    case "sequence":
    case "loop":
      return parts.length < 2 ? parts.length : countThrough(parts, (part) => !nullable(part));
    case "choice":
    case "lookahead":
    case "recovery":
      return parts.length;
  }
}

/** How many of `parts` there are up to and including the first that passes `test`, or all if none does. */
export function countThrough(parts: readonly Expression[], test: (part: Expression) => boolean): number {
  return parts.findIndex(test) + 1 || parts.length;
}

/** The calls that `node` can make before it has consumed anything. */
export function leadingCalls(node: Expression, nullable: Nullable, calls: Call[] = []): Call[] {
  if (node.kind === "call") calls.push(node);
  const parts = children(node);
  for (let index = 0, count = leadingCount(node, nullable); index < count; index++)
    leadingCalls(parts[index]!, nullable, calls);
  return calls;
}

export function leadingCallees(nullable: Nullable): (rule: Rule) => Rule[] {
  return ({ body }) => leadingCalls(body, nullable).map(({ rule }) => rule);
}

export interface LeftRecursion {
  nullable: Nullable;
  /** Groups of rules that can call each other without consuming anything. */
  groups: Rule[][];
}

/** With `trustsPredicates`, recursion behind a predicate is plain recursion, which the predicate has to end. */
export function findLeftRecursion(program: Program, trustsPredicates = false): LeftRecursion {
  const nullable = analyzeNullable(program);
  const letsThrough = trustsPredicates ? analyzeNullable(program, { predicate: false }) : nullable;
  return { nullable, groups: depthFirst(program.rules, leadingCallees(letsThrough)).cycles };
}
