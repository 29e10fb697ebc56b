// Each file in ./passes shows one pass at work: a grammar, the IR before the pass, and the IR after it, between lines
// of dashes. Its name is the pass's, perhaps with a suffix after a dot. `vitest run passes -u` writes the last two parts.
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { build, printIr } from "../src/index.ts";
import { BOUND, INSTRUMENT, NORMALIZE } from "../src/normalize/index.ts";
import { OPTIMIZE } from "../src/optimize/index.ts";

const folder = new URL("passes/", import.meta.url);
const files = readdirSync(folder);
const passOf = (file) => file.split(".")[0];

test.each(files)("%s", async (file) => {
  const [grammar] = readFileSync(new URL(file, folder), "utf8").split(/^---\n/m);
  const steps = [];
  build(grammar, {}, { inspectIr: (name, program) => steps.push({ name, text: printIr(program) }) });
  const at = steps.findIndex(({ name }) => name === passOf(file));
  const [before, after] = [steps[at - 1].text, steps[at].text];
  expect(after).not.toBe(before);
  await expect([grammar, before, after].join("---\n")).toMatchFileSnapshot(`passes/${file}`);
});

test("every pass has a case", () => {
  const names = [...NORMALIZE, ...BOUND, ...INSTRUMENT, ...OPTIMIZE].map(({ name }) => name);
  expect(names.filter((name) => !files.map(passOf).includes(name))).toEqual([]);
});
