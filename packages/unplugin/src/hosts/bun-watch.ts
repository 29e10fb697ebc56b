// `bun --watch` and `--hot` pass over the files that a plugin loads. So the process requires a file of ours, which is
// written when a grammar changes. Bun runs no timer once a program has failed, so a thread of its own looks for changes.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { stampOf } from "@pegsmith/project/system";

/** The text of the file that signals a change. */
export const listOf = (paths: string[]): string =>
  paths.map((path) => `// ${encodeURIComponent(path)}\n`).join("");

const readIfThere = (path: string): string => (existsSync(path) ? readFileSync(path, "utf8") : "");

/** On Windows, `--watch` runs the program in a child process that has this variable, and a new one for each restart. */
const isRestartedByParent = process.env._BUN_WATCHER_CHILD !== undefined;

/** `bun test` leaves its flags out of `execArgv`, so the system is asked. A container may have no `ps`. */
function flagsOfTest(): string[] {
  if (process.platform === "linux") return readIfThere("/proc/self/cmdline").split("\0");
  if (process.platform === "win32") return [];
  return (
    spawnSync("/bin/ps", ["-o", "args=", "-p", String(process.pid)], { encoding: "utf8" }).stdout?.split(
      /\s/,
    ) ?? []
  );
}

function isWatched(): boolean {
  const isTest = /[._](test|spec)\.\w+$/.test(process.argv[1] ?? "");
  const flags = isTest ? flagsOfTest() : process.execArgv;
  return isRestartedByParent || flags.some((flag) => flag === "--watch" || flag === "--hot");
}

/** Gives a function that takes files to watch, which need not exist. */
export function startWatching(): ((paths: string[]) => void) | undefined {
  if (!isWatched()) return undefined;
  // A restart keeps the id of the process or of its parent, and so the name of this file. The file lists the grammars, since a grammar that
  // was deleted is not loaded again, and has to be waited for.
  const signal = join(tmpdir(), `pegsmith-${isRestartedByParent ? process.ppid : process.pid}.cjs`);
  const earlier = [...readIfThere(signal).matchAll(/^\/\/ (.+)$/gm)].map(([, path]) =>
    decodeURIComponent(path!),
  );
  rmSync(signal, { force: true });
  writeFileSync(signal, listOf(earlier), { flag: "wx" });
  createRequire(signal)(signal);
  process.on("exit", () => rmSync(signal, { force: true }));
  const thread = new Worker(new URL("bun-watcher.js", import.meta.url), { workerData: signal, execArgv: [] });
  thread.unref();
  const watch = (paths: string[]): void => thread.postMessage(paths.map((path) => [path, stampOf(path)]));
  watch(earlier);
  return watch;
}
