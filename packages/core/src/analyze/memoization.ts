// Chooses the rules to memoize. A packrat parser (Ford, 2002) memoizes all; here it is only enough of them to keep
// backtracking from multiplying.
import { callGraph, rulesReaching, rulesRunning } from "../ir/call-graph.ts";
import { flowOf } from "../ir/kinds.ts";
import type { Call, Code, Expression, Program, Rule, RuleSet } from "../ir/nodes.ts";
import { allCode, callees, grows, uses } from "../ir/program.ts";
import { calledRules, children, codeOf, descendants } from "../ir/walk.ts";
import { memoize } from "../support/collections.ts";
import { depthFirst, reachable } from "../support/graph.ts";
import type { Effects } from "./effects/index.ts";
import { findAdjacentEmpty } from "./grammar/adjacent-empty.ts";
import { findAbandoned } from "./grammar/backtracking.ts";
import type { FirstOf } from "./grammar/first.ts";
import { analyzeNullable, type Nullable } from "./grammar/nullable.ts";
import { findRetries, type Retry } from "./grammar/retries.ts";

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
/** The number of retries that every parse is allowed, as in runtime/budget.ts. */
const BASE_BUDGET = 100_000;

/** `wasNullable` is the nullability analysis from before the rewrites, which is reused where it still holds. */
export function planMemoization(
  program: Program,
  effects: Effects,
  firstOf: FirstOf,
  wasNullable: Nullable,
  cache: boolean,
): MemoPlan {
  const { rules } = program;
  /** Their results depend on a seed, as those of a rule with parameters depend on labels. */
  const growing = new Set(rules.filter(grows));
  const canMemoize = (rule: Rule): boolean => rule.parameters.length === 0 && !growing.has(rule);
  const abandoned = findAbandoned(program, firstOf);
  const calledIn = memoize((rule: Rule): Rule[] => [...abandoned.get(rule)!].flatMap(calledRules));
  const redone = reachable(rules.flatMap(calledIn), callees);
  // The checks did not see the growing rules, and took an imported parser to consume something.
  const nullable =
    growing.size === 0 && !uses(program, "foreign")
      ? wasNullable
      : analyzeNullable(program, { foreign: true });
  const canBeEmpty = ({ body }: Rule): boolean => nullable(body);
  // A rule that is nullable, or runs code before consuming, can be tried twice at a position without backtracking.
  const canRepeat = (rule: Rule): boolean =>
    redone.has(rule) || canBeEmpty(rule) || firstOf(rule.body).runsCode;

  const showing = cache ? [...showingTwice(program, effects)] : [];
  const cached = new Set(showing.filter((rule) => canMemoize(rule) && canRepeat(rule)));
  const memoized = new Set<Rule>();
  const isMemoized = (rule: Rule): boolean => cached.has(rule) || memoized.has(rule);
  const memoizeRule = (rule: Rule): unknown => canMemoize(rule) && !cached.has(rule) && memoized.add(rule);
  const counted = new Set<Rule>();

  const graph = callGraph(program);
  const groups = graph.cycles;
  const groupOf = new Map(groups.flatMap((group) => group.map((rule) => [rule, group] as const)));
  const retries = findRetries(abandoned, firstOf, graph.nesting);
  for (const { again } of retries) memoizeRule(again.rule);

  // Backtracking multiplies with the depth of the input only round a cycle that has a call which may be given up, so a
  // memoized rule on each such cycle stops it. Code that moves the position can go back with no choice in sight.
  const moving = rulesRunning(program, ({ script }) => effects.positions.moves(script));
  function backtracks(group: Rule[]): boolean {
    const members = new Set(group);
    return group.some((rule) => moving.has(rule) || calledIn(rule).some((callee) => members.has(callee)));
  }
  const backtracking = groups.filter(backtracks);
  const stillOpen = (group: Rule[]): Rule[][] =>
    cyclesAmong(group.filter((rule) => !isMemoized(rule))).filter(backtracks);
  for (const group of backtracking.flatMap(stillOpen)) {
    breakCycles(group, canMemoize).forEach(memoizeRule);
    for (const rest of stillOpen(group))
      for (const head of breakCycles(rest, (rule) => !growing.has(rule))) counted.add(head);
  }
  for (const head of tangledCycles(growing, nullable)) counted.add(head);

  // Backtracking also multiplies with the depth of the grammar, as in a ladder of precedence levels.
  const costs = new Map<Rule, number>();
  const costOf = (rule: Rule): number => (isMemoized(rule) || counted.has(rule) ? 1 : (costs.get(rule) ?? 1));
  for (const rule of graph.postorder) {
    const cost =
      callees(rule).length === 0 ? 0 : repeatedCalls(rule.body, abandoned.get(rule)!, firstOf, costOf);
    costs.set(rule, Math.max(cost, 1));
    if (cost <= MAX_REPEATED_CALLS || !canRepeat(rule)) continue;
    if (canMemoize(rule)) memoizeRule(rule);
    else counted.add(rule);
  }

  const adjacentEmpty = findAdjacentEmpty(program, [...memoized].filter(canBeEmpty), nullable);
  // An empty match of an `adjacentEmpty` rule is not reused, so the recursive rules that it tries are memoized.
  for (const inner of reachable(adjacentEmpty, (rule) => (canBeEmpty(rule) ? callees(rule) : [])))
    if (!canBeEmpty(inner) && groupOf.has(inner)) memoizeRule(inner);

  const isMatchedAgain = (rule: Rule): boolean => adjacentEmpty.has(rule) || !isMemoized(rule);
  const leadingToAdjacent = reachable(
    [...adjacentEmpty].flatMap(graph.callers).filter(isMatchedAgain),
    (rule) => graph.callers(rule).filter(isMatchedAgain),
  );
  const unshared = new Set([...adjacentEmpty].filter((rule) => leadingToAdjacent.has(rule)));

  function findMultiplying(): Retry[] {
    const isNested = ({ within, again }: Retry): boolean =>
      !growing.has(again.rule) && groupOf.has(within) && groupOf.get(within) === groupOf.get(again.rule);
    const plain = retries.filter(isNested);
    const explained = new Set(plain.map(({ within }) => groupOf.get(within)));
    const hidden = backtracking
      .filter((group) => !explained.has(group))
      .flatMap((group) => firstRetry(group, abandoned, (rule) => groupOf.get(rule) === group));
    const flat = graph.postorder.filter((rule) => !groupOf.has(rule));
    const ladders = findLadders(flat, abandoned, firstOf);
    return [...plain, ...hidden, ...ladders.flatMap((rule) => firstRetry([rule], abandoned, () => true))];
  }
  const canRunAway = (rule: Rule): boolean =>
    !growing.has(rule) || [...growing].some((twin) => twin.cycle === rule.cycle && canBeEmpty(twin));
  const runaway = [...counted].filter(canRunAway);
  return { memoized, adjacentEmpty, cached, unshared, counted, runaway, abandoned, retries: findMultiplying };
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
function tangledCycles(growing: Set<Rule>, nullable: Nullable): Rule[] {
  return cyclesAmong([...growing]).flatMap((group) => {
    const heads = [...depthFirst(group, callsAmong(group)).cycleBreakers];
    return heads.length > 1 || (group.length > 1 && group.some(({ body }) => nullable(body))) ? heads : [];
  });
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
function findLadders(order: Rule[], abandoned: Map<Rule, Set<Expression>>, firstOf: FirstOf): Rule[] {
  const costs = new Map<Rule, number>();
  return order.filter((rule) => {
    const cost = repeatedCalls(rule.body, abandoned.get(rule)!, firstOf, (callee) => costs.get(callee) ?? 1);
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
