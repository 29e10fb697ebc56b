import { concatenate, lazy } from "../support/collections.ts";
import { cycles, postorder, reachable, reversed } from "../support/graph.ts";
import type { Rule, RuleSet } from "./nodes.ts";
import { callees } from "./program.ts";

/** Each part is worked out when it is first asked for. */
export interface CallGraph {
  /** Each rule after the rules that it calls, as far as recursion allows. */
  order(): Rule[];
  callers(rule: Rule): Rule[];
  /** The groups of rules that call each other. */
  recursiveGroups(): Rule[][];
  recursiveRules(): ReadonlySet<Rule>;
  /** The rules that are recursive or lead to one that is, so that their input can nest. */
  nestingRules(): ReadonlySet<Rule>;
  /** Whether these are its rules, and still make the same calls. */
  describes(rules: readonly Rule[]): boolean;
}

/** Shared by all analyses, until a rewrite changes a call. */
export function callGraph(set: RuleSet): CallGraph {
  if (set.graph?.describes(set.rules)) return set.graph;
  const rules = set.rules.slice();
  const edges = rules.map(callees);
  const callersOf = lazy(() => reversed(rules, callees));
  const graph: CallGraph = {
    order: lazy(() => postorder(rules, callees)),
    callers: (rule) => callersOf()(rule),
    recursiveGroups: lazy(() => cycles(rules, callees)),
    recursiveRules: lazy(() => new Set(concatenate(graph.recursiveGroups()))),
    nestingRules: lazy(() => reachable(graph.recursiveRules(), callersOf())),
    describes: (now) =>
      areSame(now, rules) && now.every((rule, index) => areSame(callees(rule), edges[index]!)),
  };
  return (set.graph = graph);
}

function areSame(a: readonly Rule[], b: readonly Rule[]): boolean {
  return a === b || (a.length === b.length && a.every((rule, index) => rule === b[index]));
}
