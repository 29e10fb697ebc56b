// Chooses the rules to memoize. A packrat parser (Ford, 2002) memoizes all; here it is only enough of them to keep
// backtracking from multiplying.
import { rulesReaching } from "../ir/call-graph.ts";
import type { Code, Expression, Program, Rule, RuleSet } from "../ir/nodes.ts";
import { allCode, callees, grows, uses } from "../ir/program.ts";
import { codeOf } from "../ir/walk.ts";
import { depthFirst, reachable } from "../support/graph.ts";
import type { Effects } from "./effects/index.ts";
import { findAdjacentEmpty } from "./grammar/adjacent-empty.ts";
import type { FirstOf } from "./grammar/first.ts";
import type { Nullable } from "./grammar/nullable.ts";
import type { Retry } from "./grammar/retries.ts";
import { analyzeRepetition, findMultiplying, type Repetition } from "./repetition.ts";

export interface MemoPlan {
  /** The rules that are memoized to bound the work. */
  memoized: Set<Rule>;
  /**
   * The memoized rules that cannot hand out the object of an empty match, as that object might then be in the result
   * twice.
   */
  adjacentEmpty: Set<Rule>;
  /**
   * The rules that are memoized because `cache: true` promises one run for each position, and a second run could be
   * observed.
   */
  cached: Set<Rule>;
  /**
   * The `adjacentEmpty` rules that can call another such rule with no memoized rule in between, so that their work
   * multiplies.
   */
  unshared: Set<Rule>;
  /** The rules that would be memoized, if their results depended on the position alone. Their tries are counted. */
  counted: Set<Rule>;
  /** The counted rules whose work can be exponential. Nested left recursion that always consumes is only polynomial. */
  runaway: Rule[];
  /** For each rule, the parts of its body whose work may be thrown away and done again. */
  abandoned: Map<Rule, Set<Expression>>;
  /** The places where backtracking would multiply if nothing were memoized. */
  retries(): Retry[];
}

/** The most calls that backtracking may make at one position before a result is memoized. */
const MAX_REPEATED_CALLS = 200;

/** The rules that have been chosen so far. Each step of the planning adds to these sets. */
type Chosen = Pick<MemoPlan, "memoized" | "cached" | "counted">;

/** `wasNullable` is the nullability analysis from before the rewrites, which is reused where it still holds. */
export function planMemoization(
  program: Program,
  effects: Effects,
  firstOf: FirstOf,
  wasNullable: Nullable,
  cache: boolean,
): MemoPlan {
  const repetition = analyzeRepetition(program, effects, firstOf, wasNullable);
  const { nullable, abandoned, canRepeat } = repetition;
  const growing = program.rules.filter(grows);
  const showing = cache ? [...showingTwice(program, effects)] : [];
  const cached = new Set(showing.filter((rule) => canMemoize(rule) && canRepeat(rule)));
  const chosen: Chosen = { cached, memoized: new Set(), counted: new Set() };

  for (const { again } of repetition.retries) memoizeRule(again.rule, chosen);
  boundCycles(repetition, chosen);
  for (const head of tangledCycles(growing, nullable)) chosen.counted.add(head);
  boundLadders(repetition, chosen);
  const mayBeEmpty = [...chosen.memoized].filter(({ body }) => nullable(body));
  const adjacentEmpty = findAdjacentEmpty(program, mayBeEmpty, nullable);
  boundEmptyMatches(adjacentEmpty, repetition, chosen);

  const canRunAway = (rule: Rule): boolean =>
    !grows(rule) || growing.some((twin) => twin.cycle === rule.cycle && nullable(twin.body));
  return {
    ...chosen,
    adjacentEmpty,
    unshared: findUnshared(adjacentEmpty, repetition, chosen),
    runaway: [...chosen.counted].filter(canRunAway),
    abandoned,
    retries: () => findMultiplying(repetition),
  };
}

/** The result of a rule with parameters also depends on labels, and the result of a growing rule on a seed. */
function canMemoize(rule: Rule): boolean {
  return rule.parameters.length === 0 && !grows(rule);
}

function isMemoized(rule: Rule, { cached, memoized }: Chosen): boolean {
  return cached.has(rule) || memoized.has(rule);
}

function memoizeRule(rule: Rule, { cached, memoized }: Chosen): void {
  if (canMemoize(rule) && !cached.has(rule)) memoized.add(rule);
}

/**
 * Backtracking multiplies with the depth of the input only round a cycle that has a call which may be given up. So one
 * rule on each such cycle is memoized, or else has its tries counted.
 */
function boundCycles({ graph, backtracks }: Repetition, chosen: Chosen): void {
  const stillOpen = (group: Rule[]): Rule[][] =>
    cyclesAmong(group.filter((rule) => !isMemoized(rule, chosen))).filter(backtracks);
  for (const group of graph.cycles.filter(backtracks).flatMap(stillOpen)) {
    for (const head of breakCycles(group, canMemoize)) memoizeRule(head, chosen);
    for (const rest of stillOpen(group))
      for (const head of breakCycles(rest, (rule) => !grows(rule))) chosen.counted.add(head);
  }
}

/** Backtracking also multiplies with the depth of the grammar, as in a ladder of precedence levels. */
function boundLadders({ graph, canRepeat, callsAtOnePosition }: Repetition, chosen: Chosen): void {
  const costs = new Map<Rule, number>();
  const costOf = (rule: Rule): number =>
    isMemoized(rule, chosen) || chosen.counted.has(rule) ? 1 : (costs.get(rule) ?? 1);
  for (const rule of graph.postorder) {
    const cost = callsAtOnePosition(rule, costOf);
    costs.set(rule, Math.max(cost, 1));
    if (cost <= MAX_REPEATED_CALLS || !canRepeat(rule)) continue;
    if (canMemoize(rule)) memoizeRule(rule, chosen);
    else chosen.counted.add(rule);
  }
}

/** An empty match of an `adjacentEmpty` rule is not reused, so the recursive rules that it tries are memoized. */
function boundEmptyMatches(adjacentEmpty: Set<Rule>, { graph, nullable }: Repetition, chosen: Chosen): void {
  for (const inner of reachable(adjacentEmpty, (rule) => (nullable(rule.body) ? callees(rule) : [])))
    if (!nullable(inner.body) && graph.recursive.has(inner)) memoizeRule(inner, chosen);
}

function findUnshared(adjacentEmpty: Set<Rule>, { graph }: Repetition, chosen: Chosen): Set<Rule> {
  const isMatchedAgain = (rule: Rule): boolean => adjacentEmpty.has(rule) || !isMemoized(rule, chosen);
  const callers = (rule: Rule): Rule[] => graph.callers(rule).filter(isMatchedAgain);
  const leadingToAdjacent = reachable([...adjacentEmpty].flatMap(callers), callers);
  return new Set([...adjacentEmpty].filter((rule) => leadingToAdjacent.has(rule)));
}

/** Gives a function for the callees of a rule that are among `rules`. */
function callsAmong(rules: Rule[]): (rule: Rule) => Rule[] {
  const members = new Set(rules);
  return (rule) => callees(rule).filter((callee) => members.has(callee));
}

const cyclesAmong = (rules: Rule[]): Rule[][] => depthFirst(rules, callsAmong(rules)).cycles;

/** Picks rules that `isCandidate` accepts: one on each cycle among `rules` that has a candidate. */
function breakCycles(rules: Rule[], isCandidate: (rule: Rule) => boolean): Set<Rule> {
  const inside = callsAmong(rules);
  const nextCandidates = (rule: Rule): Rule[] =>
    [...reachable(inside(rule), (each) => (isCandidate(each) ? [] : inside(each)))].filter(isCandidate);
  return depthFirst(rules.filter(isCandidate), nextCandidates).cycleBreakers;
}

/**
 * Where left recursion has cycles inside cycles, or can match nothing, each step of an outer rule grows the inner
 * ones afresh. Gives a rule on each such cycle.
 */
function tangledCycles(growing: Rule[], nullable: Nullable): Rule[] {
  return cyclesAmong(growing).flatMap((group) => {
    const heads = [...depthFirst(group, callsAmong(group)).cycleBreakers];
    return heads.length > 1 || (group.length > 1 && group.some(({ body }) => nullable(body))) ? heads : [];
  });
}

/** The rules for which a second run could be told from a memoized result. */
function showingTwice(program: RuleSet, effects: Effects): Set<Rule> {
  const { rules } = program;
  const isEffectful = (code: Code): boolean => effects.of(code) === "effectful";
  const hasEffects = uses(program, "foreign") || allCode(program).some(isEffectful);
  const showing = rulesReaching(
    program,
    (node) =>
      node.kind === "foreign" ||
      (node.kind === "call" && effects.exposedRules.has(node.rule)) ||
      (hasEffects && codeOf(node).some(effects.readsState)),
  );
  return new Set([...showing, ...rules.filter((rule) => effects.exposedRules.has(rule))]);
}
