// On valid text `analyze` gives the derivation of a plain interpreter. On any text it is well formed, and agrees with `parse`.
import fc from "fast-check";
import { expect, test } from "vitest";
import { GrammarError } from "../src/index.ts";
import { expectWellFormed } from "./support/analysis.js";
import {
  backtrackingGrammars,
  CODE,
  grammars,
  keywordGrammars,
  ladderGrammars,
  leftRecursiveGrammars,
  PURE,
  runs,
} from "./support/grammars.js";
import { generateIn, MODES } from "./support/modes.js";
import { outcome } from "./support/outcome.js";
import { interpret } from "./support/reference.js";

const plain = {
  actions: PURE.filter((action) => !action.includes("location")),
  predicates: CODE.pure.predicates,
};
const TWICE = 'Twice<X> = v0:X v1:("(" @Twice<X> ")" / X)? { return [v0, v1]; }\n';
const modes = fc.constantFrom(...MODES);

function generate(mode, text, options) {
  try {
    return generateIn(mode, text + TWICE, { editor: true, errors: "readable", ...options });
  } catch (error) {
    fc.pre(!(error instanceof GrammarError && /infinite loop/.test(error.message)));
    throw error;
  }
}

const anyGrammar = (code) =>
  fc.oneof(
    grammars(code, (inner) => [
      [2, "instance", { of: inner }],
      [1, "recover", { of: inner, sync: fc.constant({ kind: "mark", text: ")" }) }],
    ]),
    leftRecursiveGrammars(code),
    backtrackingGrammars(code),
    keywordGrammars(code),
    ladderGrammars(code),
  );

test("the tree of valid text is its derivation, but for what is inside a token or is blank", () => {
  const property = fc.property(anyGrammar(plain), modes, ({ text, inputs }, mode) => {
    const parser = generate(mode, text);
    for (const input of inputs) {
      const derivation = interpret(text + TWICE, input).tree;
      if (!derivation) continue;
      const { tree, tokens, errors } = parser.analyze(input);
      const isPart = ({ start, end }) => {
        const own = input.slice(start, end);
        const from = start + own.search(/\S/);
        const to = start + own.trimEnd().length;
        return from < start || tokens.some((token) => token.start <= from && to <= token.end);
      };
      const describe = ({ rule, start, end }) => `${rule} ${start} ${end}`;
      /** Keeps the nodes of `whole` that `ours` has, or that would have to be there. */
      const compare = (whole, ours) => {
        const rest = [...ours.children];
        for (const child of whole.children) {
          const isSame = rest.length > 0 && describe(rest[0]) === describe(child);
          if (isSame) compare(child, rest.shift());
          else expect([input, describe(child), isPart(child)]).toEqual([input, describe(child), true]);
        }
        expect([input, rest]).toEqual([input, []]);
      };
      expect([input, describe(tree), errors]).toEqual([input, describe(derivation), []]);
      compare(derivation, tree);
    }
  });
  fc.assert(property, runs(100));
});

test("any text gives a well-formed result, with the verdict and the first error of parse", () => {
  const property = fc.property(anyGrammar(CODE.any), modes, fc.boolean(), ({ text, inputs }, mode, cache) => {
    const parser = generate(mode, text, { cache });
    for (const input of [...inputs, inputs.slice(0, 3).join(""), inputs.slice(-9, -5).join(" ")]) {
      const wanted = outcome(parser, input);
      const analysis = parser.analyze(input, { log: [] });
      expectWellFormed(analysis, input);
      const [first] = analysis.errors;
      if (wanted.threw) continue;
      expect([input, first === undefined]).toEqual([input, "value" in wanted]);
      // A readable parse keeps one answer for each piece of code and place, so with state it can only guess.
      if (!/[&!]\{/.test(text))
        expect([input, first?.message, first?.location]).toEqual([input, wanted.message, wanted.location]);
      for (const { offset, within } of parser.complete(input, { log: [] }))
        expect([input, within.every(({ start }) => start <= input.length) && offset <= input.length]).toEqual(
          [input, true],
        );
    }
  });
  fc.assert(property, runs(100));
});

test("the option changes nothing that parse does", () => {
  const property = fc.property(anyGrammar(CODE.any), modes, ({ text, inputs }, mode) => {
    const [without, parser] = [false, true].map((editor) =>
      generate(mode, text, { editor, errors: "peggy" }),
    );
    for (const input of inputs) {
      parser.analyze(input, { log: [] });
      expect(outcome(parser, input)).toEqual(outcome(without, input));
    }
  });
  fc.assert(property, runs(20));
});
