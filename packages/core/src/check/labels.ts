import { type Diagnostic, diagnostic, withSuggestion } from "../diagnostics/diagnostic.ts";
import { suggest } from "../diagnostics/suggest.ts";
import type { ResolvedRule } from "../resolve/bodies.ts";

export function* reportBadLabels({ labels, code }: ResolvedRule): Iterable<Diagnostic> {
  for (const { name, node, hides } of labels) {
    const notes = hides && [{ message: "Original label location", location: hides.node.labelLocation }];
    if (notes) yield diagnostic("duplicate-label", node.labelLocation, { name }, notes);
  }
  for (const { node, visible, labels: read } of code.values()) {
    if (!("type" in node) || node.type !== "variable" || read.length > 0) continue;
    const suggestion = suggest(
      node.value,
      visible.map(({ name }) => name),
    );
    yield withSuggestion(
      diagnostic("undefined-label", node.location, { name: node.value, suggestion }),
      suggestion,
    );
  }
}
