// In 0.7, what matches nothing gives "".
//
//   A?   =>   A / ""          !A   =>   $!A          &{ … }   =>   $&{ … }
import { postorder } from "../../support/graph.ts";
import type * as ast from "../../syntax/ast.ts";
import { become, expressionsOf } from "./tree.ts";

/** `failing` holds the actions that can make their match fail. */
export function giveEmptyStrings(rules: ast.Rule[], failing: Set<ast.Node>): void {
  const alwaysMatches = analyzeAlwaysMatches(rules, failing);
  const nodes = rules.flatMap(expressionsOf);
  // These never miss, and the compiler would warn of a second alternative.
  const needless = new Set(
    nodes.filter((node) => node.type === "optional" && alwaysMatches(node.expression)),
  );

  for (const node of nodes) {
    const { location } = node;
    if (/^(simple|semantic)_/.test(node.type)) {
      become(node, { type: "text", expression: { ...node }, location });
    } else if (node.type === "optional" && !needless.has(node)) {
      const nothing: ast.Literal = { type: "literal", value: "", ignoreCase: false, location };
      become(node, { type: "choice", alternatives: [node.expression, nothing], location });
    }
  }
}

/** In doubt, it does not. */
function analyzeAlwaysMatches(rules: ast.Rule[], failing: Set<ast.Node>): (node: ast.Expression) => boolean {
  const byName = new Map(rules.map((rule) => [rule.name, rule]));
  const sureRules = new Set<string>();

  function always(node: ast.Expression): boolean {
    switch (node.type) {
      case "optional":
      case "zero_or_more":
        return true;
      case "literal":
        return node.value === "";
      case "sequence":
        return node.elements.every(always);
      case "choice":
        return node.alternatives.some(always);
      case "rule_ref":
        return sureRules.has(node.name);
      case "simple_not":
      case "repeated":
        return false;
      default:
        return "expression" in node && !failing.has(node) && always(node.expression);
    }
  }

  const callees = (rule: ast.Rule): ast.Rule[] =>
    expressionsOf(rule).flatMap((node) => (node.type === "rule_ref" && byName.get(node.name)) || []);
  for (const rule of postorder(rules, callees)) if (always(rule.expression)) sureRules.add(rule.name);
  return always;
}
