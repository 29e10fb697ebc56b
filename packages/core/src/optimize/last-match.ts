// Sum = Product (_ "+" _ Product)*     Product = Atom (_ "*" _ Atom)*
//
// After an atom, every level matches the same blanks and comments again. The rule for them keeps its last match.
import type { Facts } from "../analyze/facts.ts";
import { callGraph, rulesReaching } from "../ir/call-graph.ts";
import { isOpaque } from "../ir/kinds.ts";
import type { Expression, Program, Rule } from "../ir/nodes.ts";
import { holds, nodesOf, uses } from "../ir/program.ts";
import { children, codeOf } from "../ir/walk.ts";

/** How many loops have to begin with the rule for the bookkeeping to pay. */
const MIN_LOOPS = 4;

export function keepLastMatches(program: Program, { effects }: Facts): void {
  if (effects.positions.replacesInput) return;
  const { rules } = program;
  // Imports and the cache each start a new list of failures, which a reused match would not report to.
  if (uses(program, "foreign") || rules.some(({ layers }) => layers.includes("cache"))) return;
  const loops = new Map<Rule, number>();
  for (const { item } of nodesOf(program, "repeat")) {
    const rule = firstCallee(item);
    if (rule && !rule.hasValue && holds(rule, "repeat")) loops.set(rule, (loops.get(rule) ?? 0) + 1);
  }
  const candidates = [...loops].filter(([rule, count]) => count >= MIN_LOOPS && holds(rule, "choice"));
  if (candidates.length === 0) return;
  const withCode = rulesReaching(program, (node) => codeOf(node).length > 0 || isOpaque(node));
  const { nesting } = callGraph(program);
  for (const [rule] of candidates)
    if (!withCode.has(rule) && !nesting.has(rule) && rule.layers.length === 0) rule.layers.push("last");
}

function firstCallee(node: Expression): Rule | undefined {
  if (node.kind === "call") return node.rule;
  const [first] = children(node);
  return first && firstCallee(first);
}
