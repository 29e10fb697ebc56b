// Syntax tree to IR, for one expression.
import type { ResolvedRule } from "../resolve/bodies.ts";
import type { CodeHolder } from "../resolve/scripts.ts";
import type { LocationRange } from "../support/location.ts";
import type * as ast from "../syntax/ast.ts";
import { choice, constant, lookahead, optional, repeat, sequence } from "./build.ts";
import { charClass } from "./char-set.ts";
import { lowerLines } from "./lower-lines.ts";
import type { Bound, Call, Code, Expression, Label } from "./nodes.ts";
import { children } from "./walk.ts";

export interface Surroundings {
  rule: ResolvedRule;
  /** The location to use for nodes that a plugin made without one. */
  location: LocationRange;
  /** Makes a rule of `body`, and gives a call of it. */
  define(name: string, body: Expression): Call;
  /** Like `define`, for a part that is nested too deep to stay in its rule. */
  extract(body: Expression): Call;
  reference(node: ast.Reference, args: Expression[], location: LocationRange): Expression;
  operand(location: LocationRange): Expression;
}

/**
 * Every later phase recurses over expressions, so an expression that lies under this many others becomes a rule of its
 * own.
 */
export const MAX_DEPTH = 200;

export function lowerExpression(root: ast.Expression, surroundings: Surroundings): Expression {
  const labels = new Map<ast.Labeled, Label>();
  let depth = 0;

  function lower(node: ast.Expression): Expression {
    const outer = depth;
    // A label and a sequence declare labels for the code around them, so they have to stay in the same rule as that
    // code.
    const isExtracted = depth >= MAX_DEPTH && node.type !== "labeled" && node.type !== "sequence";
    depth = isExtracted ? 1 : depth + 1;
    const expression = translate(node);
    depth = outer;
    return isExtracted && children(expression).length > 0 ? surroundings.extract(expression) : expression;
  }

  function translate(node: ast.Expression): Expression {
    const location = node.location ?? surroundings.location;
    switch (node.type) {
      case "rule_ref":
      case "library_ref":
      case "super_ref":
        return surroundings.reference(node, node.arguments?.map(lower) ?? [], location);
      case "literal":
        if (node.value === "") return constant("", location);
        return { kind: "literal", text: node.value, ignoreCase: Boolean(node.ignoreCase), location };
      case "labeled": {
        const expression = lower(node.expression);
        if (!node.label) return expression;
        const label = { name: node.label, location: node.labelLocation ?? location, expression };
        labels.set(node, label);
        return { kind: "bind", label, expression, location };
      }
      case "sequence": {
        const all = node.elements.map((_, index) => index);
        const picks = all.filter((index) => (node.elements[index] as ast.Labeled).pick);
        const pick = picks.length === 1 ? picks[0]! : picks.length > 0 ? picks : all;
        return sequence(node.elements.map(lower), pick, location);
      }
      case "action":
        return { kind: "action", expression: lower(node.expression), code: codeOf(node), location };
      case "choice":
        return choice(node.alternatives.map(lower), location);
      case "group":
      case "level":
      case "after":
        return lower(node.expression);
      case "class":
        return charClass(node, location);
      case "zero_or_more":
      case "one_or_more":
        return repeat(lower(node.expression), node.type === "one_or_more" ? 1 : 0, location);
      case "optional":
        return node.expression.type === "lines"
          ? lowerLines("lines?", node.expression.arguments.map(lower), location, surroundings.define)
          : optional(lower(node.expression), location);
      case "operand":
        return surroundings.operand(location);
      case "any":
      case "error":
        return { kind: "any", location };
      case "with":
        return { kind: "with", code: codeOf(node), expression: lower(node.expression), location };
      case "lines":
      case "block":
      case "next":
        return lowerLines(node.type, node.arguments.map(lower), location, surroundings.define);
      case "semantic_and":
      case "semantic_not":
        return { kind: "predicate", negated: node.type === "semantic_not", code: codeOf(node), location };
      case "simple_and":
      case "simple_not":
        return lookahead(node.type === "simple_not", lower(node.expression), location);
      case "text":
        return { kind: "text", expression: lower(node.expression), location };
      case "named":
        return { kind: "named", name: node.name, expression: lower(node.expression), location };
      case "repeated": {
        const delimiter = node.delimiter ? lower(node.delimiter) : undefined;
        const loop = repeat(lower(node.expression), node.min ? bound(node.min) : null, location);
        return { ...loop, delimiter, max: bound(node.max) };
      }
    }
  }

  function codeOf(holder: CodeHolder): Code {
    const { code, definition } = surroundings.rule;
    const { script, labels: read } = code.get(holder)!;
    return {
      script,
      ruleName: definition.node.name,
      labels: read.map(({ node }) => labels.get(node)).filter((label) => label !== undefined),
    };
  }

  function bound(node: ast.Boundary): Bound {
    return node.type === "constant" ? (node.value ?? Infinity) : codeOf(node);
  }

  return lower(root);
}
