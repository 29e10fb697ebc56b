// Syntax tree to IR, for one expression: this is where labels get their scope.
import { readsOwnArguments } from "../code/scope.ts";
import { type Diagnostic, diagnostic } from "../diagnostics/diagnostic.ts";
import { suggest } from "../diagnostics/suggest.ts";
import { choice, sequence } from "../ir/build.ts";
import type { Bound, Code, Expression, Label } from "../ir/nodes.ts";
import type { CodeHolder, Script } from "../link/scripts.ts";
import type * as ast from "../syntax/ast.ts";
import type { LocationRange } from "../syntax/location.ts";

export interface Surroundings {
  scripts: Map<CodeHolder, Script>;
  diagnostics: Diagnostic[];
  ruleName: string;
  /** For nodes that a plugin made without a location. */
  location: LocationRange;
  reference(node: ast.Reference, args: Expression[], location: LocationRange): Expression;
}

export function lowerExpression(root: ast.Expression, surroundings: Surroundings): Expression {
  const { scripts, diagnostics } = surroundings;
  /** The labels in scope, latest last. */
  const scope: Label[] = [];

  /** Lowers an expression whose labels nothing after it can see. */
  function enclosed(node: ast.Expression): Expression {
    const { length } = scope;
    const result = lower(node);
    scope.length = length;
    return result;
  }

  function lower(node: ast.Expression): Expression {
    const location = node.location ?? surroundings.location;
    switch (node.type) {
      case "literal":
        if (node.value === "") return { kind: "constant", value: "", location };
        return { kind: "literal", text: node.value, ignoreCase: Boolean(node.ignoreCase), location };
      case "class": {
        const { parts, inverted = false, ignoreCase = false, unicode = false } = node;
        return { kind: "class", parts: [...parts], inverted, ignoreCase, unicode, location };
      }
      case "any":
        return { kind: "any", location };
      case "sequence": {
        const all = node.elements.map((_, index) => index);
        const picks = all.filter((index) => (node.elements[index] as ast.Labeled).pick);
        return sequence(
          node.elements.map(lower),
          picks.length === 1 ? picks[0]! : picks.length ? picks : all,
          location,
        );
      }
      case "choice":
        return choice(node.alternatives.map(enclosed), location);
      case "group":
        return enclosed(node.expression);
      case "labeled": {
        const expression = enclosed(node.expression);
        if (!node.label) return expression;
        const label = { name: node.label, location: node.labelLocation ?? location, expression };
        scope.push(label);
        return { kind: "bind", label, expression, location };
      }
      case "action": {
        const { length } = scope;
        const expression = lower(node.expression);
        const code = codeOf(node);
        scope.length = length;
        return { kind: "action", expression, code, location };
      }
      case "semantic_and":
      case "semantic_not":
        return { kind: "predicate", negated: node.type === "semantic_not", code: codeOf(node), location };
      case "simple_and":
      case "simple_not":
        return {
          kind: "lookahead",
          negated: node.type === "simple_not",
          expression: enclosed(node.expression),
          location,
        };
      case "text":
        return { kind: "text", expression: enclosed(node.expression), location };
      case "named":
        return { kind: "named", name: node.name, expression: enclosed(node.expression), location };
      case "optional":
        return choice([enclosed(node.expression), { kind: "constant", value: null, location }], location);
      case "zero_or_more":
      case "one_or_more": {
        const min = node.type === "one_or_more" ? 1 : 0;
        return {
          kind: "repeat",
          item: enclosed(node.expression),
          delimiter: undefined,
          min,
          max: Infinity,
          collects: "array",
          location,
        };
      }
      case "repeated": {
        const delimiter = node.delimiter ? enclosed(node.delimiter) : undefined;
        const min = node.min ? bound(node.min) : null;
        return {
          kind: "repeat",
          item: enclosed(node.expression),
          delimiter,
          min,
          max: bound(node.max),
          collects: "array",
          location,
        };
      }
      case "rule_ref":
      case "library_ref":
        return surroundings.reference(node, node.arguments?.map(enclosed) ?? [], location);
    }
  }

  function visibleLabels(): Label[] {
    const labels = new Map<string, Label>();
    for (const label of scope) labels.set(label.name, label);
    return [...labels.values()];
  }

  function codeOf(holder: CodeHolder): Code {
    const script = scripts.get(holder)!;
    const { free, declared } = script.scopes;
    const readsAll = free.has("eval") || readsOwnArguments(script.scopes);
    // `var x` does not hide a parameter `x`, but declares it again.
    const isRead = ({ name }: Label): boolean =>
      free.has(name) || (declared.has(name) ? declared.get(name)!.kind === "var" : readsAll);
    return { script, ruleName: surroundings.ruleName, labels: visibleLabels().filter(isRead) };
  }

  function bound(node: ast.Boundary): Bound {
    if (node.type === "constant") return node.value ?? Infinity;
    const code = codeOf(node);
    if (node.type === "variable" && code.labels.length === 0) {
      const suggestion = suggest(
        node.value,
        scope.map(({ name }) => name),
      );
      diagnostics.push(diagnostic("undefined-label", node.location, { name: node.value, suggestion }));
    }
    return code;
  }

  return lower(root);
}
