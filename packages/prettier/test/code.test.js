import { expect, test } from "vitest";
import { format, lines } from "./support.js";

test("TypeScript is formatted by default", async () => {
  expect(await format(`S = a:A {return <const>a as Array<string>}`)).toBe(
    "S = a:A { return (<const>a) as Array<string>; }\n",
  );
});

test("actionParser picks the parser", async () => {
  const grammar = `S = a {let b:number=1}\nT = a {let b=1}\n`;
  expect(await format(grammar, { actionParser: "acorn" })).toBe(
    "S = a {let b:number=1}\nT = a { let b = 1; }\n",
  );
  expect(await format(grammar, { actionParser: "typescript" })).toContain("{ let b: number = 1; }");
});

test("an actionParser that does not exist is an error", async () => {
  await expect(format("S = a", { actionParser: "bable" })).rejects.toThrow('"actionParser" is "bable"');
});

test("code that does not parse is left as it is, beside code that does", async () => {
  expect(await format(`S =  a {  return [1 2]  \n }\nT =  b {f( )}`)).toBe(
    "S\n  = a {  return [1 2]  \n }\n\nT = b { f(); }\n",
  );
});

test("all code is left as it is without embeddedLanguageFormatting", async () => {
  expect(await format(`S =  a {f( )}`, { embeddedLanguageFormatting: "off" })).toBe("S = a {f( )}\n");
});

test("the lines of a template literal are neither indented nor trimmed", async () => {
  expect(await format("S = a {return `one  \n two`}")).toContain("`one  \n two`");
});

test("a line comment does not swallow the closing brace", async () => {
  expect(await format("S = a { // nothing }")).toBe("S\n  = a {\n      // nothing\n    }\n");
});

test("a brace in a string is no trouble", async () => {
  expect(await format(`S = a {return '}'}\nT = b {return '{'}`)).toBe(
    'S = a { return "}"; }\nT = b { return "{"; }\n',
  );
});

test("code whose braces Peggy could no longer count is left as it is", async () => {
  // Prettier would move the comment in front of the key.
  const grammar = `S\n  = a { return { "{{": // }}\n 1 } }\n`;
  expect(await format(grammar)).toBe(grammar);
});

test("JavaScript is not turned into TypeScript", async () => {
  const grammar = `S\n  = a { return first < second > (aRatherLongName + anotherRatherLongName); }\n`;
  expect(await format(grammar, { printWidth: 40 })).toBe(grammar);
});

test("an initializer that opens with a block does not become a top-level one", async () => {
  expect(await format("{ {a} }\nS = a")).toBe(lines`
    {
      {
        a;
      }
    }

    S = a
  `);
});

test("code that Prettier lays out differently the second time comes to rest in one run", async () => {
  const fields = "first: 1, second: 2, third: 3, fourth: 4, fifth: 5, sixth: 6, seventh: 7";
  const grammar = `S = a { return registry.find("SomeName").get("factory")().create({ ${fields} }) }`;
  const once = await format(grammar);
  expect(await format(once)).toBe(once);
});
