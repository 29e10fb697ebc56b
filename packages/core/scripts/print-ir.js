// npm run ir -- x.pegjs [--after PASS] [--optimize size] [--cache]
// Prints the IR after lowering and after each pass that changes it, or only after the pass that is named.
import { existsSync, readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { parseArgs } from "node:util";
import core from "./load-core.js";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { after: { type: "string" }, optimize: { type: "string" }, cache: { type: "boolean" } },
});
const { after, ...options } = values;
const read = (source) => (existsSync(source) ? { source, text: readFileSync(source, "utf8") } : undefined);

function fail(message) {
  console.error(message);
  process.exit(1);
}

const root = positionals.length === 1 && read(resolve(process.env.INIT_CWD ?? ".", positionals[0]));
if (!root)
  fail("Name one grammar that exists: npm run ir -- x.pegjs [--after PASS] [--optimize size] [--cache]");

const steps = [];
const { module, diagnostics, sources } = core.build(
  [root],
  { ...options, loadGrammar: (specifier, importer) => read(resolve(dirname(importer), specifier)) },
  { inspectIr: (name, program) => steps.push({ name, text: core.printIr(program) }) },
);
if (!module) fail(diagnostics.map((each) => core.renderDiagnostic(each, sources)).join("\n\n"));

const shown = steps.filter(({ name, text }, index) =>
  after ? name === after : text !== steps[index - 1]?.text,
);
if (shown.length === 0)
  fail(`--after takes one of: ${[...new Set(steps.map(({ name }) => name))].join(", ")}`);
console.log(shown.map(({ name, text }) => `// after ${name}\n${text}`).join("\n"));
