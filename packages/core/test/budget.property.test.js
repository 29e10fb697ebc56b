// The budget for backtracking bounds the work of any grammar, and never changes what matches.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { GrammarError } from "../src/index.ts";
import { backtrackingGrammars, CODE, grammars, runs } from "./support/grammars.js";
import { generateIn, MODES } from "./support/modes.js";
import { evaluate, nest } from "./support/outcome.js";

const REFUSAL = "The input needs too much backtracking.";
const OVER_LIMIT = new Error("over the limit");

/** A parser with a budget that short inputs exceed, and that calls `options.step` for each rule and instruction. */
function instrumented(mode, text, options, budget) {
  let source;
  try {
    source = generateIn(mode, text, { ...options, output: "source" });
  } catch (error) {
    fc.pre(!(error instanceof GrammarError && /infinite loop/.test(error.message)));
    throw error;
  }
  return evaluate(
    source
      .replace("1e5 + 100 * peg$input.length", () => budget)
      .replace(
        /function peg\$(parse|body\$)\w[\w$]*\(pos.*\{$|\/\/ (call|invoke\w*)$/gm,
        "$&\npeg$$options.step();",
      )
      .replace("const state = peg$retrace;\n    if (pos < state.horizon &&", "peg$$options.step(); $&"),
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
    return error.message === REFUSAL ? REFUSAL : error.location.start.offset;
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
    const parser = instrumented(mode, text + TWICE, { ...options, backtracking }, "20 + peg$input.length");
    for (const entry of ["parse", "tryParse", "complete"].filter((name) => parser[name])) {
      for (const input of pumped(inputs))
        expect(run(parser, entry, input, 50 * (input.length + 20) ** 2), `${entry} ${input}`).not.toBe(
          OVER_LIMIT,
        );
    }
  });
}

describe("the number of rule calls", () => {
  test("is at most quadratic in pumped input", () => fc.assert(staysPolynomial("bounded"), runs(150)));

  test("is not, without the budget", () => {
    expect(fc.check(staysPolynomial("exact"), { ...runs(300), endOnFailure: true }).failed).toBe(true);
  });
});

test("past the budget, a parse matches as the exact one does, or is refused", () => {
  const stateful = {
    actions: [
      "return X;",
      "return ++count;",
      "return count;",
      "outer.push(1); return 1;",
      "options.log.push(1);",
      "return options.make(X);",
      "mark(outer); return 0;",
      "each([1], () => count++);",
    ],
    predicates: [
      "return count % 3;",
      "return X % 2 === 0;",
      "return outer.length % 3;",
      "return weigh(outer) % 2;",
      "return options.log.length % 2 === 0;",
      "return offset() % 2 === 0;",
    ],
  };
  const property = fc.property(
    backtrackingGrammars(stateful),
    fc.constantFrom(...MODES),
    ({ text, inputs }, mode) => {
      const [bounded, exact] = ["bounded", "exact"].map((backtracking) =>
        instrumented(mode, text, { backtracking }, "1"),
      );
      for (const input of inputs)
        expect([run(exact, "parse", input), REFUSAL], input).toContainEqual(run(bounded, "parse", input));
    },
  );
  fc.assert(property, runs(100));
});
