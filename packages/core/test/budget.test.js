// The budget for backtracking at its real size, and what the compiler says of it.
import peggy from "peggy";
import { describe, expect } from "vitest";
import { compile } from "../src/public.ts";
import { generateIn, MODES } from "./support/modes.js";
import { withBudget } from "./support/budget.js";
import { failure, nest } from "./support/outcome.js";
import { test } from "./support/watchdog.js";

/** Tries `Atom` twice at each level. `leaf` is on the fourth line. */
const ladder = (initializer, leaf) =>
  `${initializer}\nTop = any:Any { return options.done(any); }\nAny = Atom "|" Any / Atom\nAtom = "<" @Any ">" / ${leaf}`;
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

  test("a list that is written as recursion needs no budget", () => {
    const list =
      'List = Item "," tail:List { return tail + 1; } / Item { return 1; }\nItem = "k" { options.runs++; }';
    const runs = (parser) => {
      const options = { runs: 0 };
      return [failure(parser, "k,".repeat(1000), options).location, options.runs];
    };
    expect(runs(generateIn(mode, list))).toEqual(runs(peggy.generate(list)));
    expect(compile(list)).toMatchObject({ code: expect.not.stringContaining(REFUSAL), diagnostics: [] });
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
    const parser = withBudget(generateIn(mode, grammar, { output: "source" }), { patience: 1e5 });
    expect(parser.parse(deep(60), { isOn: true, done: () => "done" })).toBe("done");
  });

  test("a value that is changed after it is made is changed once", () => {
    const grammar = ladder("", '"k" { return options.leaf(); }').replace("options.done(any)", "any");
    const parser = generateIn(
      mode,
      grammar.replace('"<" @Any ">"', '"<" node:Any ">" { node.depth++; return node; }'),
    );
    expect(parser.parse(deep(200), { leaf: () => ({ depth: 0 }) })).toEqual({ depth: 200 });
  });

  test("after a bad stretch, parsing is exact again, and text before it buys nothing", () => {
    const parser = generateIn(
      mode,
      'S = " "* Any|.., ","|\nAny = Atom "|" Any / Atom\nAtom = "<" Any ">" / "k" { options.ran(offset()); }',
    );
    const runs = (input) => {
      const counts = new Map();
      parser.parse(input, { ran: (offset) => counts.set(offset, (counts.get(offset) ?? 0) + 1) });
      return [...counts.values()];
    };
    const [bad, after] = runs(`${deep(100)},${deep(10)}`);
    expect(after).toBe(2 ** 11);
    expect(runs(" ".repeat(500_000) + deep(100))[0]).toBeLessThan(1.2 * bad);
  });

  test("a long, flat input is exact however often it is gone over", () => {
    const grammar = `S = List "!" / List "?" / List\nList = Any|.., ","|${counting}`;
    const options = { runs: 0 };
    generateIn(mode, grammar).parse(Array(20_000).fill(deep(2)).join(), options);
    expect(options.runs).toBe(3 * 20_000 * 2 ** 3);
  });

  const advice = (state) =>
    ` The grammar's rule Atom (line 4) may change state in "${state}": use %state, or set cache: true.`;
  test.each([
    ["a match depends on state", ladder("{ let n = 0; }", '"k" &{ return ++n; }'), advice("n")],
    ["a match depends on unseen code", ladder("", '"k" &{ return options.done(); }'), advice("options")],
    [
      "a rule reads its caller's label",
      'S = n:"" @R<"k" { return n; }>\nR<X> = "<" @R<X> ">|" / "<" @R<X> ">" / X',
      "",
    ],
  ])("the parse is refused where %s", (_, grammar, cause) => {
    const parser = withBudget(generateIn(mode, grammar, { errors: "readable", output: "source" }), {
      patience: 1e5,
    });
    const { message, location } = failure(parser, deep(40), { done: () => 1 });
    expect([message, location.start.offset > 10]).toEqual([REFUSAL + cause, true]);
    expect(() => parser.parse(deep(3), { done: () => 1 })).not.toThrow();
  });
});

test("what takes Peggy a moment is exact, with a count in the result and with state in a predicate", () => {
  const counted = ladder("{ let n = 0; }", '"k" { return ++n; }').replace("options.done(any)", "n");
  for (const grammar of [counted, counted.replace('"k"', '"k" &{ return n >= 0; }')])
    expect(generateIn("speed", grammar).parse(deep(21))).toBe(2 ** 22);
});

test("a count in the result is given up only where the parse would be refused", () => {
  const grammar = ladder("{ let n = 0; }", '"k" { return ++n; }').replace("options.done(any)", "n");
  const parser = withBudget(generateIn("speed", grammar, { output: "source" }), { patience: 1e6 });
  expect(parser.parse(deep(100))).toBeGreaterThan(3e5);
});

test("rules that no retry goes through do not bring the refusal nearer", () => {
  const others = Array.from({ length: 100 }, (_, n) => `"@${n}" " "* [a-z]+ ("," [a-z]+)* ";"`).join(" / ");
  const patience = (grammar) =>
    /PATIENCE = (.*);/.exec(compile(grammar, { allowedStartRules: ["*"] }).code)[1];
  const grammar = ladder("{ let on; }", '"k" { return (on = !on); }');
  expect(patience(`${grammar}\nOther = ${others}`)).toBe(patience(grammar));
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
  ["an unseen call in a predicate", "", "&{ return options.accepts(text()); }"],
  [
    "an unseen call on its way to a predicate",
    "const { next } = options;",
    'v:("" { return next(); }) &{ return v; }',
  ],
  ["a flag that only an action reads", "let on;", '("" { on = true; }) { return on; }'],
  [
    "a flag behind an unseen call",
    "const lib = require('lib');",
    '("" { lib.on(); }) { return lib.node(); }',
  ],
  ["a flag behind a local alias", "", '("" { const { on } = options; on(); }) { return options.node(); }'],
  [
    "a flag in a table",
    "const on = {}, put = (k, v) => { on[k] = v; };",
    '("" { put("a", true); }) { return on.a; }',
  ],
  ["a count that decides an error", "let n = 0;", '{ if (++n % 9 === 0) error("no"); }'],
  [
    "a list that a method changes",
    "let n; class C { up() { n = 1; } }",
    'c:("" { return new C(); }) { c.up(); return n; }',
  ],
  [
    "an object that a choice leads to",
    "const s = {};",
    '("" { (options.s || s).on = true; }) { return s.on; }',
  ],
  ["a local that is given another object", "const s = {};", "{ let t = {}; t = s; t.on = !t.on; }"],
  [
    "an object that a constructor gets",
    "const s = {}; class M { constructor(c) { this.c = c; this.c.on = !c.on; } }",
    "{ new M(s); }",
  ],
  ["a flag set by reflection", "const s = {};", '{ Reflect.set(s, "on", !s.on); }'],
  ["an iterator", "const ids = [1, 2].values();", "{ return options.node(ids.next().value); }"],
  ["a date", "const day = new Date(0);", "{ day.setTime(+day + 1); return +day; }"],
  ["a global pattern", "const all = /a/g;", '{ return all.exec("aaa")?.index; }'],
  [
    "an object of the options that a label leads to",
    "",
    'o:("x" { return options.vars.x; }) { o.on = !o.on; }',
  ],
  [
    "an object of the options inside a value",
    "",
    'o:("x" { return { to: options.x }; }) { o.to.on = !o.to.on; }',
  ],
  [
    "an object whose method is called",
    "",
    "!{ return options.env.names.a; } { return options.env.declare(text()); }",
  ],
  [
    "an unseen call whose result is never read",
    "",
    '("x" { const old = options.on(1); }) { return options.node(1); }',
  ],
  ["an unseen call that marks a place", "", 'm:("" { return options.on(1); }) { return options.node(m); }'],
  [
    "an unseen count that decides an error",
    "",
    '{ if (options.count() > 9) error("no"); return options.node(1); }',
  ],
  ["the parts of a copy", "const s = { a: {} };", "{ for (const o of Object.values(s)) o.on = !o.on; }"],
  ["the parts of a spread", "const s = { a: {} };", "{ const { a } = { ...s }; a.on = !a.on; }"],
  ["an object from a pattern", "let s; [s] = [{}];", "{ const o = s; o.on = !o.on; }"],
  ["an object that a label leads to", "const s = {};", 'o:("" { return s; }) { o.on = !o.on; }'],
  [
    "a variable that feeds the one that is read",
    "let a, b = 0;",
    '&{ return a; } "" { b++; }\nLater = "" { a = b; }',
  ],
])("%s is state that keeps branches from being skipped", (_, initializer, rest) => {
  const grammar = ladder(`{ ${initializer} }`, `"k" ${rest}`);
  expect(reports(grammar, { allowedStartRules: ["*"] }).map(({ severity }) => severity)).toEqual(["warning"]);
});

test.each([
  ["a builder", "", "{ return options.node(text()); }"],
  [
    "a builder whose error() depends on it",
    "",
    '{ if (options.isBad(text())) error("no"); return options.node(); }',
  ],
  [
    "a table of names beside a constant one",
    "const seen = {}, WORDS = { a: 1 };",
    'w:"a"* !{ return WORDS[w]; } { w.unshift(1); w.forEach((x) => { seen[x] = x; }); return seen; }',
  ],
  [
    "a set that a helper tidies",
    "const all = new Set(); function tidy(set) { set.delete(1); }",
    "{ all.add(text()); tidy(all); return [...all]; }",
  ],
  ["another property of the options", "", "&{ return options.isOn; } { options.runs++; }"],
  [
    "a list that no predicate reads",
    "const all = [], WORDS = ['a'];",
    "!{ return WORDS.includes(1); } { all.push(1); }",
  ],
  [
    "an imported constant in a value that is changed",
    "const lib = require('lib');",
    'n:("x" { return { type: lib.X }; }) { n.at = 1; return lib.wrap(n); }',
  ],
  [
    "an imported module",
    "const lib = require('lib');",
    "{ const n = lib.make(); n.x = 1; n.add(2); return n; }",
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
