import type { Expression, RuleSet } from "../../ir/nodes.ts";
import { leastCount } from "../../ir/walk.ts";
import { solve } from "./solve.ts";

export type Nullable = (node: Expression) => boolean;

/**
 * Whether an expression can match without consuming input. The caller says what to assume of imported parsers and of
 * predicates.
 */
export function analyzeNullable(program: RuleSet, { foreign = false, predicate = true } = {}): Nullable {
  return solve<boolean>(program, {
    assume: false,
    derive(node, nullable, ofRule) {
      switch (node.kind) {
        case "literal":
        case "class":
        case "any":
          return false;
        case "constant":
        case "lookahead":
        case "held":
        case "seed":
        case "intrinsic":
        case "report":
          return true;
        case "sequence":
          return node.items.every(nullable);
        case "choice":
          return node.alternatives.some(nullable);
        case "repeat": {
          const count = leastCount(node);
          return (
            count === 0 ||
            (nullable(node.item) && (count === 1 || !node.delimiter || nullable(node.delimiter)))
          );
        }
        case "call":
          return ofRule(node.rule);
        case "foreign":
          return foreign;
        case "predicate":
          return predicate;
        case "recover":
          return nullable(node.attempt);
        case "fold":
          return nullable(node.base);
        case "action":
        case "with":
        case "bind":
        case "named":
        case "text":
          return nullable(node.expression);
      }
    },
  });
}
