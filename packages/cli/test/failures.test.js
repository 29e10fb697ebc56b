import { expect, test } from "vitest";
import { BIN, folder } from "./cli.js";

const files = {
  "g.pegjs": 'S = "a"',
  "lib/g.pegjs": 'S = "a"',
  "bad.pegjs": "S = T",
  "deep.pegjs": `S = ${"(".repeat(5000)}"a"${")".repeat(5000)}`,
  "latin.pegjs": Buffer.from('S = "café"', "latin1"),
  "list.json": "[]",
  "throws.cjs": "exports.use = (config) => config.passes.check.push(() => null.x);",
  "replaces.mjs": "export function use(config) { config.passes.generate = []; }",
};

test.concurrent.for([
  ["none.pegjs", 'Cannot read "none.pegjs": no such file'],
  ["lib", 'Cannot read "lib"'],
  ["npm:none/g.pegjs", 'Cannot find "npm:none/g.pegjs"'],
  ["latin.pegjs", "not valid UTF-8"],
  ["deep.pegjs", "more than 256 levels deep"],
  ["g.pegjs --formt es", "Did you mean --format?"],
  ["g.pegjs --format globals", '"exportVar" is needed'],
  ["g.pegjs -e name", "--export-var cannot be used"],
  ["g.pegjs -D [1]", "has to be an object"],
  ['g.pegjs --extra-options {"output":1}', 'Option "output" takes a string'],
  ["g.pegjs -c list.json", "have to be an object"],
  ["g.pegjs -c g.pegjs", 'Cannot read the options in "g.pegjs"'],
  ["g.pegjs -o g.pegjs", "it is an input"],
  ["g.pegjs -o lib", 'Cannot write "lib"'],
  ["g.pegjs lib/g.pegjs --multi-output out", "the same file"],
  ["g.pegjs --ast -t a", "--ast cannot be used"],
  ["-w", "Cannot watch stdin"],
  ["g.pegjs --plugin ./none.js", 'Cannot load the plugin "./none.js"'],
  ["g.pegjs --plugin ./throws.cjs", 'The plugin "./throws.cjs" failed'],
  ["g.pegjs --plugin ./replaces.mjs", 'Plugin "./replaces.mjs" replaces'],
  ["check none/*.pegjs", 'No grammar found for "none/*.pegjs"'],
])("`pegsmith %s` says what is wrong, without a stack, and writes nothing", async ([line, message]) => {
  const { run, list } = folder(files);
  const before = list();
  const { status, stdout, stderr } = await run(line);
  expect(stderr).toContain(message);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect([status, stdout, list()]).toEqual([1, "", before]);
});

test("an internal fault prints its stack and says that it is ours", async () => {
  const { start } = folder({ ...files, "sabotage.cjs": "Array.prototype.toReversed = undefined;" });
  const { status, stderr } = await start(process.execPath, ["-r", "./sabotage.cjs", BIN, "g.pegjs"]).done;
  expect([status, stderr]).toEqual([70, expect.stringMatching(/This is our bug[^]*\n\s+at /)]);
});

test("colour is for terminals, unless NO_COLOR is set", async () => {
  const { start } = folder({ ...files, "terminal.cjs": "process.stderr.isTTY = true;" });
  const isColoured = async (flags, env) =>
    (
      await start(process.execPath, [...flags, BIN, "bad.pegjs"], { env: { TERM: "xterm", ...env } }).done
    ).stderr.includes("\x1b[");
  const terminal = ["-r", "./terminal.cjs"];
  const runs = [isColoured([]), isColoured(terminal), isColoured(terminal, { NO_COLOR: "1" })];
  expect(await Promise.all(runs)).toEqual([false, true, false]);
});
