import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { afterAll, expect, test } from "vitest";
import { compile } from "../../../dist/index.js";
import { createProject } from "../../lsp/test/editor.js";
import { findProjectCommand } from "../src/installation.ts";
import { run } from "../src/try/run.ts";

const project = createProject({
  "twice.mjs": "export default (x) => x + x;",
  "node_modules/pegsmith/package.json": "{}",
  "node_modules/pegsmith/dist/lsp-worker.js": "",
  "old/node_modules/pegsmith/package.json": "{}",
});
afterAll(project.remove);

const runner = join(project.folder, "runner.mjs");
buildSync({
  entryPoints: [fileURLToPath(new URL("../src/try/runner.ts", import.meta.url))],
  outfile: runner,
  format: "esm",
});

function attempt(grammar, input, seconds = 60) {
  const trial = { code: compile(grammar).code, path: join(project.folder, "g.pegjs"), input };
  return run(runner, trial, new AbortController().signal, seconds);
}

test.each([
  [
    '{{ import twice from "./twice.mjs"; }}\nS = a:. { return new Set([twice(a), require("path").extname("a.b")]); }',
    { value: "Set(2) { 'xx', '.b' }" },
  ],
  ['S = "a"', { error: expect.stringMatching(/Expected "a"[^]*input:1:1/) }],
  ['S = recover<"a", .>*', { value: "[ null ]", error: expect.stringContaining("Expected") }],
  ["S = . { throw new RangeError('no'); }", { error: "RangeError: no" }],
  ["S = . { process.exit(); }", { error: expect.stringContaining("ended the process") }],
])("trying %j", async (grammar, outcome) => {
  expect(await attempt(grammar, "x")).toEqual(outcome);
});

test("code that runs away is stopped", async () => {
  expect(await attempt("{{ for (;;); }}\nS = .", "x", 0.2)).toEqual({ error: "Stopped after 0.2 seconds" });
});

test("the nearest Pegsmith serves a grammar, unless it has no server", () => {
  expect(findProjectCommand(join(project.folder, "src/g.pegjs"))).toBe(
    join(project.folder, "node_modules/pegsmith/dist/cli.js"),
  );
  expect(findProjectCommand(join(project.folder, "old/g.pegjs"))).toBeUndefined();
});
