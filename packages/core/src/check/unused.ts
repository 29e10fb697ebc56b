import { type Diagnostic, diagnostic } from "../diagnostics/diagnostic.ts";
import type { Program } from "../ir/nodes.ts";
import { allCode, callees, nodesOf } from "../ir/walk.ts";
import type { LinkedGrammar } from "../link/index.ts";
import type { Definition, Target } from "../link/names.ts";
import { concatenate } from "../support/collections.ts";
import { reachable } from "../support/graph.ts";
import type * as ast from "../syntax/ast.ts";
import { forEachExpression } from "../syntax/walk.ts";

/** Only in the root file: an imported one is a library, of which an importer takes what it needs. */
export function* reportUnusedRules(grammar: LinkedGrammar, { startRules }: Program): Iterable<Diagnostic> {
  const { root, files } = grammar;
  // A rule with parameters may ignore an argument, which is a use all the same.
  const hasParameters = root.grammar.rules.some(({ parameters }) => parameters) || files.length > 1;
  const used = hasParameters
    ? definitionsNamed(grammar, [...startRules.keys()])
    : new Set([...reachable(startRules.values(), callees)].map(({ definition }) => definition?.node));
  for (const node of root.grammar.rules) {
    const { name, nameLocation } = node;
    if (nameLocation && !used.has(node)) yield diagnostic("unused-rule", nameLocation, { name });
  }
}

/** The rules that the start rules name, directly or not. */
function definitionsNamed({ root, names }: LinkedGrammar, startNames: string[]): Set<ast.Rule | undefined> {
  const isRule = (target: Target | undefined): target is Definition => target?.kind === "rule";
  const references = ({ file, node }: Definition): Definition[] => {
    const targets: (Target | undefined)[] = [];
    forEachExpression(node.expression, (each) => {
      if (each.type === "rule_ref" || each.type === "library_ref") targets.push(names.resolve(file, each));
    });
    return targets.filter(isRule);
  };
  return new Set(
    [...reachable(startNames.map((name) => names.lookUp(root, name)).filter(isRule), references)].map(
      ({ node }) => node,
    ),
  );
}

export function* reportUnusedLabels(program: Program): Iterable<Diagnostic> {
  const read = new Set(concatenate(allCode(program).map(({ labels }) => labels)));
  for (const { label } of nodesOf(program, "bind")) {
    if (!read.has(label) && !label.name.startsWith("_"))
      yield diagnostic("unused-label", label.location, { name: label.name });
  }
}
