// In 0.7, what matches nothing gives "".
//
//   A?   =>   A / ""          !A   =>   $!A          &{ … }   =>   $&{ … }
import { depthFirst } from "../../support/graph.ts";
import { words } from "../../support/text.ts";
import type * as ast from "../../syntax/ast.ts";
import { become, expressionsOf } from "./tree.ts";

/** `failing` holds the actions that can make their match fail. Nothing is known of the rules in `replaced`. */
export function giveEmptyStrings(
  rules: ast.Rule[],
  failing: Set<ast.Node>,
  replaced: ReadonlySet<string>,
): void {
  const alwaysMatches = analyzeAlwaysMatches(
    rules.filter(({ name }) => !replaced.has(name)),
    failing,
  );
  const nodes = rules.flatMap(expressionsOf);
  // An optional whose operand always matches needs no `/ ""`, and the compiler would warn of that alternative.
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

/** The types of node that fail only if their expression does. */
const FAILS_WITH_ITS_PART = new Set(
  words("action group labeled level named one_or_more simple_and text with"),
);

/** Finds out which expressions match at every place. In doubt, an expression counts as one that can fail. */
function analyzeAlwaysMatches(rules: ast.Rule[], failing: Set<ast.Node>): (node: ast.Expression) => boolean {
  const byName = new Map(rules.map((rule) => [rule.name, rule]));
  const sureRules = new Set<string>();

  function always(node: ast.Expression): boolean {
    if (node.type === "sequence") return node.elements.every(always);
    if (node.type === "choice") return node.alternatives.some(always);
    if (node.type === "rule_ref") return sureRules.has(node.name);
    if (node.type === "literal") return node.value === "";
    if (node.type === "optional" || node.type === "zero_or_more") return true;
    return (
      "expression" in node &&
      FAILS_WITH_ITS_PART.has(node.type) &&
      !failing.has(node) &&
      always(node.expression)
    );
  }

  const callees = (rule: ast.Rule): ast.Rule[] =>
    expressionsOf(rule).flatMap((node) => (node.type === "rule_ref" && byName.get(node.name)) || []);
  for (const rule of depthFirst(rules, callees).postorder)
    if (always(rule.expression)) sureRules.add(rule.name);
  return always;
}
