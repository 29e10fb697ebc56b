// A rule with operator levels is lowered as the plain left-recursive choice that it looks like, which is all that the
// checks and inference need. This file reads the table of levels from that choice.
import type * as ast from "../syntax/ast.ts";
import type { Expression, Marker, Rule } from "./nodes.ts";

export function markersOf({ expression }: ast.Rule): Rule["markers"] {
  const body = expression.type === "named" ? expression.expression : expression;
  const markers = (body.type === "choice" ? body.alternatives : [body]).map((each) =>
    each.type === "level" ? each.marker : undefined,
  );
  return markers.some(Boolean) ? markers : undefined;
}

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
 * nothing but labels and actions, and on the right also under `%with` and before predicates.
 */
export function withOperand(
  node: Expression,
  edge: "left" | "right",
  rule: Rule,
  operand: Expression,
): Expression | undefined {
  if (node.kind === "call") {
    const isItself =
      node.rule === rule && node.labels.every((label, index) => label === rule.parameters[index]);
    return isItself ? { ...operand, location: node.location } : undefined;
  }
  if (node.kind === "sequence") {
    const index = edge === "left" ? 0 : node.items.findLastIndex(({ kind }) => kind !== "predicate");
    const item = node.items[index] && withOperand(node.items[index], edge, rule, operand);
    return item && { ...node, items: node.items.with(index, item) };
  }
  if (node.kind !== "bind" && node.kind !== "action" && (node.kind !== "with" || edge === "left"))
    return undefined;
  const expression = withOperand(node.expression, edge, rule, operand);
  if (!expression) return undefined;
  return node.kind === "action" && operand.kind === "seed"
    ? { ...node, expression, coversSeed: true }
    : { ...node, expression };
}
