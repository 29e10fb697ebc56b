// How the time of `pegsmith types` grows with the number of rules. It includes starting Node and compiling the parser.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { GRAMMARS } from "./grammars.js";

const CLI = fileURLToPath(new URL("../../../dist/cli.js", import.meta.url));

/** Has the command print its processor time, which other work on the machine disturbs less than the time on the clock. */
const REPORT = `data:text/javascript,process.on("exit", () => console.log(process.cpuUsage().user / 1e6))`;

/** In seconds, over all threads. */
function measure(grammar) {
  const cwd = mkdtempSync(join(tmpdir(), "pegsmith-bench-"));
  writeFileSync(join(cwd, "g.pegjs"), grammar);
  const args = ["--import", REPORT, CLI, "types", "g.pegjs"];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd,
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  rmSync(cwd, { recursive: true });
  if (status !== 0) throw new Error(stderr);
  return Number(Number(stdout).toFixed(1));
}

const row = (write) =>
  Object.fromEntries([150, 300, 600, 1200].map((rules) => [`${rules} rules`, measure(write(rules))]));

console.log(`Node ${process.versions.node}, ${cpus().length} × ${cpus()[0].model}`);
console.table(Object.fromEntries(Object.entries(GRAMMARS).map(([name, write]) => [name, row(write)])));
