// A rule with operator levels is lowered as the plain left-recursive choice that it looks like, which is all that the
// checks and inference need. This file reads the table of levels from that choice.
import type { NodeOf } from "./kinds.ts";
import type { Call, Expression, Marker, Rule, Sequence } from "./nodes.ts";

export interface Level {
  /** The alternatives before the first marker have no marker, and are an error. */
  marker: Marker | undefined;
  alternatives: Expression[];
}

/** The levels of a rule, with the loosest first. */
export function levelsOf({ body, markers }: Rule): Level[] {
  const inner = body.kind === "named" ? body.expression : body;
  const alternatives = markers!.length > 1 && inner.kind === "choice" ? inner.alternatives : [inner];
  const levels: Level[] = [];
  alternatives.forEach((alternative, index) => {
    if (markers![index] || index === 0) levels.push({ marker: markers![index], alternatives: [] });
    levels.at(-1)!.alternatives.push(alternative);
  });
  return levels;
}

/**
 * `node` with its operand at one edge replaced, or undefined if it has none there. An operand is a call of `rule` under
 * nothing but labels and actions, and on the right also under `%with` and before predicates. `%operand` counts too, and on the right it stays as it is.
 */
export function withOperand(
  node: Expression,
  edge: "left" | "right",
  rule: Rule,
  operand: Expression,
): Expression | undefined {
  if (node.kind === "call") {
    if (node.rule.operandOf?.rule === rule)
      return edge === "left" ? { ...operand, location: node.location } : node;
    const isItself =
      node.rule === rule && node.labels.every((label, index) => label === rule.parameters[index]);
    return isItself ? { ...operand, location: node.location } : undefined;
  }
  if (node.kind === "sequence") {
    const index = edgeIndex(node, edge);
    const item = node.items[index] && withOperand(node.items[index], edge, rule, operand);
    return item && { ...node, items: node.items.with(index, item) };
  }
  if (!passesOn(node, edge)) return undefined;
  const expression = withOperand(node.expression, edge, rule, operand);
  if (!expression) return undefined;
  return node.kind === "action" && operand.kind === "seed"
    ? { ...node, expression, coversSeed: true }
    : { ...node, expression };
}

/** The call at one edge of an alternative, if there is one where `withOperand` looks. */
export function operandAt(node: Expression, edge: "left" | "right"): Call | undefined {
  if (node.kind === "call") return node;
  if (node.kind === "sequence") {
    const item = node.items[edgeIndex(node, edge)];
    return item && operandAt(item, edge);
  }
  return passesOn(node, edge) ? operandAt(node.expression, edge) : undefined;
}

const edgeIndex = ({ items }: Sequence, edge: "left" | "right"): number =>
  edge === "left" ? 0 : items.findLastIndex(({ kind }) => kind !== "predicate");

const passesOn = (node: Expression, edge: "left" | "right"): node is NodeOf<"bind" | "action" | "with"> =>
  node.kind === "bind" || node.kind === "action" || (node.kind === "with" && edge === "right");
