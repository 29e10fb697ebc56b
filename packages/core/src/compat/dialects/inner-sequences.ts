// Today no label outlives its sequence, so an inner sequence with labels dissolves into the outer one.
//
//   (a:A B) C { … }        =>   a:A B C { … }
//   (a:A B) &{ … }         =>   a:A item:B item$2:&{ … } { return [[a, item], item$2]; }
import type { LocationRange } from "../../shared-types.ts";
import type { NameSupply } from "../../support/names.ts";
import type * as ast from "../../syntax/ast.ts";
import { subexpressions } from "../../syntax/walk.ts";
import { become } from "./tree.ts";

export function dissolveInnerSequences(
  node: ast.Expression,
  supply: NameSupply,
  isUnderAction = false,
): void {
  const elements = node.type === "sequence" ? node.elements.flatMap(dissolve) : subexpressions(node);
  for (const each of elements) dissolveInnerSequences(each, supply, node.type === "action");
  if (node.type !== "sequence" || !node.elements.some(leaksLabels)) return;
  if (isUnderAction || elements.some((each) => "pick" in each)) {
    node.elements = elements;
    return;
  }

  const { location } = node;
  const labeled: ast.Labeled[] = [];
  function rebuild(part: ast.Expression): string {
    if (leaksLabels(part)) return `[${part.elements.map(rebuild).join(", ")}]`;
    const item = part.type === "labeled" ? part : withLabel(part, supply.claim("item"), location);
    labeled.push(item);
    return item.label!;
  }
  const code = `return ${rebuild(node)};`;
  const expression: ast.Sequence = { type: "sequence", elements: labeled, location };
  const block = { code, codeLocation: location, locate: () => location };
  become(node, { type: "action", expression, ...block, location });
}

function withLabel(expression: ast.Expression, label: string, location: LocationRange): ast.Labeled {
  return { type: "labeled", label, labelLocation: location, expression, location };
}

function dissolve(node: ast.Expression): ast.Expression[] {
  return leaksLabels(node) ? node.elements.flatMap(dissolve) : [node];
}

function leaksLabels(node: ast.Expression): node is ast.Sequence {
  return (
    node.type === "sequence" && node.elements.some((each) => each.type === "labeled" || leaksLabels(each))
  );
}
