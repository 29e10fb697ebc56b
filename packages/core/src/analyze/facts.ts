// What the rewrites and the emitter go by. Each fact is about the meaning of the grammar, so no rewrite outdates it.
// Facts about the shape of the IR, such as FIRST sets, are worked out by the pass that needs them.
import type { Program } from "../ir/nodes.ts";
import type { Settings } from "../options/options.ts";
import type { Tuning } from "../options/tuning.ts";
import { lazy } from "../support/collections.ts";
import type { Effects } from "./effects/index.ts";
import { analyzeSharedState, type SharedState } from "./effects/shared-state.ts";
import { computeFirstSetsAfterSpace } from "./grammar/first-after-space.ts";
import { computeFirstSets } from "./grammar/first.ts";
import type { LeftRecursion } from "./grammar/left-recursion.ts";
import { type MemoPlan, planMemoization } from "./memoization.ts";
import { planRehearsal, type Rehearsal } from "./rehearsal.ts";
import { analyzeStaleness, type Staleness } from "./staleness.ts";

/** Known of the program as it is written. */
export interface SourceFacts {
  settings: Settings;
  tuning: Tuning;
  leftRecursion: LeftRecursion;
  effects: Effects;
}

/** Known once it is normalized. */
export interface Facts extends SourceFacts {
  memo: MemoPlan;
  staleness: Staleness;
  /** Worked out when it is first asked for, as most grammars need none of it. */
  sharedState(): SharedState;
  /** For a grammar with `recover`, if its errors can be found without effects. */
  rehearsal: Rehearsal | undefined;
}

/** A rewrite of the program, in place. */
export type Pass<Known = Facts> = (program: Program, facts: Known) => void;

export function analyzeBacktracking(program: Program, facts: SourceFacts): Facts {
  const { settings, effects, leftRecursion } = facts;
  // The cache has to prevent every observable second try, so with it shared white space counts as overlap too.
  const firstOf =
    (!settings.cache && computeFirstSetsAfterSpace(program, effects)) || computeFirstSets(program, effects);
  const memo = planMemoization(program, effects, firstOf, leftRecursion.nullable, settings.cache);
  const sharedState = lazy(() => analyzeSharedState(program, effects));
  const staleness = analyzeStaleness(program, memo, facts, sharedState);
  return { ...facts, memo, staleness, sharedState, rehearsal: planRehearsal(program, facts, sharedState) };
}
