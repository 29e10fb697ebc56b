import { isEmptyMatch, isOpaque, isTerminal, isWrapper } from "../../ir/kinds.ts";
import type { Code, Expression, Rule } from "../../ir/nodes.ts";
import { children, isCode, leastCount } from "../../ir/walk.ts";
import { estimate } from "./solve.ts";

export type Certainty = "always" | "never" | "sometimes";

/** Whether an expression matches on every input or on none. In doubt, "sometimes". */
export function analyzeCertainty(
  canFail: (code: Code) => boolean,
  leftRecursive: Set<Rule>,
): (node: Expression) => Certainty {
  return estimate<Certainty>("sometimes", (node, of, ofRule) => {
    if (isTerminal(node)) return node.kind === "class" && node.parts.length === 0 ? "never" : "sometimes";
    if (isEmptyMatch(node)) return "always";
    if (node.kind === "action" && canFail(node.code)) return "sometimes";
    if (isWrapper(node) || node.kind === "with") return of(node.expression);
    if (isOpaque(node)) return "sometimes";
    switch (node.kind) {
      case "sequence":
        return combine(node.items, of, "never", "always");
      case "choice":
        return combine(node.alternatives, of, "always", "never");
      case "repeat":
        if (isCode(node.min ?? node.max)) return "sometimes";
        if (leastCount(node) === 0) return "always";
        if (isCode(node.max)) return "sometimes";
        if (leastCount(node) > node.max) return "never";
        return combine(children(node).slice(0, leastCount(node)), of, "never", "always");
      case "lookahead":
        return node.negated ? OPPOSITE[of(node.expression)] : of(node.expression);
      case "call":
        // While it grows, a left-recursive rule fails at first whatever its body is.
        return leftRecursive.has(node.rule) ? "sometimes" : ofRule(node.rule);
    }
  });
}

const OPPOSITE = { always: "never", never: "always", sometimes: "sometimes" } as const;

/** A sequence is looked into only as far as its first uncertain item. */
function combine(
  parts: readonly Expression[],
  of: (node: Expression) => Certainty,
  ifAny: Certainty,
  ifAll: Certainty,
): Certainty {
  let result = ifAll;
  for (const part of parts) {
    const certainty = of(part);
    if (certainty === ifAny || (certainty === "sometimes" && ifAny === "never")) return certainty;
    if (certainty !== ifAll) result = "sometimes";
  }
  return result;
}
