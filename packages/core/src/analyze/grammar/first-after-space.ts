// The FIRST set after white space. Branches that share no more than leading blanks, as `_ ","` and `_ "]"` do, cannot
// repeat each other's work.
import { callGraph } from "../../ir/call-graph.ts";
import { ALL_CHARS, firstChars, NO_CHARS, WHITE_SPACE } from "../../ir/char-set.ts";
import { flowOf, isTerminal } from "../../ir/kinds.ts";
import type { RuleSet } from "../../ir/nodes.ts";
import { grows } from "../../ir/program.ts";
import { children, codeOf, leastCount } from "../../ir/walk.ts";
import { depthFirst } from "../../support/graph.ts";
import type { Effects } from "../effects/index.ts";
import { type First, type FirstOf, inTurn } from "./first.ts";
import { leadingCallees } from "./left-recursion.ts";
import { solve } from "./solve.ts";

/** Makes a FIRST set. `passes` says that the expression may match without getting past white space. */
const startingWith = (chars: bigint, passes: boolean): First => ({
  chars,
  otherwise: passes ? "either" : "fails",
  runsCode: passes,
});
const UNKNOWN = startingWith(ALL_CHARS, true);

/**
 * Gives undefined for a grammar that can nest on white space alone, where branches that share only blanks do repeat
 * work.
 */
export function computeFirstSetsAfterSpace(program: RuleSet, { positions }: Effects): FirstOf | undefined {
  const firstOf = solve<First>(program, startingWith(NO_CHARS, false), (node, of, ofRule) => {
    const { kind } = node;
    if (kind === "call") return grows(node.rule) ? UNKNOWN : ofRule(node.rule);
    if (isTerminal(node)) {
      const { possible } = firstChars(node);
      if ((possible & WHITE_SPACE) === NO_CHARS) return startingWith(possible, false);
      return kind === "literal" && /\S/.test(node.text)
        ? UNKNOWN
        : startingWith(possible & ~WHITE_SPACE, true);
    }
    if (kind === "foreign" || codeOf(node).some(({ script }) => positions.moves(script))) return UNKNOWN;
    const parts = children(node);
    const tried = (decisive: "fails" | "matches"): First => {
      const { chars, otherwise } = inTurn(parts, of, decisive);
      return startingWith(chars, otherwise !== "fails");
    };
    switch (flowOf(node)) {
      case "sequence":
        return tried("fails");
      case "choice":
        return tried("matches");
      case "loop": {
        // A delimiter or a step is not always reached, so it does not make the whole fail.
        const passes = (kind === "repeat" && leastCount(node) === 0) || of(parts[0]!).otherwise !== "fails";
        return startingWith(tried("fails").chars, passes);
      }
      case "lookahead":
        return startingWith(of(parts[0]!).chars, true);
      case "recovery":
        return UNKNOWN;
    }
  });
  const leading = leadingCallees((node) => firstOf(node).otherwise !== "fails");
  return depthFirst(callGraph(program).recursive, leading).cycles.length === 0 ? firstOf : undefined;
}
