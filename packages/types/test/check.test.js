import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { checkGrammar } from "../src/index.ts";
import { LIBRARY } from "./cases.js";
import { loadGrammar, project, TSCONFIG, typescriptFor } from "./support.js";

const folder = project({
  ...LIBRARY,
  "untyped.cjs": "",
  "lib/word.pegjs": "{ const limit = 1; }\nWord = w:$[a-z]+ { return w.toFixed(limit); }",
});

/** Each error as its place and the text there. */
function errorsIn(grammar, typescript, options) {
  const grammarSource = join(folder, "g.pegjs");
  return checkGrammar(grammar, { grammarSource, loadGrammar, ...options }, { typescript })
    .filter(({ code }) => code === "type-error")
    .map(({ location: { source, start, end } }) => {
      const text = source === grammarSource ? grammar : loadGrammar(source, source).text;
      return `${start.line}:${start.column} ${text.slice(start.offset, end.offset)}`;
    });
}

describe.each([7, 6])("TypeScript %i", (version) => {
  const typescript = typescriptFor(version, folder);

  test("reports a wrong use of a label at its place", () => {
    const grammar = 'S = "é😀"\r\n\td:$[0-9]+ {\r\n    /* 😀 */ return d.toFixed();\r\n}';
    expect(errorsIn(grammar, typescript)).toEqual(["3:23 toFixed"]);
    const [{ severity, message }] = checkGrammar(grammar, {}, { typescript });
    expect([severity, message]).toEqual([
      "error",
      expect.stringMatching(/'toFixed' does not exist on type 'string'.*TS2\d+/),
    ]);
  });

  test("checks initializers, predicates, bounds and calls of imports", () => {
    const grammar = `{{ import { shape } from "./ast"; const a: number = "a"; }}
{ const b: string = 1; if (input === "") return; }
S = c:. &{ return c.missing; } .|{ return text(1); }| { return shape(c.length); }`;
    expect(errorsIn(grammar, typescript)).toEqual([
      "1:41 a",
      "2:9 b",
      "3:21 missing",
      "3:48 1",
      "3:70 c.length",
    ]);
  });
});

describe("a check", () => {
  const typescript = typescriptFor(7, folder);
  const errors = (grammar, options) => errorsIn(grammar, typescript, options);

  test("knows the types of other rules, by their names", () => {
    const grammar =
      'S = n:Node { return n.value as number; }\nNode = "(" inner:Node ")" { return { inner }; } / . { return { value: 1 }; }';
    expect(checkGrammar(grammar, {}, { typescript })[0].message).toMatch(
      /'value' does not exist on type 'Node'/,
    );
  });

  test("knows that an option or a recovery may give null", () => {
    expect(errors('S = a:"a"? b:recover<"b", ";"> { return a.length + b.length; }')).toEqual([
      "1:41 a",
      "1:52 b",
    ]);
  });

  test("holds a rule to its declared type", () => {
    expect(errors('/** @type {number} */\nS = "a" { return "a"; } / "b" / "c" { return 1; }')).toEqual([
      "2:11 return",
      '2:27 "b"',
    ]);
  });

  test("checks each instance of a rule with parameters, and reports once", () => {
    const rules =
      "\nSum<X> = a:X b:X { return a + b; }\nFix<X> = x:X { return x.toFixed(); }\nN = . { return 1; }";
    expect(errors(`S = Sum<N> Sum<.> Fix<N>${rules}`)).toEqual([]);
    expect(errors(`S = Fix<N> Fix<.> Fix<[a]>${rules}`)).toEqual(["3:25 toFixed"]);
  });

  test("reports in an imported grammar, whose names stay its own", () => {
    expect(
      errors(
        'import { Word } from "./lib/word.pegjs"\n{ const limit = "a"; }\nS = Word { return { limit }.limit.trim(); }',
      ),
    ).toEqual(["2:29 toFixed"]);
  });

  test("leaves alone what is unknown", () => {
    expect(
      errors("S = d:Data { return d.some.part + options.more; }\nData = t:$.+ { return JSON.parse(t); }"),
    ).toEqual([]);
  });

  test("asks for annotations only in a grammar that has some", () => {
    const helpers = "function same(x) { return x; } class Node { constructor(x) { this.x = x; } }";
    expect(
      errors(`{ ${helpers} const lib = require("./untyped.cjs"); }\nS = c:. { return new Node(same(c)).x; }`),
    ).toEqual([]);
    expect(errors("{ function same(x) { return x; } }\nS = c:. { return same(c as string); }")).toEqual([
      "1:17 x",
    ]);
  });

  test.each([
    'S = head:N tail:("+" @N)* { return tail.reduce((left, right) => ({ left, right }), head); }',
    "S = a:[a-z] b:[a-z]* { return [].concat(a, b); }",
    "S = . { return location().source.name + range().source.name; }",
    "S = . { return location().source.name as string; }",
    "S = n:N { const node = {}; node.n = n; n.more = 1; return n.other || node.n.d; }",
    "S = d:[0-9]+ { let r = 0; r = d.join(); return parseInt(d, 10) + isNaN(r) + (r - 1); }",
    'S = a:"a"? { var has = a !== null; return has ? a.length : 0; }',
    "S = t:$.+ { return t.match(/(a)/)[1].length + t.split(/(a)?/)[0].length; }",
    "{ String.prototype.twice = function () { return this + this; }; }\nS = t:$.+ { return t.twice(); }",
    "{ function P(x) { this.x = x; } P.prototype.get = function () { return this.x; }; }\nS = c:. { return new P(c, 1).get(); }",
    'S = . { return typeof jQuery === "undefined" ? process.version : jQuery; }',
  ])("finds nothing in code that works: %s", (grammar) => {
    expect(errors(`${grammar}\nN = d:[0-9] { return { d }; }`)).toEqual([]);
  });

  test.each([
    ["S = cs:.* { return cs.toUpperCase(); }", "toUpperCase"],
    ["S = cs:.* { return cs.lenght; }", "lenght"],
    ['S = x:("a" { return 1; } / "b") { return x.toFixed(); }', "toFixed"],
    ["S = cs:.* { const text = cs.join(); return text.push(1); }", "push"],
    ['S = tail:("a"+)? { return [0, ...tail]; }', "tail"],
    ["S = c:. { return c(); }", "c"],
    ["S = c:. { return missing(c); }", "missing"],
    ["S = c:. { return Math.flor(+c); }", "flor"],
    ["S = c:. { return new Date(c).getYeer(); }", "getYeer"],
    ["S = c:. { const n = 1; n = 2; return n; }", "n"],
    ['{{ import { shape } from "./ast"; }}\nS = c:. { return shape(c.length); }', "c.length"],
  ])("finds what goes wrong in code with no annotations: %s", (grammar, text) => {
    expect(errors(grammar).map((error) => error.split(" ")[1])).toEqual([text]);
  });

  test("holds code to the declared type of options", () => {
    const grammar =
      "/** @options {{ make(text: string): number }} */\nS = c:. { return options.make(1 as number) + options.other; }";
    expect(errors(grammar)).toEqual(["2:31 1 as number"]);
  });

  test("goes by the project's tsconfig", () => {
    const lenient = project({
      "tsconfig.json": { compilerOptions: { ...TSCONFIG.compilerOptions, strict: false } },
    });
    expect(errorsIn('S = a:"a"? { return a.length; }', typescriptFor(7, lenient))).toEqual([]);
  });

  test("points into the grammar as it was written in an old dialect", () => {
    expect(
      errors('S = a:"a" { return line ? a.toFixed() : null; }', { dialect: "0.7", trackLineAndColumn: true }),
    ).toEqual(["1:29 toFixed"]);
  });
});
