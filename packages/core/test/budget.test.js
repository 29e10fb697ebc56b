// The budget for backtracking at its real size, and what the compiler says of it.
import peggy from "peggy";
import { describe, expect } from "vitest";
import { compile } from "../src/public.ts";
import { generateIn, MODES } from "./support/modes.js";
import { failure, nest } from "./support/outcome.js";
import { test } from "./support/watchdog.js";

/** Tries `Atom` twice at each level. `leaf` is on the fourth line. */
const ladder = (initializer, leaf) =>
  `${initializer}\nTop = Any { return options.done(); }\nAny = Atom "|" Any / Atom\nAtom = "<" @Any ">" / ${leaf}`;
const deep = (depth) => nest("<", "k", ">", depth);
const REFUSAL = "The input needs too much backtracking.";

describe.each(MODES)("in %s", (mode) => {
  const counting = ladder("", '"k" { options.runs++; }');
  const runsOf = (parser, depth, more) => {
    const options = { runs: 0, done: () => 0, ...more };
    parser.parse(deep(depth), options);
    return options.runs;
  };

  test("effects run as in Peggy up to the budget, which each parse has anew", () => {
    const parser = generateIn(mode, counting);
    expect(runsOf(parser, 100)).toBeLessThan(200_000);
    expect(runsOf(parser, 14)).toBe(runsOf(peggy.generate(counting), 14));
  });

  test("what a parser has parsed before does not change how often effects run", () => {
    const parser = generateIn(mode, counting);
    expect(runsOf(parser, 40)).toBe(runsOf(parser, 40));
  });

  test("exact backtracking has none", () => {
    expect(runsOf(generateIn(mode, counting, { backtracking: "exact" }), 18)).toBe(2 ** 19);
  });

  test("a traced parser has one", () => {
    const parser = generateIn(mode, counting, { trace: true });
    expect(runsOf(parser, 60, { tracer: { trace() {} } })).toBeLessThan(200_000);
  });

  test("state that decides no match, or that holds still, does not stand in the way", () => {
    const grammar = ladder(
      "{ const names = new Set(); let serial = 0; }",
      '&{ return options.isOn; } n:Name !{ return n.text === "x"; }\nName = "k" { names.add(text()); return { text: text(), id: ++serial }; }',
    );
    expect(generateIn(mode, grammar).parse(deep(60), { isOn: true, done: () => "done" })).toBe("done");
  });

  test.each([
    ["a match depends on state", ladder("{ let n = 0; }", '"k" &{ return ++n; }')],
    [
      "a rule reads its caller's label",
      'S = n:"" @R<"k" { return n; }>\nR<X> = "<" @R<X> ">|" / "<" @R<X> ">" / X',
    ],
  ])("the parse is refused where %s", (_, grammar) => {
    const parser = generateIn(mode, grammar, { errors: "readable" });
    const { message, location } = failure(parser, deep(40));
    expect([message, location.start.offset > 10]).toEqual([REFUSAL, true]);
    expect(() => parser.parse(deep(3), { done: () => 0 })).not.toThrow();
  });
});

function reports(grammar, options) {
  return compile(grammar, options).diagnostics.filter(({ code }) => code === "exponential-time");
}

test.each([
  ["a counter in a predicate", "let n = 0;", "&{ return n++; }"],
  [
    "a stack behind helpers",
    "const s = []; const top = () => s.at(-1); function push() { s.push(1); }",
    "&{ return top(); } { push(); }",
  ],
  ["an alias", "const s = [{}];", "!{ return s[0].n; } { const top = s[0]; top.n = 1; }"],
  ["an instance", "class C { up() { this.n++; } } const c = new C();", "!{ return c.n; } { c.up(); }"],
  ["a closure", "const next = (() => { let n = 0; return () => n++; })();", "&{ return next(); }"],
  ["a property of the options", "", "!{ return options.a.b; } { options.a.b = 1; }"],
  ["a count", "let n = 0;", '"x"|{ return n; }| { n++; }'],
  ["a moved position", "let n = 0;", "&{ peg$currPos += n; return true; } { n = 0; }"],
  ["a value on its way to a predicate", "let n = 0;", 'v:("" { return ++n; }) &{ return v; }'],
  [
    "a variable that feeds the one that is read",
    "let a, b = 0;",
    '&{ return a; } "" { b++; }\nLater = "" { a = b; }',
  ],
])("%s is state that a match depends on", (_, initializer, rest) => {
  const grammar = ladder(`{ ${initializer} }`, `"k" ${rest}`);
  expect(reports(grammar, { allowedStartRules: ["*"] }).map(({ severity }) => severity)).toEqual(["warning"]);
});

test.each([
  ["an unknown call", "", "&{ return options.accepts(text()); }"],
  ["another property of the options", "", "&{ return options.isOn; } { options.runs++; }"],
  [
    "a list that no predicate reads",
    "const all = [], WORDS = ['a'];",
    "!{ return WORDS.includes(1); } { all.push(1); }",
  ],
  [
    "an imported module",
    "const lib = require('lib');",
    "&{ return lib.test(); } { const n = lib.make(); n.x = 1; }",
  ],
])("%s is not, and is a warning only if backtracking is exact", (_, initializer, rest) => {
  const severities = (options) =>
    reports(ladder(`{ ${initializer} }`, `"k" ${rest}`), options).map((each) => each.severity);
  expect([severities(), severities({ backtracking: "exact" })]).toEqual([["info"], ["warning"]]);
});

test.each([
  ['w:Word { return w.trim(); }\nWord = "k" { seen.add(1); return text(); }', '5: This calls "seen.add"'],
  ['"k" { return note(); }', '1: This changes "n"'],
  ['"k" { return window; }', '4: This uses "window"'],
])("the report points at the effect itself: %j", (leaf, wanted) => {
  const [{ notes }] = reports(ladder("{ const seen = new Set(); let n = 0; const note = () => n++; }", leaf));
  expect(`${notes.at(-1).location.start.line}: ${notes.at(-1).message}`).toContain(wanted);
});

test.each([
  ["branches that do not begin alike", 'L = (B / W)*\nB = "if "? "[" L "]"\nW = [a-z]+ " " { options.n++; }'],
  [
    "a ladder with no recursion",
    `${Array.from({ length: 20 }, (_, i) => `R${i} = R${i + 1} "a" / R${i + 1}`).join("\n")}\nR20 = "z" { options.n++; }`,
  ],
  ["empty matches side by side", 'S = ("(" S S ")" / "(" S "]")*'],
])("it sees %s", (_, grammar) => expect(reports(grammar)).toHaveLength(1));

test.each([
  'E = F "!" / F\nF = "(" @E ")" / [a-z] { return text(); }',
  'S = (E ";" { options.n++; })*\nE = F "!" / F\nF = "(" @E ")" / [a-z]',
  'E = "(" @E ")" / [a-z] { options.n++; }',
  'E = Call / Member / [a-z] { options.n++; }\nCall = E "()"\nMember = E "." [a-z]',
])("a grammar that cannot be blocked gets no extra bytes: %j", (grammar) => {
  for (const optimize of ["speed", "size"])
    expect(compile(grammar, { optimize }).code).toBe(
      compile(grammar, { optimize, backtracking: "exact" }).code,
    );
});
