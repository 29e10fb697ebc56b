import { callGraph } from "../../ir/call-graph.ts";
import { type CharSet, isSubset, NO_CHARS } from "../../ir/char-set.ts";
import { flowOf } from "../../ir/kinds.ts";
import type { Expression, Program, Rule } from "../../ir/nodes.ts";
import { callees, grows } from "../../ir/program.ts";
import { children } from "../../ir/walk.ts";
import type { FirstOf } from "./first.ts";

/**
 * For each rule, the expressions in it whose work may be thrown away and done again: one that is given up after it
 * has consumed a character that what is tried instead can consume too. In doubt, an expression is among them.
 */
export function findAbandoned(program: Program, firstOf: FirstOf): Map<Rule, Set<Expression>> {
  const { rules } = program;
  const abandoned = new Map(rules.map((rule) => [rule, new Set<Expression>()]));
  const following = new Map(rules.map((rule) => [rule, NO_CHARS]));
  // A worklist, callers first, so that most rules have their whole FOLLOW set (`following`) by their turn.
  const pending = new Set(callGraph(program).postorder.toReversed());

  /** The characters that may be consumed first by `node` and what follows it. */
  function leading(node: Expression, follow: CharSet): CharSet {
    const { chars, otherwise } = firstOf(node);
    return otherwise === "fails" ? chars : chars | follow;
  }

  for (const rule of pending) {
    pending.delete(rule);
    // A rule that calls no other may backtrack, but has no calls that memoization could save.
    if (callees(rule).length === 0) continue;
    const attempt = (node: Expression, instead: CharSet): void => {
      if ((firstOf(node).chars & instead) !== NO_CHARS) abandoned.get(rule)!.add(node);
    };
    const visit = (node: Expression, follow: CharSet): void => {
      if (node.kind === "call") {
        if (isSubset(follow, following.get(node.rule)!)) return;
        following.set(node.rule, following.get(node.rule)! | follow);
        pending.add(node.rule);
        return;
      }
      const parts = children(node);
      switch (flowOf(node)) {
        case "sequence":
          for (let index = parts.length - 1, next = follow; index >= 0; index--) {
            visit(parts[index]!, next);
            if (index > 0) next = leading(parts[index]!, next);
          }
          return;
        case "choice":
          for (let index = parts.length - 1, later = NO_CHARS; index >= 0; index--) {
            visit(parts[index]!, follow);
            attempt(parts[index]!, later);
            later |= leading(parts[index]!, follow);
          }
          return;
        case "lookahead":
          attempt(parts[0]!, follow);
          return visit(parts[0]!, NO_CHARS);
        case "loop":
        case "recovery": {
          const again = parts.reduce((chars, part) => chars | firstOf(part).chars, follow);
          const mayBeGivenUp = node.kind === "fold" ? [node.step] : parts;
          const overlaps =
            node.kind === "recover" ||
            mayBeGivenUp.some((part) => (firstOf(part).chars & follow) !== NO_CHARS);
          for (const part of parts) visit(part, again);
          for (const part of overlaps ? mayBeGivenUp : []) abandoned.get(rule)!.add(part);
        }
      }
    };
    visit(rule.body, following.get(rule)!);
    if (grows(rule)) abandoned.get(rule)!.add(rule.body);
  }
  return abandoned;
}
