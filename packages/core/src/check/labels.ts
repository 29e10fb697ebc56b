import { diagnostic, type Diagnostic, withSuggestion } from "../diagnostics/diagnostic.ts";
import { suggest } from "../diagnostics/suggest.ts";
import type { ResolvedRule } from "../resolve/bodies.ts";

export function* reportBadLabels(rules: ResolvedRule[]): Iterable<Diagnostic> {
  for (const { name, node, hides } of rules.flatMap(({ labels }) => labels)) {
    const notes = hides && [{ message: "Original label location", location: hides.node.labelLocation }];
    if (notes) yield diagnostic("duplicate-label", node.labelLocation, { name }, notes);
  }
  for (const { node, visible, labels: read } of rules.flatMap(({ code }) => [...code.values()])) {
    if (node.type !== "variable" || read.length > 0) continue;
    const names = visible.map(({ name }) => name);
    const details = { name: node.value, suggestion: suggest(node.value, names) };
    yield withSuggestion(diagnostic("undefined-label", node.location, details), details.suggestion);
  }
}
