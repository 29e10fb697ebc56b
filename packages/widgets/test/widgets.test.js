// What needs no browser. The tests in fixtures drive both editors in Chromium.
import { fileURLToPath } from "node:url";
import { CompletionContext } from "@codemirror/autocomplete";
import { foldable, syntaxTree } from "@codemirror/language";
import { EditorState } from "@codemirror/state";
import { classHighlighter, highlightTree, tags } from "@lezer/highlight";
import { buildSync } from "esbuild";
import fc from "fast-check";
import { expect, onTestFinished, test, vi } from "vitest";
import { analysisOf, language } from "../../../dist/codemirror.js";
import { generate } from "../../../dist/index.js";
import { register } from "../../../dist/monaco.js";

const GRAMMAR = String.raw`
  Items = _ (Item _)*
  Item = Section / Group / Setting / Text
  Section = "begin"i ![a-z] _ (Item _)* "end"i ![a-z]
  Group = "[" _ (Item _)* "]"
  Setting = key:Key _ ("<=" / "<" / ":") _ Item
  Key "key" = !(("begin"i / "end"i) ![a-z]) [a-z]+
  Text "text" = '"' [^"]* '"'
  _ = ([ \n] / Comment)*
  Comment = "/*" (!"*/" .)* "*/"`;
const parser = generate(GRAMMAR, { editor: true, tokens: { Key: "property" }, allowedStartRules: ["*"] });

const stateOf = (doc, config) => EditorState.create({ doc, extensions: language(parser, config) });

function coloursOf(state) {
  const found = [];
  highlightTree(syntaxTree(state), classHighlighter, (from, to, name) =>
    found.push(`${name.slice(4)} ${state.sliceDoc(from, to)}`),
  );
  return found;
}

function foldsOf(doc) {
  const state = stateOf(doc);
  return Array.from({ length: state.doc.lines }, (_, index) => state.doc.line(index + 1))
    .flatMap(({ from, to }) => foldable(state, from, to) ?? [])
    .map(({ from, to }) => doc.slice(from, to));
}

async function offered(doc, explicit, config) {
  const state = stateOf(doc, config);
  const [source] = state.languageDataAt("autocomplete", 0);
  return (await source(new CompletionContext(state, doc.length, explicit))).options.map(({ label }) => label);
}

test("a parser without the option is refused, by the option's name", () => {
  const plain = generate(GRAMMAR, { completion: true });
  expect(() => language(plain)).toThrow("editor: true");
  expect(() => register({}, "plain", plain)).toThrow("editor: true");
});

test("a kind gets the standard tag of its name, or the one that is given", () => {
  expect(coloursOf(stateOf('a<"b" /**/'))).toEqual([
    "propertyName a",
    "operator <",
    'string "b"',
    "comment /**/",
  ]);
  expect(coloursOf(stateOf('a<"b"', { tags: { property: tags.atom } }))[0]).toBe("atom a");
});

test("the options of parse reach the analysis and the completion", async () => {
  const config = { options: { startRule: "Group" } };
  expect(analysisOf(stateOf("[]", config)).tree.rule).toBe("Group");
  expect(await offered("", true, config)).toEqual(["["]);
});

test.each([
  ["brackets", '[ [\n"]"\n] ]', [' [\n"]"\n] ']],
  ["a comment", "/* a\nb */", ["\nb */"]],
  ["keywords", 'begin\n"a"\nend\n"b"', ['\n"a"\nend']],
  ["an indented node", 'a:\n  "b" /**/\n"c"', ['\n  "b"']],
  ["no list of lines", '"a"\n"b"\n"c"', []],
])("folds %s", (_, doc, folds) => {
  expect(foldsOf(doc)).toEqual(folds);
});

test("a keyword is completed in the case in which it was begun", async () => {
  const labels = await Promise.all(["be", "BE", "Be"].map((doc) => offered(doc, false)));
  expect(labels).toEqual([["begin"], ["BEGIN"], ["Begin"]]);
});

test("a list that nobody asked for waits for a word, or for the values after a colon", async () => {
  const suggest = ({ expected }) => (expected.description === "key" ? ["size"] : undefined);
  const labels = await Promise.all(
    ["[", "[ ", "a<", "a:", "iz"].map((doc) => offered(doc, false, { suggest })),
  );
  expect(labels).toEqual([[], [], [], ["size"], ["size"]]);
  expect(await offered("a<", true, { suggest })).toEqual(expect.arrayContaining(["<=", "size", "["]));
});

test("a suggest that fails is reported, and leaves the keywords", async () => {
  const logged = vi.spyOn(console, "error").mockImplementation(() => undefined);
  onTestFinished(() => logged.mockRestore());
  const error = new Error("Offline");
  expect(await offered("be", false, { suggest: () => Promise.reject(error) })).toEqual(["begin"]);
  expect(logged).toHaveBeenCalledWith(error);
});

test("the tokens of a long text stay in order and inside it, whatever the edits", () => {
  const start = stateOf('[a: "b"] /* c */\n'.repeat(400));
  const edit = fc.tuple(fc.nat(7000), fc.nat(40), fc.string());
  fc.assert(
    fc.property(fc.array(edit, { maxLength: 5 }), (edits) => {
      let state = start;
      for (const [at, removed, insert] of edits) {
        const [from, to] = [at, at + removed].map((pos) => Math.min(pos, state.doc.length));
        state = state.update({ changes: { from, to, insert } }).state;
      }
      const bounds = [0];
      for (const cursor = syntaxTree(state).cursor(); cursor.next();) bounds.push(cursor.from, cursor.to);
      bounds.push(state.doc.length);
      return bounds.length > 4000 && bounds.every((pos, index) => index === 0 || pos >= bounds[index - 1]);
    }),
    { seed: 1 },
  );
});

test.each([
  ["codemirror", /^@(codemirror|lezer)\//],
  ["monaco", /^$/],
])("pegsmith/%s is small, and imports only its editor", (name, allowed) => {
  const { outputFiles, metafile } = buildSync({
    entryPoints: [fileURLToPath(new URL(`../../../dist/${name}.js`, import.meta.url))],
    bundle: true,
    minify: true,
    packages: "external",
    format: "esm",
    metafile: true,
    write: false,
  });
  const [{ imports }] = Object.values(metafile.outputs);
  expect(imports.filter(({ path }) => !allowed.test(path))).toEqual([]);
  expect(outputFiles[0].text.length).toBeLessThan(12_000);
});
