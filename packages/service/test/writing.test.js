import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as service from "../src/index.ts";
import { open } from "./support.js";

const hover = (given) => service.findHover(...open(given).cursor, service.inferTypes);
const labels = (given) => service.complete(...open(given).cursor).items.map(({ label }) => label);

describe("hover", () => {
  const number = "\nN = [0-9] { return Number(text()); }";
  test.each([
    [`S = ‸N${number}`, "(rule) N: number"],
    [`S = ‸n:N?${number}`, "(label) n: number | null"],
    [`S = n:N* { return ‸n; }${number}`, "(label) n: number[]"],
    [`S = ‸n:N { return n +; }\nHalf = (N /${number}`, "(label) n: number"],
    ["‸S = Half\nHalf = (", "(rule) S: unknown"],
    ["‸S = . { return 1 +; }", "(rule) S: unknown"],
    ["S = ‸n:Gone", "(label) n: unknown"],
    [`S = L<N> L<"x">\nL<X> = ‸x:X${number}`, '(label) x: number | "x"'],
    ['S = ‸L<"x">\nL<X> "list" = X', '(rule) L<X> "list": "x"'],
    ["S = L<.>\nL<X> = ‸X", "(parameter) X"],
    ["S = ‸p:P\nP = . { return { at: offset() }; }", "(label) p: P\n\ntype P = { at: number }"],
    ["%state d = 0\nS = . { return ‸d; }", "(state) d = 0"],
    ['E = %left ‸a:E "+" b:E { return a + b; } / %atom . { return Number(text()); }', "(label) a: number"],
    ["S = . { return ‸text(); }", "text(): string"],
    ["S = ‸recover<., .>", "recover<Item, Sync>"],
    ['S = "‸a"', undefined],
  ])("%j", async (text, signature) => {
    expect((await hover(text))?.signature).toBe(signature);
  });

  test("has the doc comment of an imported rule, and its declared type", async () => {
    const given = {
      "a.pegjs": "/**\n * A date.\n * @type {Date}\n */\nA = . { return options.a; }",
      "b.pegjs": 'import { A as B } from "./a.pegjs"\nS = ‸B',
    };
    expect(await hover(given)).toMatchObject({ signature: "(rule) A: Date", documentation: "A date." });
  });
});

describe("completion", () => {
  const helpers = ["text", "offset", "range", "location", "error", "expected", "input", "options"];
  test.each([
    ["S = L<.>\nL<X> = (‸", ["X", "S", "L", "recover"]],
    ['S = . { return /"/; } / ‸', ["S", "recover"]],
    ['S = "‸', []],
    ["S = [a‸]", []],
    ["S = . // about ‸", []],
    [
      "{{ const top = 1; }}\n{ let n; }\nS = (x:.) a:. &{ const own = ‸1; } b:.",
      ["a", "own", "top", "n", ...helpers],
    ],
    ["S = a:. { return [‸ }", ["a", ...helpers]],
    ["S = a:. { return ‸\nT = .", ["a", ...helpers]],
    ["S = a:. { return [...‸]; }", ["a", ...helpers]],
    ["S = a:. { return a.‸; }", []],
    ['S = a:. { return "‸"; }', []],
    ["{{ const top = ‸1; }}\n{ let n; }\nS = .", ["top"]],
    ["%state d = 0\nS = a:. %with(d = f(‸1)) .", ["a", "d", ...helpers]],
    ["%state d = 0\nS = %with(d = f(1)) ‸", ["S", "recover"]],
    ["// @‸\nS = .", ["@pegsmith", "pegsmith-ignore", "pegsmith-ignore-file"]],
    ['// @pegsmith { "cache": ‸ }\nS = .', ["true", "false"]],
    ['// @pegsmith {\n//   "errors": "r‸\nS = .', ['"peggy"', '"readable"']],
    ['/* @pegsmith { "errors": "‸" } */\nS = .', ['"peggy', '"readable']],
    ['// @pegsmith { "allowedStartRules": [‸\nS = .', ['"S"', '"*"']],
    ['// @pegsmith { "cache": true }\n// Then, ‸\nS = .', []],
  ])("%j", (text, wanted) => {
    expect(labels(text).filter((label) => !label.startsWith("%"))).toEqual(wanted);
  });

  test("of options leaves out those that are set, and of codes those that cannot be silenced", () => {
    const options = labels('// @pegsmith { "cache": true, ‸ }\nS = .');
    expect([options.includes('"errors"'), options.includes('"cache"')]).toEqual([true, false]);
    const codes = labels("// pegsmith-ignore unused-rule, ‸\nS = .");
    expect([codes.includes("unused-label"), codes.includes("syntax-error")]).toEqual([true, false]);
  });

  test("of the forms that begin with %", () => {
    expect(labels("E = %l‸")).toEqual(expect.arrayContaining(["%left", "%lines"]));
    expect(labels("%s‸\nE = .")).toContain("%state");
  });

  test("of the rules of other files", () => {
    const beside = (text) => ({ "src/main.pegjs": text, "lib.pegjs": "A = .\nB = .\nS = ." });
    expect(labels(beside('import * as lib from "../lib.pegjs"\nT = lib.‸'))).toEqual(["A", "B", "S"]);
    expect(labels(beside('import { A, ‸ } from "../lib.pegjs"\nT = .'))).toEqual(["B", "S"]);

    const { cursor, edited } = open(beside("S = B‸"));
    const { start, items } = service.complete(...cursor);
    const foreign = items.filter(({ edit }) => edit);
    expect([start, foreign.map(({ label }) => label)]).toEqual([4, ["A", "B"]]);
    expect(edited([foreign[1].edit])).toBe('import { B } from "../lib.pegjs"\n\nS = B');
  });
});

test("outline, symbols, folds and tokens", () => {
  const { workspace, path, textOf } = open(
    '// a\n// b\nS = v:List<.> {\n  return v;\n}\n\nList<X> "list" = X\nHalf = (\n',
  );
  const outline = service.findDocumentSymbols(workspace, path);
  expect(outline.map((each) => [each.name, each.detail, textOf(each).at(-1)])).toEqual([
    ["S", "", "}"],
    ["List", '<X> "list"', "X"],
    ["Half", "", "("],
  ]);
  expect(service.findSymbols(workspace, "lt").map(textOf)).toEqual(["List"]);
  expect(service.findFolds(workspace, path).map(textOf)).toEqual([
    "// a\n// b",
    "S = v:List<.> {\n  return v;\n}",
    "\n  return v;",
  ]);
  expect(
    service
      .findTokens(workspace, path)
      .map((each) => `${each.kind} ${textOf(each)}`)
      .join(),
  ).toBe("rule S,label v,rule List,label v,rule List,parameter X,parameter X,rule Half");
});

test("no damage to a grammar makes the service throw", async () => {
  const example = (name) =>
    readFileSync(new URL(`../../../fixtures/examples/${name}/${name}.pegjs`, import.meta.url), "utf8");
  const head = 'import J, * as j from "./json.pegjs"\nimport { Main } from "./main.pegjs"\n';
  const texts = [
    head + example("calculator"),
    example("template"),
    `// @pegsmith { "dialect": "0.7" }\nS = a:"a"? (b:S) { return a + line; }`,
  ];
  const junk = fc.constantFrom(
    ..."{}()[]<>\"'/*|@%:=.,\\\n😀",
    "",
    "await ",
    "j.",
    "import ",
    "\\u0041",
    "%state ",
    "%with(",
    "%left ",
  );
  const damage = fc.array(fc.tuple(fc.nat(), fc.nat(12), junk), { maxLength: 3 });
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...texts), damage, fc.nat(), async (whole, cuts, place) => {
      const text = cuts.reduce(
        (rest, [at, length, added]) =>
          rest.slice(0, at % (rest.length + 1)) + added + rest.slice((at % (rest.length + 1)) + length),
        whole,
      );
      const { workspace, path } = open({ "main.pegjs": text, "json.pegjs": example("json") });
      const cursor = [workspace, path, place % (text.length + 1)];
      for (const problem of service.findProblems(workspace, path)) service.findFixes(workspace, problem);
      const { findDocumentSymbols, findFolds, findTokens, complete, findDefinition, findReferences } =
        service;
      for (const ask of [
        findDocumentSymbols,
        findFolds,
        findTokens,
        complete,
        findDefinition,
        findReferences,
      ])
        ask(...cursor);
      service.inferTypes(workspace.analyze(path).snapshot);
      await service.findHover(...cursor, () => undefined);
      try {
        service.rename(...cursor, "fresh");
      } catch (error) {
        expect(error).toBeInstanceOf(service.Refusal);
      }
    }),
    { numRuns: Number(process.env.RUNS ?? 25) },
  );
});
