// The API of TypeScript 7.0 cannot emit a declaration, so its command line does.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join, parse, relative } from "node:path";
import type { ConfiguredModule } from "@pegsmith/types";
import { readIfPresent } from "../read.ts";

/** For its imports to resolve, the module has to be in the project for a moment. No `include` takes a name with a dot first. */
export function emitWithTsc(
  tsc: string,
  { path, text, folder, tsconfig }: ConfiguredModule,
): string | undefined {
  const outDir = mkdtempSync(join(tmpdir(), "pegsmith-"));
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
    return readIfPresent(join(outDir, relative(rootDir, `${stem}.d.ts`)))?.text;
  } finally {
    for (const each of [module, config, outDir]) rmSync(each, { recursive: true, force: true });
  }
}
