import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { compile, generate } from "../src/public.ts";

const complaints = (text, options) =>
  compile(text, options).diagnostics.filter(({ severity }) => severity !== "info");
const at = (text, { start, end }) => text.slice(start.offset, end.offset);
const fixed = (text, { fix }) =>
  fix?.edits.reduceRight((rest, edit) => rest.slice(0, edit.start) + edit.text + rest.slice(edit.end), text);

/** By code: a grammar, the text that is marked, words of the message, and the grammar after the fix if there is one. */
const MISTAKES = {
  "predicate-without-return": [
    ["S = n:. &{ n < 3 }", "&{ n < 3 }", "never matches", "S = n:. &{ return n < 3 }"],
    ["S = n:. !{ n < 3 }", "!{ n < 3 }", "always matches", "S = n:. !{ return n < 3 }"],
    ["S = n:. !{ /a/.test(n) }", "!{ /a/.test(n) }", "always", "S = n:. !{ return /a/.test(n) }"],
    ["S = n:. &{ if (n) error('x'); }", "&{ if (n) error('x'); }", "never"],
    ["S = n:. &{ function f() { return n; } }", "&{ function f() { return n; } }", "never"],
    ["S = n:. &{ return\n n < 3 }", "&{ return\n n < 3 }", "never"],
  ],
  "dropped-value": [
    ["S = n:. { Number(n) }", "Number(n)", "return", "S = n:. { return Number(n) }"],
    ["S = n:. { f(); [n]; function f() {} }", "[n];", "return"],
    [
      "S = . { parseInt(text(), 10); }",
      "parseInt(text(), 10);",
      "return",
      "S = . { return parseInt(text(), 10); }",
    ],
    [
      "{ const f = (x) => [x]; }\nS = n:. { f(n) }",
      "f(n)",
      "",
      "{ const f = (x) => [x]; }\nS = n:. { return f(n) }",
    ],
    ["S = n:. { if (n) return 1; n + 1 }", "n + 1", "", "S = n:. { if (n) return 1; return n + 1 }"],
    ["S = n:. { if (n) { 1 } else { 2 } }", "1", ""],
    ['S = . { type: "x" }', 'type: "x"', ""],
  ],
  "undefined-name": [
    ['S = a:"x" / b:"y" { return [a, b]; }', "a", "in another alternative"],
    ['S = (k:"x" "=") { return k; }', "k", "inside brackets"],
    ['S = &{ return v; } v:"y"', "v", "later in the sequence"],
    ['S = v:("y" { return v; })', "v", "its own expression"],
    ['S = name:"x" / "y" { return name; }', "name", "in another alternative"],
    ["S = value:. { return vaule; }", "vaule", 'did you mean "value"', "S = value:. { return value; }"],
    ["S = value:. { return { vaule }; }", "vaule", 'did you mean "value"'],
    ["S = . { return parseint(text()); }", "parseint", '"parseInt"', "S = . { return parseInt(text()); }"],
    ["{{ const f = () => text(); }}\nS = .", "text", "belongs to a parse"],
    ["{{ const f = () => [location.href, location()]; }}\nS = .", "location", "belongs to a parse"],
    ["{{ const f = () => peg$currPos; }}\nS = .", "peg$currPos", "belongs to a parse"],
    ["{{ const f = () => peg$computeLocation(0, 1); }}\nS = .", "peg$computeLocation", "belongs to a parse"],
    ["{{ const f = () => n; }}\n{ let n; }\nS = .", "n", "variables of a parse"],
    ["S = . { return [pos, text()]; }", "pos", 'dialect: "0.7"'],
  ],
  "undeclared-assignment": [
    ["S = v:. { out = [v]; return out; }", "out", '"out"', "S = v:. { let out = [v]; return out; }"],
    ["{ n = 0; }\nS = .", "n", "", "{ let n = 0; }\nS = ."],
    ["S = . { for (i = 0; i < 3; i++); }", "i", ""],
    ["S = . { n = n + 1; }", "n", ""],
    ["S = . { status = 1; }", "status", "", "S = . { let status = 1; }"],
  ],
  "greedy-repetition": [
    ['S = "/*" .* "*/"', ".*", "never match", 'S = "/*" (!"*/" @.)* "*/"'],
    ["S = $.+ 'end'i", ".+", "never match", "S = $(!'end'i @.)+ 'end'i"],
    ['S = [a-z]* "z"', "[a-z]*", "never match"],
    ['S = ("ab" / "c")* "a" "b"', '("ab" / "c")*', "never match"],
    ['S = Word ("in" / "of")\nWord "word" = $[a-z]+', "Word", "never match"],
    ["S = [0-2]? [0-1]", "[0-2]?", "cannot be left out"],
    ["S = [0-9]|1..3| [05]", "[0-9]|1..3|", "maximum"],
  ],
  "ambiguous-recursion": [
    ['E = a:E "-" b:E { return a - b; } / [0-9]', 'a:E "-" b:E', "%left"],
    ['E = Minus / [0-9]\nMinus = E "-" E', 'E "-" E', 'Rule "E"'],
  ],
  "await-in-code": [
    ["S = n:. { return await n; }", "await", '"await"'],
    ["S = n:. { const x: number = await\n  (n); }", "await", '"await"'],
    ["S = n:. { for await (const x of n); }", "await", '"await"'],
    ["{{ function f(x) { return await x; } }}\nS = .", "await", '"await"'],
    ["{ const x = await import('x'); }\nS = .", "await", '"await"'],
  ],
  "undefined-rule": [["S = Lisst<.>\nList<X> = X", "Lisst<.>", "", "S = List<.>\nList<X> = X"]],
  "undefined-label": [["S = count:. .|cuont|", "cuont", "", "S = count:. .|count|"]],
};

describe.each(Object.entries(MISTAKES))("%s", (code, cases) => {
  test.each(cases)("%j", (text, marked, words, mended) => {
    const found = complaints(text);
    expect(found.map((each) => [each.code, at(text, each.location)])).toEqual([[code, marked]]);
    expect(found[0].message).toContain(words);
    expect(fixed(text, found[0])).toBe(mended);
    expect(complaints(mended ?? "S = .")).toEqual([]);
  });
});

test.each([
  'S = "a" &{ error("no"); }',
  '{ function fail(why) { if (why) expected(why); else throw 1; } }\nS = "a" &{ fail("no"); }',
  '{ let n = 0; }\nS = "a" !{ n++; } { n++ }',
  "{ const all = []; }\nS = (a:. { all.push(a) }) (. { }) (. { undefined }) (. { void 0 })",
  "{ function check(n) { if (n) error('no'); } }\nS = n:. { check(n) }",
  "S = n:. { n && console.log(n) }",
  "S = . { return [process.env, new URL('a:b'), document.title, name, Bun, require, __DEV__, arguments]; }",
  "S = . { return typeof jQuery === 'undefined' ? 0 : jQuery; }",
  '{{ (globalThis as any).cast = 1; Reflect.set(window, "named", 2); }}\nS = . { return [cast, named]; }',
  "{{ globalThis.shared = 1; /* global first, second */ declare const third: 3; }}\nS = . { return [shared, first, second, third]; }",
  '// @pegsmith { "dependencies": { "ast": "./ast.js", "{ a, b }": "./b.js" } }\nS = . { return ast(a, b); }',
  '// @pegsmith { "dialect": "0.8" }\n{ total = 0; }\nS = . { total++; return line(); }',
  "{{ const x = await 1; }}\nS = . { return (async () => await x)(); }",
  'S = "/*" (!"*/" .)* "*/"',
  'S = [a-y]* "z" [a-z]* ("z" / "0") "ab"* "a" [0-9]? [0-9a-f]',
  'S = [a-z]|2| "z" [a-z]|.., ","| "z"',
  'S = _ _ "a" Sign "-"\n_ = " "*\nSign = "-"?',
  'S = ([a-z] &{ return options.more; })* "z"',
  'S = ([a-z]* { peg$currPos--; }) "z"',
  'E = %right E "=" E / %left E "-" E / %prefix "-" E / %atom [0-9]',
  '%state d = 0\nS = %lines<L, C>\nL = %with(d = d + 1) (w:$[a-z]+ ":" %block<L, C>? { return [w, d]; })\nC = "#" [^\\n]*',
  'S = S "+" P / P\nP = A "^" P / A\nA = [0-9] / "(" S ")"',
])("%j is sound", (text) => {
  expect(complaints(text)).toEqual([]);
});

test("a hint at the dialect is not repeated for each name", () => {
  expect(complaints("S = . { return [line, column]; }").map(({ code }) => code)).toEqual(["old-dialect"]);
});

test("a variable of another file is pointed out", () => {
  const loadGrammar = () => ({ source: "b.pegjs", text: "{ let depth; }\nB = ." });
  const [{ message, notes }] = complaints('import { B } from "./b.pegjs"\nS = B { return depth; }', {
    loadGrammar,
  });
  expect([message, notes[0].location.source]).toEqual([expect.stringContaining("of its own"), "b.pegjs"]);
});

test("a sequence that is said never to match matches nothing", () => {
  const atom = fc.constantFrom(
    '"a"',
    '"ab"',
    '"A"i',
    "[ab]",
    "[^a]",
    ".",
    '("a" / "bb")',
    '(!"b" .)',
    '("a" "b"?)',
    '"b"?',
  );
  const inputs = Array.from({ length: 63 }, (_, n) =>
    (n + 1)
      .toString(2)
      .slice(1)
      .replace(/./g, (bit) => "ab"[bit]),
  );
  fc.assert(
    fc.property(atom, atom, atom, (item, next, last) => {
      const text = `S = (${item})* ${next} ${last} .*`;
      const isDoomed = complaints(text).some(({ message }) => message.includes("sequence can never"));
      const { parse } = isDoomed ? generate(text) : {};
      for (const input of isDoomed ? inputs : []) expect(() => parse(input)).toThrow("Expected");
    }),
  );
});
