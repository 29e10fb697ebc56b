import { rmSync } from "node:fs";
import { createRequire } from "node:module";
import { runInNewContext } from "node:vm";
import { describe, expect, test, vi } from "vitest";
import { PATIENCE } from "../../../fixtures/test/patience.js";
import { BIN, folder } from "./cli.js";

const require = createRequire(import.meta.url);
const two = { "g.pegjs": 'A = "a" B?\nB = "b" { return "bee"; }\n' };
const quiet = { status: 0, stdout: "", stderr: "" };

describe.concurrent("output", () => {
  test("is CommonJS beside the grammar by default", async () => {
    const { run, path } = folder(two);
    expect(await run("g.pegjs")).toEqual(quiet);
    expect(require(path("g.js")).parse("ab")).toEqual(["a", "bee"]);
  });

  test("goes from stdin to stdout, in any encoding, with imports from the working directory", async () => {
    const stdin = Buffer.from('\uFEFFimport { B } from "./g.pegjs"\nS = "é" @B', "utf16le");
    const { stdout } = await folder(two).run("--format globals -e made", { stdin });
    expect(runInNewContext(`${stdout}; made.parse("éb")`)).toBe("bee");
  });

  test("combines several grammars, installed ones too", async () => {
    const { run, path } = folder({
      "src/g.pegjs": "S = A B",
      "b.peggy": 'B = "b"',
      "node_modules/p/a.peggy": 'A = "a"',
    });
    expect(await run("src\\g.pegjs npm:p/a.peggy b.peggy -o new/folder/out.js")).toEqual(quiet);
    expect(require(path("new/folder/out.js")).parse("ab")).toEqual(["a", "b"]);
  });

  test("is one parser for each grammar with --multi-output", async () => {
    const { run, list } = folder({ ...two, "h.peggy": 'H = "h"', "bad.peg": "S = T" });
    expect((await run("bad.peg g.pegjs h.peggy --multi-output out -m")).status).toBe(1);
    expect(list("out")).toEqual(["g.js", "g.js.map", "h.js", "h.js.map"]);
  });

  test("is the syntax tree with --ast", async () => {
    const { run } = folder(two);
    const { rules, code } = JSON.parse((await run("g.pegjs --ast -o -")).stdout);
    expect(code.children.join("")).toBe((await run("g.pegjs -o -")).stdout);
    expect(rules).toMatchObject([{ name: "A", location: { source: "g.pegjs" } }, { name: "B" }]);
  });

  test("is the state of the parser for a test with --library", async () => {
    const { stdout } = await folder({ "g.pegjs": 'S = "a"' }).run("g.pegjs -t ab --library");
    expect(stdout).toMatch(/'peg\$result': 'a',\s+'peg\$currPos': 1/);
  });

  test("is a TypeScript module for -o x.ts, or for an option comment that says so", async () => {
    const { run, read } = folder({ ...two, "h.pegjs": '// @pegsmith { "language": "ts" }\nH = "h"' });
    expect(await run("g.pegjs -o x.ts -t ab")).toMatchObject({ stdout: "[ 'a', 'bee' ]\n" });
    expect(read("x.ts")).toBe((await run("g.pegjs --language ts --format es -o -")).stdout);
    await run("h.pegjs");
    expect(read("h.ts")).toContain("export default");
  });

  test("stays as it was after a failed compile", async () => {
    const { run, read, list } = folder({ "g.pegjs": "S = T U", "g.js": "earlier" });
    const { status, stderr } = await run("g.pegjs -m");
    expect([status, read("g.js"), list()]).toEqual([1, "earlier", ["g.js", "g.pegjs"]]);
    expect(stderr).toMatch(/g\.pegjs:1:5[^]*g\.pegjs:1:7/);
  });

  test.for([
    ["-o out/p.js -m", "out/p.js.map", "p.js.map", { file: "p.js", sources: ["../g.pegjs"] }],
    ["-o p.js -m maps/é.map", "maps/é.map", "maps/%C3%A9.map", { file: "../p.js", sources: ["../g.pegjs"] }],
    ["-o p.js -m hidden:h.map", "h.map", undefined, { sourcesContent: [two["g.pegjs"]] }],
  ])("has a source map with %s", async ([flags, name, url, map]) => {
    const { run, read } = folder(two);
    await run(`g.pegjs ${flags}`);
    expect(JSON.parse(read(name))).toMatchObject(map);
    expect(/sourceMappingURL=(.*)/.exec(read(flags.split(" ")[1]))?.[1]).toBe(url);
  });

  test("has an inline map that leads a stack into an imported grammar", async () => {
    const { run, start } = folder({
      "g.pegjs": 'import L from "./l.pegjs"\nS = L',
      "l.pegjs": '\nL = "" { throw new Error(); }',
    });
    await run("g.pegjs -o out/p.js -m inline");
    const { stderr } = await start(process.execPath, [
      "--enable-source-maps",
      "-e",
      'require("./out/p.js").parse("")',
    ]).done;
    expect(stderr).toMatch(/l\.pegjs:2:16/);
  });
});

describe.concurrent("options", () => {
  const commented = {
    "g.pegjs": `// @pegsmith { "allowedStartRules": ["A"], "format": "es", "trace": true }\n${two["g.pegjs"]}`,
  };

  test("come from the option comment unless a flag is given, and -S adds to its start rules", async () => {
    const { run, node, path } = folder(commented);
    await run("g.pegjs -o a.mjs -S B");
    expect((await node('import p from "./a.mjs"; console.log(p.StartRules); p.parse("a")')).stdout).toMatch(
      /^\[ 'A', 'B' \]\n.*rule\.enter/,
    );
    await run("g.pegjs --format commonjs --allowed-start-rules B");
    expect(require(path("g.js")).StartRules).toEqual(["B"]);
  });

  test("come from files, where flags win and lists add up", async () => {
    const { run, path } = folder({
      "g.pegjs": 'A = "a" { return [typeof os.EOL, typeof fs.stat, typeof path.sep]; }\nB = "b"',
      "one.json": '\uFEFF{ "input": "g.pegjs", "format": "amd", "allowedStartRules": ["B"] }',
      "two.mjs": 'export default { output: "out.js", dependencies: { os: "node:os" } };',
    });
    const flags =
      '-c one.json -c two.mjs --format commonjs --allowed-start-rules A -d path -D {"fs":"node:fs"}';
    expect(await run(flags)).toEqual(quiet);
    const { StartRules, parse } = require(path("out.js"));
    expect([StartRules, parse("a")]).toEqual([
      ["A", "B"],
      ["string", "function", "string"],
    ]);
  });

  test("that are ours reach the compiler", async () => {
    const { run } = folder({ "old.pegjs": 'S = "a" "b"? { return line; }' });
    const flags =
      '--dialect 0.7 --track-line-and-column -O size --errors readable --completion --cache --return-types {"S":"number"}';
    expect(await run(`old.pegjs ${flags} -t a`)).toEqual({ ...quiet, stdout: "1\n" });
  });

  test("that are unknown get a suggestion, unless a plugin may want them", async () => {
    const plugin =
      "exports.use = (config, options) => config.passes.transform.push((ast) => { ast.rules[0].expression.value = options.cahce; });";
    const { run } = folder({ "g.pegjs": 'S = "a"', "node_modules/swap/index.js": plugin });
    expect((await run('g.pegjs --extra-options {"cahce":1}')).stderr).toContain('did you mean "cache"?');
    expect(await run('g.pegjs --extra-options {"cahce":"z"} --plugin swap -t z')).toEqual({
      ...quiet,
      stdout: "'z'\n",
    });
  });
});

describe.concurrent("--test", () => {
  test("prints the result and writes nothing, for a text, a file or stdin", async () => {
    const { run, list } = folder({
      "g.pegjs": 'A = "a"*\nB = "é"',
      "in.txt": Buffer.from("\uFEFFé", "utf16le"),
    });
    expect((await run(["g.pegjs", "-t", ""])).stdout).toBe("[]\n");
    expect((await run("g.pegjs -S B --allowed-start-rules A -T in.txt")).stdout).toBe("'é'\n");
    expect((await run("g.pegjs --format umd -T -", { stdin: "a" })).stdout).toBe("[ 'a' ]\n");
    expect(list()).toEqual(["g.pegjs", "in.txt"]);
  });

  test.for(["commonjs", "es"])(
    "in %s, finds what the code requires and says where it threw",
    async (format) => {
      const { run, node } = folder({
        "src/g.pegjs":
          'S = "a" { return require("../util")(require("./data").n); }\n  / "!" { throw new Error("boom"); }',
        "src/data.json": '{ "n": 21 }',
        "util/index.js": "module.exports = (n) => n * 2;",
      });
      const name = `./src/p.${format === "es" ? "mjs" : "cjs"}`;
      expect(await run(`src/g.pegjs -o ${name} -t a`)).toEqual({ ...quiet, stdout: "42\n" });
      expect((await node(`import p from "${name}"; console.log(p.parse("a"))`)).stdout).toBe("42\n");
      const stderr = "error: The grammar's code threw at src/g.pegjs:2:17: boom\n";
      expect(await run(`src/g.pegjs --format ${format} -t !`)).toEqual({ status: 2, stdout: "", stderr });
    },
  );

  test("exits with 2 and shows the place where the input does not parse", async () => {
    const { status, stderr } = await folder(two).run("g.pegjs -t ax");
    expect([status, stderr]).toEqual([2, expect.stringContaining("command line:1:2")]);
  });
});

test("--watch follows a grammar, its imports and the test file through breaks and deletions", async () => {
  const lib = (mark) => `L = .* { return "${mark}" + text(); }`;
  const { start, write, read, path } = folder({
    "g.pegjs": 'import L from "./lib/l.pegjs"\nS = L',
    "in.txt": "x",
  });
  const { child, result, done } = start(process.execPath, [
    BIN,
    "g.pegjs",
    "-w",
    "-o",
    "p.mjs",
    "-T",
    "in.txt",
  ]);
  async function expectAfter(change, stream, text) {
    result[stream] = "";
    change();
    await vi.waitFor(() => expect(result[stream]).toContain(text), { timeout: PATIENCE });
  }
  try {
    await expectAfter(() => {}, "stderr", "Cannot find the grammar");
    await expectAfter(() => write({ "lib/l.pegjs": lib("one") }), "stdout", "onex");
    await expectAfter(() => write({ "in.txt": "y" }), "stdout", "oney");
    await expectAfter(() => write({ "lib/l.pegjs": "L = Gone" }), "stderr", "l.pegjs:1:5");
    expect(read("p.mjs")).toContain('"one"');
    await expectAfter(() => rmSync(path("lib"), { recursive: true }), "stderr", "Cannot find the grammar");
    await expectAfter(() => write({ "lib/l.pegjs": lib("two") }), "stdout", "twoy");
    await expectAfter(() => rmSync(path("g.pegjs")), "stderr", 'Cannot read "g.pegjs"');
    await expectAfter(() => write({ "g.pegjs": lib("three") }), "stdout", "threey");
  } finally {
    child.kill();
    await done;
  }
});
