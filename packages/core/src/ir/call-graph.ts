import { lazy } from "../support/collections.ts";
import { depthFirst, reachable, reversed, type Search } from "../support/graph.ts";
import type { Code, Expression, Rule, RuleSet } from "./nodes.ts";
import { callees, codeIn, nodesIn } from "./program.ts";
import { descendants } from "./walk.ts";

export interface CallGraph extends Pick<Search<Rule>, "postorder" | "cycles"> {
  /** The rules that call `rule`, with one entry for each call. */
  callers(rule: Rule): Rule[];
  recursive: ReadonlySet<Rule>;
  /** The rules that are recursive or lead to a recursive rule, so that their input can nest. */
  nesting: ReadonlySet<Rule>;
}

export function callGraph({ rules }: RuleSet): CallGraph {
  const { postorder, cycles } = depthFirst(rules, callees);
  const callers = reversed(rules, callees);
  const recursive = new Set(cycles.flat());
  return { postorder, cycles, callers, recursive, nesting: reachable(recursive, callers) };
}

/** The rules that hold a node for which `test` is true, or can call one that does. */
export function rulesReaching(program: RuleSet, test: (node: Expression) => boolean): Set<Rule> {
  return withCallers(program, (rule) => nodesIn(rule).some(test));
}

/** Gives a test of whether an expression, or a rule that it leads to, holds a node for which `test` is true. */
export function reaches(
  program: RuleSet,
  test: (node: Expression) => boolean,
): (node: Expression) => boolean {
  const rules = lazy(() => rulesReaching(program, test));
  return (node) =>
    descendants(node).some((each) => test(each) || (each.kind === "call" && rules().has(each.rule)));
}

/** The rules that can run a block for which `test` is true. */
export function rulesRunning(program: RuleSet, test: (code: Code) => boolean): Set<Rule> {
  return withCallers(program, (rule) => codeIn(rule).some(test));
}

function withCallers(program: RuleSet, test: (rule: Rule) => boolean): Set<Rule> {
  return reachable(program.rules.filter(test), reversed(program.rules, callees));
}
