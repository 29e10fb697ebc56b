// Each condition on reusing a result is needed, and the random grammars are good enough to show it.
import fc from "fast-check";
import peggy from "peggy";
import { describe, expect, test } from "vitest";
import { generate } from "../src/public.ts";
import { backtrackingGrammars, CODE } from "./support/grammars.js";
import { evaluate, outcome } from "./support/outcome.js";

const CONDITIONS = [
  ["no effect ran inside the match", "any", "peg$lastEffect > began", "false"],
  ["no effect has run since", "any", "peg$lastEffect > ended", "false"],
  ["no mutation has run since", "mutating", "peg$lastMutation > ended", "false"],
  ["the object of an empty match is not used twice", "pure", "= end === pos &&", "= false &&"],
  [
    "a muted match does not serve a caller that reports",
    "pure",
    "isMuted && peg$maxFailPos !== peg$MUTED",
    "false",
  ],
];

describe.each(["speed", "size"])("tuned for %s", (optimize) => {
  test.each(CONDITIONS)("results differ from Peggy's without: %s", (_, kind, condition, weakened) => {
    const staysRight = fc.property(backtrackingGrammars(CODE[kind]), ({ text, inputs }) => {
      const source = generate(text, { optimize, output: "source" });
      fc.pre(source.includes(condition));
      const [broken, theirs] = [evaluate(source.replaceAll(condition, () => weakened)), peggy.generate(text)];
      return inputs.every(
        (input) => JSON.stringify(outcome(broken, input)) === JSON.stringify(outcome(theirs, input)),
      );
    });
    const { counterexample } = fc.check(staysRight, { seed: 20_261, numRuns: 2000, endOnFailure: true });
    expect(counterexample).not.toBeNull();

    const [{ text, inputs }] = counterexample;
    const [intact, theirs] = [generate(text, { optimize }), peggy.generate(text)];
    for (const input of inputs) expect(outcome(intact, input)).toEqual(outcome(theirs, input));
  });
});
