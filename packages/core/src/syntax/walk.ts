import type { Expression, Grammar, Node } from "./ast.ts";

export function asList<T>(value: T | T[] | null | undefined): T[] {
  return Array.isArray(value) ? value : value === null || value === undefined ? [] : [value];
}

export function subexpressions(node: Expression): Expression[] {
  switch (node.type) {
    case "rule_ref":
    case "library_ref":
      return node.arguments ?? [];
    case "literal":
    case "class":
    case "any":
    case "semantic_and":
    case "semantic_not":
      return [];
    case "sequence":
      return node.elements;
    case "labeled":
    case "action":
    case "named":
    case "text":
    case "simple_and":
    case "simple_not":
    case "optional":
    case "zero_or_more":
    case "one_or_more":
    case "group":
    case "level":
    case "with":
      return [node.expression];
    case "choice":
      return node.alternatives;
    case "repeated":
      return node.delimiter ? [node.expression, node.delimiter] : [node.expression];
    case "lines":
    case "block":
      return node.arguments;
    case "error":
      return node.parts;
  }
}

/** The nodes directly below `node`, in source order. */
export function childNodes(node: Node): Node[] {
  if (node.type === "grammar")
    return [
      ...node.imports,
      ...asList(node.topLevelInitializer),
      ...asList(node.initializer),
      ...(node.states ?? []),
      ...node.rules,
    ];
  if (node.type === "rule") return [node.expression];
  const isLeaf =
    node.type === "grammar_import" ||
    node.type === "state" ||
    node.type === "top_level_initializer" ||
    node.type === "initializer";
  return isLeaf ? [] : subexpressions(node);
}

/** Visits `node` and everything below it, parents first. */
export function forEachExpression(node: Expression, visit: (node: Expression) => void): void {
  visit(node);
  const parts = subexpressions(node);
  for (let index = 0; index < parts.length; index++) forEachExpression(parts[index]!, visit);
}

/** `node` and everything below it, parents first. */
export function expressionsIn(node: Expression): Expression[] {
  const nodes: Expression[] = [];
  forEachExpression(node, (each) => nodes.push(each));
  return nodes;
}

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
