import { diagnostic, type Diagnostic, withSuggestion } from "../diagnostics/diagnostic.ts";
import { suggest } from "../diagnostics/suggest.ts";
import type { ResolvedCode, ResolvedRule } from "../resolve/bodies.ts";

export function* reportBadLabels(rules: ResolvedRule[], blocks: ResolvedCode[]): Iterable<Diagnostic> {
  for (const { name, node, hides } of rules.flatMap(({ labels }) => labels)) {
    const notes = hides && [{ message: "Original label location", location: hides.node.labelLocation }];
    if (notes) yield diagnostic("duplicate-label", node.labelLocation, { name }, notes);
  }
  for (const { node, visible, labels: read } of blocks) {
    if (node.type !== "variable" || read.length > 0) continue;
    const names = visible.map(({ name }) => name);
    const details = { name: node.value, suggestion: suggest(node.value, names) };
    yield withSuggestion(diagnostic("undefined-label", node.location, details), details.suggestion);
  }
}
