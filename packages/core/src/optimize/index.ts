// The optional passes, in order. Each is a file that begins with what it does, and any of them can be left out.
import type { Pass, SourceFacts } from "../analyze/facts.ts";
import { dropUnusedValues } from "./drop-values.ts";
import { factorChoices } from "./factor.ts";
import { flatten } from "./flatten.ts";
import { guardChoices } from "./guard-choices.ts";
import { inlineRules } from "./inline-rules.ts";
import { joinText } from "./join-text.ts";
import { keepLastMatches } from "./last-match.ts";
import { scanLoops } from "./scan-loops.ts";
import { suppressFailures } from "./suppress-failures.ts";
import { removeTrivialActions } from "./trivial-actions.ts";

export const OPTIMIZE: readonly Pass[] = [
  removeTrivialActions,
  inlineRules,
  joinText,
  // Once `x.join("")` is plain `x`, its action may be trivial.
  removeTrivialActions,
  factorChoices,
  dropUnusedValues,
  flatten,
  scanLoops,
  keepLastMatches,
  guardChoices,
  suppressFailures,
];

/** These passes make a parser larger, and the bytecode has no instructions for the nodes that they leave behind. */
const SPECIALIZING: readonly Pass[] = [factorChoices, keepLastMatches, guardChoices];

export function choosePasses({ settings, tuning }: SourceFacts, from = OPTIMIZE): readonly Pass[] {
  // A tracer is told of every rule, with its value, so nothing can be optimized away.
  if (settings.trace) return [];
  return from.filter((pass) => tuning.specializes || !SPECIALIZING.includes(pass));
}
