import { type Diagnostic, diagnostic } from "../diagnostics/diagnostic.ts";
import type { Program } from "../ir/nodes.ts";
import { allExpressions, labelsRead } from "../ir/walk.ts";
import type { LinkedGrammar } from "../link/index.ts";
import type { Definition, Target } from "../link/names.ts";
import { reachable } from "../support/graph.ts";
import { forEachExpression } from "../syntax/walk.ts";

/** Only in the root file: an imported one is a library, of which an importer takes what it needs. */
export function* reportUnusedRules(
  { root, names }: LinkedGrammar,
  { startRules }: Program,
): Iterable<Diagnostic> {
  const isRule = (target: Target | undefined): target is Definition => target?.kind === "rule";
  const references = ({ file, node }: Definition): Definition[] => {
    const targets: (Target | undefined)[] = [];
    forEachExpression(node.expression, (each) => {
      if (each.type === "rule_ref" || each.type === "library_ref") targets.push(names.resolve(file, each));
    });
    return targets.filter(isRule);
  };
  const used = reachable(
    [...startRules.keys()].map((name) => names.lookUp(root, name)).filter(isRule),
    references,
  );
  for (const { name, nameLocation } of root.grammar.rules) {
    if (nameLocation && !used.has(names.lookUp(root, name) as Definition))
      yield diagnostic("unused-rule", nameLocation, { name });
  }
}

export function* reportUnusedLabels(program: Program): Iterable<Diagnostic> {
  const nodes = allExpressions(program);
  const read = new Set(nodes.flatMap(labelsRead));
  for (const node of nodes) {
    if (node.kind !== "bind" || read.has(node.label) || node.label.name.startsWith("_")) continue;
    yield diagnostic("unused-label", node.label.location, { name: node.label.name });
  }
}
