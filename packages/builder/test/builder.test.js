import { generate, GrammarError } from "@pegsmith/core/public";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  any,
  build,
  ensure,
  eof,
  extensible,
  lazy,
  multi,
  none,
  option,
  or,
  prevent,
  quantify,
  repeat,
  repeatUntil,
  seq,
} from "../src/index.ts";

function outcome(parser, input) {
  try {
    return { value: parser.parse(input) };
  } catch (error) {
    if (!(error instanceof parser.SyntaxError)) throw error;
    return { message: error.message, location: error.location, found: error.found };
  }
}

const number = multi(/[0-9]/).join().bind(Number).named("number");

test("random expressions give the values and errors of their grammar form", () => {
  const { pair } = fc.letrec((tie) => {
    const one = (make) => tie("pair").map(([built, text]) => make(built, text));
    const two = (make) =>
      fc.tuple(tie("pair"), tie("pair")).map(([[a, aText], [b, bText]]) => make(a, b, aText, bText));
    return {
      pair: fc.oneof(
        { maxDepth: 4 },
        fc.constantFrom(
          ["a", '"a"'],
          ["ab", '"ab"'],
          [/[a-b]/, "[a-b]"],
          [/[^a]/i, "[^a]i"],
          [any, "."],
          [eof, "(!.)"],
          [none, "[]"],
        ),
        two((a, b, x, y) => [seq(a, b), `(${x} ${y})`]),
        two((a, b, x, y) => [seq(a, b, a).select(1), `(${x} @${y} ${x})`]),
        two((a, b, x, y) => [or(a, b), `(${x} / ${y})`]),
        two((a, b, x, y) => [repeatUntil(seq(any, a), b), `(@(!${y} @(. ${x}))* &${y})`]),
        one((a, x) => [option(a), `(${x}?)`]),
        one((a, x) => [repeat(seq("b", a)).select(0), `(v:("b" ${x})* { return v[0]; })`]),
        one((a, x) => [multi(seq(a, any)).join("-"), `(v:(${x} .)+ { return v.join("-"); })`]),
        one((a, x) => [quantify(a, 1, 2), `(${x}|1..2|)`]),
        one((a, x) => [ensure(a), `(&${x})`]),
        one((a, x) => [prevent(a), `(!${x})`]),
        one((a, x) => [lazy(() => a).bind((v) => ({ v })), `(v:${x} { return { v }; })`]),
      ),
    };
  });
  const inputs = fc.array(fc.string({ unit: fc.constantFrom(..."aabc"), maxLength: 5 }), { minLength: 10 });
  const property = fc.property(
    pair,
    inputs,
    fc.constantFrom("speed", "size"),
    ([built, text], texts, optimize) => {
      const [ours, theirs] = [build(built, { optimize }), generate(`S = ${text}`)];
      for (const input of texts) expect(outcome(ours, input)).toEqual(outcome(theirs, input));
    },
  );
  fc.assert(property, { seed: 9, numRuns: 200 });
});

test.each([
  ["seq of one and of none", seq(seq("a"), seq()), "a", [["a"], []]],
  ["map", multi(/\d/).map(parseInt), "111", [1, 1, 1]],
  ["fold", repeat(/\d/).fold("<", (sum, digit) => sum + digit), "12", "<12"],
  ["join", seq(multi(/\d/).join(), multi("a").join('"}')), "12aa", ["12", 'a"}a']],
  ["select twice", seq("a", seq("b", "c")).select(1).select(0), "abc", "b"],
  ["quantify with no maximum", quantify("a", 2), "aaa", ["a", "a", "a"]],
  [
    "a closure that gives null",
    or(
      seq("a").bind(() => null),
      "a",
    ),
    "a",
    null,
  ],
])("%s", (_, built, input, value) => expect(build(built).parse(input)).toEqual(value));

test("a display name is what errors say", () => {
  expect(outcome(build(seq("(", number)), "(x").message).toBe('Expected number but "x" found.');
});

describe("a regular expression", () => {
  const characters = [..."\0\x01\b\t\n\r -./059AZ[\\]^_abckpsuxz{}\xa0éÉ\u2028\ufeff\uffff😀😎"];

  test.each(
    String.raw`/a/ /\./ /./ /./s /./u /\d/ /\D/ /\w/ /\W/u /\s/ /\S/ /[]/ /[^]/ /[^]/u /[a-c_]/ /[^a-c]/i /[é]/i /[-a]/ /[a-]/ /[a\-c]/ /[\d-a]/
      /[\]\\^[]/ /[\s\S]/ /[^\W\d]/ /[^\W\d]/iu /[\W]/iu /[\D]/u /[\b\0\cA\x41\u00e9\101]/ /[\c]/ /[\c1\c-e]/ /[\t-\r]/g /[\p{L}]/ /\p{Lu}/u /[^\P{L}a]/u /[😀-😍]/u /\u{1F600}/u /[\ud83d\ude00]/u`.split(
      /\s+/,
    ),
  )("%s matches what the platform's does", (written) => {
    const [, source, flags] = /^\/(.*)\/(\w*)$/.exec(written);
    const parser = build(new RegExp(source, flags));
    const whole = new RegExp(`^(?:${source})$`, flags.replace("g", ""));
    expect(characters.filter((each) => "value" in outcome(parser, each))).toEqual(
      characters.filter((each) => whole.test(each)),
    );
  });

  test.each([/[a-z]+/, /ab/, /[a][b]/, /a|b/, /(a)/, /^/, /\b/, new RegExp("")])(
    "%s is refused",
    (pattern) => {
      expect(() => seq(pattern)).toThrow(`${pattern} is not one character class`);
    },
  );
});

describe("recursion", () => {
  test("on the left associates to the left, and takes no stack", () => {
    const inside = lazy(() =>
      or(
        seq(inside, "-", number).bind(([a, , b]) => a - b),
        number,
      ),
    );
    const outside = or(
      seq(
        lazy(() => outside),
        "-",
        number,
      ).bind(([a, , b]) => a - b),
      number,
    );
    for (const parser of [build(inside), build(outside)]) {
      expect(parser.parse("9-3-2")).toBe(4);
      expect(parser.parse(`0${"-1".repeat(100_000)}`)).toBe(-100_000);
    }
  });

  test("on the left, through another expression", () => {
    const call = seq(
      lazy(() => callee),
      "()",
    ).bind(([name]) => [name]);
    const callee = or(call, seq(call, "!"), "f");
    expect(build(callee).parse("f()()")).toEqual([["f"]]);
  });

  test("through a function that makes its expression anew", () => {
    const nested = () => or(seq("(", lazy(nested), ")").select(1), "x");
    expect(build(nested()).parse("((x))")).toBe("x");
    const endless = () =>
      or(
        seq(
          "(",
          lazy(() => endless()),
          ")",
        ),
        "x",
      );
    expect(() => build(endless())).toThrow("lazy() makes new expressions without end");
  });

  function backtracking(close) {
    const sum = lazy(() => or(seq(term, "+", sum), seq(term, "-", sum), term));
    const term = or(close(seq("(", sum, ")").select(1)), repeatUntil(/[a-z]/, ")").join());
    return sum;
  }
  const deep = `${"(".repeat(50)}abc${")".repeat(50)}`;

  test("without closures, backtracking is not exponential", () => {
    const warnings = [];
    const parser = build(
      backtracking((term) => term),
      { warning: (_, message) => warnings.push(message) },
    );
    expect([parser.parse(deep), warnings]).toEqual(["abc", []]);
  });

  test("with closures the budget bounds it, and exact backtracking gets a warning", () => {
    let calls = 0;
    const grammar = backtracking((term) => term.bind((value) => (calls++, value)));
    const warnings = [];
    const warning = (_, message) => warnings.push(message);
    expect([build(grammar, { warning }).parse(deep), warnings]).toEqual(["abc", []]);
    build(grammar, { warning, backtracking: "exact" });
    expect(warnings[0]).toMatch(/^Parsing may take exponential time/);
    calls = 0;
    expect([build(grammar, { cache: true }).parse(deep), calls]).toEqual(["abc", 50]);
  });
});

test("an extensible choice grows, but not in a parser that is built", () => {
  const value = extensible();
  const list = multi(value);
  const empty = build(list);
  value.add("a");
  const early = build(list);
  value.add(seq("(", list, ")").select(1), /\d/);
  expect(build(list).parse("a(1)")).toEqual(["a", ["1"]]);
  expect([outcome(empty, "a").found, outcome(early, "a1").found]).toEqual(["a", "1"]);
});

test("expressions that are shared or deeply nested stay small", () => {
  let [doubled, chain] = [or("z"), or("k0;")];
  for (let level = 0; level < 60; level++) doubled = or(seq(doubled, "a"), seq(doubled, "b")).select(1);
  for (let level = 1; level < 3000; level++) chain = or(`k${level};`, chain);
  expect([build(doubled).parse(`z${"b".repeat(60)}`), build(chain).parse("k0;")]).toEqual(["b", "k0;"]);
});

describe("a fault", () => {
  const stuck = lazy(() => seq(stuck, "+", /[0-9]/));
  const itself = lazy(() => itself);

  test.each([
    [seq("(", repeat(option("a"))), 'may not consume any input): repeat(option("a"))'],
    [multi(or("a", eof).named("end")), ': multi(or("a", eof).named("end"))'],
    [repeatUntil(repeat("%"), ";"), ': repeatUntil(repeat("%"), ";")'],
    [stuck, 'left recursion with no way out): lazy(() => seq(…, "+", /[0-9]/))'],
    [itself, "left recursion with no way out): lazy(() => …)"],
  ])("shows the expression: %#", (built, message) => {
    expect(() => build(built)).toThrow(GrammarError);
    expect(() => build(built)).toThrow(message);
  });

  test("that is allowed gives a warning", () => {
    const warnings = [];
    build(or("<", "<="), { warning: (_, message) => warnings.push(message) });
    expect(warnings).toEqual([
      'This alternative can never match, because an earlier one matches first: "<="',
    ]);
  });

  test.each([
    [
      () => seq("a", undefined),
      "seq() takes an expression, a string or a character class, not undefined. To use one before",
    ],
    [() => or(["a"]), "not an array"],
    [() => build(lazy(() => 1)), "lazy() takes an expression"],
    [() => lazy("a"), 'lazy() takes a function, not "a"'],
    [() => quantify("a", -1, 2), "from 0 as its minimum, not -1"],
    [() => quantify("a", 3, 2), "from 3 as its maximum, not 2"],
    [() => seq("a").select(1), "select() takes an index below 1, not 1"],
    [() => any.bind(), "bind() takes a function"],
    [() => any.named(""), "named() takes a name"],
    [() => build(any, { cahce: true }), 'Unknown option "cahce"; did you mean "cache"?'],
  ])("of the caller's is told at once: %#", (work, message) => expect(work).toThrow(message));
});
