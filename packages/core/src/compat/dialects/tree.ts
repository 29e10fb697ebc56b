import type * as ast from "../../syntax/ast.ts";
import { expressionsIn } from "../../syntax/walk.ts";

/** Replaces a node without knowing its parent. */
export function become(node: ast.Expression, other: ast.Expression): void {
  for (const key of Object.keys(node)) Reflect.deleteProperty(node, key);
  Object.assign(node, other);
}

export function expressionsOf(rule: ast.Rule): ast.Expression[] {
  return expressionsIn(rule.expression);
}
