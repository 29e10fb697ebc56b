// Writes docs/diagnostics.md from the catalogue. With --check, only says whether it is up to date.
import { readFileSync, writeFileSync } from "node:fs";
import core from "./load-core.js";

const { CATALOGUE, compile, renderDiagnostic } = core;
const page = new URL("../../../docs/diagnostics.md", import.meta.url);

function describe([code, { help, example: text }]) {
  const source = "example.pegjs";
  const found =
    text && compile(text, { grammarSource: source }).diagnostics.find((each) => each.code === code);
  const sample = found ? [`\`\`\`text\n${renderDiagnostic(found, [{ source, text }])}\n\`\`\``] : [];
  return [`### ${code}`, help, ...sample];
}

const section = (title, severity) => [
  `## ${title}`,
  ...Object.entries(CATALOGUE)
    .filter(([, entry]) => entry.severity === severity)
    .flatMap(describe),
];

const text = `${[
  "<!-- Generated from packages/core/src/diagnostics/catalogue.ts by `npm run docs`. -->",
  "# Diagnostics",
  "What the compiler can say about a grammar. All faults come in one run, and codes stay the same across releases.",
  "A comment silences a warning or an info by its code. `// pegsmith-ignore unused-rule, unused-label` covers the next\nrule or, inside a rule, its own line and the next. `// pegsmith-ignore-file unused-rule` covers the file.",
  ...section("Errors", "error"),
  ...section("Warnings", "warning"),
  ...section("Infos", "info"),
].join("\n\n")}\n`;

if (!process.argv.includes("--check")) writeFileSync(page, text);
else if (readFileSync(page, "utf8") !== text)
  throw new Error("docs/diagnostics.md is out of date: run `npm run docs`");
