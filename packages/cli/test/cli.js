// Runs the built command in a temporary folder.
import { spawn } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll } from "vitest";

export const BIN = fileURLToPath(new URL("../../../dist/cli.js", import.meta.url));

const base = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "pegsmith é ")));
afterAll(() => fs.rmSync(base, { recursive: true, force: true }));

export function folder(files = {}) {
  const cwd = fs.mkdtempSync(join(base, "cli-"));
  const path = (name) => join(cwd, name);

  function write(more) {
    for (const [name, content] of Object.entries(more)) {
      fs.mkdirSync(dirname(path(name)), { recursive: true });
      fs.writeFileSync(path(name), content);
    }
  }

  /** `result` fills up as the process runs. */
  function start(command, args, { stdin = "", env, ...others } = {}) {
    const child = spawn(command, args, {
      cwd,
      ...others,
      env: { ...process.env, NO_COLOR: undefined, FORCE_COLOR: undefined, ...env },
    });
    const result = { status: undefined, stdout: "", stderr: "" };
    for (const name of ["stdout", "stderr"])
      child[name].setEncoding("utf8").on("data", (text) => (result[name] += text));
    child.stdin.on("error", () => {}).end(stdin);
    const done = new Promise((resolve) =>
      child.on("close", (status) => resolve(Object.assign(result, { status }))),
    );
    return { child, result, done };
  }

  write(files);
  return {
    path,
    write,
    start,
    read: (name) => fs.readFileSync(path(name), "utf8"),
    list: (name = ".") => fs.readdirSync(path(name)).sort(),
    /** `args` is an array, or a line to split at spaces. */
    run: (args, settings) =>
      start(process.execPath, [BIN, ...(Array.isArray(args) ? args : args.split(" "))], settings).done,
    node: (code) => start(process.execPath, ["--input-type=module", "-e", code]).done,
  };
}
