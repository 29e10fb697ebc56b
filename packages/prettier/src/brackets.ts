// Which brackets matter. Those around a sequence or a label are nodes of the tree; the others are worked out here.
import type { ast } from "@pegsmith/core";

/** The levels of binding, from the loosest to the tightest. */
export const LEVEL = { choice: 0, action: 1, sequence: 2, labeled: 3, prefixed: 4, suffixed: 5, primary: 6 };

// prettier-ignore
const LEVEL_OF_TYPE: Record<ast.Expression["type"], keyof typeof LEVEL> = {
  choice: "choice", action: "action", level: "action", after: "action", sequence: "sequence", labeled: "labeled",
  with: "prefixed", text: "prefixed", simple_and: "prefixed", simple_not: "prefixed",
  // A predicate is a primary, but `!&{ … }` and `&{ … }?` are hard to read.
  semantic_and: "prefixed", semantic_not: "prefixed",
  optional: "suffixed", zero_or_more: "suffixed", one_or_more: "suffixed", repeated: "suffixed",
  any: "primary", class: "primary", literal: "primary", rule_ref: "primary", library_ref: "primary",
  super_ref: "primary", operand: "primary", lines: "primary", block: "primary", next: "primary",
  group: "primary", named: "primary", error: "primary",
};

export const levelOf = ({ type }: ast.Expression): number => LEVEL[LEVEL_OF_TYPE[type]];

// The bar that closes a delimiter is read as opening a count if a name or a code block follows it, and then a bar or
// a comma: `a|.., b| c|2|` holds `b|c|`. Below, `inList` means that a bar or a comma may follow the alternative.

export function elementLooksLikeCount(elements: ast.Expression[], index: number, inList: boolean): boolean {
  const element = elements[index]!;
  if (index === 0 || !endsInDelimiter(elements[index - 1]!)) return false;
  if (element.type === "repeated") return isName(element.expression);
  return inList && index === elements.length - 1 && isName(element);
}

export function actionLooksLikeCount(node: ast.Expression, inList: boolean): boolean {
  return inList && node.type === "action" && endsInDelimiter(node.expression);
}

function isName(node: ast.Expression): boolean {
  return node.type === "rule_ref" && !node.arguments;
}

function endsInDelimiter(node: ast.Expression): boolean {
  if (node.type === "repeated") return node.delimiter !== null;
  if (node.type === "sequence") return node.elements.slice(-1).some(endsInDelimiter);
  const endsInItsOperand = levelOf(node) === LEVEL.labeled || levelOf(node) === LEVEL.prefixed;
  return endsInItsOperand && "expression" in node && endsInDelimiter(node.expression);
}
