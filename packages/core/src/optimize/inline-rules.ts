// S = Digit "." Digit   =>   S = [0-9] "." [0-9]
import type { Facts } from "../analyze/facts.ts";
import { callGraph } from "../ir/call-graph.ts";
import type { Expression, Program, Rule } from "../ir/nodes.ts";
import { callees, holds, nodesIn, removeUnusedRules } from "../ir/program.ts";
import { height, mapChildren } from "../ir/walk.ts";
import { memoize } from "../support/collections.ts";
import { depthFirst } from "../support/graph.ts";

/** Generated blocks nest as the expressions do, and engines parse them recursively. */
const MAX_DEPTH = 40;

export function inlineRules(program: Program, { tuning: { inlining: budget } }: Facts): void {
  const starts = new Set(program.startRules.values());
  const { callers, recursive } = callGraph(program);
  // The search begins at the start rules, so that each cycle is cut where a parse enters it.
  const { postorder, cycleBreakers } = depthFirst(starts, callees);
  const canMove = (rule: Rule): boolean =>
    rule.layers.length === 0 &&
    rule.parameters.length === 0 &&
    (!cycleBreakers.has(rule) || rule.body.kind === "call") &&
    !holds(rule, "fold");

  const [weightOf, heightOf] = [memoize(weight), memoize(height)];
  for (const rule of postorder) {
    const largest = recursive.has(rule) ? budget.recursiveCaller : budget.caller;
    let size = nodesIn(rule).length;
    const visit = (node: Expression, depth: number): Expression => {
      if (node.kind === "recover") return node;
      if (node.kind !== "call") return mapChildren(node, (child) => visit(child, depth + 1));
      const { body, name } = node.rule;
      const added = weightOf(nodesIn(node.rule));
      const copies = callers(node.rule).length + Number(starts.has(node.rule));
      const isWorthIt =
        copies === 1
          ? added <= budget.small || size + added <= largest
          : added <= budget.small && (added - 1) * copies <= budget.growth;
      if (!isWorthIt || !canMove(node.rule) || depth + heightOf(body) > MAX_DEPTH) return node;
      size += added - 1;
      return { ...body, inlined: name };
    };
    rule.body = visit(rule.body, 0);
  }
  removeUnusedRules(program);
}

/** Estimates how much code the nodes make. Labels cost no code. */
function weight(nodes: readonly Expression[]): number {
  return nodes.reduce((sum, { kind }) => sum + (kind === "bind" ? 0 : kind === "repeat" ? 2 : 1), 0);
}
