// R<X> = "(" R<X> "x" / X   =>   R<X> = count-try ("(" R<X> "x" / X)
//
// A rule whose result depends on more than the position cannot be memoized, so its tries are held to the budget.
import { amend, sequence } from "../../ir/build.ts";
import type { Expression, Rule } from "../../ir/nodes.ts";

export function countTries(rules: Iterable<Rule>): void {
  const counting = (node: Expression): Expression => {
    const { location } = node;
    return node.kind === "named"
      ? amend(node, { expression: counting(node.expression) })
      : sequence([{ kind: "intrinsic", operation: { name: "count-try" }, location }, node], 1, location);
  };
  for (const rule of rules) rule.body = counting(rule.body);
}
