import { callGraph } from "../../ir/call-graph.ts";
import type { Expression, Rule, RuleSet } from "../../ir/nodes.ts";
import { nodesIn } from "../../ir/program.ts";
import { memoize } from "../../support/collections.ts";

/** The fact about `node`, from the facts about its parts and about the rules that it calls. */
type Derive<Fact> = (node: Expression, of: FactOf<Fact>, ofRule: (rule: Rule) => Fact) => Fact;
type FactOf<Fact> = (node: Expression) => Fact;

/**
 * A worklist iteration over the rules, up to a fixed point. A rule starts with the fact `assume`, until its body
 * has been looked at. `derive` has to be monotone and facts may change only a few times each, so every body is looked at
 * only a few times. A fact is a primitive, or an object of primitives.
 */
export function solve<Fact>(program: RuleSet, assume: Fact, derive: Derive<Fact>): FactOf<Fact> {
  const facts = new Map<Rule, Fact>();
  const ofRule = (rule: Rule): Fact => facts.get(rule) ?? assume;
  const known = new Map<Expression, Fact>();
  function of(node: Expression): Fact {
    let fact = known.get(node);
    if (fact === undefined) known.set(node, (fact = derive(node, of, ofRule)));
    return fact;
  }

  const { postorder, callers } = callGraph(program);
  const pending = new Set(postorder);
  /** Queues a rule again after its callee has changed, and forgets the facts of the rule's nodes. */
  function reopen(rule: Rule): void {
    if (pending.has(rule)) return;
    pending.add(rule);
    nodesIn(rule).forEach((node) => known.delete(node));
  }
  for (const rule of pending) {
    pending.delete(rule);
    const fact = of(rule.body);
    if (areEqual(fact, ofRule(rule))) continue;
    facts.set(rule, fact);
    callers(rule).forEach(reopen);
  }
  return of;
}

function areEqual<Fact>(a: Fact, b: Fact): boolean {
  if (typeof a !== "object") return a === b;
  for (const field in a) if (a[field] !== b[field]) return false;
  return true;
}

/** How deep `estimate` follows calls: in calls, and in expressions, each of which takes up stack. */
const MAX_CALLS = 16;
const MAX_DEPTH = 200;

/**
 * A demand-driven analysis, with no fixed point. Recursion and long chains of calls get `assume`, which therefore
 * has to be the answer that is right in doubt.
 */
export function estimate<Fact>(assume: Fact, derive: Derive<Fact>): FactOf<Fact> {
  const facts = new Map<Rule, Fact>();
  let calls = 0;
  let depth = 0;
  const of: FactOf<Fact> = memoize((node) => {
    depth++;
    const fact = derive(node, of, ofRule);
    depth--;
    return fact;
  });
  function ofRule(rule: Rule): Fact {
    if (!facts.has(rule) && calls < MAX_CALLS && depth < MAX_DEPTH) {
      facts.set(rule, assume);
      calls++;
      facts.set(rule, of(rule.body));
      calls--;
    }
    return facts.get(rule) ?? assume;
  }
  return of;
}
