// Which brackets matter. Those around a sequence or a label are nodes of the tree; the others are worked out here.
import type { ast } from "@pegsmith/core";

/** From the loosest to the tightest. */
export const LEVEL = { choice: 0, action: 1, sequence: 2, labeled: 3, prefixed: 4, suffixed: 5, primary: 6 };

export function levelOf({ type }: ast.Expression): number {
  switch (type) {
    case "choice":
    case "action":
    case "sequence":
    case "labeled":
      return LEVEL[type];
    case "level":
      return LEVEL.action;
    case "with":
    case "text":
    case "simple_and":
    case "simple_not":
    // A predicate is a primary, but `!&{ … }` and `&{ … }?` are hard to read.
    case "semantic_and":
    case "semantic_not":
      return LEVEL.prefixed;
    case "optional":
    case "zero_or_more":
    case "one_or_more":
    case "repeated":
      return LEVEL.suffixed;
    case "any":
    case "block":
    case "lines":
    case "class":
    case "error":
    case "group":
    case "library_ref":
    case "literal":
    case "named":
    case "rule_ref":
      return LEVEL.primary;
  }
}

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
  switch (node.type) {
    case "sequence":
      return node.elements.slice(-1).some(endsInDelimiter);
    case "labeled":
    case "with":
    case "text":
    case "simple_and":
    case "simple_not":
      return endsInDelimiter(node.expression);
    case "action":
    case "block":
    case "level":
    case "lines":
    case "any":
    case "choice":
    case "class":
    case "error":
    case "group":
    case "library_ref":
    case "literal":
    case "named":
    case "one_or_more":
    case "optional":
    case "repeated":
    case "rule_ref":
    case "semantic_and":
    case "semantic_not":
    case "zero_or_more":
      return node.type === "repeated" && node.delimiter !== null;
  }
}
