// Lowering makes a rule of whatever nests too deep. Wherever that cut falls, the parser has to do the same.
import fc from "fast-check";
import { expect, test } from "vitest";
import { GrammarError } from "../src/index.ts";
import { MAX_DEPTH } from "../src/ir/lower-expression.ts";
import { CODE, grammars, leftRecursiveGrammars, runs } from "./support/grammars.js";
import { generateIn, MODES } from "./support/modes.js";
import { nest, outcome } from "./support/outcome.js";

/** Puts the body of each rule under choices whose first alternative fails and expects nothing. */
const bury = (text, depth) =>
  text.replace(/^(R\d.*? = )(.*)/gm, (_, head, body) => head + nest('(!"" . / ', `(${body})`, ")", depth));

const withRecovery = (inner) => [
  [2, "recover", { of: inner, sync: fc.constant({ kind: "mark", text: "b" }) }],
];

test.each([
  ["any code", grammars(CODE.any, withRecovery)],
  ["left recursion", leftRecursiveGrammars(CODE.pure)],
])("with %s", (_, cases) => {
  const depths = fc.integer({ min: MAX_DEPTH - 8, max: MAX_DEPTH });
  const property = fc.property(cases, depths, fc.constantFrom(...MODES), ({ text, inputs }, depth, mode) => {
    let shallow;
    try {
      shallow = generateIn(mode, text);
    } catch (error) {
      fc.pre(!(error instanceof GrammarError));
      throw error;
    }
    const deep = generateIn(mode, bury(text, depth));
    for (const input of inputs)
      expect([input, outcome(deep, input)]).toEqual([input, outcome(shallow, input)]);
  });
  fc.assert(property, runs(30));
});
