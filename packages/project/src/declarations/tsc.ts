// The process in which the command line of TypeScript 7.0 emits a declaration, which the API of that version cannot.
// It reads a `ConfiguredModule` from standard input, and prints the declaration.
//
// For its imports to resolve, the module has to be in the project for a moment. A process of its own can remove the
// module even if the host is interrupted meanwhile.
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join, parse, relative } from "node:path";
import { json } from "node:stream/consumers";
import type { ConfiguredModule } from "@pegsmith/types";
import { uninterrupted } from "../signals.ts";

function emit(tsc: string, { path, text, folder, tsconfig }: ConfiguredModule): string {
  const outDir = mkdtempSync(join(tmpdir(), "pegsmith-"));
  // No `include` takes a name that begins with a dot.
  const stem = join(dirname(path), `.${basename(outDir)}`);
  const [module, config] = [`${stem}.ts`, join(folder, `.${basename(outDir)}.json`)];
  const rootDir = parse(path).root;
  const output = { rootDir, outDir, declarationDir: outDir, tsBuildInfoFile: null, noCheck: true };
  const compilerOptions = { ...tsconfig.compilerOptions, ...output };
  try {
    writeFileSync(module, text);
    writeFileSync(
      config,
      JSON.stringify({ ...tsconfig, compilerOptions, files: [...tsconfig.files, module] }),
    );
    spawnSync(process.execPath, [tsc, "--project", config], { stdio: "ignore" });
    const declaration = join(outDir, relative(rootDir, `${stem}.d.ts`));
    return existsSync(declaration) ? readFileSync(declaration, "utf8") : "";
  } finally {
    for (const each of [module, config, outDir])
      rmSync(each, { recursive: true, force: true, maxRetries: 5 });
  }
}

const module = (await json(process.stdin)) as ConfiguredModule;
process.stdout.write(await uninterrupted(() => emit(process.argv[2]!, module)));
