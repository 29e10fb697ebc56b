// Lookaheads and alternatives whose outcome is the same on every input.
import type { Certainty } from "../analyze/grammar/certainty.ts";
import { diagnostic, type Diagnostic } from "../diagnostics/diagnostic.ts";
import type { Choice, Expression, Lookahead } from "../ir/nodes.ts";

type CertaintyOf = (node: Expression) => Certainty;

export function* reportConstantLookahead(node: Lookahead, certaintyOf: CertaintyOf): Iterable<Diagnostic> {
  const certainty = certaintyOf(node.expression);
  const details = { matches: certainty === "always", negated: node.negated };
  if (certainty !== "sometimes") yield diagnostic("constant-lookahead", node.expression.location, details);
}

export function* reportUnreachableAlternatives(node: Choice, certaintyOf: CertaintyOf): Iterable<Diagnostic> {
  const { alternatives } = node;
  const index = alternatives.slice(0, -1).findIndex((alternative) => certaintyOf(alternative) === "always");
  if (index < 0) return;
  const notes = [{ message: "This alternative is never tried", location: alternatives[index + 1]!.location }];
  yield diagnostic("unreachable-alternative", alternatives[index]!.location, {}, notes);
}
