// `new Array(length)` has holes, which read as `undefined` unless the code goes on to fill them.
import type { AnyNode } from "acorn";
import { propertyName } from "../../js/estree.ts";
import type { Script } from "../../resolve/scripts.ts";

/** Whether the array that `made` makes is given to `fill`, or is assigned to by an index that varies. */
export function isFilled(made: AnyNode, { scopes: { parentOf, variableOf } }: Script): boolean {
  function fills(array: AnyNode): boolean {
    const member = parentOf.get(array)!;
    if (member.type !== "MemberExpression" || member.object !== array) return false;
    const user = parentOf.get(member)!;
    const name = propertyName(member);
    if (user.type === "CallExpression") return name === "fill" && user.arguments.length <= 1;
    return user.type === "AssignmentExpression" && user.left === member && name === undefined;
  }
  const parent = parentOf.get(made)!;
  const name =
    parent.type === "VariableDeclarator"
      ? parent.id
      : parent.type === "AssignmentExpression"
        ? parent.left
        : undefined;
  const uses = name?.type === "Identifier" ? (variableOf.get(name)?.occurrences ?? []) : [];
  return [made, ...uses].some(fills);
}
