// Tells a test for reserved words from any other reason to refuse a word, such as that it was never declared.
import { estimate } from "../../analyze/grammar/solve.ts";
import { isWrapper } from "../../ir/kinds.ts";
import type { Code, Expression } from "../../ir/nodes.ts";
import { groupKeywords } from "./keywords.ts";

const RESERVED = /reserved|keyword/i;

/** Whether a predicate uses a name like `RESERVED` or `isKeyword`. */
export function testsReserved({ script }: Code): boolean {
  return [...script.scopes.free.keys()].some((name) => RESERVED.test(name));
}

/** Gives a test of whether an expression matches keywords: it spells them out, or its name says so. In doubt, not. */
export function analyzeKeywords(): (node: Expression) => boolean {
  return estimate<boolean>(false, (node, of, ofRule) => {
    if (node.kind === "literal") return true;
    if (node.kind === "call") return RESERVED.test(node.rule.name) || ofRule(node.rule);
    if (node.kind === "choice") return node.alternatives.every(of);
    if (node.kind === "sequence")
      return (
        of(node.items[0]!) ||
        groupKeywords(node.items)[0]!.keyword !== undefined ||
        node.items.some((item) => item.kind === "predicate" && !item.negated && testsReserved(item.code))
      );
    return isWrapper(node) && of(node.expression);
  });
}
