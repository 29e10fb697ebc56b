// Skipping to the surroundings of a failure changes no readable error and no completion.
import fc from "fast-check";
import { expect, test } from "vitest";
import { GrammarError } from "../src/index.ts";
import { CODE, grammars, PURE, runs } from "./support/grammars.js";
import { generateIn, MODES } from "./support/modes.js";
import { describeError, evaluate, outcome } from "./support/outcome.js";

const LIST = 'List "list" = (recover<"[" R0|.., ","| "]", "]"> / "<" List ">")*\n';

test("a retrace that skips finds what a whole one does", () => {
  const property = fc.property(
    grammars({ ...CODE.pure, actions: PURE }),
    fc.constantFrom(...MODES),
    ({ text, inputs }, mode) => {
      let source;
      try {
        const options = {
          errors: "readable",
          completion: true,
          allowedStartRules: ["List"],
          output: "source",
        };
        source = generateIn(mode, text + LIST, options);
      } catch (error) {
        fc.pre(!(error instanceof GrammarError && /infinite loop/.test(error.message)));
        throw error;
      }
      const [skipping, whole] = ["> 5)", "> 1e9)"].map((step) => evaluate(source.replaceAll("> 255)", step)));
      const valid = inputs.filter((input) => "value" in outcome(whole, `[${input},${input}]`));
      const items = valid.join().concat(",").repeat(30);
      fc.pre(valid.length > 0);

      const seen = (parser, input) => ({
        ...outcome(parser, input),
        errors: parser.tryParse(input).errors.map((error) => describeError(error, parser)),
        offers: parser.complete(input),
      });
      for (const last of inputs.slice(-8)) {
        const input = `<[${items}${valid[0]}][${items}?][${valid[0]}]>[${items}${last}`;
        expect(seen(skipping, input)).toEqual(seen(whole, input));
      }
    },
  );
  fc.assert(property, runs(15));
});
