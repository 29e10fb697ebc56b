// In `const node = {}; node.a = 1;`, no code can see `node` without `a`, so that is not an optional property.
import type { AnyNode, CallExpression } from "acorn";
import { findNode, type FunctionNode, isFunction, propertyName } from "../../js/estree.ts";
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
    const name = propertyName(left);
    if (name === undefined) break;
    names.push(name);
  }
  return names;
}

/** The properties that a constructor assigns to `this` before it makes any other use of it, or can return. */
export function propertiesOfInstances(run: Activation, script: Script, constructor: FunctionNode): string[] {
  const names: string[] = [];
  const visited = new Set<FunctionNode>();

  /** Adds to `names`, and tells whether that covers every use of `this` in the function. */
  function collect(scope: Script, node: FunctionNode): boolean {
    if (visited.has(node) || node.body.type !== "BlockStatement") return false;
    visited.add(node);
    return node.body.body.filter(mayExposeThis).every((statement) => {
      if (isGuardForNew(statement, constructor)) return true;
      const change = statement.type === "ExpressionStatement" ? statement.expression : undefined;
      if (change?.type === "CallExpression") {
        const base = baseCalledBy(run, scope, change);
        return (
          base !== undefined &&
          !change.arguments.slice(1).some(mayExposeThis) &&
          collect(base.script, base.constructor)
        );
      }
      if (change?.type !== "AssignmentExpression" || change.operator !== "=" || mayExposeThis(change.right))
        return false;
      const { left } = change;
      const name =
        left.type === "MemberExpression" && left.object.type === "ThisExpression"
          ? propertyName(left)
          : undefined;
      if (name !== undefined) names.push(name);
      return name !== undefined;
    });
  }
  collect(script, constructor);
  return names;
}

const mayExposeThis = (node: AnyNode): boolean =>
  findNode(node, ({ type }) => type === "ThisExpression" || type === "ReturnStatement") !== undefined;

/** Whether `node` is like `if (!(this instanceof Node)) …`, which is not taken under `new Node`. */
function isGuardForNew(node: AnyNode, { id }: FunctionNode): boolean {
  if (
    node.type !== "IfStatement" ||
    node.alternate ||
    node.test.type !== "UnaryExpression" ||
    node.test.operator !== "!"
  )
    return false;
  const test = node.test.argument;
  return (
    test.type === "BinaryExpression" &&
    test.operator === "instanceof" &&
    test.left.type === "ThisExpression" &&
    test.right.type === "Identifier" &&
    test.right.name === id?.name
  );
}

/** The `Base` of `Base.call(this, …)`. */
function baseCalledBy(
  { world }: Activation,
  script: Script,
  { callee, arguments: [self] }: CallExpression,
): { script: Script; constructor: FunctionNode } | undefined {
  if (
    self?.type !== "ThisExpression" ||
    callee.type !== "MemberExpression" ||
    callee.object.type !== "Identifier"
  )
    return undefined;
  const method = propertyName(callee);
  const binding =
    method === "call" || method === "apply" ? world.environment.bindingOf(script, callee.object) : undefined;
  return binding?.kind === "shared" && isFunction(binding.definition)
    ? { script: binding.script, constructor: binding.definition }
    : undefined;
}
