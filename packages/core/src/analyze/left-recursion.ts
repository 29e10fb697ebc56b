import type { Call, Expression, Rule } from "../ir/nodes.ts";
import { children } from "../ir/walk.ts";
import { cycles } from "../support/graph.ts";
import type { Nullable } from "./nullable.ts";

/** How many of the children of `node` can be tried where `node` itself starts. */
export function leadingCount(node: Expression, nullable: Nullable): number {
  const parts = children(node);
  if (node.kind === "choice" || node.kind === "recover") return parts.length;
  const consuming = parts.findIndex((part) => !nullable(part));
  return consuming < 0 ? parts.length : consuming + 1;
}

/** The calls that `node` can make before it has consumed anything. */
export function leadingCalls(node: Expression, nullable: Nullable): Call[] {
  if (node.kind === "call") return [node];
  return children(node)
    .slice(0, leadingCount(node, nullable))
    .flatMap((part) => leadingCalls(part, nullable));
}

export function leadingCallees(nullable: Nullable): (rule: Rule) => Rule[] {
  return ({ body }) => leadingCalls(body, nullable).map(({ rule }) => rule);
}

/** Groups of rules that can call each other without consuming anything. */
export function leftRecursiveGroups(rules: readonly Rule[], nullable: Nullable): Rule[][] {
  return cycles(rules, leadingCallees(nullable));
}
