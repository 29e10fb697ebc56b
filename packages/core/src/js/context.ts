// What the code around a node does with it.
import type { AnyNode, Identifier } from "acorn";
import { type FunctionNode, isFunction } from "./estree.ts";
import type { Scopes } from "./scope.ts";

/** The nodes around `node`, innermost first. */
export function ancestors(node: AnyNode, { parentOf }: Scopes): AnyNode[] {
  const found = [];
  for (let outer = parentOf.get(node); outer; outer = parentOf.get(outer)) found.push(outer);
  return found;
}

export function enclosingFunction(node: AnyNode, scopes: Scopes): FunctionNode | undefined {
  return ancestors(node, scopes).find(isFunction);
}

/**
 * The function or class that gives a node its `this` and `arguments`. Undefined if the node uses those of the block
 * itself.
 */
export function ownerOf(node: AnyNode, scopes: Scopes): AnyNode | undefined {
  return ancestors(node, scopes).find(({ type }) => type.startsWith("Function") || type === "ClassBody");
}

/** Whether the block reads the `arguments` of the function that it is the body of. */
export function readsOwnArguments(scopes: Scopes): boolean {
  return scopes.free.get("arguments")?.some(({ identifier }) => !ownerOf(identifier, scopes)) ?? false;
}

/** Whether the block reads the `arguments` or the `this` of the function that it is the body of. */
export function readsOwnCall(scopes: Scopes): boolean {
  return readsOwnArguments(scopes) || scopes.selves.some((node) => !ownerOf(node, scopes));
}

/** Whether a parameter of this name matters to the block. `var x` does not hide a parameter `x`, but declares it again. */
export function readsParameter(name: string, { free, declared }: Scopes, readsArguments: boolean): boolean {
  if (declared.has(name)) return declared.get(name)!.kind === "var";
  return free.has(name) || free.has("eval") || readsArguments;
}

/** The identifier by which the block uses a free name, if there is no other and no hidden way to that name. */
export function onlyUse(name: string, scopes: Scopes): Identifier | undefined {
  const [use, another] = scopes.free.get(name) ?? [];
  return another || scopes.free.has("eval") || scopes.free.has("arguments") ? undefined : use?.identifier;
}

/** Whether `node` is both key and value, as in `{ name }`. */
export function isShorthand(node: AnyNode, { parentOf }: Scopes): boolean {
  const parent = parentOf.get(node);
  const holder = parent?.type === "AssignmentPattern" && parent.left === node ? parentOf.get(parent) : parent;
  return holder?.type === "Property" && holder.shorthand;
}

export function isCalled(node: AnyNode, { parentOf }: Scopes): boolean {
  const parent = parentOf.get(node);
  return parent?.type === "CallExpression" && parent.callee === node;
}

/** Code that asks for `typeof name` knows that the name may be missing. */
export function isProbed(node: AnyNode, { parentOf }: Scopes): boolean {
  const parent = parentOf.get(node);
  return parent?.type === "UnaryExpression" && parent.operator === "typeof";
}
