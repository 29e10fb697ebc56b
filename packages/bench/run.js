// Node 20 runs no TypeScript, so the benchmark is bundled first.
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const outdir = here("node_modules/.cache");
const entryPoints = [here("src/main.ts"), here("src/worker.ts")];
await build({
  entryPoints,
  outdir,
  bundle: true,
  packages: "external",
  format: "esm",
  outExtension: { ".js": ".mjs" },
});
await import("./node_modules/.cache/main.mjs");
