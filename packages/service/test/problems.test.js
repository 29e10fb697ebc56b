import { expect, test } from "vitest";
import { findFixes, findProblems, findSlowProblems } from "../src/index.ts";
import { open } from "./support.js";

function problemsIn(given, name) {
  const { workspace, path, textOf } = open(given);
  return findProblems(workspace, name ?? path).map((each) => `${each.code} ${textOf(each)}`);
}

/** The text after each fix of the first problem, by its title. */
function fixesIn(given) {
  const { workspace, path, edited } = open(given);
  const fixes = findFixes(workspace, findProblems(workspace, path)[0]);
  return Object.fromEntries(fixes.map(({ title, edits }) => [title, edited(edits)]));
}

test("in a part of another grammar, only what nothing leads to is unused", () => {
  const part = "A = .\nB = C\nC = .\nSpare = .";
  expect(problemsIn(part)).toHaveLength(3);
  for (const main of [
    'import { B } from "./part.pegjs"\nS = B',
    'import * as p from "./part.pegjs"\nS = p.B (',
  ])
    expect(problemsIn({ "part.pegjs": part, "main.pegjs": main })).toEqual(["unused-rule Spare"]);
});

test("a part needs no start rule, and sees its importer's dependencies", () => {
  const main =
    '// @pegsmith { "dependencies": { "ast": "./ast.js" } }\nimport { L } from "./part.pegjs"\nS = L<.>';
  expect(problemsIn({ "part.pegjs": "L<X> = X", "main.pegjs": main })).toEqual([]);
  expect(problemsIn({ "part.pegjs": "A = . { return ast; }", "main.pegjs": main })).toEqual([]);
});

test("an error in an imported file is shown at the import, and goes when that file is mended", () => {
  const { workspace, path, files, textOf } = open({
    "main.pegjs": 'import { B } from "./b.pegjs"\nS = B',
    "b.pegjs": 'import { C } from "./c.pegjs"\nB = C',
    "c.pegjs": 'import { S } from "./main.pegjs"\nC = "c" S / Gone',
  });
  const [problem] = findProblems(workspace, path);
  expect([textOf(problem), problem.message, textOf(problem.notes[0])]).toEqual([
    '"./b.pegjs"',
    'In c.pegjs: Rule "Gone" is not defined',
    "Gone",
  ]);
  files["c.pegjs"] = "C = .";
  expect(findProblems(workspace, path)).toEqual([]);
});

test.each([
  ["S = Word", 'import { Word } from "./lib/a.pegjs"\n\nS = Word'],
  [
    "// Head\r\n\r\n/** Doc */\r\nS = Word",
    '// Head\r\n\r\nimport { Word } from "./lib/a.pegjs"\r\n\r\n/** Doc */\r\nS = Word',
  ],
  ['import { X } from "./lib/a.pegjs"\nS = Word', 'import { X, Word } from "./lib/a.pegjs"\nS = Word'],
  [
    'import Y from "./y.js";\nS = Word',
    'import Y from "./y.js";\nimport { Word } from "./lib/a.pegjs"\nS = Word',
  ],
])("a missing rule is imported into %j", (before, after) => {
  const fixes = fixesIn({ "main.pegjs": before, "lib/a.pegjs": "X = .\nWord = ." });
  expect(fixes).toEqual({ 'Import "Word" from "./lib/a.pegjs"': after });
});

test.each([
  [
    "S = T\n  /** Doc */\n  T = . {\n  return gone;\n}",
    ["Silence undefined-name in this rule", "Silence undefined-name in this file"],
  ],
  ["{ gone(); }\nS = .", ["Silence undefined-name in this file"]],
  [
    "S = @a : . .",
    ["Remove the label", "Silence unused-label in this rule", "Silence unused-label in this file"],
  ],
])("each fix for %j leaves no problem", (text, titles) => {
  const fixes = fixesIn(text);
  expect(Object.keys(fixes)).toEqual(titles);
  for (const fixed of Object.values(fixes)) expect(problemsIn(fixed)).toEqual([]);
});

test("what the back of the compiler finds comes with the slow problems", () => {
  const { workspace, path } = open(
    '{ let n = 0; }\nS = T "+" S / T\nT = "(" &{ return ++n < 99; } @S ")" / [a-z]',
  );
  expect(findSlowProblems(workspace.analyze(path).snapshot).map(({ code }) => code)).toEqual([
    "exponential-time",
  ]);
});
