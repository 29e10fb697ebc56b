// The rewrites that meaning depends on, in order. Each is a file that begins with what it does.
import type { Pass, SourceFacts } from "../analyze/facts.ts";
import { removeUnusedRules } from "../ir/program.ts";
import { bypassProxies } from "./bypass-proxies.ts";
import { addCheckpoints } from "./checkpoints.ts";
import { countTries } from "./count-tries.ts";
import { keyByState } from "./key-by-state.ts";
import { addLayers } from "./layers.ts";
import { resolveLeftRecursion } from "./left-recursion.ts";
import { climbLevels } from "./levels.ts";
import { dropSurrogates, mergeClasses } from "./merge-classes.ts";
import { reportInsideNames } from "./report-inside-names.ts";
import { markSkippable } from "./skippable.ts";
import { markStallingLoops } from "./stalling-loops.ts";
import { skipStrayLines } from "./stray-lines.ts";

/** After these, a plain recursive descent through the IR matches what the grammar means. */
export const NORMALIZE: readonly Pass<SourceFacts>[] = [
  climbLevels,
  dropSurrogates,
  resolveLeftRecursion,
  bypassProxies,
  skipStrayLines,
  markStallingLoops,
  removeUnusedRules,
];

/** These bound the work, of a retrace as of a parse, so they come before the outline is taken. */
export const BOUND: readonly Pass[] = [markSkippable, keyByState, countTries, addCheckpoints];

/** A retrace does without these, which blur the rules or add bookkeeping, so they come after the outline is taken. */
export const INSTRUMENT: readonly Pass[] = [mergeClasses, reportInsideNames, addLayers];
