// A type that a base declares for a rule was written without its extensions in mind.
import type { Expression, Program } from "../ir/nodes.ts";
import { children, isPicked } from "../ir/walk.ts";
import { partsOf } from "../resolve/bases.ts";
import type { ResolvedGrammar } from "../resolve/index.ts";
import { reachable, reversed } from "../support/graph.ts";
import type * as ast from "../syntax/ast.ts";

/** The inherited rules whose values may hold the value of a replacement. In doubt, a rule counts. */
export function findChangedRules(program: Program, { files, rules }: ResolvedGrammar): Set<ast.Rule> {
  const changed = new Set<ast.Rule>();
  const extensions = files.filter(({ base }) => base);
  if (extensions.length === 0) return changed;
  const readers = reversed(program.rules, ({ body }) =>
    [...reachable([body], valueParts)].flatMap((node) => (node.kind === "call" ? node.rule : [])),
  );
  for (const extension of extensions) {
    const replacements = program.rules.filter(
      ({ definition }) => definition?.file === extension && rules.get(definition.node)!.replaces,
    );
    for (const { definition } of reachable(replacements, readers))
      if (definition && partsOf(extension.base!).has(definition.file)) changed.add(definition.node);
  }
  return changed;
}

/** The expressions whose values go into the value of `node`. */
function valueParts(node: Expression): readonly Expression[] {
  if (node.kind === "text" || node.kind === "lookahead") return [];
  if (node.kind === "action") return node.code.labels.map(({ expression }) => expression);
  if (node.kind === "sequence") return node.items.filter((_, index) => isPicked(node, index));
  return node.kind === "repeat" ? [node.item] : children(node);
}
