import { isEmptyMatch, isTerminal, isWrapper } from "../../ir/kinds.ts";
import type { Expression, RuleSet } from "../../ir/nodes.ts";
import { leastCount } from "../../ir/walk.ts";
import { solve } from "./solve.ts";

export type Nullable = (node: Expression) => boolean;

/**
 * Whether an expression can match without consuming input. The caller says what to assume of imported parsers and of
 * predicates.
 */
export function analyzeNullable(program: RuleSet, { foreign = false, predicate = true } = {}): Nullable {
  return solve<boolean>(program, false, (node, nullable, ofRule) => {
    if (node.kind === "call") return ofRule(node.rule);
    if (isTerminal(node)) return false;
    if (isEmptyMatch(node)) return true;
    if (isWrapper(node) || node.kind === "with") return nullable(node.expression);
    switch (node.kind) {
      case "sequence":
        return node.items.every(nullable);
      case "lookahead":
      case "intrinsic":
        return true;
      case "choice":
        return node.alternatives.some(nullable);
      case "repeat": {
        const count = leastCount(node);
        return (
          count === 0 || (nullable(node.item) && (count === 1 || !node.delimiter || nullable(node.delimiter)))
        );
      }
      case "foreign":
        return foreign;
      case "predicate":
        return predicate;
      case "recover":
        return nullable(node.attempt);
      case "fold":
        return nullable(node.base);
    }
  });
}
