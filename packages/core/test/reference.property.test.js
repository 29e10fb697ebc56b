// What Peggy has no answer to, compared with a plain interpreter.
import fc from "fast-check";
import { expect, test } from "vitest";
import { GrammarError } from "../src/index.ts";
import { CODE, grammars, leftRecursiveGrammars, PURE, runs, somePasses } from "./support/grammars.js";
import { generateIn, MODES } from "./support/modes.js";
import { describeValue, failure, outcome } from "./support/outcome.js";
import { interpret } from "./support/reference.js";

const code = {
  actions: PURE.filter((action) => !action.includes("location")),
  predicates: CODE.pure.predicates,
};

function parsers(text, options, modes = MODES) {
  try {
    return modes.map((mode) => generateIn(mode, text, options));
  } catch (error) {
    fc.pre(!(error instanceof GrammarError && /infinite loop/.test(error.message)));
    throw error;
  }
}

function expectSameAsReference({ text, inputs }, options) {
  const all = parsers(text, options);
  for (const input of inputs) {
    const { value, failure: offset, hasFailed } = interpret(text, input);
    for (const parser of all) {
      const seen = outcome(parser, input, { tracer: { trace() {} } }, { identity: false });
      expect([input, seen.value ?? seen.location.start.offset]).toEqual([
        input,
        hasFailed ? offset : describeValue(value, false),
      ]);
    }
  }
}

const settings = fc
  .tuple(fc.constantFrom({}, {}, { cache: true }, { trace: true }), somePasses)
  .map(([options, passes]) => ({ ...options, passes }));

test("left recursion", () =>
  fc.assert(fc.property(leftRecursiveGrammars(code), settings, expectSameAsReference), runs(80)));

test("rules with parameters", () => {
  const withInstances = grammars(code, (inner) => [[4, "instance", { of: inner }]]);
  const template = 'Twice<X> = v0:X v1:("(" @Twice<X> ")" / X)? { return [v0, v1]; }\n';
  const property = fc.property(withInstances, settings, ({ text, inputs }, options) =>
    expectSameAsReference({ text: text + template, inputs }, options),
  );
  fc.assert(property, runs(80));
});

test("readable errors and completion change no value and no side effect", () => {
  const property = fc.property(grammars(CODE.any), ({ text, inputs }) => {
    const [plain] = parsers(text, {});
    for (const parser of parsers(text, { errors: "readable", completion: true })) {
      for (const input of inputs) {
        const [wanted, seen] = [outcome(plain, input), outcome(parser, input)];
        expect([input, seen.value, seen.log, seen.threw]).toEqual([
          input,
          wanted.value,
          wanted.log,
          wanted.threw,
        ]);
        if (wanted.threw) continue;
        if (seen.message)
          expect(failure(parser, input, { log: [] }).message).not.toMatch(/undefined|NaN|Expected {2}/);
        for (const { offset } of parser.complete(input, { log: [] }))
          expect(offset).toBeLessThanOrEqual(input.length);
      }
    }
  });
  fc.assert(property, runs(50));
});
