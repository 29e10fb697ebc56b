// S = Digit "." Digit   =>   S = [0-9] "." [0-9]
import type { Expression, Program, Rule } from "../../ir/nodes.ts";
import {
  allExpressions,
  callees,
  children,
  descendants,
  mapChildren,
  removeUnusedRules,
} from "../../ir/walk.ts";
import { cycleBreakers, postorder } from "../../support/graph.ts";

/** Sizes count nodes. */
export interface InliningBudget {
  /** A rule up to this size is copied to every use. */
  small: number;
  /** A rule that is used once moves there, unless that makes the caller larger than this. */
  caller: number;
}

/** Generated blocks nest as the expressions do, and engines parse them recursively. */
const DEEPEST = 40;

export function inlineRules(program: Program, budget: InliningBudget): void {
  const starts = [...program.startRules.values()];
  const uses = new Map(starts.map((rule) => [rule, 1]));
  for (const node of allExpressions(program))
    if (node.kind === "call") uses.set(node.rule, (uses.get(node.rule) ?? 0) + 1);
  const recursive = cycleBreakers(starts, callees);
  const canMove = (rule: Rule): boolean =>
    rule.layers.length === 0 &&
    rule.parameters.length === 0 &&
    !recursive.has(rule) &&
    !descendants(rule.body).some(({ kind }) => kind === "fold");

  for (const rule of postorder(starts, callees)) {
    let size = descendants(rule.body).length;
    const visit = (node: Expression, depth: number): Expression => {
      if (node.kind === "recover") return node;
      if (node.kind !== "call") return mapChildren(node, (child) => visit(child, depth + 1));
      const { body, name } = node.rule;
      const added = weight(body);
      const isWorthIt = added <= budget.small || (uses.get(node.rule) === 1 && size + added <= budget.caller);
      if (!isWorthIt || !canMove(node.rule) || depth + height(body) > DEEPEST) return node;
      size += added - 1;
      return { ...body, inlined: name };
    };
    rule.body = visit(rule.body, 0);
  }
  removeUnusedRules(program);
}

/** Labels cost no code. */
function weight(node: Expression): number {
  return descendants(node).reduce(
    (sum, { kind }) => sum + (kind === "bind" ? 0 : kind === "repeat" ? 2 : 1),
    0,
  );
}

function height(node: Expression): number {
  return children(node).reduce((most, child) => Math.max(most, height(child)), 0) + 1;
}
