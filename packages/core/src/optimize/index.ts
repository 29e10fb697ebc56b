// The optional passes, in order. Each is a file that begins with what it does, and any of them can be left out.
import type { Pass, SourceFacts } from "../analyze/facts.ts";
import { dropUnusedValues } from "./drop-values.ts";
import { factorChoices } from "./factor.ts";
import { flatten } from "./flatten.ts";
import { fuseReductions } from "./fuse-reductions.ts";
import { guardChoices } from "./guard-choices.ts";
import { inlineRules } from "./inline-rules.ts";
import { joinText } from "./join-text.ts";
import { keepLastMatches } from "./last-match.ts";
import { readIntegers } from "./read-integers.ts";
import { scanLoops } from "./scan-loops.ts";
import { spreadLists } from "./spread-lists.ts";
import { suppressFailures } from "./suppress-failures.ts";
import { removeTrivialActions } from "./trivial-actions.ts";

export const OPTIMIZE: readonly Pass[] = [
  removeTrivialActions,
  inlineRules,
  joinText,
  // Once `x.join("")` is plain `x`, its action may be trivial.
  removeTrivialActions,
  spreadLists,
  readIntegers,
  factorChoices,
  dropUnusedValues,
  fuseReductions,
  flatten,
  scanLoops,
  keepLastMatches,
  guardChoices,
  suppressFailures,
];

/** These passes make a parser larger, or leave nodes and edits behind that the bytecode cannot carry out. */
const SPECIALIZING: readonly Pass[] = [
  spreadLists,
  readIntegers,
  factorChoices,
  fuseReductions,
  keepLastMatches,
  guardChoices,
];

export function choosePasses({ settings, tuning }: SourceFacts, from = OPTIMIZE): readonly Pass[] {
  // A tracer is told of every rule, with its value, so nothing can be optimized away.
  if (settings.trace) return [];
  return from.filter((pass) => tuning.specializes || !SPECIALIZING.includes(pass));
}
