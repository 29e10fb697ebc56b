import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { check } from "prettier";
import { expect, onTestFinished, test, vi } from "vitest";
import { PATIENCE } from "../../../fixtures/test/patience.js";
import { Project } from "../src/index.ts";
import { checkTypes, declareImport } from "../src/infer.ts";
import { inlineMapOf } from "../src/source-map.ts";

const BIN = fileURLToPath(new URL("../../../dist/cli.js", import.meta.url));

function folder(files, typescript) {
  const dir = realpathSync.native(mkdtempSync(join(tmpdir(), "pegsmith-declarations-")));
  onTestFinished(() => rmSync(dir, { recursive: true }));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(dir, name)), { recursive: true });
    writeFileSync(join(dir, name), text);
  }
  if (typescript) {
    mkdirSync(join(dir, "node_modules"));
    const manifest = createRequire(import.meta.url).resolve(`${typescript}/package.json`);
    symlinkSync(dirname(manifest), join(dir, "node_modules/typescript"), "junction");
  }
  return dir;
}

const compiled = (dir) => new Project().compile(join(dir, "g.pegjs"));

async function declare(dir) {
  const { path, diagnostics } = await declareImport(compiled(dir), undefined, true);
  return { text: readFileSync(path, "utf8"), messages: diagnostics.map(({ message }) => message) };
}

/** TypeScript 7.0 is run through a script that only the built package has. */
function declareByCommand(cwd) {
  execFileSync(process.execPath, [BIN, "types"], { cwd, stdio: "pipe" });
  return readFileSync(join(cwd, "g.pegjs.d.ts"), "utf8");
}

const LEAVES = {
  "package.json": '{ "type": "module" }',
  "g.pegjs": `{{ import { leaf } from "./leaf.js"; import { twig } from "./twig.mjs"; export const first = leaf(1); }}
    S = "a" { return { leaf: leaf(1), twig: twig() }; }`,
  "leaf.ts": "export class Leaf { at = 0; }\nexport const leaf = (_: number) => new Leaf();",
  "twig.mts": "export interface Twig { long: boolean }\nexport declare const twig: () => Twig;",
};

test.each([
  ["typescript-5", { "tsconfig.json": '{ "compilerOptions": { "module": "nodenext" } }' }],
  ["typescript-7.0", { "tsconfig.json": '{ "compilerOptions": { "module": "nodenext", "noEmit": true } }' }],
  ["typescript-7.0", {}],
])("%s names modules by relative paths, follows them, and leaves nothing behind", (typescript, tsconfig) => {
  const dir = folder({ ...LEAVES, ...tsconfig }, typescript);
  const before = readdirSync(dir);
  const text = declareByCommand(dir);
  expect(text).toMatch(/leaf: import\("\.\/leaf(\.js)?"\)\.Leaf;\s+twig: import\("\.\/twig\.mjs".*\)\.Twig/);
  expect(text).toMatch(/export declare const first: import\("\.\/leaf(\.js)?"\)\.Leaf;/);
  expect(readdirSync(dir).filter((name) => !before.includes(name))).toEqual(["g.pegjs.d.ts"]);

  writeFileSync(join(dir, "leaf.ts"), "export const leaf = (_: string) => 1n;");
  expect(declareByCommand(dir)).toContain("leaf: bigint");
  expect(checkTypes(compiled(dir)).map(({ message }) => message)).toContainEqual(
    expect.stringContaining("TS2345"),
  );
});

test.runIf(process.platform !== "win32").each(["SIGINT", "SIGTERM"])(
  "%s while TypeScript 7.0 emits leaves nothing in the project",
  async (signal) => {
    // The signal goes to the whole group of processes, as that of a terminal does.
    const interrupt = `if (/bin.tsc$/.test(process.argv[1] ?? "")) process.kill(0, "${signal}");`;
    const cwd = folder({ ...LEAVES, "interrupt.cjs": interrupt }, "typescript-7.0");
    const before = readdirSync(cwd);
    const env = { ...process.env, NODE_OPTIONS: "--require ./interrupt.cjs" };
    const child = spawn(process.execPath, [BIN, "types"], { cwd, env, detached: true, stdio: "ignore" });
    expect(await once(child, "exit")).toEqual([null, signal]);
    await vi.waitFor(() => expect(readdirSync(cwd)).toEqual(before), { timeout: PATIENCE });
  },
);

test("a version that is too old is named", async () => {
  const dir = folder({ ...LEAVES, "node_modules/typescript/package.json": '{ "version": "4.9.5" }' });
  const { text, messages } = await declare(dir);
  expect(text).toContain("leaf: unknown");
  expect(messages.join()).toContain("version 4.9.5 is not supported");
  expect(checkTypes(compiled(dir))).toBe("version 4.9.5 is not supported");
});

test.each([{}, { semi: false, singleQuote: true, useTabs: true, printWidth: 40 }])(
  "a declaration passes Prettier with %j, and still leads to the rules",
  async (options) => {
    const grammar = '/** The start. */\nS = a:Word b:Word { return { a, b }; }\n\nWord = "w"';
    const { text } = await declare(folder({ "g.pegjs": grammar, ".prettierrc": JSON.stringify(options) }));
    expect(await check(text, { parser: "typescript", ...options })).toBe(true);
    const line = text.split("\n").findIndex((each) => each.startsWith("export type Word")) + 1;
    expect(originalPositionFor(new TraceMap(inlineMapOf(text)), { line, column: 12 })).toMatchObject({
      line: 4,
      column: 0,
    });
  },
);

test("a grammar's imports follow the tsconfig's paths", async () => {
  const dir = folder({
    "tsconfig.json": '{ "compilerOptions": { "paths": { "@/*": ["./far/*"] } } }',
    "g.pegjs": 'import { Lib } from "@/lib.pegjs"\nS = Lib+',
    "far/lib.pegjs": 'Lib = "a"',
  });
  expect((await declare(dir)).text).toContain('export type S = "a"[];');
});

test.each([
  ["typescript-5", "dist"],
  ["typescript", "dist/src"],
  ["typescript-7.0", "dist/src"],
])("without a rootDir, the copy goes where %s writes: %s", async (typescript, output) => {
  const compilerOptions = { declaration: true, outDir: "dist", lib: ["es5"], types: [], noCheck: true };
  const files = { "src/index.ts": "export {};", "src/g.pegjs": 'S = "a"' };
  const cwd = folder(
    { ...files, "tsconfig.json": JSON.stringify({ compilerOptions, include: ["src"] }) },
    typescript,
  );
  await declareImport(new Project().compile(join(cwd, "src/g.pegjs")), undefined, true);
  const [tsc] = readdirSync(join(cwd, "node_modules/typescript/bin"));
  // The later versions ask for a rootDir, and write their output all the same.
  spawnSync(process.execPath, [`node_modules/typescript/bin/${tsc}`], { cwd });
  expect(readdirSync(join(cwd, output))).toEqual(["g.d.pegjs.ts", "index.d.ts", "index.js"]);
});
