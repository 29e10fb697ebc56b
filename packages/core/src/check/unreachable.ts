import type { Certainty } from "../analyze/certainty.ts";
import { type Diagnostic, diagnostic } from "../diagnostics/diagnostic.ts";
import type { Expression } from "../ir/nodes.ts";

export function* reportForegoneOutcomes(
  node: Expression,
  certainty: (node: Expression) => Certainty,
): Iterable<Diagnostic> {
  if (node.kind === "lookahead" && certainty(node.expression) !== "sometimes") {
    const matches = certainty(node.expression) === "always";
    yield diagnostic("constant-lookahead", node.expression.location, { matches, negated: node.negated });
  }
  if (node.kind !== "choice") return;
  const index = node.alternatives.findIndex((alternative) => certainty(alternative) === "always");
  const next = index < 0 ? undefined : node.alternatives[index + 1];
  const isOptional = next?.kind === "constant" && next.value === null;
  if (next && !isOptional) {
    const notes = [{ message: "This alternative is never tried", location: next.location }];
    yield diagnostic("unreachable-alternative", node.alternatives[index]!.location, {}, notes);
  }
}
