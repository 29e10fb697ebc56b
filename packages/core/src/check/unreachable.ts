import type { Certainty } from "../analyze/grammar/certainty.ts";
import { type Diagnostic, diagnostic } from "../diagnostics/diagnostic.ts";
import type { Choice, Expression, Lookahead } from "../ir/nodes.ts";

type CertaintyOf = (node: Expression) => Certainty;

export function reportConstantLookahead(
  { expression, negated }: Lookahead,
  certaintyOf: CertaintyOf,
): Diagnostic[] {
  const certainty = certaintyOf(expression);
  return certainty === "sometimes"
    ? []
    : [diagnostic("constant-lookahead", expression.location, { matches: certainty === "always", negated })];
}

export function reportUnreachableAlternatives(
  { alternatives }: Choice,
  certaintyOf: CertaintyOf,
): Diagnostic[] {
  const index = alternatives.slice(0, -1).findIndex((alternative) => certaintyOf(alternative) === "always");
  if (index < 0) return [];
  const notes = [{ message: "This alternative is never tried", location: alternatives[index + 1]!.location }];
  return [diagnostic("unreachable-alternative", alternatives[index]!.location, {}, notes)];
}
