// Random grammars and inputs give the values, errors and side effects that they give in Peggy.
import fc from "fast-check";
import peggy from "peggy";
import { describe, expect, test } from "vitest";
import { GrammarError } from "../src/index.ts";
import {
  backtrackingGrammars,
  CODE,
  grammars,
  keywordGrammars,
  ladderGrammars,
  runs,
  somePasses,
} from "./support/grammars.js";
import { generateIn, MODES } from "./support/modes.js";
import { outcome } from "./support/outcome.js";

/** A grammar with a loop over nothing is skipped: we refuse more of those than Peggy does. */
function parsers(text, options) {
  try {
    return [MODES.map((mode) => generateIn(mode, text, options)), peggy.generate(text, options)];
  } catch (error) {
    fc.pre(!(error instanceof GrammarError && /infinite loop/.test(error.message)));
    throw error;
  }
}

function expectSameAsPeggy({ text, inputs }, passes) {
  const [ours, theirs] = parsers(text, { passes });
  for (const input of inputs) {
    const wanted = { input, ...outcome(theirs, input) };
    for (const parser of ours) expect({ input, ...outcome(parser, input) }).toEqual(wanted);
  }
}

/** Peggy's cache loses expectations, so errors are compared only by whether there is one. */
function expectSameAsPeggysCache({ text, inputs }, passes) {
  const [ours, theirs] = parsers(text, { cache: true, passes });
  const seen = (parser, input) => {
    const { value, log, threw } = outcome(parser, input, {}, { identity: false });
    return { input, value, log, threw };
  };
  for (const input of inputs)
    for (const parser of ours) expect(seen(parser, input)).toEqual(seen(theirs, input));
}

describe.each(Object.keys(CODE))("with %s code", (kind) => {
  test("any grammar", () =>
    fc.assert(fc.property(grammars(CODE[kind]), somePasses, expectSameAsPeggy), runs(90)));

  test("a grammar that backtracks", () =>
    fc.assert(fc.property(backtrackingGrammars(CODE[kind]), somePasses, expectSameAsPeggy), runs(60)));

  test("with the cache", () => {
    const either = fc.oneof(grammars(CODE[kind]), backtrackingGrammars(CODE[kind]));
    fc.assert(fc.property(either, somePasses, expectSameAsPeggysCache), runs(60));
  });
});

test("effects run once, although input that fails is matched twice", () => {
  const code = { actions: CODE.any.actions, predicates: CODE.pure.predicates };
  const either = fc.oneof(grammars(code), backtrackingGrammars(code));
  fc.assert(fc.property(either, somePasses, expectSameAsPeggy), runs(90));
});

test("long choices with lookaheads and shared beginnings", () => {
  fc.assert(fc.property(keywordGrammars(CODE.any), somePasses, expectSameAsPeggy), runs(60));
});

test("blanks that are matched again and again", () => {
  fc.assert(fc.property(ladderGrammars(CODE.any), somePasses, expectSameAsPeggy), runs(30));
});

test("the cache loses no expectation", () => {
  // Code that reads `options` and comes after an effect has to be cached, but does the same each time.
  const code = {
    actions: ["options.touched = true; return X;", "return X;"],
    predicates: ["return offset() % 2;"],
  };
  const property = fc.property(fc.oneof(grammars(code), backtrackingGrammars(code)), ({ text, inputs }) => {
    const [ours] = parsers(text, { cache: true });
    const uncached = peggy.generate(text);
    const seen = (parser, input) => ({ input, ...outcome(parser, input, {}, { identity: false }) });
    for (const input of inputs)
      for (const parser of ours) expect(seen(parser, input)).toEqual(seen(uncached, input));
  });
  fc.assert(property, runs(50));
});

test("a tracer hears what it hears from Peggy", () => {
  const property = fc.property(grammars(CODE.any), fc.boolean(), ({ text, inputs }, cache) => {
    const [ours, theirs] = parsers(text, { trace: true, cache });
    const events = (parser, input) => {
      const heard = [];
      outcome(parser, input, { tracer: { trace: (event) => heard.push(structuredClone(event)) } });
      return heard;
    };
    for (const input of inputs.slice(0, 6))
      for (const parser of ours) expect(events(parser, input)).toEqual(events(theirs, input));
  });
  fc.assert(property, runs(60));
});
