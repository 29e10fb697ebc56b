// Grammars that import grammars.
import { describe, expect, test } from "vitest";
import { compile } from "../src/public.ts";
import { faults, inFiles } from "./support/files.js";
import { runInNode } from "./support/modules.js";
import { generateIn, MODES } from "./support/modes.js";

describe.each(MODES)("in %s", (mode) => {
  const parse = (files, input) => generateIn(mode, files["main.pegjs"], inFiles(files)).parse(input);

  test("every form of import links, round a cycle too", () => {
    const files = {
      "main.pegjs":
        'import First, { Hex as Digit, List } from "./lib/a.pegjs"\nimport * as a from "./lib/a.pegjs"\nS = First List<Digit> a.Group?\nHex = "mine"',
      "lib/a.pegjs":
        'import { S } from "../main.pegjs"\nimport { List } from "./b.peggy"\nOne = "1"\nHex = [a-f]\nGroup = "(" @S ")"',
      "lib/b.peggy": "List<X> = X|1.., Hex|\nHex = ','",
    };
    expect(parse(files, "1a,b(1c)")).toEqual(["1", ["a", "b"], ["1", ["c"], null]]);
  });

  test("each file has its own initializers", () => {
    const files = {
      "main.pegjs":
        'import { A } from "./a.pegjs"\n{{ const name = "main", parseInt = () => -1; }}\n{ let count = 10; function text() { return "own"; } }\nS = a:A A { return [name, ++count, text(), parseInt(), a]; }',
      "a.pegjs":
        '{{ export const name = "a"; export /* unused */ default (1); }}\n{ let count = 0; }\nA = [0-9] { const { name: alias } = { name }; return { name, alias, count: ++count, n: parseInt(text()) }; }',
    };
    expect(parse(files, "78")).toEqual(["main", 11, "own", -1, { name: "a", alias: "a", count: 1, n: 7 }]);
  });
});

test("an imported grammar's own imports are found from where it is", () => {
  const files = {
    "main.pegjs":
      'import { A } from "./lib/a.pegjs"\n{{ import { value } from "./one.mjs"; }}\nS = a:A { return [value, ...a]; }',
    "lib/a.pegjs":
      '{{ import { value } from "./two.mjs"; }}\nA = "a" { return [value, require("../lib/three.cjs")]; }',
  };
  const { code, dependencies, map } = compile(files["main.pegjs"], inFiles(files));
  expect([dependencies, map.sources]).toEqual([["lib/a.pegjs"], ["main.pegjs", "lib/a.pegjs"]]);
  const modules = {
    "one.mjs": "export const value = 1;",
    "lib/two.mjs": "export const value = 2;",
    "lib/three.cjs": "module.exports = 3;",
  };
  expect(
    runInNode({
      ...modules,
      "g.mjs": code,
      "main.mjs": 'import g from "./g.mjs"; console.log(g.parse("a"));',
    }),
  ).toEqual([1, 2, 3]);
});

test("faults name their file, and a failed import is reported once", () => {
  const files = {
    "main.pegjs":
      'import { Numbr } from "./a.pegjs"\nimport { Gone } from "./gone.pegjs"\nS = Numbr Gone Gone',
    "a.pegjs": "Number = Digit",
  };
  expect(faults(files)).toEqual([
    'main.pegjs:1:10 "a.pegjs" has no rule "Numbr"; did you mean "Number"?',
    'main.pegjs:2:22 Cannot find the grammar "./gone.pegjs"',
    'a.pegjs:1:10 Rule "Digit" is not defined',
  ]);
});

test("checks see across files", () => {
  const files = { "main.pegjs": 'import { Maybe } from "./a.pegjs"\nS = Maybe*', "a.pegjs": 'Maybe = "a"?' };
  expect(faults(files)).toEqual([expect.stringMatching(/^main.pegjs:2:5 Possible infinite loop/)]);
});
