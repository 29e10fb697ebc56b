import { mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { afterAll, expect, test } from "vitest";
import { compile } from "../../../dist/index.js";
import { createProject } from "../../lsp/test/editor.js";
import { findProjectCommand } from "../src/installation.ts";
import { run } from "../src/try/run.ts";

const project = createProject({
  "package.json": '{ "type": "module" }',
  "twice.mjs": "export default (x) => x + x;",
  "old/package.json": "{}",
  "old/g.pegjs": "",
  "old/helper.js": "exports.twice = (x) => x + x;",
  "old/data/index.js": 'module.exports = require("./unit");',
  "old/data/unit.json": '"px"',
  "node_modules/pegsmith/package.json": "{}",
  "inner/node_modules/pegsmith/package.json": "{}",
});
afterAll(project.remove);

const runner = join(project.folder, "runner.js");
const source = (path) => fileURLToPath(new URL(path, import.meta.url));
buildSync({
  entryPoints: {
    runner: source("../src/try/runner.ts"),
    "memory-hooks": source("../../runner/src/memory-hooks.ts"),
  },
  outdir: project.folder,
  bundle: true,
  platform: "node",
  format: "esm",
});

function attempt(grammar, input, seconds = 60, name = "g.pegjs") {
  const trial = { code: compile(grammar).code, path: join(project.folder, name), input };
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

test("code requires what it can in the command line", async () => {
  const grammar = `{ const { twice } = require("./helper"); }
    S = a:. { return [twice(a), require("./data"), require(__dirname + "/helper").twice(1)].join(); }`;
  expect(await attempt(grammar, "x", 60, "old/g.pegjs")).toEqual({ value: "'xx,px,2'" });
});

test("code that runs away is stopped", async () => {
  expect(await attempt("{{ for (;;); }}\nS = .", "x", 0.2)).toEqual({ error: "Stopped after 0.2 seconds" });
});

test("the nearest Pegsmith serves a grammar", () => {
  expect(findProjectCommand(join(project.folder, "src/g.pegjs"))).toBe(
    join(project.folder, "node_modules/pegsmith/dist/cli.js"),
  );
  expect(findProjectCommand(join(project.folder, "inner/g.pegjs"))).toBe(
    join(project.folder, "inner/node_modules/pegsmith/dist/cli.js"),
  );
});

test("the packages of a monorepo that link to one Pegsmith share its server", () => {
  const commands = ["first", "second"].map((name) => {
    const modules = join(project.folder, name, "node_modules");
    mkdirSync(modules, { recursive: true });
    symlinkSync(join(project.folder, "inner/node_modules/pegsmith"), join(modules, "pegsmith"), "junction");
    return findProjectCommand(join(project.folder, name, "g.pegjs"));
  });
  expect(commands).toEqual(Array(2).fill(join(project.folder, "inner/node_modules/pegsmith/dist/cli.js")));
});
