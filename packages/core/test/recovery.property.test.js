// `tryParse` has the verdict of `parse`, and recovers as a plain interpreter does.
import fc from "fast-check";
import { expect, test } from "vitest";
import { GrammarError } from "../src/index.ts";
import { CODE, grammars, PURE, runs, somePasses } from "./support/grammars.js";
import { generateIn, MODES } from "./support/modes.js";
import { describeError, describeValue, evaluate, outcome } from "./support/outcome.js";
import { interpretRecovering } from "./support/reference.js";

const plain = {
  actions: PURE.filter((action) => !action.includes("location")),
  predicates: CODE.pure.predicates,
};
const modes = fc.constantFrom(...MODES);

const recovering = (code) =>
  grammars(code, (inner) => [
    [5, "recover", { of: inner, sync: fc.record({ kind: fc.constant("terminal"), index: fc.nat(4) }) }],
  ]);

/** Runs the property only on grammars that compile and use `recover`. */
function generate(mode, text, options) {
  let parser;
  try {
    parser = generateIn(mode, text, options);
  } catch (error) {
    fc.pre(!(error instanceof GrammarError && /infinite loop/.test(error.message)));
    throw error;
  }
  fc.pre(options.output === "source" || parser.tryParse !== undefined);
  return parser;
}

test("valid input gives the value and the effects of parse, and other input begins with its error", () => {
  const settings = fc.record({ errors: fc.constantFrom("peggy", "readable"), cache: fc.boolean() });
  const property = fc.property(recovering(CODE.any), modes, settings, ({ text, inputs }, mode, options) => {
    const parser = generate(mode, text, options);
    for (const input of inputs) {
      const { log: effects, ...wanted } = outcome(parser, input);
      if (wanted.threw) continue;
      const log = [];
      let result;
      try {
        result = parser.tryParse(input, { log });
      } catch (error) {
        // Past an error, code can meet what it would not have under `parse`.
        expect([input, "value" in wanted, error instanceof parser.SyntaxError]).toEqual([
          input,
          false,
          false,
        ]);
        continue;
      }
      const { value, errors } = result;
      if ("value" in wanted)
        expect([input, describeValue(value), errors, log]).toEqual([input, wanted.value, [], effects]);
      else expect([input, describeError(errors[0], parser)]).toEqual([input, wanted]);
    }
  });
  fc.assert(property, runs(120));
});

test("every error and the value are those of the reference", () => {
  const settings = fc.record({ trace: fc.boolean(), passes: somePasses });
  const property = fc.property(recovering(plain), modes, settings, ({ text, inputs }, mode, options) => {
    const parser = generate(mode, text, options);
    for (const input of inputs) {
      const wanted = interpretRecovering(text, input);
      const { value, errors } = parser.tryParse(input, { tracer: { trace() {} } });
      expect([
        input,
        describeValue(value, false),
        errors.map(({ location }) => location.start.offset),
      ]).toEqual([input, describeValue(wanted.value, false), wanted.errors]);
    }
  });
  fc.assert(property, runs(150));
});

const LIST = `S = (recover<Item, "b" / ")">)*\nItem "item" = "(" R0 ")" / "a" R0\n`;
const joined = (inputs) => inputs.map((each, index) => `(${each})a${inputs.at(index - 1)}`);

test("the style of errors changes neither what is recovered nor what is offered", () => {
  const property = fc.property(recovering(plain), modes, fc.boolean(), ({ text, inputs }, mode, cache) => {
    const [peggy, readable] = ["peggy", "readable"].map((errors) =>
      generate(mode, text + LIST, { errors, cache, completion: true, allowedStartRules: ["S"] }),
    );
    for (const input of joined(inputs)) {
      const seen = (parser) => {
        const { value, errors } = parser.tryParse(input);
        return [input, describeValue(value, false), errors.length, parser.complete(input)];
      };
      expect(seen(readable)).toEqual(seen(peggy));
    }
  });
  fc.assert(property, runs(30));
});

test("a rehearsal that leaps finds what a whole one does", () => {
  const property = fc.property(recovering(plain), modes, ({ text, inputs }, mode) => {
    const source = generate(mode, text + LIST, { allowedStartRules: ["S"], output: "source" });
    const [leaping, whole] = ["> 3)", "> 1e9)"].map((step) =>
      evaluate(source.replaceAll("> 255)", step).replace("lastStart - 255", "lastStart")),
    );
    const seen = (parser) => {
      const { value, errors } = parser.tryParse(joined(inputs).join(""));
      return [describeValue(value, false), errors.map((error) => describeError(error, parser))];
    };
    expect(seen(leaping)).toEqual(seen(whole));
  });
  fc.assert(property, runs(60));
});
