// A parser keeps no failures where it can match again without running the code that has effects.
import peggy from "peggy";
import { expect, test } from "vitest";
import { generate } from "../src/public.ts";
import { outcome } from "./support/outcome.js";

const LOGGED = "{ options.log.push(text()); return { text: text() }; }";

test.each([
  ["no code decides", true, `S = Word|1.., ","|\nWord = [a-z]+ ${LOGGED}`],
  [
    "pure code uses what an effect gave",
    true,
    `S = (w:Word { return w.text.length; }) ","\nWord = [a-z]+ ${LOGGED}`,
  ],
  [
    "a predicate reads what pure code made",
    true,
    `S = (w:Word &{ return w.size < 3; } ","? / "1" ${LOGGED})+\nWord = [a-z]+ { return { size: text().length }; }`,
  ],
  [
    "a predicate reads what an effect gave",
    false,
    `S = w:Word &{ return w.text; } ","\nWord = [a-z]+ ${LOGGED}`,
  ],
  ["a predicate reads state", false, '{ let n = 0; }\nS = ([a-z] { n++; })+ &{ return n < 3; } ","'],
  [
    "an effect changes what a predicate reads",
    false,
    'S = w:[a-z]+ ("," { options.log.push(w.pop()); }) &{ return w.length < 2; } "!"',
  ],
  [
    "a predicate looks into a table",
    true,
    `{ const taken = { ab: true }; }\nS = w:$[a-z]+ !{ return taken[w]; } ("," ${LOGGED}) "!"`,
  ],
  ...[
    ["a", "b.pop()"],
    ["{ a }", "b.a.pop()"],
  ].map(([alias, change]) => [
    `${change} changes what a predicate reads`,
    false,
    `S = a:[a-z]+ b:("" { return ${alias}; }) ("," { options.log.push(${change}); }) &{ return a.length < 2; } "!"`,
  ]),
  ...[
    ["let n = 0;", "{ valueOf() { return n; } } == 0", "n++"],
    ["let n = 0; class K { toString() { return `${n}`; } }", "new K() == 0", "n++"],
    ["class K {}", "!new K().n", "K.prototype.n = 1"],
    ["function f() {}", "!f.n", "f.n = 1"],
    ["/(0)/.test(0);", "RegExp.$1 == 0", "options.log.push(/(1)/.test(1))"],
  ].map(([initializer, test, change]) => [
    `${change} changes ${test}`,
    false,
    `{ ${initializer} }\nS = &{ return ${test}; } "ab," ("" { ${change}; }) "!"`,
  ]),
  ["code looks at the failures", false, 'S = [a-z]+ ("," { options.log.push(peg$maxFailPos); }) "!"'],
])("%s", (_, rematches, grammar) => {
  expect(generate(grammar, { output: "source" }).includes("peg$isRematching")).toBe(rematches);
  const [ours, theirs] = [generate(grammar), peggy.generate(grammar)];
  for (const input of ["ab,", "ab,1,?", "abc,", "ab,cd", "ab,!", "ab,?", ""])
    expect(outcome(ours, input)).toEqual(outcome(theirs, input));
});
