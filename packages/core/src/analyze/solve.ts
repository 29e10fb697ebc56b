import type { Expression, Rule } from "../ir/nodes.ts";
import { callees, descendants } from "../ir/walk.ts";
import { postorder, reachable, reversed } from "../support/graph.ts";

export interface Analysis<Fact> {
  /** What is assumed of a rule until its body has been looked at. */
  assume: Fact;
  /** The fact about `node`, from the facts about its parts and about the rules that it calls. */
  derive(node: Expression, of: (part: Expression) => Fact, ofRule: (rule: Rule) => Fact): Fact;
  equal?(a: Fact, b: Fact): boolean;
}

/**
 * Runs an analysis over recursive rules until nothing changes. `derive` has to be monotone and facts may change only
 * a few times each, so every body is looked at only a few times.
 */
export function solve<Fact>(rules: readonly Rule[], analysis: Analysis<Fact>): (node: Expression) => Fact {
  const { assume, derive, equal = Object.is } = analysis;
  const facts = new Map<Rule, Fact>();
  const ofRule = (rule: Rule): Fact => facts.get(rule) ?? assume;
  const tentative = (node: Expression): Fact => derive(node, tentative, ofRule);

  const callers = reversed(rules, callees);
  const pending = new Set(postorder(rules, callees));
  for (const rule of pending) {
    pending.delete(rule);
    const fact = tentative(rule.body);
    if (equal(fact, ofRule(rule))) continue;
    facts.set(rule, fact);
    for (const caller of callers(rule)) pending.add(caller);
  }

  const known = new Map<Expression, Fact>();
  function settled(node: Expression): Fact {
    let fact = known.get(node);
    if (fact === undefined) known.set(node, (fact = derive(node, settled, ofRule)));
    return fact;
  }
  return settled;
}

/** The rules that hold a node for which `test` is true, or can call one that does. */
export function rulesReaching(rules: readonly Rule[], test: (node: Expression) => boolean): Set<Rule> {
  return reachable(
    rules.filter(({ body }) => descendants(body).some(test)),
    reversed(rules, callees),
  );
}
