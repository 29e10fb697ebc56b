// What an expression does on each single character, whatever follows that.
import { ALL_CHARS, type CharSet, firstChars, NO_CHARS } from "../../ir/char-set.ts";
import { isEmptyMatch, isOpaque, isTerminal } from "../../ir/kinds.ts";
import type { Expression } from "../../ir/nodes.ts";
import { grows } from "../../ir/program.ts";
import { codeOf, leastCount } from "../../ir/walk.ts";
import { estimate } from "./solve.ts";

/** The characters on which the outcome is certain, and no code runs. In doubt, a character is in none of the sets. */
export interface CharOutcomes {
  fails: CharSet;
  matchesNothing: CharSet;
  matchesIt: CharSet;
  /** Of `matchesIt`, those for which the value is that character. */
  givesIt: CharSet;
}

const UNSURE: CharOutcomes = {
  fails: NO_CHARS,
  matchesNothing: NO_CHARS,
  matchesIt: NO_CHARS,
  givesIt: NO_CHARS,
};

export function analyzeOutcomes(): (node: Expression) => CharOutcomes {
  return estimate<CharOutcomes>(UNSURE, (node, of, ofRule) => {
    if (isTerminal(node)) {
      const { possible, certain } = firstChars(node);
      return { ...UNSURE, fails: ALL_CHARS & ~possible, matchesIt: certain, givesIt: certain };
    }
    if (isEmptyMatch(node)) return node.kind === "seed" ? UNSURE : { ...UNSURE, matchesNothing: ALL_CHARS };
    if (isOpaque(node)) return UNSURE;
    switch (node.kind) {
      case "choice": {
        const all = { ...UNSURE, fails: ALL_CHARS };
        for (const next of node.alternatives.map(of)) {
          all.matchesNothing |= all.fails & next.matchesNothing;
          all.matchesIt |= all.fails & next.matchesIt;
          all.givesIt |= all.fails & next.givesIt;
          all.fails &= next.fails;
        }
        return all;
      }
      case "sequence": {
        const all = { ...UNSURE, matchesNothing: ALL_CHARS };
        for (const [index, item] of node.items.entries()) {
          if (all.matchesNothing === NO_CHARS) return { ...UNSURE, fails: all.fails };
          const next = of(item);
          all.fails |= all.matchesNothing & next.fails;
          all.matchesIt = all.matchesNothing & next.matchesIt;
          all.givesIt = index === node.pick ? all.matchesNothing & next.givesIt : NO_CHARS;
          all.matchesNothing &= next.matchesNothing;
        }
        return all;
      }
      case "repeat":
        if (codeOf(node).length > 0) return UNSURE;
        return { ...UNSURE, [leastCount(node) > 0 ? "fails" : "matchesNothing"]: of(node.item).fails };
      case "lookahead": {
        const { fails, matchesNothing, matchesIt } = of(node.expression);
        const matches = matchesNothing | matchesIt;
        return node.negated
          ? { ...UNSURE, fails: matches, matchesNothing: fails }
          : { ...UNSURE, fails, matchesNothing: matches };
      }
      case "text":
        return { ...of(node.expression), givesIt: of(node.expression).matchesIt };
      case "named":
      case "skippable":
      case "bind":
        return of(node.expression);
      case "action":
        return { ...UNSURE, fails: of(node.expression).fails };
      case "call":
        return grows(node.rule) ? UNSURE : ofRule(node.rule);
    }
  });
}
