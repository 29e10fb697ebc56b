// Questions about the syntax tree.
import { asList, type ast, expressionsIn } from "@pegsmith/core";

export const startOf = (node: Pick<ast.Node, "location">): number => node.location.start.offset;
export const endOf = (node: Pick<ast.Node, "location">): number => node.location.end.offset;

export function bodyOf({ expression }: ast.Rule): ast.Expression {
  return expression.type === "named" ? expression.expression : expression;
}

export function alternativesOf(node: ast.Expression): ast.Expression[] {
  return node.type === "choice" ? node.alternatives : [node];
}

/** Only the old dialects have empty sequences. */
export function isEmpty(node: ast.Expression): boolean {
  return node.type === "sequence" && node.elements.length === 0;
}

export function expressionsOf(rule: ast.Rule): ast.Expression[] {
  return expressionsIn(bodyOf(rule));
}

export type Code = Pick<ast.CodeBlock, "code" | "codeLocation">;

/** The blocks that belong to the node itself. */
export function codeIn(node: ast.Expression): Code[] {
  if (node.type !== "repeated") return "code" in node && node.type !== "with" ? [node] : [];
  return [node.min, node.max].flatMap((bound) => (bound?.type === "function" ? codeOfBound(bound) : []));
}

export function codeOfBound({ value, codeLocation }: ast.Boundary & { type: "function" }): Code {
  return { code: value, codeLocation };
}

export function initializersOf(grammar: ast.Grammar): (ast.TopLevelInitializer | ast.Initializer)[] {
  return [...asList(grammar.topLevelInitializer), ...asList(grammar.initializer)];
}

/** A text that is equal for two grammars that differ only in layout and in the text of their code. */
export function shapeOf(grammar: ast.Grammar): string {
  return JSON.stringify([grammar, grammar.comments?.length], function (this: { type?: string }, key, value) {
    const isCode = key === "code" || (key === "value" && this.type === "function");
    return isCode || /location$/i.test(key) ? undefined : value;
  });
}
