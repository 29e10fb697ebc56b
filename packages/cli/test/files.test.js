// What any command owes its user: inputs stay, special files work, and the terminal is not steered.
import * as fs from "node:fs";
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
