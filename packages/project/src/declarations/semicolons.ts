// Prettier adds or removes the semicolon even of a statement that it is told to ignore.
import { spawnSync } from "node:child_process";
import { dirname, resolve } from "node:path";
import { getOrCreate } from "@pegsmith/core";
import { readIfPresent } from "../read.ts";
import { resolveRequired } from "../resolve.ts";

/**
 * Prettier finds its options only asynchronously, and Node's and Jest's hooks cannot wait. So a child process asks
 * Prettier.
 */
const ASK_PRETTIER = `const [, prettier, path] = process.argv;
require(prettier).resolveConfig(path).then((options) => process.exit(options?.semi === false ? 2 : 0));`;

const byFolder = new Map<string, boolean>();

/**
 * An existing declaration keeps its style, which shows in its `export {}`. A new one follows Prettier's option `semi`.
 */
export function wantsSemicolons(declaration: string): boolean {
  const old = readIfPresent(declaration);
  if (old) return !/^export \{\}\r?$/m.test(old.text);
  return getOrCreate(byFolder, dirname(declaration), () => {
    const prettier =
      resolveRequired("prettier", declaration) ?? resolveRequired("prettier", resolve("package.json"));
    if (prettier === undefined) return true;
    const args = ["-e", ASK_PRETTIER, prettier, declaration];
    return spawnSync(process.execPath, args, { stdio: "ignore" }).status !== 2;
  });
}
