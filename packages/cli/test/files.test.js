// What any command owes its user: inputs stay, special files work, and the terminal is not steered.
import * as fs from "node:fs";
import { createRequire } from "node:module";
import { describe, expect, test } from "vitest";
import { BIN, folder } from "./cli.js";

const grammar = { "g.pegjs": 'S = "a"' };
const isPosix = process.platform !== "win32";
const shell = ({ start }, line) =>
  start("bash", ["-c", `set -o pipefail; pegsmith() { "$0" "$BIN" "$@"; }; ${line}`, process.execPath], {
    env: { BIN },
  }).done;

describe.runIf(isPosix)("files", () => {
  test.concurrent.for([
    ["g.pegjs -T in.txt -o in.txt", "in.txt"],
    ["g.pegjs -T - -o in.txt < in.txt", "in.txt"],
    ["g.pegjs -T in.txt -o hard", "in.txt"],
    ["g.pegjs -c g.js", "g.js"],
    ["g.pegjs -c options.json -o x.js -m soft", "options.json"],
    ["g.pegjs --plugin ./plugin.cjs -o plugin.cjs", "plugin.cjs"],
    ["-o g.pegjs < g.pegjs", "g.pegjs"],
    ["g.pegjs lib/other.js --multi-output lib -m hidden:x", "lib/other.js"],
  ])("`pegsmith %s` leaves %s alone", async ([line, name]) => {
    const files = {
      ...grammar,
      "in.txt": "a",
      "g.js": "module.exports = {};",
      "options.json": "{}",
      "plugin.cjs": "exports.use = () => {};",
      "lib/other.js": 'T = "t"',
    };
    const here = folder(files);
    fs.linkSync(here.path("in.txt"), here.path("hard"));
    fs.symlinkSync("options.json", here.path("soft"));
    const { status, stderr } = await shell(here, `pegsmith ${line}`);
    expect([status, stderr]).toEqual([1, expect.stringContaining("it is an input")]);
    expect(here.read(name)).toBe(files[name]);
  });

  test("a dangling link is written through, and a circle of links is refused", async () => {
    const { run, path, read } = folder(grammar);
    fs.symlinkSync("second", path("first"));
    fs.symlinkSync("real.js", path("second"));
    fs.symlinkSync("circle", path("circle"));
    expect((await run("g.pegjs -o first -m real.js")).stderr).toContain("another output");
    expect((await run("g.pegjs -o first")).status).toBe(0);
    expect([fs.readlinkSync(path("first")), read("real.js")]).toEqual([
      "second",
      expect.stringContaining("parse"),
    ]);
    expect(await run("g.pegjs -o circle")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("symbolic links"),
    });
  });

  test("a read-only file is refused", async () => {
    // Root may write to any file, so the command gives that up once it is loaded.
    const asUser = "exports.use = () => { if (process.getuid() === 0) process.setuid(65534); };";
    const { run, path, read } = folder({ ...grammar, "g.js": "earlier", "user.cjs": asUser });
    for (const each of ["..", "."]) fs.chmodSync(path(each), 0o777);
    fs.chmodSync(path("g.js"), 0o444);
    const { status, stderr } = await run("g.pegjs --plugin ./user.cjs");
    expect([status, stderr, read("g.js")]).toEqual([
      1,
      expect.stringContaining('write "g.js": permission denied'),
      "earlier",
    ]);
  });

  test("/dev/stdout is standard output, wherever that leads", async () => {
    const here = folder({ ...grammar, log: "before\n" });
    const { stdout } = await here.run("g.pegjs -o -");
    expect(await here.run("g.pegjs -o /dev/stdout")).toMatchObject({ status: 0, stdout });
    await shell(here, "{ pegsmith g.pegjs -o /dev/stdout; echo after; } >> log");
    expect(here.read("log")).toBe(`before\n${stdout}after\n`);
    expect(JSON.parse((await here.run("g.pegjs -m hidden:/dev/stderr")).stderr).version).toBe(3);
  });

  test.concurrent.for([
    ["check --json bad.pegjs | true", 1],
    ["check bad.pegjs 2>&1 | true", 1],
    ["g.pegjs -t b 2>&1 | true", 2],
    ["g.pegjs -o - | true", 0],
    ["g.pegjs -o - --watch | true", 0],
  ])("`pegsmith %s` exits with %i", async ([line, status]) => {
    const here = folder({ ...grammar, "bad.pegjs": "S = Missing" });
    expect((await shell(here, `pegsmith ${line}`)).status).toBe(status);
  });
});

describe.runIf(isPosix)("work that was not generated", () => {
  const OWN = "module.exports = 1;\n";
  const requiring = (name) => `{{ const one = require("${name}"); }}\nS = "a" { return one; }`;

  test.concurrent.for([
    ["that it requires", "x.pegjs", "x.js", { "x.pegjs": requiring("./x.js") }],
    ["without its extension", "x.pegjs", "x.js", { "x.pegjs": requiring("./x") }],
    ["as a folder", "x.pegjs -o lib/index.js", "lib/index.js", { "x.pegjs": requiring("./lib") }],
    ["through a link", "x.pegjs", "x.js", { "x.pegjs": requiring("./link.js") }],
    ["through a module", "x.pegjs", "x.js", { "x.pegjs": requiring("./a/b"), "a/b.js": 'import "../x.js";' }],
    [
      "through an imported grammar",
      "x.pegjs",
      "x.js",
      { "x.pegjs": 'import { S } from "./a/b.pegjs"\nT = S', "a/b.pegjs": requiring("../x.js") },
    ],
    [
      "by a name in package.json",
      "x.pegjs",
      "x.js",
      { "x.pegjs": requiring("#x"), "package.json": '{ "imports": { "#x": "./x.js" } }' },
    ],
    [
      "by a computed path",
      "x.pegjs",
      "x.js",
      { "x.pegjs": 'S = "a" { return require(__dirname + "/x.js"); }' },
    ],
    ["as a dependency", "x.pegjs -d one:./x.js", "x.js", { "x.pegjs": 'S = "a"' }],
    ["as a compiled parser", "x.pegjs", "x.js", { "x.pegjs": 'import Other from "./x.js"\nS = Other' }],
    [
      "as TypeScript",
      "x.pegjs -o x.ts",
      "x.ts",
      { "x.pegjs": '{{ import one from "./x.js"; }}\nS = "a" { return one; }' },
    ],
    ["where the map would go", "x.pegjs -m own.js", "own.js", { "x.pegjs": requiring("./own.js") }],
    [
      "for another grammar",
      "x.pegjs y.pegjs --multi-output .",
      "x.js",
      { "x.pegjs": 'S = "a"', "y.pegjs": requiring("./x.js") },
    ],
    [
      "for a plugin",
      "x.pegjs --plugin ./p.cjs",
      "x.js",
      { "x.pegjs": 'S = "a"', "p.cjs": 'require("./x.js"); exports.use = () => {};' },
    ],
  ])("a module is spared: %s", async ([, line, name, files]) => {
    const { run, read, path } = folder({ ...files, [name]: OWN });
    fs.symlinkSync(name, path("link.js"));
    const { status, stderr } = await run(line);
    expect([status, stderr, read(name)]).toEqual([
      1,
      expect.stringContaining(`"${name}": it is a module that`),
      OWN,
    ]);
  });

  test.concurrent.for([
    ["g.pegjs --dts", "g.d.ts"],
    ["g.pegjs --dts -o g.mjs", "g.d.mts"],
  ])("`pegsmith %s` spares %s, and writes nothing", async ([line, name]) => {
    const own = "export declare function parse(text: string): Date;\n";
    const { run, read, list } = folder({ ...grammar, [name]: own });
    const { status, stderr } = await run(line);
    expect([status, stderr]).toEqual([
      1,
      expect.stringContaining(`"${name}": it is a declaration that was not generated`),
    ]);
    expect([read(name), list()]).toEqual([own, [name, "g.pegjs"]]);
  });

  test("what Peggy, PEG.js or an earlier run generated is replaced, even if the grammar loads it", async () => {
    const text = 'S = "a" { return require("./x.js").parse; }';
    const { run, read, write, start } = folder({ "x.pegjs": text });
    const require = createRequire(new URL("../../core/package.json", import.meta.url));
    expect(
      (await start(process.execPath, [require.resolve("peggy/bin/peggy.js"), "x.pegjs", "--dts"]).done)
        .status,
    ).toBe(0);
    const old = [
      read("x.js"),
      require("pegjs").generate(text, { output: "source" }),
      require("pegjs-0.8").buildParser(text, { output: "source" }),
      require("pegjs-0.7").buildParser(text).toSource(),
    ];
    for (const files of [...old.map((code) => ({ "x.js": code })), {}]) {
      write(files);
      expect(await run("x.pegjs --dts")).toMatchObject({ status: 0, stderr: "" });
      for (const name of ["x.js", "x.d.ts"]) expect(read(name)).toMatch(/^\/\/ @generated by Pegsmith/);
    }
  });
});

describe.runIf(isPosix).each(["SIGINT", "SIGTERM"])("%s in the middle of a write", (signal) => {
  const interrupt = `const fs = require("node:fs"), { renameSync } = fs;
    fs.renameSync = (...args) => { process.kill(process.pid, "${signal}"); renameSync(...args); };
    require("node:module").syncBuiltinESMExports();`;
  const bundle = `import { createRequire } from "node:module";
    const require = createRequire(process.env.BIN);
    await require("esbuild").build({ entryPoints: ["g.pegjs"], write: false, plugins: [require("./esbuild.cjs")()] });`;

  test.concurrent.for([
    [
      [BIN, "g.pegjs", "--dts", "-m"],
      ["g.d.ts", "g.js", "g.js.map"],
    ],
    [[BIN, "types"], ["g.pegjs.d.ts"]],
    [["bundle.mjs"], ["g.pegjs.d.ts"]],
  ])("ends the process, and leaves only its outputs (%#)", async ([args, outputs]) => {
    const files = { ...grammar, "interrupt.cjs": interrupt, "bundle.mjs": bundle };
    const { start, list } = folder(files);
    const { child, done } = start(process.execPath, ["-r", "./interrupt.cjs", ...args], { env: { BIN } });
    await done;
    expect([child.signalCode, list()]).toEqual([signal, [...Object.keys(files), ...outputs].sort()]);
  });
});

describe.runIf(isPosix)("the terminal", () => {
  const NASTY = "\x1b[2J\x07\x7f\x9b\u202e\u2066\u200f";
  const files = {
    [`${NASTY}.pegjs`]: `import X from "./${NASTY}x.pegjs"\nS = X "${NASTY}" Missing`,
    "echo.pegjs": `S = "!" t:$.* { throw new Error(t); } / "?" t:$.* { return [t, Symbol(t)]; } / [^z]* "y" // ${NASTY}`,
    "code.pegjs": `S = "${NASTY}" { /* ${NASTY} */ }`,
    "terminal.cjs": "process.stdout.isTTY = true;",
  };

  test.concurrent.for(
    [
      ["check"],
      ["check", "--json"],
      ["types"],
      [`${NASTY}none.pegjs`],
      [`--${NASTY}`],
      ["check", `--${NASTY}`],
      ["echo.pegjs", "-t", `!${NASTY}`],
      ["echo.pegjs", "-t", `?${NASTY}`],
      ["echo.pegjs", "-t", `${NASTY}z`],
      ["echo.pegjs", "-o", `${NASTY}.js`, "--verbose"],
      ["code.pegjs", "-o", "-"],
      ["code.pegjs", "-o", "-", "--ast"],
    ].map((args) => [args]),
  )("gets no control or direction character from %j", async ([args]) => {
    const { stdout, stderr } = await folder(files).start(
      process.execPath,
      ["-r", "./terminal.cjs", BIN, ...args],
      { env: { NO_COLOR: "1" } },
    ).done;
    expect(stdout + stderr).toMatch(/\[2J/);
    expect(stdout + stderr).not.toMatch(/[\x1b\x07\x7f\x9b\u202e\u2066\u200f]/);
  });

  test("JSON and a piped parser keep their meaning, and carets their place", async () => {
    const { run } = folder(files);
    expect(JSON.parse((await run("code.pegjs --ast -o -")).stdout).rules[0].expression.expression.value).toBe(
      NASTY,
    );
    expect((await run("code.pegjs -o -")).stdout).toContain(`/* ${NASTY} */`);
    const [line, carets] = (await run(["echo.pegjs", "-t", `${NASTY}z`])).stderr
      .trimEnd()
      .split("\n")
      .slice(-2);
    expect(carets.indexOf("^")).toBe(line.indexOf("z"));
  });
});
