import { readFileSync } from "node:fs";
import { renderDiagnostic } from "@pegsmith/core";
import { expect, test } from "vitest";
import { checkGrammar, declareGrammar } from "../src/index.ts";
import { project, tsc, typescriptFor } from "./support.js";

const page = readFileSync(new URL("../../../docs/types.md", import.meta.url), "utf8");
const blocks = [...page.matchAll(/^```(\w+)\n([^]*?)^```/gm)].map(([, language, text]) => ({
  language,
  text,
}));
const grammarsBefore = (language) =>
  blocks.flatMap(({ text, ...block }, index) =>
    block.language === language && blocks[index - 1]?.language === "pegjs"
      ? [[blocks[index - 1].text, text]]
      : [],
  );

test.each(grammarsBefore("ts"))("the types of %j", (grammar, types) => {
  expect(`${declareGrammar(grammar).ruleTypes}\n`).toBe(types);
});

test("the table of expressions", () => {
  const table = page.slice(page.indexOf("## What is inferred"), page.indexOf("Pegsmith follows"));
  const rows = [...table.matchAll(/^\| `(.*?)` +\| `(.*?)` +\|$/gm)].map((row) =>
    row.slice(1).map((cell) => cell.replaceAll("\\|", "|")),
  );
  expect(rows.length).toBeGreaterThan(10);
  expect(rows.map(([expression]) => [expression, declareGrammar(`S = ${expression}`).rules[0].type])).toEqual(
    rows,
  );
});

test("the first example is checked", () => {
  const files = { "sum.pegjs.d.ts": declareGrammar(blocks[0].text).text, "main.ts": blocks[2].text };
  expect(tsc(project(files))).toEqual([]);
});

test("the type error", () => {
  const [[text, shown]] = grammarsBefore("text");
  const sources = [{ source: "price.pegjs", text }];
  const [error] = checkGrammar(sources, {}, { typescript: typescriptFor(7, project()) });
  expect(renderDiagnostic(error, sources)).toContain(shown);
});
