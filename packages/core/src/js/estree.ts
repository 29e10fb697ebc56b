import type { AnyNode, CallExpression, Class, MemberExpression } from "acorn";

/** Calls `visit` on each node directly below `node`, whatever syntax extension made it. */
export function forEachChild(node: AnyNode, visit: (child: AnyNode) => void): void {
  for (const key in node) {
    const value = node[key as keyof AnyNode] as unknown as AnyNode | (AnyNode | null)[] | null;
    if (typeof value !== "object" || value === null) continue;
    if (Array.isArray(value)) value.forEach((item) => item && visit(item));
    else if (typeof value.type === "string") visit(value);
  }
}

export type FunctionNode = Extract<AnyNode, { params: unknown }>;

export function isFunction(node: AnyNode | null | undefined): node is FunctionNode {
  return node !== null && node !== undefined && "params" in node;
}

export function isClass(node: AnyNode | undefined): node is AnyNode & Class {
  return node?.type === "ClassDeclaration" || node?.type === "ClassExpression";
}

/** A member expression, a property, or a member of a class. */
export type Keyed = { computed: boolean } & ({ property: AnyNode } | { key: AnyNode });

export const keyIn = (node: Keyed): AnyNode => ("property" in node ? node.property : node.key);

/** The name in `a.name`, `a["name"]` or `{ name: … }`; undefined where only running the code could tell. */
export function propertyName(node: Keyed): string | undefined {
  const key = keyIn(node);
  if (key.type === "Literal") return String(key.value);
  return !node.computed && key.type === "Identifier" ? key.name : undefined;
}

type MethodCall = CallExpression & { callee: MemberExpression };

/** The node, if it has the form `object.name(…)`. */
export function methodCall(node: AnyNode | null | undefined, name: string): MethodCall | undefined {
  if (node?.type !== "CallExpression" || node.callee.type !== "MemberExpression") return undefined;
  return propertyName(node.callee) === name ? (node as MethodCall) : undefined;
}

/** The value of a string literal, or of a template with no substitutions. */
export function stringValue(node: AnyNode | null | undefined): string | undefined {
  if (node?.type === "Literal" && typeof node.value === "string") return node.value;
  if (node?.type === "TemplateLiteral" && node.expressions.length === 0)
    return node.quasis[0]!.value.cooked ?? undefined;
  return undefined;
}

/** The shallowest node that passes `test`, found without recursion. */
export function findNode(
  root: AnyNode,
  test: (node: AnyNode, depth: number) => boolean,
): AnyNode | undefined {
  for (let level = [root], depth = 0; level.length > 0; depth++) {
    const found = level.find((node) => test(node, depth));
    if (found) return found;
    const next: AnyNode[] = [];
    for (const node of level) forEachChild(node, (child) => next.push(child));
    level = next;
  }
  return undefined;
}
