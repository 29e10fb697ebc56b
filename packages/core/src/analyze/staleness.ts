// What a parser needs in order to tell when a memoized result is stale, and to bound the work that staleness causes.
// See runtime/budget.ts.
import { rulesReaching } from "../ir/call-graph.ts";
import type { Code, Program } from "../ir/nodes.ts";
import { codeOf } from "../ir/walk.ts";
import type { Settings } from "../options/options.ts";
import type { Effects } from "./effects/index.ts";
import { findMatchStateWriters } from "./effects/match-state.ts";
import type { MemoPlan } from "./memoization.ts";

/** A variable of the runtime that a block sets to the logical clock, `peg$clock`, before it runs. */
export type Timestamp = "peg$lastEffect" | "peg$lastMutation" | "peg$lastStateChange";

export interface Staleness {
  /** Whether effects can make a result stale at all. With `cache: true` they do not. */
  countsEffects: boolean;
  timestampsOf(code: Code): Timestamp[];
  /** The blocks that change state on which a match can depend, with the name of that state. */
  stateWriters: Map<Code, string>;
  /** Whether the parser has a budget for backtracking. */
  hasBudget: boolean;
}

export function analyzeStaleness(
  program: Program,
  plan: MemoPlan,
  effects: Effects,
  settings: Settings,
): Staleness {
  const countsEffects = !settings.cache && plan.memoized.size > 0;
  const mutators = countsEffects ? effects.mutatorsOf(plan.memoized) : new Set<Code>();
  const spoils = (code: Code): boolean =>
    mutators.has(code) || (countsEffects && effects.of(code) === "effectful");

  // Effects call for a budget only inside a memoized rule. Elsewhere they cannot make retries grow with the nesting.
  const blocking = countsEffects
    ? rulesReaching(program, (node) => node.kind === "foreign" || codeOf(node).some(spoils))
    : new Set();
  const canBeBlocked =
    plan.unshared.size > 0 || [...plan.memoized].some((rule) => settings.trace || blocking.has(rule));
  const hasBudget = settings.backtracking === "bounded" && canBeBlocked;
  const stateWriters =
    hasBudget && countsEffects ? findMatchStateWriters(program, effects, mutators) : new Map();
  return {
    countsEffects,
    timestampsOf(code) {
      if (!spoils(code)) return [];
      const own = mutators.has(code) ? "peg$lastMutation" : "peg$lastEffect";
      return stateWriters.has(code) ? [own, "peg$lastStateChange"] : [own];
    },
    stateWriters,
    hasBudget,
  };
}
