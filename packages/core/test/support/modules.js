import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

/** Writes `files` to a new folder, runs its `main.mjs` in Node, and gives what that printed as JSON. */
export function runInNode(files, flags = []) {
  const folder = mkdtempSync(join(tmpdir(), "pegsmith-"));
  try {
    for (const [name, text] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), text);
    }
    return JSON.parse(
      execFileSync(process.execPath, [...flags, "main.mjs"], {
        cwd: folder,
        encoding: "utf8",
        stdio: "pipe",
      }),
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
}
