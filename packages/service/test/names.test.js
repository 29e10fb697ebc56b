import { describe, expect, test } from "vitest";
import { findDefinition, findHighlights, findReferences, Refusal, rename } from "../src/index.ts";
import { open } from "./support.js";

function renamed(given, name) {
  const { cursor, files, edited } = open(given);
  const edits = rename(...cursor, name);
  const texts = Object.keys(files).map((each) => edited(edits.get(each) ?? [], each));
  return typeof given === "string" ? texts[0] : texts;
}

const project = (change = {}) => ({
  "a.pegjs": "Word = [a-z]+\nPair = Word Word",
  "b.pegjs": 'import { Word, Word as Name } from "./a.pegjs"\nB = Word Name',
  "c.pegjs":
    'import First, * as a from "./a.pegjs"\nimport { Word, Name } from "./b.pegjs"\nC = First a.Word Word Name',
  "other.pegjs": "Word = .",
  ...change,
});
const at = (file, before) => project({ [file]: project()[file].replace(before, "$&‸") });

describe("navigation", () => {
  test.each(["C = F", "a.W", "a.Word W", "Word N"])("follows imports from %j", (before) => {
    expect(findDefinition(...open(at("c.pegjs", before)).cursor)).toEqual({
      path: "a.pegjs",
      start: 0,
      end: 4,
    });
  });

  test("goes from a path to its file, and from code to labels and variables", () => {
    expect(findDefinition(...open(at("c.pegjs", '"./b')).cursor).path).toBe("b.pegjs");
    expect(findDefinition(...open("S = a:. / a:. { return ‸a; }").cursor).start).toBe(10);
    expect(findDefinition(...open("{ let n; }\nS = . { return n‸; }").cursor).start).toBe(6);
    expect(findDefinition(...open("S = a:. { return (a) => ‸a; }").cursor)).toBeUndefined();
  });

  test("finds references under every name, and highlights those of one file", () => {
    const { cursor, textOf } = open(at("b.pegjs", "B = W"));
    const found = findReferences(...cursor).map((each) => `${each.path[0]} ${textOf(each)}`);
    expect(found.join()).toBe(
      "a Word,a Word,a Word,b Word,b Word,b Name,b Word,b Name,c First,c Word,c Name,c First,c Word,c Word,c Name",
    );
    expect(findHighlights(...cursor)).toHaveLength(5);
  });
});

describe("rename", () => {
  test("of a rule reaches its importers, and leaves their own names for it", () => {
    const [a, b, c, other] = Object.values(project());
    expect(renamed(at("c.pegjs", "a.W"), "Id")).toEqual([
      ...[a, b, c].map((text) => text.replaceAll("Word", "Id")),
      other,
    ]);
  });

  test("of an imported name leaves the rule", () => {
    expect(renamed(at("c.pegjs", "Word N"), "Id")).toEqual(
      Object.values(project()).map((text) => text.replaceAll("Name", "Id")),
    );
  });

  test.each([
    [
      "S = ‸a:. { return { a, b: a, c: x.a, a() {} }; }",
      "S = z:. { return { a: z, b: z, c: x.a, a() {} }; }",
    ],
    ["S = ‸a:. { ({ a = 1 } = {}); return (a) => a; }", "S = z:. { ({ a: z = 1 } = {}); return (a) => a; }"],
    ["S = a:. .|‸a| &{ return `${a}`; } / a:.", "S = z:. .|z| &{ return `${z}`; } / a:."],
    ["S = ‸a:. { var a = a + 1; }", "S = z:. { var z = z + 1; }"],
    ["S = ‸a:. { return 1 as typeof a; }", "S = z:. { return 1 as typeof z; }"],
    ["S = L<X>\nL<‸X> = X L<X>\nX = .", "S = L<X>\nL<z> = z L<z>\nX = ."],
    ["S = ‸L<L<.>>\nL<X> = X", "S = z<z<.>>\nz<X> = X"],
    ['import { A } from "./a.js"\nS = ‸A', 'import { A as z } from "./a.js"\nS = z'],
    ['import * as a from "./a.js"\nS = ‸a.A', 'import * as z from "./a.js"\nS = z.A'],
    [
      "%state d = 0\nS = %with(d = d + 1) (. { return { ‸d }; })",
      "%state z = 0\nS = %with(z = z + 1) (. { return { d: z }; })",
    ],
    ["%state d = 0\nS = ‸a:. %with(d = a) %lines<.>", "%state d = 0\nS = z:. %with(d = z) %lines<.>"],
    ['‸E = %left E "+" E / %atom %block<E>', 'z = %left z "+" z / %atom %block<z>'],
    ["S = ‸T\nU = (T /\nT = .", "S = z\nU = (z /\nz = ."],
    [
      '// @pegsmith { "allowedStartRules": ["S"], "returnTypes": { "S": "S" } }\n‸S = .',
      '// @pegsmith { "allowedStartRules": ["z"], "returnTypes": { "z": "S" } }\nz = .',
    ],
    [
      '// @pegsmith { "dialect": "0.7" }\nS = ‸a:. { return [line, a]; }',
      '// @pegsmith { "dialect": "0.7" }\nS = z:. { return [line, z]; }',
    ],
  ])("%j", (before, after) => {
    expect(renamed(before, "z")).toBe(after);
  });

  test.each([
    ["S = ‸T\nT = .", "S", "already defined"],
    ["S = ‸T\nT = .", "1x", "not a valid name"],
    ["S = L<.>\nL<X> = X ‸T\nT = .", "X", "already means"],
    ["S = L<.>\nL<‸X> = X T\nT = .", "T", "already means"],
    ["S = ‸a:. b:.", "b", "already defined"],
    ["S = ‸a:.", "class", "reserved word"],
    ["S = ‸a:. { return text() + a; }", "text", "already means"],
    ["S = ‸a:. { return (b) => a + b; }", "b", "already means"],
    ["{ let n; }\nS = ‸a:. { return n; }", "n", "already means"],
    ["S = ‸a:. { return a +; }", "b", "syntax error at main.pegjs:1"],
    ["S = ‸T\nU = ) T\nT = .", "V", "syntax error at main.pegjs:2"],
    ["%state ‸d = 0\nS = a:. { return a + d; }", "a", /already means|an error/],
    ["%state ‸d = 0\n%state e = 0\nS = .", "e", /already means|an error/],
    ["{ let ‸n; }\nS = .", "m", "Only the names"],
    [at("a.pegjs", "W"), "B", "in b.pegjs"],
    [
      { "/a.pegjs": 'import { A } from "./node_modules/a.pegjs"\nS = ‸A', "/node_modules/a.pegjs": "A = ." },
      "B",
      "installed",
    ],
  ])("%j to %s is refused", (given, name, reason) => {
    expect(() => renamed(given, name)).toThrow(Refusal);
    expect(() => renamed(given, name)).toThrow(reason);
  });
});
