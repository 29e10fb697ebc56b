// In `const node = {}; node.a = 1;`, no code can see `node` without `a`, so that is not an optional property.
import type { AnyNode } from "acorn";
import { isFunction, propertyName } from "../../js/estree.ts";
import type { Script } from "../../resolve/scripts.ts";
import type { Activation } from "./activation.ts";

/** `made` is an expression for a new object, which either initializes a variable or is passed to a helper function. */
export function propertiesAddedAtOnce({ frame: { script }, world }: Activation, made: AnyNode): string[] {
  const { parentOf } = script.scopes;
  const user = parentOf.get(made)!;
  if (user.type === "VariableDeclarator") {
    const declaration = parentOf.get(user)!;
    return assignedFirst(script, user.id, parentOf.get(declaration)!, declaration.end);
  }
  if (user.type !== "CallExpression" || user.callee.type !== "Identifier") return [];
  const binding = world.environment.bindingOf(script, user.callee);
  if (binding?.kind !== "shared" || !isFunction(binding.definition)) return [];
  if (user.arguments.some(({ type }) => type === "SpreadElement")) return [];
  const { params, body } = binding.definition;
  return assignedFirst(
    binding.script,
    params[user.arguments.findIndex((each) => each === made)],
    body,
    body.start,
  );
}

/** The properties that the statements of `block` from the offset `from` assign before any other use of `variable`. */
function assignedFirst(
  { scopes }: Script,
  variable: AnyNode | undefined,
  block: AnyNode,
  from: number,
): string[] {
  if (variable?.type !== "Identifier" || (block.type !== "Program" && block.type !== "BlockStatement"))
    return [];
  const uses = scopes.variableOf.get(variable)!.occurrences.toSorted((a, b) => a.start - b.start);
  const names = [];
  for (const statement of block.body.filter(({ start }) => start >= from)) {
    const change = statement.type === "ExpressionStatement" ? statement.expression : undefined;
    if (change?.type !== "AssignmentExpression" || change.operator !== "=") break;
    const { left } = change;
    const [use, next] = uses.slice(names.length + 1);
    if (left.type !== "MemberExpression" || left.object !== use || (next && next.start < statement.end))
      break;
    const name = propertyName(left.property, left.computed);
    if (name === undefined) break;
    names.push(name);
  }
  return names;
}
