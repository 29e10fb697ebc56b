import type { Node } from "../../syntax/ast.ts";
import { childNodes } from "../../syntax/walk.ts";

type Visit<Args extends unknown[]> = (node: Node, ...args: Args) => unknown;

export type VisitorFunctions<Args extends unknown[]> = {
  [Type in Node["type"]]?: (node: Node & { type: Type }, ...args: Args) => unknown;
};

export const visitor = {
  /** A node with no function of its own has its children visited, and gives what its `expression` gave. */
  build<Args extends unknown[] = []>(functions: VisitorFunctions<Args>): Visit<Args> {
    return function visit(node, ...args): unknown {
      const own = functions[node.type] as Visit<Args> | undefined;
      if (own) return own.call(functions, node, ...args);
      // Peggy visits a delimiter before what it delimits.
      const children = node.type === "repeated" ? childNodes(node).toReversed() : childNodes(node);
      const results = children.map((child) => visit(child, ...args));
      return "expression" in node ? results.at(-1) : undefined;
    };
  },
};
