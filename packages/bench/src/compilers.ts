// Bundles of our compiler, as it is and as it was at a commit.
import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { CACHE, REPOSITORY } from "./paths.ts";

export const CURRENT = join(CACHE, "current.mjs");
export const EARLIER = join(CACHE, "earlier.mjs");

function bundle(root: string, outfile: string): void {
  buildSync({
    entryPoints: [join(root, "packages/core/src/public.ts")],
    outfile,
    bundle: true,
    packages: "external",
    format: "esm",
  });
}

export function bundleCurrent(): void {
  bundle(REPOSITORY, CURRENT);
}

/** The commit is unpacked inside the repository, so that its code finds today's dependencies. */
export function bundleEarlier(ref: string): void {
  const root = join(CACHE, "earlier");
  rmSync(root, { recursive: true, force: true });
  mkdirSync(root);
  const input = execFileSync("git", ["archive", ref, "package.json", "packages/core"], {
    cwd: REPOSITORY,
    maxBuffer: 1 << 28,
  });
  execFileSync("tar", ["-x"], { cwd: root, input });
  // Which sources are generated differs from commit to commit.
  const scripts = join(root, "packages/core/scripts");
  for (const script of readdirSync(scripts).filter((name) => name.startsWith("embed-"))) {
    execFileSync(process.execPath, [join(scripts, script)], { cwd: root });
  }
  bundle(root, EARLIER);
}
