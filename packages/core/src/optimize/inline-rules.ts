// S = Digit "." Digit   =>   S = [0-9] "." [0-9]
import type { Facts } from "../analyze/facts.ts";
import { amend } from "../ir/build.ts";
import { callGraph } from "../ir/call-graph.ts";
import type { Expression, Program, Rule } from "../ir/nodes.ts";
import { callees, holds, nodesIn, removeUnusedRules } from "../ir/program.ts";
import { height, mapChildren } from "../ir/walk.ts";
import type { Settings } from "../options/options.ts";
import { memoize } from "../support/collections.ts";
import { depthFirst } from "../support/graph.ts";

/** Sizes count nodes. */
interface Budget {
  /** A rule up to this size is copied to every use, as long as all the copies together add at most `growth`. */
  small: number;
  growth: number;
  /** A rule that is used once moves there, unless that makes the caller larger than this. */
  caller: number;
  /** The same for a recursive caller, whose variables take up stack for each level of the input. */
  recursiveCaller: number;
}

const BUDGETS: Record<Settings["optimize"], Budget> = {
  speed: { small: 5, growth: 24, caller: 120, recursiveCaller: 30 },
  size: { small: 1, growth: 0, caller: 2000, recursiveCaller: 2000 },
};

/** Generated blocks nest as the expressions do, and engines parse them recursively. */
const MAX_DEPTH = 40;

export function inlineRules(program: Program, { settings }: Facts): void {
  const budget = BUDGETS[settings.optimize];
  const starts = new Set(program.startRules.values());
  const { callers, recursive } = callGraph(program);
  // From the start rules, so that each cycle is cut where a parse enters it.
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
      return amend(body, { inlined: name });
    };
    rule.body = visit(rule.body, 0);
  }
  removeUnusedRules(program);
}

/** Labels cost no code. */
function weight(nodes: readonly Expression[]): number {
  return nodes.reduce((sum, { kind }) => sum + (kind === "bind" ? 0 : kind === "repeat" ? 2 : 1), 0);
}
