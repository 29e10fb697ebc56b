// Inputs and grammars on which anything exponential or quadratic would not finish. Nothing here is timed,
// but a watchdog turns a test that does not finish into one that fails.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { describe, expect } from "vitest";
import { LIMITS } from "../src/limits.ts";
import { compile, generate } from "../src/public.ts";
import { generateIn, MODES } from "./support/modes.js";
import { failure, nest } from "./support/outcome.js";
import { test } from "./support/watchdog.js";

const example = (name) =>
  readFileSync(createRequire(import.meta.url).resolve(`pegjs/examples/${name}.pegjs`), "utf8");
const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join("\n");

describe.each(MODES)("in %s", (mode) => {
  test.each([
    ["a shared prefix", 'A = B "|" A / B\nB = C "&" B / C\nC = "<" @A ">" / "k"', "<", "k", ">"],
    ["a rule tried at two places", 'S = A A "x" / A A "y"\nA = "(" S ")" / "k"', "(", "kky", ")ky"],
    ["a lookahead", 'S = &("(" S ")" "x") "never" / "(" S ")" / "k"', "(", "k", ")"],
    [
      "an optional part that the caller repeats",
      'S = Head Body\nHead = (Body "!")?\nBody = "(" S ")" / "k"',
      "(",
      "k",
      ")",
    ],
    ["the same text by different ways", 'S = "(" "(" S ")" ")" "!" / [(] [(] S "))" / "k"', "((", "k", "))"],
    ["blanks before the shared part", 'S = _ "(" S ")" "!" / _ "(" S ")" / "k"\n_ = " "*', " (", "k", ")"],
    ["nesting by blanks", 'S = " " S "x" / " " S "y" / "k"', " ", "k", "y"],
    [
      "code that changes its own values",
      'S = a:A "!" { a.loud = true; return a; } / a:A { a.soft = true; return a; }\nA = "(" s:S ")" { return { s }; } / "k" { return {}; }',
      "(",
      "k",
      ")",
    ],
    [
      "a list that may be empty",
      'Alt = Seq "|" Alt / Seq\nSeq = Atom*\nAtom = "(" Alt ")" / "k"',
      "(",
      "k",
      ")",
    ],
    ["one rule that may be empty", 'S = ("(" S ")" "!" / "(" S ")" / "k")*', "(", "k", ")"],
    ["two empty lists in a row", 'S = L "|" L / L L\nL = A*\nA = "(" S ")" / "k"', "(", "k", ")"],
    ["left recursion", 'E = Call "!" / Call / "k"\nCall = E "(" E ")"', "k(", "k", ")"],
    ["left recursion behind a sign", 'E = "-"? E "!" / "-"? E "?" / "-"* "k"', "-", "k", ""],
    ["parameters", 'S = Two<A>\nTwo<X> = X "," X / X\nA = "(" S ")" / "k"', "(", "k", ")"],
  ])("%s does not multiply with the nesting", (_, grammar, open, core, close) => {
    for (const options of [{}, { cache: true }, { errors: "readable" }]) {
      const parser = generateIn(mode, grammar, options);
      expect(() => parser.parse(nest(open, core, close, 100))).not.toThrow();
      expect(failure(parser, open.repeat(100)).expected.length).toBeLessThan(10);
    }
  });

  test("rules that each try the next twice do not multiply", () => {
    const parser = generateIn(
      mode,
      `${lines(60, (i) => `R${i} = R${i + 1} "a" / R${i + 1} "b"`)}\nR60 = "z"`,
    );
    expect(parser.parse(`z${"b".repeat(60)}`).flat(60)).toHaveLength(61);
  });

  test("nor do they if the last one matches nothing", () => {
    const chain = lines(60, (i) => `R${i} = R${i + 1} "a" / R${i + 1}`);
    expect(generateIn(mode, `${chain}\nR60 = "z"*`).parse("")).toEqual([]);
  });

  test("nor do lists that each look ahead for the next", () => {
    const parser = generateIn(mode, `${lines(60, (i) => `L${i} = "a" &L${i + 1} L${i} / "a"`)}\nL60 = "a"`);
    expect(() => parser.parse("a".repeat(60))).not.toThrow();
  });

  test("the cache makes effects linear", () => {
    const parser = generateIn(mode, 'E = F "!" / F\nF = "(" @E ")" / [a-z] { return ++options.runs; }', {
      cache: true,
    });
    expect(parser.parse(nest("(", "q", ")", 1000), { runs: 0 })).toBe(1);
  });

  test("a long left-recursive chain takes no stack", () => {
    const direct = 'S = a:S "+" b:[0-9] { return a + +b; } / "0" { return 0; }';
    const indirect = 'S = Sum / "0" { return 0; }\nSum = a:S "+" b:[0-9] { return a + +b; }';
    for (const grammar of [direct, indirect])
      expect(generateIn(mode, grammar).parse(`0${"+2".repeat(200_000)}`)).toBe(400_000);
  });

  test.each(["peggy", "readable"])("tens of thousands of %s errors are recovered from", (errors) => {
    const parser = generateIn(mode, 'S = recover<Item, ";">*\nItem = "\\n" @$[0-9]+ ";"', { errors });
    const result = parser.tryParse("\n1;\nx;".repeat(20_000));
    expect([result.value.length, result.errors.length, result.errors.at(-1).location.start.line]).toEqual([
      40_000, 20_000, 40_001,
    ]);
  });

  test("thousands of keywords fail at every word", () => {
    const parser = generateIn(mode, `S = ((${lines(5000, (i) => `"w${i}x" /`)} [a-z]+) " ")*`);
    expect(failure(parser, `${"word ".repeat(400)}!`).expected).toHaveLength(5002);
  });

  test("input nests 2,000 deep, and far deeper input is an error that leaves the parser usable", () => {
    const parser = generateIn(
      mode,
      'V = "[" _ @V|.., "," _| "]" / "{" @Pair "}" / $[0-9]+\nPair = k:[a-z] ":" v:V { return { [k]: v }; }\n_ = " "*',
    );
    expect(parser.parse(nest("[", "1", "]", 2000)).flat(Infinity)).toEqual(["1"]);
    const { message, location } = failure(parser, "[".repeat(1_000_000));
    expect([message, location.start.offset > 2000]).toEqual(["The input is nested too deeply.", true]);
    expect(parser.parse("[1]")).toEqual(["1"]);
  });

  test.each([
    ["backtracking", 'A = l:B "+" r:A { return [l, r]; } / B\nB = l:C "*" r:B { return [l, r]; } / C'],
    ["loops", 'A = B ("+" B)*\nB = C ("*" C)*'],
    ["left recursion", 'A = A "+" B / B\nB = B "*" C / C'],
    ["left recursion through rules", 'A = Call / Member / C\nCall = A "()"\nMember = A "." [a-z]'],
  ])("an expression nests 2,000 deep with %s", (_, levels) => {
    const parser = generateIn(mode, `${levels}\nC = "(" _ A _ ")" { return 1; } / [0-9]+\n_ = " "*`);
    expect([parser.parse(nest("(", "1", ")", 2000))].flat(3)).toEqual([1]);
  });

  test("input nests 1,800 deep through four rules for each bracket", () => {
    const levels = lines(
      3,
      (i) => `R${i} = h:R${i + 1} t:("${"|&*"[i]}" @R${i + 1})* { return t.length ? [h, t] : h; }`,
    );
    const parser = generateIn(mode, `${levels}\nR3 = "(" @R0 ")" / "1"`);
    expect(parser.parse(nest("(", "1", ")", 1800))).toBe("1");
  });

  test("an action's own RangeError passes through", () => {
    const parser = generateIn(
      mode,
      'S = "(" S / "a" { new Array(-1); } / "b" { (function again() { again(); })(); }',
    );
    expect(() => parser.parse(`${"(".repeat(500)}a`)).toThrow(RangeError);
    expect(() => parser.parse("((b")).toThrow(RangeError);
  });
});

// Only plain calls stay on the bytecode's own stack. The others go through the runtime, and use the call stack.
test.each([
  ["plain calls", 99_000, 'S = "(" @S ")" / "1"', {}],
  ["recover", 1500, 'S = "(" @recover<S, ")"> ")" / "1"', {}],
  ["indirect left recursion", 2000, 'S = Call / "(" @S ")" / "1"\nCall = S "!"', {}],
  [
    "the cache",
    2000,
    'S = "(" @S ")" "!" / "(" @S ")" / "1" { options.runs++; return "1"; }',
    { cache: true },
  ],
  [
    "a memoized rule that reads state",
    2000,
    '%state depth = 0\nS = A "!" / "x"? @A / @"1" &{ return depth > 0; }\nA = "(" @%with(depth = depth + 1) S ")"',
    {},
  ],
])(
  "in bytecode, input nests through %s %i deep, and far deeper input is a located error",
  (_, depth, grammar, options) => {
    const parser = generateIn("bytecode", grammar, options);
    const { message, location } = failure(parser, nest("(", "1", ")", 200_000), { runs: 0 });
    expect(message).toBe("The input is nested too deeply.");
    expect(location.start.offset).toBeGreaterThan(depth);
    expect(parser.parse(nest("(", "1", ")", depth), { runs: 0 })).toBe("1");
  },
);

test.each(["speed", "size"])("PEG.js's JavaScript grammar needs no cache when tuned for %s", (optimize) => {
  const warnings = [];
  const parser = generate(example("javascript"), {
    optimize,
    warning: (_, message) => warnings.push(message),
  });
  const input = nest("f(function () { return [", "a.b", "]; })", 30);
  expect(parser.parse(input).type).toBe("Program");
  expect(failure(parser, input.slice(0, -1)).found).toBeNull();
  expect(warnings).toEqual([]);
});

test.each([
  ["a chain of 10,000 rules", `${lines(10_000, (i) => `R${i} = R${i + 1} "a" / "b${i}"`)}\nR10000 = "z"`],
  [
    "a ring of 5,000 rules with actions",
    lines(
      5000,
      (i) => `R${i} = "(" x:R${(i + 1) % 5000} ")" { x.n = ${i}; return x; } / "(" "k" { return {}; }`,
    ),
  ],
  ["loops 100 deep inside each other", `S = ${nest('("b" / ', '"a"', ")+", 100)}`],
  [
    "a sequence of 3,000 optional rules that recurse",
    `S = ${lines(3000, (i) => `R${i}?`)}\n${lines(3000, (i) => `R${i} = "(" S ")"`)}`,
  ],
  [
    "a chain of deep rules",
    `${lines(16, (i) => `R${i} = ${nest("(", `R${i + 1}`, ' "c" / "d")', 90)}`)}\nR16 = "a"`,
  ],
  ["a choice of 20,000 words", `S = ${lines(20_000, (i) => `"w${i}x" /`)} "z"`],
  ["a sequence of 5,000 labels", `S = ${lines(5000, (i) => `a${i}:"a"?`)} { return a0; }`],
  ["a left-recursive ring of 1,000 rules", lines(1000, (i) => `R${i} = R${(i + 1) % 1000} "a" / "b"`)],
])("%s compiles", (_, grammar) => {
  for (const optimize of ["speed", "size"])
    expect(() => new Function(compile(grammar, { optimize, format: "bare" }).code ?? "(")).not.toThrow();
});

const BRACKETS = Array.from({ length: LIMITS.expressionDepth }, (_, index) => index);

test.each(MODES)("in %s, brackets that hold all they can nest as deep as the limit says", (mode) => {
  const body = BRACKETS.reduce((inner, i) => `("b" / "c" x${i}:${inner}+ { return x${i}; })`, '"a"');
  const parser = generateIn(mode, `S = ${body}`);
  expect(parser.parse(`${"c".repeat(BRACKETS.length)}a`).flat(Infinity)).toEqual(["a"]);
});

test.each(MODES)("in %s, each instance can wrap its argument further", (mode) => {
  const instances = lines(10, (i) => `P${i}<X> = P${i + 1}<${nest('("b" / "c" @', "X", ")+", 100)}>`);
  const parser = generateIn(mode, `S = P0<"a">\n${instances}\nP10<X> = X`);
  expect(parser.parse(`${"c".repeat(1000)}a`).flat(Infinity)).toEqual(["a"]);
});

test("a rule can pass itself the same deep argument again and again", () => {
  const parser = generate(`S = P<"a">\nP<X> = X P<${nest('("b" / ', '"c"', ")", 250)}>?`);
  expect(parser.parse("abc")).toEqual(["a", ["b", ["c", null]]]);
});

test("a deep argument leaves the operands of its rule as they are", () => {
  const deep = nest('("b" / ', '"a"', ")", 250);
  const parser = generate(`S = E<"(" ${deep}>\nE<X> = %left E<X> "+" E<X> / %atom $X`);
  expect(parser.parse("(a+(b+(a")).toEqual([["(a", "+", "(b"], "+", "(a"]);
});

test("equal deep parts of two rules each get their own diagnostic", () => {
  const deep = nest('("b" / ', '("a"?)*', ")", 250);
  const { diagnostics } = compile(`S = ${deep} T\nT = ${deep}`);
  expect(diagnostics.map(({ code, location }) => `${code} ${location.start.line}`)).toEqual([
    "empty-loop 1",
    "empty-loop 2",
  ]);
});

test.each([
  ["one argument, used often", `S = P<${'"a" '.repeat(3000)}>\nP<X> = ${"X ".repeat(3000)}`],
  ["one body, copied often", `S = ${lines(3000, (i) => `P<"a${i}">`)}\nP<X> = X ${'"b" '.repeat(3000)}`],
])("instances that grow too large by %s are refused", (_, grammar) => {
  expect(compile(grammar).diagnostics.map(({ code, message }) => [code, message])).toEqual([
    ["endless-expansion", 'Rule "P" is too large with its arguments filled in'],
  ]);
});

test("a type that nests 2,000 deep is printed in parts", () => {
  const values = lines(2000, (i) => `const v${i + 1} = { in: v${i} };`);
  const { code } = compile(`S = v0:"a" { ${values} return v2000; }`, { language: "ts" });
  expect(code.match(/^export type S\w* = \{/gm)).toHaveLength(20);
});
