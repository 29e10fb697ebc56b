// How the time of `pegsmith types` grows with the number of rules. It includes starting Node and compiling the parser.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { GRAMMARS } from "./grammars.js";

const CLI = fileURLToPath(new URL("../../../dist/cli.js", import.meta.url));
const RUNS = 3;

/** The median, in seconds. */
function measure(grammar) {
  const cwd = mkdtempSync(join(tmpdir(), "pegsmith-bench-"));
  writeFileSync(join(cwd, "g.pegjs"), grammar);
  const times = Array.from({ length: RUNS }, () => {
    const start = performance.now();
    const { status, stderr } = spawnSync(process.execPath, [CLI, "types", "g.pegjs"], {
      cwd,
      maxBuffer: Infinity,
    });
    if (status !== 0) throw new Error(String(stderr));
    return performance.now() - start;
  });
  rmSync(cwd, { recursive: true });
  return Math.round(times.sort((a, b) => a - b)[RUNS >> 1] / 100) / 10;
}

const row = (write) =>
  Object.fromEntries([150, 300, 600, 1200].map((rules) => [`${rules} rules`, measure(write(rules))]));

console.log(`Node ${process.versions.node}, ${cpus().length} × ${cpus()[0].model}`);
console.table(Object.fromEntries(Object.entries(GRAMMARS).map(([name, write]) => [name, row(write)])));
