// Recognizes a loop that is written as recursion, as in `List = Item "," List / Item`.
import { structuralKey } from "../../ir/key.ts";
import type { Expression, Rule } from "../../ir/nodes.ts";
import { callees } from "../../ir/program.ts";
import { elementsOf } from "../../ir/walk.ts";
import { numbering } from "../../support/collections.ts";

/**
 * Such a rule gives up its call of itself only when the very next item fails, so it repeats no more than a loop would.
 * In doubt, the answer is no.
 */
export function isRightRecursiveList(rule: Rule): boolean {
  const body = bare(rule.body);
  if (body.kind !== "choice" || body.alternatives.length !== 2) return false;
  const [longer, single] = body.alternatives.map(bare) as [Expression, Expression];
  const items = elementsOf(longer).map(bare);
  const last = items.at(-1)!;
  const identify = numbering<unknown>();
  return (
    last.kind === "call" &&
    last.rule === rule &&
    callees(rule).filter((callee) => callee === rule).length === 1 &&
    structuralKey([items[0]!], identify) === structuralKey([single], identify)
  );
}

function bare(node: Expression): Expression {
  if (node.kind === "sequence" && node.items.length === 1) return bare(node.items[0]!);
  return node.kind === "action" || node.kind === "bind" || node.kind === "named"
    ? bare(node.expression)
    : node;
}
