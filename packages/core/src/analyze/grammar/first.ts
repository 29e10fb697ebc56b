import { ALL_CHARS, type CharSet, firstChars, NO_CHARS } from "../../ir/char-set.ts";
import { isEmptyMatch, isTerminal, isWrapper } from "../../ir/kinds.ts";
import type { Expression, RuleSet } from "../../ir/nodes.ts";
import { grows } from "../../ir/program.ts";
import { codeOf, leastCount } from "../../ir/walk.ts";
import type { Effects } from "../effects/index.ts";
import { solve } from "./solve.ts";

/** The FIRST set of an expression, and what it does outside that set. In doubt, the set is larger, and code runs. */
export interface First {
  /**
   * On any other character, and at the end of the input, the expression consumes nothing (even in a lookahead) and does
   * what `otherwise` says.
   */
  chars: CharSet;
  otherwise: "fails" | "matches" | "either";
  /** Outside `chars`, the expression may run code that cannot be left out. This is always true with "either". */
  runsCode: boolean;
}

export type FirstOf = (node: Expression) => First;

const EMPTY: First = { chars: NO_CHARS, otherwise: "matches", runsCode: false };
const NEVER: First = { chars: NO_CHARS, otherwise: "fails", runsCode: false };
const DECIDED_BY_CODE: First = { chars: NO_CHARS, otherwise: "either", runsCode: true };
const UNKNOWN: First = { chars: ALL_CHARS, otherwise: "either", runsCode: true };

export function computeFirstSets(program: RuleSet, effects: Effects): FirstOf {
  const moves = (node: Expression): boolean =>
    codeOf(node).some(({ script }) => effects.positions.moves(script));
  return solve<First>(program, NEVER, (node, firstOf, ofRule) => {
    if (node.kind === "call") return grows(node.rule) ? UNKNOWN : ofRule(node.rule);
    if (isTerminal(node)) return { chars: firstChars(node).possible, otherwise: "fails", runsCode: false };
    if (isWrapper(node) && node.kind !== "action") return firstOf(node.expression);
    if (isEmptyMatch(node)) return node.kind === "report" ? UNKNOWN : EMPTY;
    switch (node.kind) {
      case "sequence":
        return inTurn(node.items, firstOf, "fails");
      case "action": {
        const inner = firstOf(node.expression);
        if (inner.otherwise === "fails" || effects.isDispensable(node.code)) return inner;
        if (moves(node)) return UNKNOWN;
        const otherwise = effects.canFail(node.code) ? "either" : inner.otherwise;
        return { chars: inner.chars, otherwise, runsCode: true };
      }
      case "choice":
        return inTurn(node.alternatives, firstOf, "matches");
      case "repeat": {
        const item = firstOf(node.item);
        if (moves(node) || item.otherwise !== "fails") return UNKNOWN;
        if (codeOf(node).length > 0) return { ...DECIDED_BY_CODE, chars: item.chars };
        return leastCount(node) === 0 ? { ...item, otherwise: "matches" } : item;
      }
      case "lookahead": {
        const inner = firstOf(node.expression);
        return node.negated ? { ...inner, otherwise: OPPOSITE[inner.otherwise] } : inner;
      }
      case "with":
        if (moves(node)) return UNKNOWN;
        return node.code && !effects.isDispensable(node.code)
          ? { ...firstOf(node.expression), runsCode: true }
          : firstOf(node.expression);
      case "predicate":
      case "intrinsic":
        return moves(node) ? UNKNOWN : DECIDED_BY_CODE;
      case "fold":
        return firstOf(node.base).otherwise === "fails" ? firstOf(node.base) : UNKNOWN;
      case "foreign":
      case "recover":
        return UNKNOWN;
    }
  });
}

const OPPOSITE = { fails: "matches", matches: "fails", either: "either" } as const;

/** The FIRST set of parts that are tried one after another until one of them has the outcome `decisive`. */
export function inTurn(parts: readonly Expression[], firstOf: FirstOf, decisive: "fails" | "matches"): First {
  const all: First = { chars: NO_CHARS, otherwise: OPPOSITE[decisive], runsCode: false };
  for (let at = 0; at < parts.length && all.otherwise !== decisive; at++) {
    const { chars, otherwise, runsCode } = firstOf(parts[at]!);
    all.chars |= chars;
    all.runsCode ||= runsCode;
    if (otherwise === "either" || otherwise === decisive) all.otherwise = otherwise;
  }
  return all;
}

/** Whether the expression can be left out on every character outside `chars`. */
export function isSkippable({ otherwise, runsCode }: First): boolean {
  return otherwise === "fails" && !runsCode;
}
