import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { expect, test } from "vitest";
import { BIN, folder } from "./cli.js";

const files = {
  "src/main.pegjs": 'import { Two } from "./lib.peggy"\nS = Two / "a" / "ab"',
  "src/lib.peggy": 'One = "1"\nTwo = "2"',
  "old/a.pegjs": 'import B from "./b.peg"\nA = B',
  "old/b.peg": "B = Missing",
  "node_modules/p/g.pegjs": "S = Ignored",
};

test("check finds every grammar, reports each fault once, and writes nothing", async () => {
  const { run, list } = folder(files);
  const { status, stdout, stderr } = await run("check");
  expect([status, stdout, list("src")]).toEqual([1, "", ["lib.peggy", "main.pegjs"]]);
  expect(stderr.match(/(?<=^(error|warning)\[.*\n --> ).*/gm)).toEqual([
    "old/b.peg:1:5",
    "src/main.pegjs:2:17",
  ]);
  expect(stderr).toContain("Checked 4 grammars: 1 error, 1 warning");
});

test.concurrent.for(["src", "src/*", "src/main.pegjs src/lib.peggy", ". !old/**"])(
  "check %s passes with a warning",
  async (globs) => {
    const { status, stderr } = await folder(files).run(`check ${globs}`);
    expect([status, stderr]).toEqual([0, expect.stringContaining("Checked 2 grammars: 0 errors, 1 warning")]);
  },
);

test.concurrent.for([
  "src !src/old/**",
  "src !src/old",
  "src !./src/old/",
  "src !**/old/**",
  "src/a.pegjs src/old/b.pegjs !src/old/b.pegjs",
  "src/**/*.pegjs !src/old/*.pegjs",
  "../*/src/**/*.pegjs !**/b.pegjs",
])("check and types take only one grammar for %s", async (globs) => {
  const { run, path } = folder({
    "src/a.pegjs": 'S = "a"',
    "src/old/b.pegjs": "S = Missing",
    "src/node_modules/p/c.pegjs": "S = Missing",
  });
  const own = globs.replace("../*", `../${basename(path("."))}`);
  expect((await run(`check ${own}`)).stderr).toBe("Checked 1 grammar: 0 errors, 0 warnings\n");
  expect((await run(`types ${own}`)).stderr).toContain("1 of 1 declaration up to date");
});

test("a glob leads into node_modules only as far as it says", async () => {
  const { start, path } = folder({
    "a.pegjs": 'S = "a"',
    "node_modules/p/b.pegjs": 'S = "b"',
    "node_modules/p/node_modules/q/c.pegjs": "S = Missing",
    "sub/empty": "",
  });
  for (const glob of [
    "../**/*.pegjs",
    "..",
    path("**/*.pegjs"),
    "../node_modules/p/**",
    "../node_modules/p",
  ]) {
    const { stderr } = await start(process.execPath, [BIN, "check", glob], { cwd: path("sub") }).done;
    expect(stderr, glob).toBe("Checked 1 grammar: 0 errors, 0 warnings\n");
  }
});

test("an imported grammar keeps the warnings about the rules that its importer leaves out", async () => {
  const { run } = folder({
    "main.pegjs":
      '// @pegsmith { "dependencies": { "os": "node:os" } }\nimport { Word } from "./lib.pegjs"\nS = Word',
    "lib.pegjs": `// @pegsmith { "backtracking": "exact" }
      { let count = 0; }
      Sum = Atom "+" Sum / Atom
      Atom = "(" @Sum ")" / [0-9] { return ++count; }
      Word = [a-z] { return os.EOL; }`,
  });
  const found = JSON.parse((await run("check --json")).stdout);
  expect(found.map(({ code, location }) => [code, location.source])).toEqual([
    ["exponential-time", "lib.pegjs"],
  ]);
});

test("check --json prints the diagnostics alone, and takes the parser's flags", async () => {
  const { status, stdout, stderr } = await folder(files).run(
    "check --json old/b.peg --allowed-start-rules None",
  );
  expect([status, stderr]).toEqual([1, ""]);
  expect(JSON.parse(stdout)).toMatchObject([
    { code: "unknown-start-rule" },
    {
      severity: "error",
      code: "undefined-rule",
      location: { source: "old/b.peg", start: { line: 1, column: 5 } },
    },
  ]);
});

test("docs/cli.md names every flag, and its examples run", async () => {
  const page = readFileSync(new URL("../../../docs/cli.md", import.meta.url), "utf8");
  const { run } = folder({
    "sum.pegjs": 'Sum = Number|1.., "+"|\nNumber = $[0-9]+',
    "src/a.pegjs": 'A = "a"',
  });
  const help = (await run("--help")).stdout + (await run("check --help")).stdout;
  for (const flag of help.match(/(?<=^ {2}(-\w, )?)--[\w-]+/gm)) expect(page).toContain(flag);
  for (const [, line] of page.matchAll(/^npx pegsmith (.*?)(?: +#.*)?$/gm)) {
    expect((await run(line.replaceAll('"', ""))).status, line).toBe(0);
  }
});
