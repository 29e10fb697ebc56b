import { preorder } from "../support/graph.ts";
import type { Expression, Grammar, Node, Reference } from "./ast.ts";

export function asList<T>(value: T | T[] | null | undefined): T[] {
  return Array.isArray(value) ? value : value ? [value] : [];
}

type Fields<Type> = (keyof (Node & { type: Type }))[];

/** For each type of node, the fields that hold its children, in source order, and the fields that it cannot do without. */
// prettier-ignore
export const SHAPES: { [Type in Node["type"]]: { children: Fields<Type>; needs: Fields<Type> } } = {
  grammar: { children: ["imports", "topLevelInitializer", "initializer", "states", "rules"], needs: ["imports", "rules"] },
  grammar_import:        { children: [],                          needs: ["what", "from"] },
  top_level_initializer: { children: [],                          needs: ["code"] },
  initializer:           { children: [],                          needs: ["code"] },
  state:                 { children: [],                          needs: ["name", "code"] },
  rule:                  { children: ["expression"],              needs: ["name", "expression"] },
  named:                 { children: ["expression"],              needs: ["name", "expression"] },
  choice:                { children: ["alternatives"],            needs: ["alternatives"] },
  level:                 { children: ["expression"],              needs: ["marker", "expression"] },
  after:                 { children: ["operator", "expression"],  needs: ["operator", "expression"] },
  action:                { children: ["expression"],              needs: ["expression", "code"] },
  sequence:              { children: ["elements"],                needs: ["elements"] },
  labeled:               { children: ["expression"],              needs: ["expression"] },
  with:                  { children: ["expression"],              needs: ["code", "expression"] },
  text:                  { children: ["expression"],              needs: ["expression"] },
  simple_and:            { children: ["expression"],              needs: ["expression"] },
  simple_not:            { children: ["expression"],              needs: ["expression"] },
  optional:              { children: ["expression"],              needs: ["expression"] },
  zero_or_more:          { children: ["expression"],              needs: ["expression"] },
  one_or_more:           { children: ["expression"],              needs: ["expression"] },
  group:                 { children: ["expression"],              needs: ["expression"] },
  repeated:              { children: ["expression", "delimiter"], needs: ["expression", "max"] },
  semantic_and:          { children: [],                          needs: ["code"] },
  semantic_not:          { children: [],                          needs: ["code"] },
  rule_ref:              { children: ["arguments"],               needs: ["name"] },
  library_ref:           { children: ["arguments"],               needs: ["name", "library"] },
  super_ref:             { children: ["arguments"],               needs: ["name"] },
  operand:               { children: [],                          needs: [] },
  next:                  { children: ["arguments"],               needs: ["arguments"] },
  lines:                 { children: ["arguments"],               needs: ["arguments"] },
  block:                 { children: ["arguments"],               needs: ["arguments"] },
  literal:               { children: [],                          needs: ["value"] },
  class:                 { children: [],                          needs: ["parts"] },
  any:                   { children: [],                          needs: [] },
  error:                 { children: ["parts"],                   needs: ["parts"] },
};

/** The nodes directly below `node`, in source order. */
export function childNodes(node: Node): Node[] {
  const fields: string[] = SHAPES[node.type].children;
  const values = node as unknown as Record<string, Node | Node[] | undefined>;
  return fields.flatMap((field) => asList(values[field]));
}

export const subexpressions = childNodes as (node: Expression) => Expression[];

/** `node` and everything below it, parents first. */
export const expressionsIn = (node: Expression): Expression[] => preorder(node, subexpressions);

export const isReference = (node: Expression): node is Reference =>
  node.type === "rule_ref" || node.type === "library_ref" || node.type === "super_ref";

/** Joins several sources into one grammar with one scope, whose start rule is the first one's. */
export function combine(grammars: Grammar[]): Grammar {
  const [first] = grammars as [Grammar];
  if (grammars.length === 1) return first;
  const joined = <T>(nodes: T[]): T | T[] | null => (nodes.length > 1 ? nodes : (nodes[0] ?? null));
  return Object.assign(first, {
    imports: grammars.flatMap((grammar) => grammar.imports),
    topLevelInitializer: joined(grammars.flatMap((grammar) => asList(grammar.topLevelInitializer))),
    initializer: joined(grammars.flatMap((grammar) => asList(grammar.initializer))),
    ...(grammars.some(({ states }) => states) && { states: grammars.flatMap(({ states }) => states ?? []) }),
    rules: grammars.flatMap((grammar) => grammar.rules),
    ...(first.comments && { comments: grammars.flatMap((grammar) => grammar.comments ?? []) }),
  });
}
