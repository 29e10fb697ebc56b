import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import fc from "fast-check";
import peggy from "peggy";
import { expect, test } from "vitest";
import { LIMITS } from "../src/index.ts";
import { compile, generate, GrammarError, parser } from "../src/public.ts";
import { CODE, grammars, runs } from "./support/grammars.js";
import { nest } from "./support/outcome.js";

const examples = join(dirname(createRequire(import.meta.url).resolve("pegjs/package.json")), "examples");

function expectSameTree(text) {
  const [ours, theirs] = [parser, peggy.parser].map((each) =>
    each.parse(text, { grammarSource: "g", reservedWords: [] }),
  );
  // Peggy starts an import at the blanks before it.
  theirs.imports.forEach(({ location }, index) => (location.start = ours.imports[index].location.start));
  expect(ours).toEqual(theirs);
}

test.each(readdirSync(examples))("the tree of PEG.js's %s is Peggy's, locations included", (name) => {
  expectSameTree(readFileSync(join(examples, name), "utf8"));
});

test.each([
  'import a, * as b from "x"; import c, { d, e as f, "g h" as i, } from \'y\'\nimport {} from "z"\nimport "w"\nS = b.T a',
  "{{ a }}\n{ b };\nS 'name' = @x:$.+ !{ c } &. // end\r\n\r\nT = (x:.) (. .) (./.)\n",
  '{{ a } }\nS = "a"|n| "b"|{ c }..| "c"|.., d / e| { f }',
  'S = "a"|.., b|2|| ;; T = [^]i [^]u [\\\n] [a-\\p{L}] [--/] /* a */\n/* b\n */ U = ""i',
])("the tree of %j is Peggy's", expectSameTree);

test("the tree of any grammar is Peggy's", () => {
  fc.assert(
    fc.property(grammars(CODE.any), ({ text }) => expectSameTree(text)),
    runs(40),
  );
});

test("comments come with the tree", () => {
  const { comments } = parser.parse('// one\nS = "a" /* two */ { /* code */ }');
  expect(comments.map(({ text, multiline }) => [text, multiline])).toEqual([
    [" one", false],
    [" two ", true],
  ]);
});

test("a syntax error is a parser.SyntaxError and a GrammarError, with its place", () => {
  expect(() => parser.parse('S = ("a"')).toThrow(parser.SyntaxError);
  expect(() => parser.parse('S = ("a"')).toThrow(GrammarError);
  expect(() => parser.parse("")).toThrow("Expected a rule but end of input found");
});

test("CRLF gives the parser that LF gives", () => {
  const text = '{\n  const a = `x\ny`;\n}\nS\n  = "a" {\n    return a; // b\n  }\n';
  expect(compile(text.replaceAll("\n", "\r\n")).code).toBe(compile(text).code);
});

test("limits are refused at once, and what is within them works", () => {
  const codes = (text) => compile(text).diagnostics.map(({ code }) => code);
  const deep = (depth) => `S = ${nest('("a" ', '"z"', ")?", depth)}`;
  const input = `${"a".repeat(LIMITS.expressionDepth)}z`;
  expect(generate(deep(LIMITS.expressionDepth)).parse(input).flat(Infinity).join("")).toBe(input);
  expect(codes(deep(100_000))).toEqual(["too-deep"]);
  expect(codes(`S = "a" { return ${"1+".repeat(50_000)}1; }`)).toEqual(["invalid-code"]);
  expect(codes(`S = "a" { return ${nest("[", "", "]", 50_000)}; }`)).toEqual(["invalid-code"]);
  expect(codes(" ".repeat(LIMITS.grammarLength + 1))).toEqual(["too-large"]);
});
