// Sloppy code can set a property of a string or a number, which does nothing. Strict code would throw.
//
//   { name.line = 1; }   =>   { peg$oldTarget(name).line = 1; }
import type { AnyNode } from "acorn";
import { propertyName } from "../../js/estree.ts";
import type { Scopes } from "../../js/scope.ts";
import type { Block } from "./block.ts";
import type { Support } from "./support.ts";

const OBJECT = /^((Array|ArrowFunction|Class|Function|New|Object|This)Expression|\w+Declaration|Super)$/;

export function ignoreWritesToPrimitives(block: Block, shared: Set<string>, support: Support): void {
  const { scopes, labels } = block;

  /** Whether an expression surely gives an object. Code that writes to one is left as its author wrote it. */
  function isObject(node: AnyNode): boolean {
    if (node.type === "MemberExpression") return propertyName(node) === "prototype";
    if (node.type !== "Identifier") return OBJECT.test(node.type);
    const variable = scopes.variableOf.get(node);
    if (!variable) return node.name !== "input" && !labels.has(node.name) && !shared.has(node.name);
    // Other blocks can assign to the variables of an initializer.
    const isOwn = block.node.type !== "initializer" || variable.owner !== undefined;
    return isOwn && variable.writes === 1 && OBJECT.test(variable.definition?.type ?? "");
  }

  for (const node of scopes.parentOf.keys()) {
    if (node.type !== "MemberExpression" || !isAssignedTo(node, scopes) || isObject(node.object)) continue;
    const { object } = node;
    const space = /\w/.test(block.node.code.charAt(object.start - 1)) ? " " : "";
    const [open, close] = object.type === "SequenceExpression" ? ["((", "))"] : ["(", ")"];
    block.surround(object, space + support.use("peg$oldTarget") + open, close);
  }
}

function isAssignedTo(node: AnyNode, { parentOf }: Scopes): boolean {
  const parent = parentOf.get(node)!;
  if (/^(Assignment(Expression|Pattern)|For(In|Of)Statement)$/.test(parent.type))
    return "left" in parent && parent.left === node;
  if (parent.type === "Property")
    return parent.value === node && parentOf.get(parent)!.type === "ObjectPattern";
  return /^(UpdateExpression|ArrayPattern|RestElement)$/.test(parent.type);
}
