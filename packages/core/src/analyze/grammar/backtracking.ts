import { callGraph } from "../../ir/call-graph.ts";
import { type CharSet, isSubset, NO_CHARS } from "../../ir/char-set.ts";
import type { Expression, Program, Rule } from "../../ir/nodes.ts";
import { callees, children } from "../../ir/walk.ts";
import type { FirstOf } from "./first.ts";

/**
 * For each rule, the expressions in it whose work may be thrown away and done again: one that is given up after it
 * has consumed a character that what is tried instead can consume too. In doubt, an expression is among them.
 */
export function findAbandoned(program: Program, firstOf: FirstOf): Map<Rule, Set<Expression>> {
  const { rules } = program;
  const abandoned = new Map(rules.map((rule) => [rule, new Set<Expression>()]));
  const following = new Map(rules.map((rule) => [rule, NO_CHARS]));
  // Callers first, so that most rules know all that can follow them when their turn comes.
  const pending = new Set(callGraph(program).order.toReversed());

  /** The characters that may be consumed first by `node` and what follows it. */
  function leading(node: Expression, follow: CharSet): CharSet {
    const { chars, otherwise } = firstOf(node);
    return otherwise === "fails" ? chars : chars | follow;
  }

  for (const rule of pending) {
    pending.delete(rule);
    // What calls no rule can be given up, but holds no work that could be saved.
    if (callees(rule).length === 0) continue;
    const attempt = (node: Expression, instead: CharSet): void => {
      if ((firstOf(node).chars & instead) !== NO_CHARS) abandoned.get(rule)!.add(node);
    };
    const visit = (node: Expression, follow: CharSet): void => {
      switch (node.kind) {
        case "call":
          if (isSubset(follow, following.get(node.rule)!)) return;
          following.set(node.rule, following.get(node.rule)! | follow);
          pending.add(node.rule);
          return;
        case "sequence":
          node.items.reduceRight((next, item) => (visit(item, next), leading(item, next)), follow);
          return;
        case "choice":
          node.alternatives.reduceRight((later, alternative) => {
            visit(alternative, follow);
            attempt(alternative, later);
            return later | leading(alternative, follow);
          }, NO_CHARS);
          return;
        case "repeat":
        case "fold":
        case "recover": {
          const parts = children(node);
          const again = parts.reduce((chars, part) => chars | firstOf(part).chars, follow);
          const mayBeGivenUp = node.kind === "fold" ? [node.step] : parts;
          const overlaps =
            node.kind === "recover" ||
            mayBeGivenUp.some((part) => (firstOf(part).chars & follow) !== NO_CHARS);
          for (const part of parts) visit(part, again);
          for (const part of overlaps ? mayBeGivenUp : []) abandoned.get(rule)!.add(part);
          return;
        }
        case "lookahead":
          attempt(node.expression, follow);
          return visit(node.expression, NO_CHARS);
        case "action":
        case "with":
        case "bind":
        case "named":
        case "text":
          return visit(node.expression, follow);
        case "any":
        case "class":
        case "constant":
        case "foreign":
        case "intrinsic":
        case "literal":
        case "predicate":
        case "report":
        case "held":
        case "seed":
          return;
      }
    };
    visit(rule.body, following.get(rule)!);
    if (rule.layers.includes("grow")) abandoned.get(rule)!.add(rule.body);
  }
  return abandoned;
}
