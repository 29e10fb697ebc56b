import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import * as fs from "@typescript/native/fs";
import * as sync from "@typescript/native/sync";
import { afterAll } from "vitest";
import { classicTypeScript, nativeTypeScript } from "../src/index.ts";

const require = createRequire(import.meta.url);
const cleanups = [];
afterAll(() => cleanups.forEach((cleanup) => cleanup()));

export const TSCONFIG = {
  compilerOptions: {
    strict: true,
    noEmit: true,
    target: "es2022",
    lib: ["es2023"],
    module: "preserve",
    moduleResolution: "bundler",
    types: [],
  },
};

export function write(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), typeof content === "string" ? content : JSON.stringify(content));
  }
  return folder;
}

/** A folder of `files` with a strict tsconfig, for as long as the test file runs. */
export function project(files = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "pegsmith-types-")));
  cleanups.push(() => rmSync(folder, { recursive: true, force: true }));
  return write(folder, { "package.json": { type: "module" }, "tsconfig.json": TSCONFIG, ...files });
}

let api;

/** Version 5, 6 or 7, for the project in `folder`. */
export function typescriptFor(version, folder) {
  const tsconfig = join(folder, "tsconfig.json");
  if (version !== 7) {
    const ts = require(version === 5 ? "typescript-5" : "typescript");
    return classicTypeScript(ts, ts.sys, tsconfig);
  }
  if (!api) cleanups.push(() => api.close());
  return nativeTypeScript({ sync, fs }, (api ??= new sync.API()), tsconfig);
}

export const packageFolder = (name) => dirname(require.resolve(`${name}/package.json`));

const COMPILERS = {
  5: () => join(packageFolder("typescript-5"), "bin/tsc"),
  6: () => join(packageFolder("typescript"), "bin/tsc6"),
  7: () => join(packageFolder("@typescript/native"), "bin/tsc"),
};

/** The errors that the real compiler finds in a project, each with the lines that explain it. */
export function tsc(folder, version = 7, ...flags) {
  const run = spawnSync(process.execPath, [COMPILERS[version](), "-p", ".", ...flags], {
    cwd: folder,
    encoding: "utf8",
  });
  if (run.stderr) throw new Error(run.stderr);
  return run.stdout.split(/\n(?! )/).filter(Boolean);
}

export function loadGrammar(specifier, importer) {
  const source = resolve(dirname(importer), specifier);
  return { source, text: readFileSync(source, "utf8") };
}

/** `true satisfies Same<A, B>` holds for types that allow the same values, neither of them `any`. */
export const SAME = `type Same<A, B> = 0 extends 1 & A ? false : [A, B] extends [B, A] ? true : false;\n`;

/** An expression for a value, to which TypeScript gives the type of just that value. */
export function literal(value) {
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "number" || value === undefined) return String(value);
  if (value === null || typeof value !== "object") return JSON.stringify(value);
  if (value instanceof Date) return `new Date(${+value})`;
  if (value instanceof Map || value instanceof Set)
    return `new ${value.constructor.name}(${literal([...value])})`;
  if (Array.isArray(value)) return `[${Array.from(value, literal).join(", ")}]`;
  return `{ ${Object.entries(value)
    .map(([key, part]) => `${JSON.stringify(key)}: ${literal(part)}`)
    .join(", ")} }`;
}
