import { type Diagnostic, diagnostic } from "../diagnostics/diagnostic.ts";
import type { Meaning } from "../resolve/bodies.ts";
import type { ResolvedGrammar } from "../resolve/index.ts";
import { reachable } from "../support/graph.ts";
import type * as ast from "../syntax/ast.ts";

/** Reports only rules of the root file. An imported file is a library, of which an importer takes what it needs. */
export function* reportUnusedRules(
  { root, names, rules }: ResolvedGrammar,
  startNames: string[],
): Iterable<Diagnostic> {
  const asRule = (meaning: Meaning | undefined): ast.Rule[] =>
    meaning?.kind === "rule" ? [meaning.node] : [];
  const used = reachable(
    startNames.flatMap((name) => asRule(names.lookUp(root, name))),
    (rule) => [...rules.get(rule)!.references.values()].flatMap(({ meaning }) => asRule(meaning)),
  );
  for (const node of root.grammar.rules) {
    const { name, nameLocation } = node;
    if (nameLocation && !used.has(node)) yield diagnostic("unused-rule", nameLocation, { name });
  }
}

export function* reportUnusedLabels({ rules }: ResolvedGrammar): Iterable<Diagnostic> {
  for (const { labels } of rules.values()) {
    for (const { name, node, readers } of labels)
      if (readers.length === 0 && !name.startsWith("_"))
        yield diagnostic("unused-label", node.labelLocation ?? node.location, { name });
  }
}
