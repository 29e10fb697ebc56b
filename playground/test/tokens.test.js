import { readFileSync } from "node:fs";
import { generate } from "@pegsmith/core/public";
import fc from "fast-check";
import { expect, test } from "vitest";

fc.configureGlobal({ seed: Number(process.env.PROPERTY_SEED ?? 8) });

const { parse } = generate(readFileSync(new URL("../src/editor/tokens.pegjs", import.meta.url), "utf8"));

const tokens = (text) => parse(text).map(({ kind, start, end }) => `${kind} ${text.slice(start, end)}`);

test("tells the parts of a grammar apart", () => {
  expect(tokens('import { A as B } from "./a"\nList<T> "list" /* c */ = @x:T|2| &{ f() } [\\]]i')).toEqual(
    [
      ["keyword import", "reference A", "keyword as", "reference B", "keyword from", 'string "./a"'],
      ["definition List", "reference T", 'string "list"', "comment /* c */", "operator =", "label @x:"],
      ["reference T", "operator |", "number 2", "operator |", "keyword &", "code { f() }", "class [\\]]i"],
    ].flat(),
  );
});

test.each(['{ "}" }', "{ f(/[/}']/) }", "{ `}${{ a }}` }", "{ // it's }\n }", "{ a / b }"])(
  "finds the end of %j",
  (code) => {
    expect(tokens(`${code} Next`)).toEqual([`code ${code}`, "reference Next"]);
  },
);

test("takes any text, and gives tokens in order", () => {
  const text = fc.string({ unit: fc.constantFrom(..."{}[]\"'`/*\\\n =:<>@&a1$(", "import ") });
  fc.assert(
    fc.property(text, (input) => {
      const edges = parse(input).flatMap(({ start, end }) => [start, end]);
      expect(edges).toEqual(edges.toSorted((a, b) => a - b));
    }),
  );
});
