// Chooses the rules whose results are remembered.
import { callGraph } from "../ir/call-graph.ts";
import type { Code, Expression, Program, Rule, RuleSet } from "../ir/nodes.ts";
import { calledRules, callees, children, codeOf, nodesIn, uses } from "../ir/walk.ts";
import { concatenate, memoize } from "../support/collections.ts";
import { cycleBreakers, reachable } from "../support/graph.ts";
import { findAbutting } from "./abutting.ts";
import { findAbandoned } from "./backtracking.ts";
import type { Effects } from "./effects.ts";
import { findLeftRecursion } from "./left-recursion.ts";
import { analyzeNullable } from "./nullable.ts";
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
  /** The retries that can multiply: each is inside the recursion of the rule that it tries again. */
  nestedRetries: Retry[];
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

export function planReuse(program: Program, inputs: ReuseInputs): ReusePlan {
  const { rules } = program;
  const { start, unfit } = inputs;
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

  const graph = callGraph(program);
  const groups = graph.recursiveGroups;
  const groupOf = new Map(groups.flatMap((group) => group.map((rule) => [rule, group] as const)));
  const retries = findRetries(abandoned, start, graph.nestingRules());
  for (const { again } of retries) remember(again.rule);

  // Backtracking multiplies with the depth of the input only round a cycle, so a remembered rule on each stops it.
  for (const group of groups) {
    if (!group.some((rule) => calledIn(rule).some((callee) => groupOf.get(callee) === group))) continue;
    const isOpen = (rule: Rule): boolean => groupOf.get(rule) === group && !isRemembered(rule);
    const fitCallees = (rule: Rule): Rule[] =>
      [...reachable(callees(rule), (each) => (isFit(each) || !isOpen(each) ? [] : callees(each)))].filter(
        (each) => isFit(each) && isOpen(each),
      );
    for (const head of cycleBreakers(
      group.filter((rule) => isFit(rule) && isOpen(rule)),
      fitCallees,
    ))
      remember(head);
  }

  // It also multiplies with the depth of the grammar.
  const costs = new Map<Rule, number>();
  const costOf = (rule: Rule): number => (isRemembered(rule) ? 1 : (costs.get(rule) ?? 1));
  for (const rule of graph.order) {
    const cost =
      callees(rule).length === 0 ? 0 : repeatedCalls(rule.body, abandoned.get(rule)!, start, costOf);
    costs.set(rule, Math.max(cost, 1));
    if (cost > MOST_REPEATED_CALLS && canRepeat(rule)) remember(rule);
  }

  const abutting = findAbutting(program, [...reused].filter(canBeEmpty), nullable);
  // What such a rule tried before it settled for nothing has to be remembered further in.
  for (const inner of reachable(abutting, (rule) => (canBeEmpty(rule) ? callees(rule) : [])))
    if (!canBeEmpty(inner) && groupOf.has(inner)) remember(inner);

  const nestedRetries = retries.filter(
    ({ within, again }) =>
      !unfit.has(again.rule) && groupOf.has(within) && groupOf.get(within) === groupOf.get(again.rule),
  );
  return { reused, abutting, cached, nestedRetries };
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
