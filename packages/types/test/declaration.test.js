import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { generate } from "@pegsmith/core/public";
import { describe, expect, test } from "vitest";
import { classicTypeScript, declareGrammar } from "../src/index.ts";
import { LIBRARY } from "./cases.js";
import { literal, loadGrammar, packageFolder, project, SAME, tsc, typescriptFor, write } from "./support.js";

const require = createRequire(import.meta.url);

/** Writes `g.pegjs` and its declaration in a new project. `version` 0 is for no TypeScript. */
function declare(grammar, { files, options, version = 7, to = "g.pegjs.d.ts" } = {}) {
  const folder = project({ ...LIBRARY, "g.pegjs": grammar, ...files });
  const context = {
    typescript: version ? typescriptFor(version, folder) : undefined,
    path: join(folder, to),
  };
  const declared = declareGrammar(
    grammar,
    { grammarSource: join(folder, "g.pegjs"), loadGrammar, ...options },
    context,
  );
  write(folder, { [to]: declared.text ?? "" });
  return { ...declared, folder };
}

const errorsIn = ({ folder }, code) => tsc(write(folder, { "use.ts": SAME + code }));
const places = ({ diagnostics }) =>
  diagnostics.map(
    ({ severity, code, location: { start } }) => `${severity} ${code} ${start.line}:${start.column}`,
  );

describe("names", () => {
  test("of shared parts come from their rule and their tag, helper, type or property", () => {
    const { ruleTypes } = declare(`{{ import { pair } from "./ast"; }}
      { const none = { type: "nothing", because: "there is no value here" };
        const span = (from) => ({ from, to: from, isOpen: true, isClosed: false }); }
      S = c:. {
        const [at, names, twice] = [span(c), [{ first: c, middle: c, last: c, more: c }], pair({ inner: c, other: c }, { inner: c, other: c })];
        return { a: none, b: none, c: at, d: at, names, e: names, f: twice, g: twice };
      }`);
    const names = [...ruleTypes.matchAll(/^export type (\w+)/gm)].map(([, name]) => name);
    expect(names).toEqual(["S", "SNothing", "SSpan", "SNames", "SPair"]);
  });

  test("are readable, and each is different", () => {
    const { rules } = declare(`start = json_text JsonText value Value location parse _ KW_SET Größe
      json_text = "a"\nJsonText = "b"\nvalue = "c"\nValue = "d"\nlocation = "e"\nparse = "f"\n_ = "g"\nKW_SET = "h"\nGröße = "i"`);
    expect(rules.map(({ typeName }) => typeName).join(" ")).toBe(
      "Start JsonText2 JsonText Value2 Value LocationRule Parse _ KW_SET Größe",
    );
  });

  test("of rules are used in the types of other rules", () => {
    const { rules } = declare(
      `Value = List / Word\nList = "[" items:Value* "]" { return { type: "list", items }; }\nWord = w:$[a-z]+ { return { type: "word", w }; }`,
    );
    expect(rules.map(({ type }) => type)).toEqual([
      "List | Word",
      '{ type: "list"; items: Value[] }',
      '{ type: "word"; w: string }',
    ]);
  });

  test("hide nothing that the module needs", () => {
    const declared = declare(`{{ import { Token } from "./ast"; export type Taken = 1; }}
      S = Token Date Taken SyntaxError\nToken = c:. { return new Token(c); }\nDate = c:. { return [new Date(c)]; }\nTaken = "t"\nSyntaxError = "e"`);
    const code = `import type { Token, Date as Dates, Taken, TakenRule, SyntaxErrorRule } from "./g.pegjs";
      true satisfies Same<[Token, Dates, Taken, TakenRule, SyntaxErrorRule], [import("./ast").Token, Date[], 1, "t", "e"]>;`;
    expect(errorsIn(declared, code)).toEqual([]);
  });

  test("carry the rule's comment", () => {
    expect(declare('/**\n * A letter.\n * @type {string}\n */\nS = "a"').text).toContain(
      "/** A letter. */\nexport type S = string;",
    );
  });
});

describe("the parser", () => {
  const grammar = `// @pegsmith { "allowedStartRules": ["*"], "trace": true, "completion": true, "errors": "readable" }
    Lines = recover<Line, ";">*\nLine = @Node ";"
    Node = "(" left:Node right:Node ")" { return { type: "pair", left, right }; } / d:[0-9] { return { type: "leaf", value: +d }; }`;

  test("is typed by its start rule, with its options, errors and features", () => {
    const code = `import parser, { parse, tryParse, complete, SyntaxError, StartRules, DefaultTracer } from "./g.pegjs";
      import type { Node, ParseOptions, LocationRange, Expectation, Recovered } from "./g.pegjs";
      const sum = (node: Node): number => { switch (node.type) { case "pair": return sum(node.left) + sum(node.right); case "leaf": return node.value; } };
      declare const options: ParseOptions, maybe: { startRule?: "Node" };
      const results = [parse(""), parse("", { mine: 1 }), parser.parse("", { startRule: "Node" }), parse("", options), parse("", maybe)] as const;
      true satisfies Same<typeof results, readonly [Node[], Node[], Node, Node[] | Node, Node[] | Node]>;
      const { value, errors } = tryParse("", { tracer: new DefaultTracer() });
      true satisfies Same<[typeof value, Recovered.Lines], [(Node | null)[] | undefined, (Node | null)[]]>;
      const error = errors[0]!;
      true satisfies Same<[typeof error.location, typeof error.expected, typeof error.context], [LocationRange, Expectation[] | null, string[] | undefined]>;
      const lines: number[] = [...(error.notes ?? []), error].map(({ location }) => location.start.line);
      const report = (thrown: unknown): string => (thrown instanceof SyntaxError ? thrown.format([{ source: "in", text: "" }]) : "");
      const texts: string[] = complete("").flatMap(({ expected }) => (expected.type === "literal" ? expected.text : []));
      parse("", { tracer: { trace: (event) => event.type === "rule.match" && event.result } });
      true satisfies Same<typeof StartRules, ("Lines" | "Line" | "Node")[]>;
      (${literal(generate(grammar, { trace: false }).tryParse("1;x;(23);").value)}) satisfies typeof value;
      parse("", { startRule: "Nothing" });`;
    expect(errorsIn(declare(grammar), code)).toEqual([expect.stringMatching(/^use\.ts\(18,[^]*"Nothing"/)]);
  });

  test("has just what it has at run time", () => {
    const loadGrammar = () => ({ source: "lib.pegjs", text: 'List = recover<Word, ",">*\nWord = $[a-z]+' });
    for (const [text, options] of [
      [grammar, {}],
      ['S = "a"', {}],
      ['S = "a"', { dialect: "0.8" }],
      ['S = "a"\nUnused = recover<"b", ",">', {}],
      ['import { Word } from "./lib.pegjs"\nS = Word', { loadGrammar }],
      ['import { List } from "./lib.pegjs"\nS = List', { loadGrammar }],
      ['S = &recover<"a", ","> "a"', {}],
      ['S = "" / recover<"a", ",">', {}],
      ['S = First<"a", recover<"b", ",">>\nFirst<A, B> = A', {}],
    ]) {
      const [, members] = /const parser: \{([^}]*)\}/.exec(declareGrammar(text, options).text);
      expect(members.match(/\w+(?=:)/g).sort(), text).toEqual(Object.keys(generate(text, options)).sort());
    }
  });

  test("takes the old forms in an old dialect", () => {
    const declared = declare('A = a:"a"? { return a === "" ? null : 1; }\nB = "b"?', {
      options: { dialect: "0.7", allowedStartRules: ["*"] },
    });
    const code = `import { parse, SyntaxError } from "./g.pegjs";
      const results = [parse(""), parse("", "B")] as const;
      true satisfies Same<[typeof results, SyntaxError["line"]], [readonly [number, "b" | ""], number]>;`;
    expect(errorsIn(declared, code)).toEqual([]);
  });

  test("holds callers to the type that is declared for options", () => {
    const declared = declare(
      '{{ import type { Shape } from "./ast"; }}\n/** @options {{ base: Shape }} */\nS = . { return options.base; }',
    );
    const use = `import { parse } from "./g.pegjs";
      parse("", { base: { kind: "dot", size: 1 }, grammarSource: "a" }).kind satisfies "dot" | "name";
      // @ts-expect-error
      parse("", { base: 1 });`;
    expect(errorsIn(declared, use)).toEqual([]);
  });

  test.each(["Missing", "{ a: "])("is sound with the faulty type %s for options", (type) => {
    const declared = declare(`/** @options {${type}} */\nS = . { return options.base; }`);
    expect(places(declared)).toContain("warning invalid-type 1:15");
    expect(errorsIn(declared, 'import "./g.pegjs";')).toEqual([]);
  });

  test("follows returnTypes, which wins over a comment", () => {
    const { rules } = declare('/** @type {string} */\nS = "a"', {
      options: { returnTypes: { S: "Date[]" } },
    });
    expect(rules[0].type).toBe("Date[]");
  });
});

describe("the initializers", () => {
  const grammar = `{{
    import { type Shape, shape } from "./ast";
    import "./styles.css";
    interface Hidden { shape: Shape }
    export interface Wrapped { hidden: Hidden }
    export const KEYWORDS = ["if"];
    export function same(x) { return x; }
    export { pair } from "./ast";
  }}
  /** @type {Wrapped} */
  S = t:$.+ { return { hidden: { shape: shape(t) } }; }`;
  const code = (keywords) => `import { parse, KEYWORDS, same, pair, type Wrapped } from "./g.pegjs";
    true satisfies Same<[ReturnType<typeof parse>["hidden"]["shape"], typeof KEYWORDS, typeof pair], [import("./ast").Shape, ${keywords}, typeof import("./ast").pair]>;`;

  test.each([7, 6])("have their exports declared by TypeScript %i", (version) => {
    const declared = declare(grammar, { version });
    expect(errorsIn(declared, code("string[]"))).toEqual([]);
    expect(declared.ruleTypes).not.toMatch(/\bany\b|css/);
  });

  test("have their types copied without TypeScript", () => {
    expect(errorsIn(declare(grammar, { version: 0 }), code("unknown"))).toEqual([]);
  });

  test.each([
    [7, "[number, string]"],
    [0, "[unknown, unknown]"],
  ])("can export by destructuring, with TypeScript %i", (version, want) => {
    const declared = declare('{{ export const { a, b: [c = ""] } = { a: 1, b: [String(2)] }; }}\nS = .', {
      version,
    });
    const use = `import { a, c } from "./g.pegjs";\ntrue satisfies Same<[typeof a, typeof c], ${want}>;`;
    expect(errorsIn(declared, use)).toEqual([]);
  });

  test("can replace the default export", () => {
    const declared = declare(
      '{{ export default function count(text: string) { return text.length; } }}\nS = "a"',
    );
    expect(errorsIn(declared, 'import count from "./g.pegjs";\ncount("").toFixed();')).toEqual([]);
  });

  test("can use dependencies", () => {
    const declared = declare("S = c:. { return count(c); }", {
      options: { dependencies: { count: "./legacy.cjs" } },
    });
    expect(declared.rules[0].type).toBe("number");
  });

  test("keep their scopes and their paths in imported grammars and in another folder", () => {
    const files = {
      "lib/token.ts": "export class Token { inner = true; }",
      "lib/word.pegjs": `{{ import { Token } from "./token"; export interface Tag { n: number } const make = () => new Token(); }}
        Word = . tag:Tag { return { token: make(), tag }; }\n/** @type {Tag} */\nTag = . { return { n: 1 }; }`,
    };
    const root = `import { Word } from "./lib/word.pegjs"
      {{ import { Token } from "./ast"; interface Tag { s: string } const make = (c) => new Token(c); }}
      S = c:. word:Word { return { token: make(c), tag: { s: c } as Tag, word }; }`;
    const code = `import type { S } from "./types/deep/g.pegjs";
      true satisfies Same<S, { token: import("./ast").Token; tag: { s: string }; word: { token: import("./lib/token").Token; tag: { n: number } } }>;`;
    expect(errorsIn(declare(root, { files, to: "types/deep/g.pegjs.d.ts" }), code)).toEqual([]);
  });

  test("leave alone a string that only looks like an import", () => {
    const grammar = `/** @type {[import("./ast").Token, "from './ast'"]} */\nS = "a" { return options.made; }`;
    expect(declare(grammar, { to: "types/g.pegjs.d.ts" }).text).toContain(
      `[import("../ast").Token, "from './ast'"]`,
    );
  });
});

describe("diagnostics", () => {
  test("say once where a type is widened, and how to declare it", () => {
    const declared = declare("S = Data+\nData = t:$.+ { return [JSON.parse(t)]; }");
    expect(places(declared)).toEqual(["info unknown-type 2:1"]);
    expect(declared.diagnostics[0]).toMatchObject({
      message: expect.stringMatching(/"Data".*JSON\.parse.*@type \{T\}/),
      notes: [{ location: { start: { line: 2, column: 24 } } }],
    });
  });

  test("say so for a change by untyped code", () => {
    expect(places(declare("S = cs:.* { options.shuffle(cs); return cs; }"))).toEqual([
      "info unknown-type 1:1",
    ]);
  });

  test("are not given for a declared or silenced rule, or for a location's source", () => {
    const grammar =
      "S = A B { return location(); }\n/** @type {unknown} */\nA = . { return options.a; }\n// pegsmith-ignore unknown-type\nB = . { return options.b; }";
    expect(places(declare(grammar))).toEqual([]);
  });

  test("point at a declared type that cannot be used", () => {
    const declared = declare('S = A B\n/** @type {Missing} */\nA = "a"\n/** @type {string |} */\nB = "b"');
    expect(places(declared)).toEqual(["warning invalid-type 2:12", "warning invalid-type 4:12"]);
    expect(
      errorsIn(declared, 'import type { S } from "./g.pegjs";\ntrue satisfies Same<S, [unknown, unknown]>;'),
    ).toEqual([]);
  });

  test("spare a declared type whose name only holds that of a faulty one", () => {
    const grammar =
      '{{ type NodeKind = "b"; }}\nS = A B\n/** @type {Node} */\nA = "a"\n/** @type {NodeKind} */\nB = "b"';
    expect(places(declare(grammar))).toEqual(["warning invalid-type 3:12"]);
  });

  test("a faulty grammar has no declaration", () => {
    expect(declareGrammar("S = Missing").text).toBeUndefined();
  });
});

test("the examples' results fit their declarations", () => {
  const folder = project();
  const samples = { calculator: "txt", json: "json", template: "txt", sql: "sql" };
  for (const [name, extension] of Object.entries(samples)) {
    const grammarSource = fileURLToPath(
      new URL(`../../../fixtures/examples/${name}/${name}.pegjs`, import.meta.url),
    );
    const [text, input] = [grammarSource, join(dirname(grammarSource), `sample.${extension}`)].map((path) =>
      readFileSync(path, "utf8"),
    );
    const declared = declareGrammar(
      text,
      { grammarSource, loadGrammar },
      { typescript: typescriptFor(7, folder) },
    );
    expect(declared.diagnostics).toEqual([]);
    const result = generate(text, { grammarSource, loadGrammar }).parse(input);
    write(folder, {
      [`${name}.pegjs.d.ts`]: declared.text,
      [`${name}.ts`]: `import { parse } from "./${name}.pegjs";\n(${literal(result)}) satisfies ReturnType<typeof parse>;`,
    });
  }
  expect(tsc(folder)).toEqual([]);
});

test("TypeScript 6 needs no more than the text of its library, as in a browser", () => {
  const ts = require("typescript");
  const readFile = (path) =>
    /^\/lib\.[\w.]+$/.test(path)
      ? ts.sys.readFile(join(dirname(ts.getDefaultLibFilePath({})), path))
      : undefined;
  const typescript = classicTypeScript(ts, { readFile }, { lib: ["es5"] });
  expect(declareGrammar("S = t:$.+ { return new Date(t).getDay(); }", {}, { typescript }).rules[0].type).toBe(
    "number",
  );
});

test("go-to-definition leads from the type of a rule to the rule", async () => {
  const use = 'import type { Digit } from "./g.pegjs";\nlet digit: Digit;';
  const { folder } = declare("Number = Digit+\n\n  digit = [0-9]\nDigit = digit", {
    files: { "use.ts": use },
  });
  const server = spawn(process.execPath, [
    join(packageFolder("typescript-5"), "lib/tsserver.js"),
    "--disableAutomaticTypingAcquisition",
  ]);
  try {
    const file = join(folder, "use.ts");
    const requests = [
      ["open", { file }],
      ["definition", { file, line: 2, offset: 13 }],
    ];
    requests.forEach(([command, args], seq) =>
      server.stdin.write(`${JSON.stringify({ seq, type: "request", command, arguments: args })}\n`),
    );
    let definitions;
    for await (const line of createInterface(server.stdout)) {
      if (line.includes('"command":"definition"')) definitions = JSON.parse(line).body;
      if (definitions) break;
    }
    expect(definitions.map((each) => [basename(each.file), each.start])).toEqual([
      ["g.pegjs", { line: 4, offset: 1 }],
    ]);
  } finally {
    server.kill();
  }
});

describe("an extension", () => {
  const base = `/** @options {{ scale: number }} */
    {{ type Tree = number | Tree[]; }}
    /** @type {Tree} */
    Value = "[" _ @Value* "]" _ / Number
    /** @type {number} */
    Number = d:[0-9] _ { return JSON.parse(d) * options.scale; }
    /** @type {"kept"} */
    Word = w:$[a-z]+ _ { return JSON.parse(w); }
    _ = " "*`;
  const extend = (rules, options) =>
    declare(`%extend "./lib/base.pegjs"\n${rules}`, { files: { "lib/base.pegjs": base }, options });

  test("keeps the base's declared types, but for those that a replacement goes into", () => {
    const declared = extend('Number = "T" { return true; } / %super\n_ = %super ("#" %super)*');
    const use = `import { parse, type Number as N, type Word } from "./g.pegjs";
      true satisfies Same<[N, Word], [number | true, "kept"]>;
      const value: ReturnType<typeof parse> = [true, [1]];
      // @ts-expect-error No rule gives a string.
      const wrong: typeof value = ["x"];
      // @ts-expect-error The base declares its options.
      parse("", { scale: "large" });`;
    expect([places(declared), errorsIn(declared, use)]).toEqual([[], []]);
  });

  test("can declare the type of an inherited rule, and has no type for a rule that is gone", () => {
    const { ruleTypes } = extend('Number = "T"', { returnTypes: { Value: "object | string" } });
    expect(ruleTypes.match(/^export type .*/gm).sort()).toEqual([
      "export type GrammarOptions = { scale: number };",
      'export type Number = "T";',
      "export type Value = object | string;",
      'export type Word = "kept";',
      'export type _ = " "[];',
    ]);
  });
});
