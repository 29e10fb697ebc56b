// Expressions to the compiler's syntax tree. There is no text, so a location is the number of a shape.
import type { ast, LocationRange } from "@pegsmith/core";
import type { Graph } from "./graph.ts";
import type { Closure, Shape } from "./shape.ts";
import { symbolOf, TOKEN_TEXT } from "./tokens.ts";

/** An expression that lies deeper than this becomes a rule of its own. */
const MAX_DEPTH = 32;

export interface Tree {
  grammar: ast.Grammar;
  /** The code in the tree calls these as `closures[n]`. */
  closures: Closure[];
}

export function toTree(graph: Graph): Tree {
  const { shapes, vocabulary } = graph;
  const numbers = new Map(shapes.map((shape, number) => [shape, number]));
  const closures: Closure[] = [];
  const ruleShapes = new Set(shapes.slice(0, 1));
  const nameOf = (shape: Shape): string => `${shape.kind}${numbers.get(shape)}`;

  function locate(shape: Shape): LocationRange {
    const offset = numbers.get(shape)!;
    const start = { offset, line: offset + 1, column: 1 };
    return { source: undefined, start, end: start };
  }

  /** What is shared is a rule, which keeps the tree as small as the graph and lets results be reused. */
  function use(shape: Shape, depth: number): ast.Expression {
    const isText = shape.kind === "literal" || shape.kind === "class";
    // Only a rule can have a display name.
    const isNamed = shape.kind === "named" || (vocabulary && /^(token|any|eof)$/.test(shape.kind));
    if (isText || (!graph.isShared(shape) && !isNamed && depth < MAX_DEPTH)) return write(shape, depth);
    ruleShapes.add(shape);
    return { type: "rule_ref", name: nameOf(shape), location: locate(shape) };
  }

  function write(shape: Shape, depth: number): ast.Expression {
    const location = locate(shape);
    const parts = graph.partsOf(shape);
    const part = (index: number): ast.Expression => use(parts[index]!, depth + 1);
    const all = (): ast.Expression[] => parts.map((_, index) => part(index));
    const node = nodesAt(location);
    switch (shape.kind) {
      case "literal":
        return node.literal(shape.value);
      case "class":
        return { type: "class", ...shape.spelling, location };
      case "token":
        return node.named(shape.text, node.action(node.literal(symbolOf(shape.index)), TOKEN_TEXT));
      case "any":
        if (!vocabulary) return { type: "any", location };
        return node.named(
          "any token",
          node.action(node.class([[symbolOf(0), symbolOf(vocabulary.length - 1)]]), TOKEN_TEXT),
        );
      case "eof": {
        const end = node.around("simple_not", { type: "any", location });
        return vocabulary ? node.named("end of input", end) : end;
      }
      case "none":
      case "choice":
        return parts.length > 1
          ? { type: "choice", alternatives: all(), location }
          : (all()[0] ?? node.class([]));
      case "sequence":
        return node.sequence(all(), shape.pick);
      case "repeated": {
        const min = { type: "constant", value: shape.min } as const;
        const max = { type: "constant", value: shape.max === Infinity ? null : shape.max } as const;
        return { type: "repeated", min, max, expression: part(0), delimiter: null, location };
      }
      case "until": {
        const items = node.around(
          "zero_or_more",
          node.sequence([node.around("simple_not", part(1)), part(0)], 1),
        );
        return node.sequence([items, node.around("simple_and", part(1))], 0);
      }
      case "named":
        return node.named(shape.name, part(0));
      case "action": {
        const { code } = shape;
        const body =
          typeof code === "string"
            ? code
            : `/* global closures */ return (0, closures[${closures.push(code) - 1}])(value);`;
        return node.action(
          { type: "labeled", label: "value", labelLocation: location, expression: part(0), location },
          body,
        );
      }
      case "lazy":
        return part(0);
      case "optional":
      case "simple_and":
      case "simple_not":
        return node.around(shape.kind, part(0));
    }
  }

  const rules: ast.Rule[] = [];
  for (const shape of ruleShapes) {
    const location = locate(shape);
    rules.push({
      type: "rule",
      name: nameOf(shape),
      nameLocation: location,
      expression: write(shape, 0),
      location,
    });
  }
  const { location } = rules[0]!;
  return {
    grammar: { type: "grammar", imports: [], topLevelInitializer: null, initializer: null, rules, location },
    closures,
  };
}

function nodesAt(location: LocationRange) {
  type Node = ast.Expression;
  return {
    literal: (value: string): Node => ({ type: "literal", value, ignoreCase: false, location }),
    class: (parts: ast.ClassPart[]): Node => ({
      type: "class",
      parts,
      inverted: false,
      ignoreCase: false,
      unicode: false,
      location,
    }),
    named: (name: string, expression: Node): Node => ({ type: "named", name, expression, location }),
    action: (expression: Node, code: string): Node => ({
      type: "action",
      expression,
      code,
      codeLocation: location,
      location,
    }),
    around: (type: (ast.Prefixed | ast.Suffixed)["type"], expression: Node): Node => ({
      type,
      expression,
      location,
    }),
    sequence(items: Node[], pick: number | undefined): Node {
      const elements = items.map((expression, index): Node =>
        index === pick
          ? { type: "labeled", label: null, labelLocation: location, pick: true, expression, location }
          : expression,
      );
      return { type: "group", expression: { type: "sequence", elements, location }, location };
    },
  };
}
