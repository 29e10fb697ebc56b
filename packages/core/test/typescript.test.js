// Modules that are generated as TypeScript, as the real compiler sees them.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { transformSync } from "esbuild";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { compile } from "../src/public.ts";

const require = createRequire(import.meta.url);
const TSC = join(dirname(require.resolve("@typescript/native/package.json")), "bin/tsc");

const TREE = `
Sum = left:Sum "+" right:Atom { return { type: "sum", left, right }; } / Atom
Atom "atom" = "(" @Sum ")" / digits:[0-9]+ { return { type: "number", value: Number(digits.join("")) }; }`;
const Tree = '{ type: "sum"; left: Want; right: Want } | { type: "number"; value: number }';

const FEATURES = String.raw`
{{ export const VERSION = 1; }}
{ let depth: number = 0; }
Start = items:recover<Item, ";">* &{ return depth >= 0; } { return items.length + depth; }
Item = @(Call / Counted / Keyword / Emoji) ";"
Call = Member "()" { depth++; } / List<Word, ",">
Member = Call "." Word / "this"
List<X, Separator> = X|1..3, Separator|
Counted = n:$[0-9] "x"|{ return Number(n); }| { return location().start.line; }
Keyword = "select"i ![a-z] / "set" / "show" { return expected("something else"); }
Word = $[a-z]+
Emoji = [\p{Emoji}]u`;

/** [grammar, options, the type of the result] */
const CASES = {
  "a recursive tree": [TREE, {}, Tree],
  "a tree, for size": [TREE, { optimize: "size" }, Tree],
  "no code": ['S = @"a"+ "," @[0-9]?', {}, '["a"[], string | null]'],
  "every feature": [
    FEATURES,
    { trace: true, completion: true, errors: "readable", allowedStartRules: ["*"] },
    "number",
  ],
  "every feature, for size": [
    FEATURES,
    { optimize: "size", completion: true, errors: "readable", cache: true },
    "number",
  ],
  "every feature, for an editor": [FEATURES, { editor: true, tokens: { Word: "property" } }, "number"],
  "a tree, for an editor and for size": [TREE, { editor: true, optimize: "size", errors: "readable" }, Tree],
  "every feature, cached": [FEATURES, { cache: true }, "number"],
  "code that reads the options": ["S = . { return String(options.name); }", {}, "string"],
  "positions that nothing reads": [
    'S = S "+" / ("a" / "b" [c])* &{ return true; } { return 1; }',
    { optimize: "speed" },
    'number | [Want, "+"]',
  ],
  "a declared type of options": [
    "/** @options {{ scale?: number }} */\nS = . { return Number(options.scale); }",
    {},
    "number",
  ],
  "labels have their types": [
    "S = ds:[0-9]+ { return ds.map((d) => d.charCodeAt(0)).reduce((a, b) => a + b); }",
    {},
    "number",
  ],
  "an index is not checked": [
    'S = p:P { return { ...p, size: p.last.length }; }\nP = t:$.+ { return { last: t.split(".")[1] }; }',
    {},
    "{ last: string | undefined; size: number }",
  ],
  "an unknown label is not checked": [
    "S = v:V { return String(v.deep.part); }\nV = t:$.+ { return JSON.parse(t); }",
    {},
    "string",
  ],
  "an unknown result is unknown": [
    "S = t:$.+ { return { value: JSON.parse(t) }; }",
    {},
    "{ value: unknown }",
  ],
  "an imported function": [
    '{{ import { shape, Box } from "./library.js"; }}\nS = s:P { return { names: String(s.names.map((name) => name.trim())), s, box: new Box() }; }\nP = t:$.+ { return shape(t); }',
    {},
    '{ names: string; s: { names: string[] }; box: import("./library.js").Box }',
  ],
  "a type of the per-parse initializer": [
    "{ interface Word { word: string } }\n/** @type {Word} */\nS = word:$.+ { return { word } satisfies Word; }",
    {},
    "{ word: string }",
  ],
  "a class of the per-parse initializer": [
    "{ class Word { size = 1; } }\nS = w:W { return [w, w.size]; }\nW = . { return new Word(); }",
    {},
    "unknown[]",
  ],
  "declared by option": [
    "S = t:$.+ { return JSON.parse(t); }",
    { returnTypes: { S: "Map<string, Date>" } },
    "Map<string, Date>",
  ],
  "rules named like globals": [
    'Map = Set Record Array Error Date Location Uint8Array ReturnType\nSet = "a"\nRecord = "b"\nArray = "c"\nError = "d"\nDate = "e" { const d: Date = new Date(); return d; }\nLocation = "f"\nUint8Array = [\\u0100-\\u0200a-f0-9]\nReturnType = "g"',
    { cache: true, errors: "readable" },
    '["a", "b", "c", "d", Date, "f", string, "g"]',
  ],
  "an imported grammar": [
    'import { Sum } from "./tree.pegjs"\nS = Sum',
    { loadGrammar: () => ({ source: "tree.pegjs", text: TREE }) },
    Tree,
  ],
  "the same names in an imported grammar": [
    `import { Other } from "./other.pegjs"
    {{ interface Box { size: number } const unit = 1; const box = (): Box => ({ size: unit }); }}
    S = Other { return Number(box().size); }`,
    {
      loadGrammar: () => ({
        source: "other.pegjs",
        text: `{{ export interface Box { size: string } const unit = "x"; export default (unit); }}
        Other = . { const box: Box = { size: unit }; return { box, unit }; }`,
      }),
    },
    "number",
  ],
  "a helper of code that never runs": [
    "{{ const wrap = (a: string) => [a]; }}\n{ const size = 1; }\nS = A { return 0 + 1; }\nA = a:. { return [wrap(a), size]; }",
    {},
    "number",
  ],
  "an imported parser": ['import { Sum } from "./m0.js"\nS = Sum', {}, "unknown"],
};

let folder;
let errors;
const about = (name) =>
  errors.filter((line) => line.startsWith(`${name}.`) || !/^[\w-]+\.(check\.)?ts/.test(line));
const toTypeScript = (grammar, options) =>
  compile(grammar, { grammarSource: "g.pegjs", ...options, language: "ts" });

beforeAll(() => {
  folder = mkdtempSync(join(tmpdir(), "pegsmith-ts-"));
  const write = (name, text) => writeFileSync(join(folder, name), text);
  const compilerOptions = {
    strict: true,
    declaration: true,
    isolatedDeclarations: true,
    noPropertyAccessFromIndexSignature: true,
    noUnusedLocals: true,
    outDir: "out",
    target: "es2020",
    lib: ["es2020"],
    module: "nodenext",
    types: [],
  };
  write("package.json", '{ "type": "module" }');
  write("tsconfig.json", JSON.stringify({ compilerOptions }));
  write(
    "library.ts",
    "export const shape = (text: string) => ({ names: [text] });\nexport class Box { size = 1; }",
  );
  Object.values(CASES).forEach(([grammar, options, want], index) => {
    write(`m${index}.ts`, toTypeScript(grammar, options).code);
    write(
      `m${index}.check.ts`,
      `import parser from "./m${index}.js";
       const result = parser.parse("");
       type Want = ${want};
       true satisfies (0 extends 1 & typeof result ? false : [typeof result, Want] extends [Want, typeof result] ? true : false);`,
    );
  });
  write("wrong.ts", toTypeScript("S = d:$[0-9]+ { return d.toFixed(); }").code);
  write(
    "surface.ts",
    `import parser, { parse, tryParse, complete, SyntaxError, VERSION, type Word, type Recovered } from "./m3.js";
     const word: Word = parse("", { startRule: "Word" });
     const { value, errors } = tryParse("", { startRule: "Item" });
     const item: Recovered.Item | undefined = value;
     const names: string[] | undefined = errors[0]?.context;
     const offsets: number[] = complete("").map(({ offset }) => offset + VERSION);
     const isOurs = (error: unknown): number => (error instanceof SyntaxError ? error.location.start.line : 0);
     void [word, item, names, offsets, isOurs];
     parser.parse("", { tracer: new parser.DefaultTracer() });`,
  );
  write("misuse.ts", 'import { parse } from "./m3.js";\nparse("", { startRule: "Missing" });');
  const run = spawnSync(process.execPath, [TSC, "-p", "."], { cwd: folder, encoding: "utf8" });
  errors = (run.stdout + run.stderr).split(/\n(?! )/).filter(Boolean);
});

afterAll(() => rmSync(folder, { recursive: true, force: true }));

describe("a TypeScript module", () => {
  test.each(Object.keys(CASES).map((name, index) => [name, `m${index}`]))(
    "passes tsc with its strictest flags: %s",
    (_name, file) => {
      expect(about(file)).toEqual([]);
      expect(readFileSync(join(folder, `${file}.ts`), "utf8")).not.toMatch(/@ts-|eslint-disable/);
    },
  );

  test("types all that it exports", () => {
    expect(about("surface")).toEqual([]);
    expect(about("misuse")).toEqual([expect.stringContaining('"Missing"')]);
  });

  test("fails where the grammar's code is wrong, and maps that to the grammar", () => {
    const [, line, column] = /^wrong\.ts\((\d+),(\d+)\).*toFixed/.exec(about("wrong").join());
    const { map } = toTypeScript("S = d:$[0-9]+ { return d.toFixed(); }");
    expect(originalPositionFor(new TraceMap(map), { line: +line, column: column - 1 })).toMatchObject({
      source: "g.pegjs",
      line: 1,
      column: 25,
    });
  });

  test("runs", async () => {
    const path = join(folder, "run.mjs");
    writeFileSync(path, transformSync(toTypeScript(TREE).code, { loader: "ts" }).code);
    const { parse } = await import(pathToFileURL(path));
    expect(parse("1+2")).toEqual({
      type: "sum",
      left: { type: "number", value: 1 },
      right: { type: "number", value: 2 },
    });
  });

  test("says where a type is widened", () => {
    expect(toTypeScript("S = t:$.+ { return JSON.parse(t); }").diagnostics).toMatchObject([
      { severity: "info", code: "unknown-type" },
    ]);
  });

  test("can be made of a very long grammar", () => {
    const rules = Array.from(
      { length: 1500 },
      (_, i) => `R${i} = R${i + 1} / "k${i}" x:R0 { return { type: "k${i}", x }; }`,
    );
    expect(toTypeScript([...rules, 'R1500 = "z"'].join("\n")).code).toContain("export type R1499");
  });
});
