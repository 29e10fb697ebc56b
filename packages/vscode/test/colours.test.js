import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { beforeAll, expect, test } from "vitest";
import oniguruma from "vscode-oniguruma";
import textmate from "vscode-textmate";
import { KEYWORDS } from "../../core/src/syntax/keywords.ts";

const require = createRequire(import.meta.url);
const GRAMMARS = {
  "source.pegjs": "../language/pegjs.tmLanguage.json",
  "source.ts": "tm-grammars/grammars/typescript.json",
};

let grammar;
beforeAll(async () => {
  await oniguruma.loadWASM(readFileSync(require.resolve("vscode-oniguruma/release/onig.wasm")));
  const registry = new textmate.Registry({
    onigLib: Promise.resolve(oniguruma),
    loadGrammar: async (scope) => require(GRAMMARS[scope]),
  });
  grammar = await registry.loadGrammar("source.pegjs");
});

function tokenize(text) {
  let stack = textmate.INITIAL;
  return text.split("\n").flatMap((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, stack);
    stack = ruleStack;
    return tokens.map(({ startIndex, endIndex, scopes }) => ({
      text: line.slice(startIndex, endIndex),
      scopes,
    }));
  });
}

/** The texts whose innermost scope begins with `scope`. */
const marked = (text, scope) =>
  tokenize(text).flatMap((token) => (token.scopes.at(-1).startsWith(scope) ? token.text : []));

test.each(KEYWORDS)("the word %s is a keyword", (word) => {
  expect(marked(`A = %${word} B`, "keyword.control")).toEqual([`%${word}`]);
});

const DEFINITION = "entity.name.function.definition";
const REFERENCE = "entity.name.function.reference";

test.each([
  [
    'A = B; C<X> "c" = D<E>\nÉcole "school"\n  = lib.F\n    G\nimport = H',
    DEFINITION,
    ["A", "C", "École", "import"],
  ],
  ['A = B; C<X> "c" = D<E>\nÉcole "school"\n  = lib.F\n    G', REFERENCE, ["B", "D", "E", "F", "G"]],
  ['A = @a:B b : "x:"', "variable.parameter.label", ["a", "b"]],
  ['import D, { A, "b" as B } from "./x.pegjs"\nS = A', "keyword.control.import", ["import", "as", "from"]],
  ['A = "a"i [\\]"]iu \'b\' in', "keyword.other.flag", ["i", "iu"]],
  ['A = .|2..3, ","| .', "constant", [".", "2", "3", "."]],
  ['// @pegsmith { "cache": true }\n/** @type {T} */', "storage.type.tag", ["@pegsmith", "@type"]],
  [
    "E = %left E / %right E / %none E / %prefix E / %postfix E / %atom E",
    "keyword.control",
    ["%left", "%right", "%none", "%prefix", "%postfix", "%atom"],
  ],
  [
    '%extend "./b.pegjs"\nA = %super / %after<"+"> A %operand',
    "keyword.control",
    ["%extend", "%super", "%after", "%operand"],
  ],
  ["A = %lines<B, C> %block<D>", "keyword.control", ["%lines", "%block"]],
  ["%state depth = 0\nA = B", "variable.other.constant.state", ["depth"]],
  ['A = %with(a = f(a, ")"), b = 1) B', REFERENCE, ["B"]],
  ["A = . { return x as Node; }", "keyword.control", ["return", "as"]],
  ['{{ import { a } from "b"; }}', "keyword.control", ["import", "from"]],
])("in %j, %s", (text, scope, wanted) => {
  expect(marked(text, scope)).toEqual(wanted);
});

test.each([
  'A = . { return "}"; }',
  "A = . { return '{' }",
  "A = . { return `}${{ a: 1 }.a}{`; }",
  "A = . { return /[}]/.test(x) /* } */ }",
  "A = . {\n  // }\n  const x: { a: 1 } = f<T>(a < b)\n}",
  "A = . { let x }",
  "A = . {{ a }}",
  'A = &{ return a } !{ b } .|{ return 1 }..{ return 2 }| "{" [{] // {',
  "{{\n  export type T = { a: 1 }\n  function f() {}\n}}\n{ if (a) b }",
  '%state s = "{" // }',
  '%state s = 1; %state t = ""',
  'import { A } from "./a.pegjs"',
  'A = "unclosed\nA = [unclosed',
])("the grammar goes on after %j", (text) => {
  expect(tokenize(`${text}\nNext = .`).find((token) => token.text === "Next").scopes).toEqual([
    "source.pegjs",
    `${DEFINITION}.pegjs`,
  ]);
});
