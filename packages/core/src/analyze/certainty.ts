import type { Code, Expression, Rule } from "../ir/nodes.ts";
import { children, isCode, leastCount } from "../ir/walk.ts";
import { solve } from "./solve.ts";

/** Whether an action can make its match fail, by giving `peg$FAILED`. */
export function failingActions(scripts: Iterable<Code["script"]>): (code: Code) => boolean {
  const mentions = ({ scopes }: Code["script"]): boolean => scopes.free.has("peg$FAILED");
  const inHelper = [...scripts].some(mentions);
  return ({ script }) => inHelper || mentions(script);
}

export type Certainty = "always" | "never" | "sometimes";

/** Whether an expression matches on every input or on none. In doubt, "sometimes". */
export function analyzeCertainty(
  rules: readonly Rule[],
  canFail: (code: Code) => boolean,
): (node: Expression) => Certainty {
  return solve<Certainty>(rules, {
    assume: "sometimes",
    derive(node, of, ofRule) {
      switch (node.kind) {
        case "constant":
        case "seed":
        case "advance":
        case "report":
          return "always";
        case "class":
          return node.parts.length === 0 ? "never" : "sometimes";
        case "sequence":
          return combine(children(node).map(of), "never", "always");
        case "choice":
          return combine(children(node).map(of), "always", "never");
        case "repeat":
          if (isCode(node.min ?? node.max)) return "sometimes";
          if (leastCount(node) === 0) return "always";
          if (isCode(node.max)) return "sometimes";
          if (leastCount(node) > node.max) return "never";
          return combine(children(node).slice(0, leastCount(node)).map(of), "never", "always");
        case "lookahead":
          return node.negated ? OPPOSITE[of(node.expression)] : of(node.expression);
        case "action":
          return canFail(node.code) ? "sometimes" : of(node.expression);
        case "text":
        case "named":
        case "bind":
          return of(node.expression);
        case "call":
          // While it grows, a left-recursive rule fails at first whatever its body is.
          return node.rule.layers.includes("grow") ? "sometimes" : ofRule(node.rule);
        default:
          return "sometimes";
      }
    },
  });
}

const OPPOSITE = { always: "never", never: "always", sometimes: "sometimes" } as const;

function combine(parts: Certainty[], ifAny: Certainty, ifAll: Certainty): Certainty {
  return parts.includes(ifAny) ? ifAny : parts.every((part) => part === ifAll) ? ifAll : "sometimes";
}
