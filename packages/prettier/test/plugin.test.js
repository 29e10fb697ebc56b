import { readFileSync } from "node:fs";
import { compile } from "@pegsmith/core/public";
import * as prettier from "prettier";
import * as babel from "prettier/plugins/babel";
import * as estree from "prettier/plugins/estree";
import * as standalone from "prettier/standalone";
import { expect, test } from "vitest";
import plugin, * as namespace from "../src/index.ts";
import { format } from "./support.js";

test.each([".pegjs", ".peggy", ".peg"])("takes %s files", async (extension) => {
  expect(await format("S=a", { filepath: `grammar${extension}` })).toBe("S = a\n");
});

test("is a plugin by its named exports too, as `require` gives it", async () => {
  expect(await format("S=a", { plugins: [{ ...namespace, default: undefined }] })).toBe("S = a\n");
});

test("runs under prettier/standalone, and formats code if it is given a parser for it", async () => {
  const run = (...plugins) => standalone.format("S=a{f( )}", { parser: "pegjs", plugins });
  expect(await run(plugin, babel, estree)).toBe("S = a { f(); }\n");
  expect(await run(plugin)).toBe("S = a {f( )}\n");
});

test("formats grammars in Markdown", async () => {
  expect(await format("- item\n\n  ```pegjs\n  S=a{f()}/b\n  ```\n", { filepath: "page.md" })).toBe(
    "- item\n\n  ```pegjs\n  S\n    = a { f(); }\n    / b\n  ```\n",
  );
});

test.each(["// @noformat", "\uFEFF/**\r\n * Aligned by hand.\r\n * @noprettier\r\n */"])(
  "leaves a file alone that begins with %j, if Prettier is told to look",
  async (comment) => {
    const text = `${comment}\nS  =  a\n`;
    expect(await format(text, { checkIgnorePragma: true })).toBe(text);
    expect(await format(text)).toContain("S = a");
  },
);

test.each(["// @noformatting\nS  =  a", "/* First. */\nS  =  a /* @noformat */"])(
  "formats %j",
  async (text) => {
    expect(await format(text, { checkIgnorePragma: true })).toContain("S = a");
  },
);

test("keeps the cursor on its token", async () => {
  const options = { parser: "pegjs", plugins: [plugin], cursorOffset: 8 };
  const { formatted, cursorOffset } = await prettier.formatWithCursor("S=a/b/Target", options);
  expect(formatted.slice(cursorOffset)).toBe("rget\n");
});

test("reports a syntax error with its place and frame", async () => {
  const error = await format(`A = "a"\nB = ("b"`).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(SyntaxError);
  expect(error.message).toContain('Expected ")" but end of input found (2:9)');
  expect(error.loc.start).toMatchObject({ line: 2, column: 9 });
  expect(error.codeFrame).toBeTypeOf("string");
});

test.each([
  [`S = "<"\n  // pegsmith-ignore hidden-alternative\n  /  "<="`, true],
  [`S =  "<" / "<=" // pegsmith-ignore hidden-alternative`, true],
  [`// pegsmith-ignore hidden-alternative\nS =  "<" {f()} / "<="`, true],
  [`S =  "<" {f()} / "<=" / "x" // pegsmith-ignore hidden-alternative\n`, false],
  [`S\n  =  "a" // pegsmith-ignore hidden-alternative\n  / "<"\n  / "<=" // not covered`, true],
])("silences the same diagnostics in %j", async (grammar, isReformatted) => {
  const codes = (text) => compile(text).diagnostics.map(({ code }) => code);
  const formatted = await format(grammar);
  expect(codes(formatted)).toEqual(codes(grammar));
  expect(codes(grammar.replace("pegsmith-ignore", ""))).toContain("hidden-alternative");
  expect(formatted.trim() !== grammar.trim()).toBe(isReformatted);
});

test("gives the layout that its manual shows", async () => {
  const manual = readFileSync(new URL("../../../docs/formatting.md", import.meta.url), "utf8");
  const block = (language) => manual.split(`\`\`\`${language}\n`)[1].split("```")[0];
  expect(await format(block("text"))).toBe(block("pegjs"));
});
