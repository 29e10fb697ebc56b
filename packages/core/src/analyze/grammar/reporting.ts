// What expressions report when they fail.
import { callGraph } from "../../ir/call-graph.ts";
import { flowOf, isOpaque, isTerminal } from "../../ir/kinds.ts";
import type { Code, Expected, Expression, Rule, RuleSet } from "../../ir/nodes.ts";
import { grows } from "../../ir/program.ts";
import { cannotFail, children, codeOf, leastCount } from "../../ir/walk.ts";
import { append } from "../../support/collections.ts";
import type { First, FirstOf } from "./first.ts";
import { countThrough } from "./left-recursion.ts";
import { solve } from "./solve.ts";

/** A list with more members than this is referred to rather than copied. */
const MAX_COPIED = 3;

/** What an expression that runs no code at its start reports, on a character that it cannot start with. */
export function analyzeExpected(program: RuleSet, firstOf: FirstOf): (node: Expression) => Expected {
  const ofRule = new Map<Rule, Expected>();
  const missing: Rule[] = [];

  function tried(node: Expression): readonly Expression[] {
    const parts = children(node);
    const until = (outcome: First["otherwise"]): Expression[] =>
      parts.slice(
        0,
        countThrough(parts, (part) => firstOf(part).otherwise === outcome),
      );
    switch (flowOf(node)) {
      case "sequence":
        return parts.length < 2 ? parts : until("fails");
      case "choice":
        return until("matches");
      case "loop":
      case "recovery":
        return parts.slice(0, 1);
      case "lookahead":
        return [];
    }
  }

  function expected(node: Expression): Expected {
    if (isTerminal(node)) return [node];
    if (node.kind === "named") return firstOf(node).otherwise === "fails" ? [node] : [];
    if (node.kind === "call") {
      if (!ofRule.has(node.rule)) missing.push(node.rule);
      return ofRule.get(node.rule) ?? [];
    }
    return joinExpected(tried(node).map(expected));
  }

  // A rule whose callees are not done yet waits for them, on a stack of its own.
  for (const waiting = callGraph(program).postorder.toReversed(); waiting.length > 0;) {
    const rule = waiting.at(-1)!;
    const list = ofRule.get(rule) ?? (firstOf(rule.body).runsCode ? [] : expected(rule.body));
    if (missing.length === 0) ofRule.set(waiting.pop()!, list);
    else append(waiting, missing.splice(0));
  }
  return expected;
}

export function joinExpected(lists: Expected[]): Expected {
  const present = lists.length === 1 ? lists : lists.filter(({ length }) => length > 0);
  if (present.length < 2) return present[0] ?? [];
  return [
    ...new Set(
      present.flatMap((list) => (list.length <= MAX_COPIED && !("chars" in list[0]!) ? list : [list])),
    ),
  ];
}

/**
 * Whether nothing in an expression can fail without reporting the failure. If such an expression fails, it has either
 * reported something further on, or all that it reports when it cannot start. In doubt, the answer is no.
 */
export function analyzeAlwaysReports(
  program: RuleSet,
  firstOf: FirstOf,
  canFail: (code: Code) => boolean,
): (node: Expression) => boolean {
  function failsUnreported(node: Expression): boolean {
    if (node.kind === "action") return canFail(node.code);
    if (node.kind === "repeat") return codeOf(node).length > 0 || leastCount(node) > (node.max as number);
    // A fold and a `%with` fail only where a child does.
    if (node.kind === "fold" || node.kind === "with") return false;
    return flowOf(node) === "lookahead" || isOpaque(node);
  }
  return solve<boolean>(program, true, (node, of, ofRule) => {
    if (node.kind === "call") return ofRule(node.rule) && !grows(node.rule);
    if (node.kind === "named") return firstOf(node).otherwise === "fails" || cannotFail(node);
    return !failsUnreported(node) && children(node).every(of);
  });
}
