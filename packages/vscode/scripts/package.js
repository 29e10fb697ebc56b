// Builds dist/pegsmith.vsix: the extension, with a language server and Prettier for projects that have none.
import { execSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const folder = fileURLToPath(new URL("..", import.meta.url));
const [root, stage] = [join(folder, "../.."), join(folder, "dist/extension")];
const readManifest = (path) => JSON.parse(readFileSync(join(path, "package.json"), "utf8"));

rmSync(join(folder, "dist"), { recursive: true, force: true });
const shared = {
  absWorkingDir: folder,
  bundle: true,
  platform: "node",
  target: "node20",
  minify: true,
  metafile: true,
};
const builds = await Promise.all([
  build({
    ...shared,
    entryPoints: ["src/extension.ts"],
    outfile: join(stage, "extension.cjs"),
    external: ["vscode"],
  }),
  build({
    ...shared,
    entryPoints: {
      main: "scripts/server.js",
      "lsp-worker": "../lsp/src/worker.ts",
      runner: "src/try/runner.ts",
      "memory-hooks": "../runner/src/memory-hooks.ts",
    },
    outdir: join(stage, "server"),
    format: "esm",
    splitting: true,
    // For the dependencies that are CommonJS.
    banner: { js: 'const require = process.getBuiltinModule("node:module").createRequire(import.meta.url);' },
  }),
]);

const bundled = builds
  .flatMap(({ metafile }) => Object.keys(metafile.inputs))
  .flatMap((input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? []);
const licences = [...new Set(bundled)].sort().map((path) => {
  const names = readdirSync(join(folder, path)).filter((name) => /^(licen[cs]e|third.?party)/i.test(name));
  const { name, license } = readManifest(join(folder, path));
  return [
    `${name} (${license})`,
    ...names.map((each) => readFileSync(join(folder, path, each), "utf8")),
  ].join("\n\n");
});
writeFileSync(join(stage, "bundled-licences.txt"), licences.join("\n\n"));

const { version, repository } = readManifest(root);
const manifest = { ...readManifest(folder), version, repository, devDependencies: undefined };
writeFileSync(join(stage, "package.json"), JSON.stringify(manifest, null, 2));
writeFileSync(join(stage, ".vscodeignore"), "");
for (const name of ["language", "README.md"])
  cpSync(join(folder, name), join(stage, name), { recursive: true });
cpSync(join(root, "LICENSE"), join(stage, "LICENSE"));

// Version 4 needs Node 22.
execSync(
  "npx -y @vscode/vsce@3 package --no-dependencies --allow-missing-repository --out ../pegsmith.vsix",
  {
    cwd: stage,
    stdio: "inherit",
  },
);
