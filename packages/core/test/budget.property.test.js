// The budget for backtracking bounds the work of any grammar, and never changes the outcome.
import fc from "fast-check";
import peggy from "peggy";
import { describe, expect, test } from "vitest";
import { GrammarError } from "../src/index.ts";
import { withBudget } from "./support/budget.js";
import {
  backtrackingGrammars,
  CODE,
  flagGrammars,
  grammars,
  MUTATING,
  PURE,
  runs,
} from "./support/grammars.js";
import { generateIn, MODES } from "./support/modes.js";
import { nest, outcome } from "./support/outcome.js";

const REFUSAL = "The input needs too much backtracking.";
const OVER_LIMIT = new Error("over the limit");

/** A parser with a budget that short inputs exceed, and that calls `options.step` for each rule and instruction. */
function instrumented(mode, text, options) {
  let source;
  try {
    source = generateIn(mode, text, { ...options, output: "source" });
  } catch (error) {
    fc.pre(!(error instanceof GrammarError && /infinite loop/.test(error.message)));
    throw error;
  }
  return withBudget(
    source
      .replace(
        /function peg\$(parse|body\$)\w[\w$]*\(pos.*\{$|\/\/ (call|invoke\w*)$/gm,
        "$&\npeg$$options.step();",
      )
      .replace("const state = peg$retrace;\n    if (pos < state.horizon &&", "peg$$options.step(); $&"),
    { allowance: 20, patience: 400, free: 64, refund: 1 },
  );
}

/** Gives the offset of the error, -1 for a match, or what else was thrown. */
function run(parser, entry, input, limit = Infinity) {
  let steps = 0;
  const step = () => {
    if (++steps > limit) throw OVER_LIMIT;
  };
  try {
    parser[entry](input, { log: [], step, make: (value) => ({ value }), tracer: { trace() {} } });
    return -1;
  } catch (error) {
    if (!(error instanceof parser.SyntaxError)) return error;
    return error.location.start.offset;
  }
}

const code = { ...CODE.any, actions: [...CODE.any.actions, "return options.make(X);"] };
const TWICE = 'Twice<X> = "(" @Twice<X> ")" "!" / "(" @Twice<X> ")" / X\n';
const wild = fc.oneof(
  backtrackingGrammars(code),
  grammars(code, (inner) => [
    [3, "left", { index: fc.nat(3) }],
    [3, "nested", { index: fc.nat(3) }],
    [2, "empty", {}],
    [2, "instance", { of: inner }],
    [1, "recover", { of: inner, sync: fc.constant({ kind: "mark", text: ")" }) }],
  ]),
);

function pumped(inputs) {
  const longest = inputs.toSorted((a, b) => b.length - a.length).slice(0, 3);
  return longest.flatMap((input) => [
    nest("(", input, "", 30),
    nest("(", input, `)${input.slice(-1)}`, 30),
    input.slice(0, 2).repeat(30),
    nest(input.slice(0, 3), "", input.slice(3, 5), 20),
  ]);
}

function staysPolynomial(backtracking) {
  const settings = fc.constantFrom(
    {},
    {},
    { cache: true },
    { trace: true },
    { errors: "readable", completion: true },
  );
  return fc.property(wild, fc.constantFrom(...MODES), settings, ({ text, inputs }, mode, options) => {
    const parser = instrumented(mode, text + TWICE, { ...options, backtracking });
    for (const entry of ["parse", "tryParse", "complete"].filter((name) => parser[name])) {
      // Recovery matches the input again for each error.
      const power = entry === "parse" ? 2 : 3;
      for (const input of pumped(inputs))
        expect(run(parser, entry, input, 50 * (input.length + 20) ** power), `${entry} ${input}`).not.toBe(
          OVER_LIMIT,
        );
    }
  });
}

describe("the number of rule calls", () => {
  test("is polynomial in pumped input", () => fc.assert(staysPolynomial("bounded"), runs(150)));

  test("is not, without the budget", () => {
    expect(fc.check(staysPolynomial("exact"), { ...runs(300), endOnFailure: true }).failed).toBe(true);
  });
});

describe("with almost no budget", () => {
  /** `build` stands for an imported builder, and `set` and `get` for a flag in another module. */
  function outside() {
    let flag = false;
    return { build: (value) => ({ value }), set: (next) => void (flag = next), get: () => flag };
  }

  /** Gives the share of parses that were refused. */
  function compareWithPeggy(arbitrary, count) {
    let [refused, total] = [0, 0];
    const property = fc.property(arbitrary, fc.constantFrom(...MODES), ({ text, inputs }, mode) => {
      const budget = { allowance: 0, patience: 1e4, free: 0, refund: 0 };
      const ours = withBudget(generateIn(mode, text, { output: "source" }), budget);
      const theirs = peggy.generate(text);
      for (const input of inputs) {
        const seen = outcome(ours, input, outside());
        total++;
        if (seen.message?.startsWith(REFUSAL)) refused++;
        else expect(seen, input).toEqual(outcome(theirs, input, outside()));
      }
    });
    fc.assert(property, runs(count));
    return refused / total;
  }

  const values = [...PURE.slice(0, 4), ...MUTATING, "return options.build(X);", "return options.build(X);"];

  test("values that code builds and changes are Peggy's, and nothing is refused", () => {
    const arbitrary = backtrackingGrammars({ actions: values, predicates: ["return offset() % 2 === 0;"] });
    expect(compareWithPeggy(arbitrary, 100)).toBe(0);
  });

  test.each([
    ["a variable", (value) => `count = ${value};`, "count"],
    ["an object", (value) => `const alias = outer; alias.on = ${value};`, "outer.on"],
    ["the options", (value) => `options.on = ${value};`, "options.on"],
    ["another module", (value) => `options.set(${value});`, "options.get()"],
  ])("a flag in %s gives Peggy's outcome or a refusal", (_, write, read) => {
    const writes = [write(true), write(false), write(`!${read}`)];
    const reads = [`return options.build([X, ${read}]);`, `if (${read}) error("on"); return X;`];
    const arbitrary = flagGrammars({
      actions: [...reads, ...reads, ...values],
      predicates: [`return ${read};`],
      writes,
    });
    expect(compareWithPeggy(arbitrary, 60)).toBeLessThan(0.1);
  });
});
