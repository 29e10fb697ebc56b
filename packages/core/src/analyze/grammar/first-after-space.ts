// The FIRST set after white space. Branches that share no more than leading blanks, as `_ ","` and `_ "]"` do, cannot
// repeat each other's work.
import { callGraph } from "../../ir/call-graph.ts";
import { ALL_CHARS, charRange, firstChars, NO_CHARS } from "../../ir/char-set.ts";
import type { RuleSet } from "../../ir/nodes.ts";
import { children, codeOf, isTerminal, leastCount, rewinds } from "../../ir/walk.ts";
import { cycles } from "../../support/graph.ts";
import type { Effects } from "../effects/index.ts";
import { leadingCallees } from "./left-recursion.ts";
import { solve } from "./solve.ts";
import type { First, FirstOf } from "./first.ts";

const WHITE_SPACE = charRange(0x09, 0x0d) | charRange(0x20);

/** "either" is for an expression that may match without getting past white space. */
const startingWith = (chars: bigint, passes: boolean): First => ({
  chars,
  otherwise: passes ? "either" : "fails",
  runsCode: passes,
});
const UNKNOWN = startingWith(ALL_CHARS, true);

/** Undefined for a grammar that can nest on white space alone, in which branches that share only blanks do repeat work. */
export function computeFirstSetsAfterSpace(program: RuleSet, { positions }: Effects): FirstOf | undefined {
  const firstOf = solve<First>(program, {
    assume: startingWith(NO_CHARS, false),
    equal: (a, b) => a.chars === b.chars && a.otherwise === b.otherwise,
    derive(node, of, ofRule) {
      const { kind } = node;
      if (kind === "call") return node.rule.layers.includes("grow") ? UNKNOWN : ofRule(node.rule);
      if (isTerminal(node)) {
        const { possible } = firstChars(node);
        if ((possible & WHITE_SPACE) === NO_CHARS) return startingWith(possible, false);
        return kind === "literal" && /\S/.test(node.text)
          ? UNKNOWN
          : startingWith(possible & ~WHITE_SPACE, true);
      }
      if (
        kind === "foreign" ||
        kind === "recover" ||
        codeOf(node).some(({ script }) => positions.moves(script))
      )
        return UNKNOWN;

      let chars = NO_CHARS;
      let passes = kind !== "choice";
      for (const child of children(node)) {
        const first = of(child);
        chars |= first.chars;
        passes = kind === "choice" ? passes || first.otherwise !== "fails" : first.otherwise !== "fails";
        if (!passes && kind !== "choice") break;
      }
      if (kind === "repeat" || kind === "fold") {
        // A delimiter or a step is not always reached, so it does not make the whole fail.
        passes =
          (kind === "repeat" && leastCount(node) === 0) || of(children(node)[0]!).otherwise !== "fails";
      }
      return startingWith(chars, passes || rewinds(node));
    },
  });
  const leading = leadingCallees((node) => firstOf(node).otherwise !== "fails");
  return cycles(callGraph(program).recursiveRules, leading).length === 0 ? firstOf : undefined;
}
