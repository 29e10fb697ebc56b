// What a parser needs in order to tell when a memoized result is stale, and to bound the work that staleness causes.
// See runtime/budget.ts.
import { rulesReaching } from "../ir/call-graph.ts";
import type { Code, Program, Rule } from "../ir/nodes.ts";
import { callees } from "../ir/program.ts";
import { codeOf, descendants } from "../ir/walk.ts";
import { reachable } from "../support/graph.ts";
import type { SharedState } from "./effects/shared-state.ts";
import type { SourceFacts } from "./facts.ts";
import type { MemoPlan } from "./memoization.ts";

/** A variable of the runtime that a block sets to the logical clock, `peg$clock`, before it runs. */
export type Timestamp = "peg$lastEffect" | "peg$lastMutation";

export interface Staleness extends Pick<SharedState, "writers" | "tallies"> {
  /** Whether effects can make a result stale at all. With `cache: true` no result goes stale. */
  countsEffects: boolean;
  timestampOf(code: Code): Timestamp | undefined;
  /** The memoized rules whose results may go unused, so that their retries multiply. */
  retried: Set<Rule>;
  /** Whether the parser has a budget for backtracking. */
  hasBudget: boolean;
  /** How many retries the parser puts up with where it cannot skip them. */
  patience: number;
  /** Whether the parser leaves out failed branches past its budget. If not, `writers` and `tallies` are empty. */
  skipsBranches: boolean;
}

/**
 * The number of retries that take Peggy about two seconds. A retry takes longer the more of the grammar it goes
 * through: about 50 ns among 25 nodes, and microseconds among a thousand.
 */
function patienceFor(retried: Set<Rule>): number {
  const nodes = [...reachable(retried, callees)].flatMap(({ body }) => descendants(body));
  return Math.min(Math.max(Math.ceil(2000 / nodes.length), 2), 32) * 1e6;
}

export function analyzeStaleness(
  program: Program,
  plan: MemoPlan,
  { effects, settings }: SourceFacts,
  sharedState: () => SharedState,
): Staleness {
  const countsEffects = !settings.cache && plan.memoized.size > 0;
  const mutators = countsEffects ? effects.mutatorsOf(plan.memoized) : new Set<Code>();
  function timestampOf(code: Code): Timestamp | undefined {
    if (mutators.has(code)) return "peg$lastMutation";
    return countsEffects && effects.of(code) === "effectful" ? "peg$lastEffect" : undefined;
  }

  // Effects call for a budget only inside a memoized rule. Elsewhere they cannot make retries grow with the nesting.
  const blocking = countsEffects
    ? rulesReaching(program, (node) => node.kind === "foreign" || codeOf(node).some(timestampOf))
    : new Set();
  const retried = new Set(
    [...plan.memoized].filter((rule) => settings.trace || blocking.has(rule) || plan.unshared.has(rule)),
  );
  const hasBudget = settings.backtracking === "bounded" && retried.size > 0;
  // The cache keeps the failures of each match with it, and those of a skipped branch would be missing.
  const skipsBranches = hasBudget && !settings.cache;
  const { writers, tallies } = skipsBranches ? sharedState() : { writers: new Map(), tallies: new Map() };
  return {
    writers,
    tallies,
    countsEffects,
    timestampOf,
    retried,
    hasBudget,
    patience: patienceFor(retried),
    skipsBranches,
  };
}
