// Finds where backtracking can repeat work, and where that work multiplies. ./memoization.ts chooses the remedy.
import { type CallGraph, callGraph, rulesRunning } from "../ir/call-graph.ts";
import { flowOf } from "../ir/kinds.ts";
import type { Call, Expression, Program, Rule } from "../ir/nodes.ts";
import { callees, grows, uses } from "../ir/program.ts";
import { calledRules, children, descendants } from "../ir/walk.ts";
import { memoize } from "../support/collections.ts";
import { reachable } from "../support/graph.ts";
import type { Effects } from "./effects/index.ts";
import { findAbandoned } from "./grammar/backtracking.ts";
import type { FirstOf } from "./grammar/first.ts";
import { analyzeNullable, type Nullable } from "./grammar/nullable.ts";
import { findRetries, type Retry } from "./grammar/retries.ts";
import { isRightRecursiveList } from "./grammar/right-recursive-list.ts";

export interface Repetition {
  graph: CallGraph;
  nullable: Nullable;
  /** For each rule, the parts of its body whose work may be thrown away and done again. */
  abandoned: Map<Rule, Set<Expression>>;
  /** The places where a rule is plainly tried twice at one position. */
  retries: Retry[];
  /** Whether a rule can be tried twice at one position. */
  canRepeat(rule: Rule): boolean;
  /** Whether a recursive group of rules can give up a call of one of its members. */
  backtracks(group: Rule[]): boolean;
  /** A bound on the calls that a rule makes at any one position, given the bounds of its callees. */
  callsAtOnePosition(rule: Rule, costOf: (callee: Rule) => number): number;
}

/** The number of retries that every parse is allowed, as in runtime/budget.ts. */
const BASE_BUDGET = 100_000;

export function analyzeRepetition(
  program: Program,
  effects: Effects,
  firstOf: FirstOf,
  wasNullable: Nullable,
): Repetition {
  const { rules } = program;
  const graph = callGraph(program);
  const abandoned = findAbandoned(program, firstOf);
  const calledIn = memoize((rule: Rule): Rule[] => [...abandoned.get(rule)!].flatMap(calledRules));
  const redone = reachable(rules.flatMap(calledIn), callees);
  const redoneByOthers = reachable(
    rules.flatMap((rule) => calledIn(rule).filter((callee) => callee !== rule)),
    callees,
  );
  // Code that moves the position can go back with no choice in sight.
  const moving = rulesRunning(program, ({ script }) => effects.positions.moves(script));
  // The checks did not see the growing rules, and took an imported parser to consume something.
  const nullable =
    rules.some(grows) || uses(program, "foreign") ? analyzeNullable(program, { foreign: true }) : wasNullable;
  return {
    graph,
    nullable,
    abandoned,
    retries: findRetries(abandoned, firstOf, graph.nesting),
    // A rule that is nullable, or runs code before consuming, can be tried twice at a position without backtracking.
    canRepeat: (rule) => redone.has(rule) || nullable(rule.body) || firstOf(rule.body).runsCode,
    backtracks(group) {
      if (group.some((rule) => moving.has(rule))) return true;
      // A caller that gives a list up may enter it again further on, where memoized results save the rest of it.
      const [first, second] = group as [Rule, Rule?];
      if (!second && !redoneByOthers.has(first) && isRightRecursiveList(first)) return false;
      const members = new Set(group);
      return group.some((rule) => calledIn(rule).some((callee) => members.has(callee)));
    },
    callsAtOnePosition: (rule, costOf) => repeatedCalls(rule.body, abandoned.get(rule)!, firstOf, costOf),
  };
}

/** The places where backtracking would multiply if nothing were memoized. */
export function findMultiplying(repetition: Repetition): Retry[] {
  const { graph, abandoned, retries, backtracks } = repetition;
  const groupOf = new Map(graph.cycles.flatMap((group) => group.map((rule) => [rule, group] as const)));
  const isNested = ({ within, again }: Retry): boolean =>
    !grows(again.rule) && groupOf.has(within) && groupOf.get(within) === groupOf.get(again.rule);
  const plain = retries.filter(isNested);
  const explained = new Set(plain.map(({ within }) => groupOf.get(within)));
  const hidden = graph.cycles
    .filter((group) => backtracks(group) && !explained.has(group))
    .flatMap((group) => firstRetry(group, abandoned, (rule) => groupOf.get(rule) === group));
  const ladders = findLadders(repetition).flatMap((rule) => firstRetry([rule], abandoned, () => true));
  return [...plain, ...hidden, ...ladders];
}

/** The first call of a rule that `isCostly`, in a branch of `rules` that may be given up. */
function firstRetry(
  rules: Rule[],
  abandoned: Map<Rule, Set<Expression>>,
  isCostly: (rule: Rule) => boolean,
): Retry[] {
  for (const within of rules) {
    for (const branch of grows(within) ? [] : abandoned.get(within)!) {
      const call = descendants(branch).find(
        (node): node is Call => node.kind === "call" && isCostly(node.rule),
      );
      if (call) return [{ within, branch, first: call, again: call, isLookahead: false }];
    }
  }
  return [];
}

/** The rules, none of them recursive, that could make more calls at one position than the whole budget allows. */
function findLadders({ graph, callsAtOnePosition }: Repetition): Rule[] {
  const costs = new Map<Rule, number>();
  return graph.postorder.filter((rule) => {
    if (graph.recursive.has(rule)) return false;
    const cost = callsAtOnePosition(rule, (callee) => costs.get(callee) ?? 1);
    if (cost <= BASE_BUDGET) costs.set(rule, Math.max(cost, 1));
    return cost > BASE_BUDGET;
  });
}

/** A bound on the calls that `node` makes at any one position. */
function repeatedCalls(
  node: Expression,
  abandoned: Set<Expression>,
  firstOf: FirstOf,
  costOf: (rule: Rule) => number,
): number {
  if (node.kind === "call") return costOf(node.rule);
  let repeated = 0;
  let once = 0;
  const parts = children(node);
  for (let index = 0; index < parts.length; index++) {
    const child = parts[index]!;
    const cost = repeatedCalls(child, abandoned, firstOf, costOf);
    if (cost === 0) continue;
    const staysPut =
      (node.kind === "sequence" || node.kind === "choice") &&
      (flowOf(child) === "lookahead" || firstOf(child).otherwise !== "fails");
    if (staysPut || abandoned.has(child)) repeated += cost;
    else once = Math.max(once, cost);
  }
  return repeated + once;
}
