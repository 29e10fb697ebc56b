import { numbering } from "../support/collections.ts";
import { classFlags, classPattern } from "./char-set.ts";
import type { Bound, Expression, Label } from "./nodes.ts";
import { children } from "./walk.ts";

/**
 * A string that is equal for expressions that are alike but for their places. `identify` numbers rules, files and
 * libraries, and has to be the same function for keys that are compared.
 */
export function structuralKey(nodes: readonly Expression[], identify: (thing: unknown) => number): string {
  const labelNumber = numbering<Label>();
  const label = (each: Label): string => `${labelNumber(each)}@${identify(each.location)}`;
  const code = (bound: Bound | null): unknown =>
    typeof bound !== "object" || !bound
      ? String(bound)
      : [bound.script.text, identify(bound.script.file), bound.labels.map(label)];

  function details(node: Expression): unknown {
    switch (node.kind) {
      case "literal":
        return [node.text, node.ignoreCase];
      case "class":
        return classPattern(node) + classFlags(node);
      case "constant":
        return node.value;
      case "sequence":
        return node.pick;
      case "repeat":
        return [code(node.min), code(node.max), node.collects];
      case "lookahead":
        return node.negated;
      case "named":
        return node.name;
      case "bind":
        return label(node.label);
      case "action":
        return code(node.code);
      case "predicate":
        return [node.negated, code(node.code)];
      case "call":
        return [identify(node.rule), node.labels.map(label)];
      case "intrinsic":
        return node.operation;
      case "held":
        return node.label && label(node.label);
      case "with":
        return code(node.code ?? null);
      case "foreign":
        return [identify(node.library), node.name];
      case "any":
      case "choice":
      case "fold":
      case "recover":
      case "report":
      case "seed":
      case "skippable":
      case "text":
        return 0;
    }
  }
  const describe = (node: Expression): unknown => [node.kind, details(node), ...children(node).map(describe)];
  return JSON.stringify(nodes.map(describe));
}
