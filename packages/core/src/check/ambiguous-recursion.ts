// `E = E "-" E / N`: the right operand takes all that it can, whatever the author had in mind.
import { diagnostic, type Diagnostic } from "../diagnostics/diagnostic.ts";
import { isWrapper } from "../ir/kinds.ts";
import type { Expression, Rule } from "../ir/nodes.ts";
import { memoize } from "../support/collections.ts";
import { reachable } from "../support/graph.ts";

export function* reportAmbiguousRecursion(leftRecursive: Set<Rule>): Iterable<Diagnostic> {
  const calledBy = (node: Expression): Rule[] =>
    node.kind === "call" && leftRecursive.has(node.rule) && !node.rule.markers ? [node.rule] : [];
  /** Gives a rule and the rules that are whole alternatives of it, as `Sum` is in `Expr = Sum / Number`. */
  const formsOf = memoize((rule: Rule) =>
    reachable([rule], ({ body }) => alternatives(body).flatMap(calledBy)),
  );

  for (const rule of leftRecursive) {
    for (const node of alternatives(rule.body)) {
      if (node.kind !== "sequence" || node.items.length < 2) continue;
      const [left] = calledBy(bare(node.items[0]!));
      const [right] = calledBy(bare(node.items.at(-1)!));
      if (left && right && formsOf(left).has(rule) && formsOf(right).has(rule))
        yield diagnostic("ambiguous-recursion", node.location, { name: left.name });
    }
  }
}

function bare(node: Expression): Expression {
  return isWrapper(node) && node.kind !== "text" ? bare(node.expression) : node;
}

function alternatives(node: Expression): Expression[] {
  const inner = bare(node);
  return inner.kind === "choice" ? inner.alternatives.flatMap(alternatives) : [inner];
}
