// Chooses the rules whose results are remembered.
import { callGraph } from "../ir/call-graph.ts";
import type { Call, Code, Expression, Program, Rule, RuleSet } from "../ir/nodes.ts";
import { calledRules, callees, children, codeOf, descendants, nodesIn, uses } from "../ir/walk.ts";
import { concatenate, memoize } from "../support/collections.ts";
import { cycleBreakers, cycles, reachable } from "../support/graph.ts";
import { findAbutting } from "./abutting.ts";
import { findAbandoned } from "./backtracking.ts";
import type { Effects } from "./effects.ts";
import { findLeftRecursion } from "./left-recursion.ts";
import { analyzeNullable, type Nullable } from "./nullable.ts";
import { findRetries, type Retry } from "./retries.ts";
import { rulesReaching } from "./solve.ts";
import type { StartOf } from "./start.ts";

export interface ReusePlan {
  /** Remembered to bound the work. */
  reused: Set<Rule>;
  /** Those of them that cannot hand out the object of an empty match, as it might then be in the result twice. */
  abutting: Set<Rule>;
  /** Remembered because, with `cache: true`, running them twice would show. */
  cached: Set<Rule>;
  /** Those that are matched again for that reason, and lead to one that is, so that the work can multiply. */
  unshared: Set<Rule>;
  /** The rules that would be remembered, if their results depended on the position alone. Their tries are counted. */
  counted: Set<Rule>;
  /** Those of them whose work can be exponential. Nested left recursion that always consumes is only polynomial. */
  runaway: Rule[];
  /** The places where backtracking would multiply if nothing were remembered. */
  retries(): Retry[];
}

export interface ReuseInputs {
  effects: Effects;
  start: StartOf;
  cache: boolean;
  /** Rules whose result depends on more than the position. */
  unfit: Set<Rule>;
}

/** The most calls that backtracking may make at one position before a result is remembered. */
const MOST_REPEATED_CALLS = 200;
/** As in runtime/budget.ts. */
const BASE_BUDGET = 100_000;

export function planReuse(program: Program, inputs: ReuseInputs): ReusePlan {
  const { rules } = program;
  const { start, unfit } = inputs;
  const { positions } = inputs.effects;
  const isFit = (rule: Rule): boolean => rule.parameters.length === 0 && !unfit.has(rule);
  const abandoned = findAbandoned(program, start);
  const calledIn = memoize((rule: Rule): Rule[] => concatenate([...abandoned.get(rule)!].map(calledRules)));
  const redone = reachable(concatenate(rules.map(calledIn)), callees);
  // The checks have found this out already, unless rules were added since or the answer is in doubt.
  const nullable =
    unfit.size === 0 && !uses(program, "foreign")
      ? findLeftRecursion(program).nullable
      : analyzeNullable(program, true);
  const canBeEmpty = ({ body }: Rule): boolean => nullable(body);
  // A rule that does something without consuming can come up twice with no backtracking at all.
  const canRepeat = (rule: Rule): boolean =>
    redone.has(rule) || canBeEmpty(rule) || start(rule.body).runsCode;

  const cached = new Set(
    inputs.cache
      ? [...showingTwice(program, inputs.effects)].filter((rule) => isFit(rule) && canRepeat(rule))
      : [],
  );
  const reused = new Set<Rule>();
  const isRemembered = (rule: Rule): boolean => cached.has(rule) || reused.has(rule);
  const remember = (rule: Rule): unknown => isFit(rule) && !cached.has(rule) && reused.add(rule);
  const counted = new Set<Rule>();

  const graph = callGraph(program);
  const groups = graph.recursiveGroups;
  const groupOf = new Map(groups.flatMap((group) => group.map((rule) => [rule, group] as const)));
  const retries = findRetries(abandoned, start, graph.nestingRules());
  for (const { again } of retries) remember(again.rule);

  // Backtracking multiplies with the depth of the input only round a cycle, so a remembered rule on each stops it.
  const retriesIn = (group: Rule[]): boolean =>
    group.some(
      (rule) =>
        calledIn(rule).some((callee) => groupOf.get(callee) === group) ||
        // Code that moves the position can go back with no choice in sight.
        moving.has(rule),
    );
  const moving = rulesReaching(program, (node) => codeOf(node).some(({ script }) => positions.moves(script)));
  const backtracking = groups.filter(retriesIn);
  for (const group of backtracking) {
    const open = (): Rule[] => group.filter((rule) => !isRemembered(rule));
    breakCycles(open(), isFit).forEach(remember);
    for (const head of breakCycles(open(), (rule) => !unfit.has(rule))) counted.add(head);
  }
  for (const head of tangledCycles(unfit, nullable)) counted.add(head);

  // It also multiplies with the depth of the grammar.
  const costs = new Map<Rule, number>();
  const costOf = (rule: Rule): number =>
    isRemembered(rule) || counted.has(rule) ? 1 : (costs.get(rule) ?? 1);
  for (const rule of graph.order) {
    const cost =
      callees(rule).length === 0 ? 0 : repeatedCalls(rule.body, abandoned.get(rule)!, start, costOf);
    costs.set(rule, Math.max(cost, 1));
    if (cost <= MOST_REPEATED_CALLS || !canRepeat(rule)) continue;
    if (isFit(rule)) remember(rule);
    else counted.add(rule);
  }

  const abutting = findAbutting(program, [...reused].filter(canBeEmpty), nullable);
  // What such a rule tried before it settled for nothing has to be remembered further in.
  for (const inner of reachable(abutting, (rule) => (canBeEmpty(rule) ? callees(rule) : [])))
    if (!canBeEmpty(inner) && groupOf.has(inner)) remember(inner);

  const isMatchedAgain = (rule: Rule): boolean => abutting.has(rule) || !isRemembered(rule);
  const leadingToAbutting = reachable([...abutting].flatMap(graph.callers).filter(isMatchedAgain), (rule) =>
    graph.callers(rule).filter(isMatchedAgain),
  );
  const unshared = new Set([...abutting].filter((rule) => leadingToAbutting.has(rule)));

  function findMultiplying(): Retry[] {
    const isNested = ({ within, again }: Retry): boolean =>
      !unfit.has(again.rule) && groupOf.has(within) && groupOf.get(within) === groupOf.get(again.rule);
    const plain = retries.filter(isNested);
    const explained = new Set(plain.map(({ within }) => groupOf.get(within)));
    const hidden = backtracking
      .filter((group) => !explained.has(group))
      .flatMap((group) => firstRetry(group, abandoned, (rule) => groupOf.get(rule) === group));
    const ladders = findLadders(
      graph.order.filter((rule) => !groupOf.has(rule)),
      abandoned,
      start,
    );
    return [...plain, ...hidden, ...ladders.flatMap((rule) => firstRetry([rule], abandoned, () => true))];
  }
  const canRunAway = (rule: Rule): boolean =>
    !unfit.has(rule) || [...unfit].some((twin) => twin.cycle === rule.cycle && canBeEmpty(twin));
  return {
    reused,
    abutting,
    cached,
    unshared,
    counted,
    runaway: [...counted].filter(canRunAway),
    retries: findMultiplying,
  };
}

/** Rules that `isCandidate` accepts, one on each cycle among `rules` that has any. */
function breakCycles(rules: Rule[], isCandidate: (rule: Rule) => boolean): Set<Rule> {
  const members = new Set(rules);
  const inside = (rule: Rule): Rule[] => callees(rule).filter((callee) => members.has(callee));
  const nextCandidates = (rule: Rule): Rule[] =>
    [...reachable(inside(rule), (each) => (isCandidate(each) ? [] : inside(each)))].filter(isCandidate);
  return cycleBreakers(rules.filter(isCandidate), nextCandidates);
}

/**
 * Where left recursion has cycles inside cycles, or can match nothing, each step of an outer rule grows the inner
 * ones afresh. Gives a rule on each such cycle.
 */
function tangledCycles(growing: Set<Rule>, nullable: Nullable): Rule[] {
  const inner = (rule: Rule): Rule[] => callees(rule).filter((callee) => growing.has(callee));
  return cycles(growing, inner).flatMap((group) => {
    const members = new Set(group);
    const heads = [...cycleBreakers(group, (rule) => inner(rule).filter((callee) => members.has(callee)))];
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
    for (const branch of within.layers.includes("grow") ? [] : abandoned.get(within)!) {
      const call = descendants(branch).find(
        (node): node is Call => node.kind === "call" && isCostly(node.rule),
      );
      if (call) return [{ within, branch, first: call, again: call, isLookahead: false }];
    }
  }
  return [];
}

/** The rules, none of them recursive, that could make more calls at one position than the whole budget allows. */
function findLadders(order: Rule[], abandoned: Map<Rule, Set<Expression>>, start: StartOf): Rule[] {
  const costs = new Map<Rule, number>();
  return order.filter((rule) => {
    const cost = repeatedCalls(rule.body, abandoned.get(rule)!, start, (callee) => costs.get(callee) ?? 1);
    if (cost <= BASE_BUDGET) costs.set(rule, Math.max(cost, 1));
    return cost > BASE_BUDGET;
  });
}

/** A bound on the calls that `node` makes at any one position. */
function repeatedCalls(
  node: Expression,
  abandoned: Set<Expression>,
  start: StartOf,
  costOf: (rule: Rule) => number,
): number {
  if (node.kind === "call") return costOf(node.rule);
  let repeated = 0;
  let once = 0;
  const parts = children(node);
  for (let index = 0; index < parts.length; index++) {
    const child = parts[index]!;
    const cost = repeatedCalls(child, abandoned, start, costOf);
    if (cost === 0) continue;
    const staysPut =
      (node.kind === "sequence" || node.kind === "choice") &&
      (child.kind === "lookahead" || start(child).otherwise !== "fails");
    if (staysPut || abandoned.has(child)) repeated += cost;
    else once = Math.max(once, cost);
  }
  return repeated + once;
}

/** The rules for which a second run could be told from a remembered result. */
function showingTwice(program: RuleSet, effects: Effects): Set<Rule> {
  const { rules } = program;
  const isEffectful = (code: Code): boolean => effects.of(code) === "effectful";
  const hasEffects = rules.some((rule) =>
    nodesIn(rule).some((node) => node.kind === "foreign" || codeOf(node).some(isEffectful)),
  );
  const showing = rulesReaching(
    program,
    (node) =>
      node.kind === "foreign" ||
      (node.kind === "call" && effects.exposedRules.has(node.rule)) ||
      (hasEffects && codeOf(node).some(effects.readsState)),
  );
  return new Set([...showing, ...rules.filter((rule) => effects.exposedRules.has(rule))]);
}
