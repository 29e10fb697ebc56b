// A damaged grammar gets diagnostics or a parser, never an internal error.
import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { printable, renderDiagnostic } from "../src/index.ts";
import { compile } from "../src/public.ts";
import { runs } from "./support/grammars.js";

const folder = new URL("cases/", import.meta.url);
const seeds = readdirSync(folder).map(
  (name) => readFileSync(new URL(name, folder), "utf8").split(/^---\n/m)[0],
);
const PIECES = [
  ..."{}()[]<>|/\\\"'`@$&!?*+.,:;=-^ \n\0é😀",
  "..",
  "/*",
  "//",
  "{{",
  "}}",
  "S",
  "recover<",
  "import",
  "a:",
  "\ud800",
  "return",
  "=>",
  "as ",
];

const edit = fc.record({
  at: fc.nat(),
  cut: fc.constantFrom(0, 0, 1, 1, 3, 12),
  put: fc.oneof(fc.constantFrom("", ...PIECES), fc.nat()),
});
const options = fc.record(
  {
    optimize: fc.constantFrom("speed", "size"),
    cache: fc.boolean(),
    errors: fc.constantFrom("peggy", "readable"),
    dialect: fc.constantFrom("peggy", "peggy", "0.8", "0.7"),
  },
  { requiredKeys: [] },
);

function damage(text, { at, cut, put }) {
  const place = at % (text.length + 1);
  const piece = typeof put === "string" ? put : text.substr(put % text.length, 9);
  return text.slice(0, place) + piece + text.slice(place + cut);
}

test("damaged grammars", () => {
  const damaged = fc
    .tuple(fc.constantFrom(...seeds), fc.array(fc.noBias(edit), { minLength: 1, maxLength: 3 }))
    .map(([seed, edits]) => edits.reduce(damage, seed));
  const property = fc.property(damaged, options, (text, given) => {
    const { code, diagnostics } = compile(text, { ...given, format: "commonjs" });
    expect(code === undefined).toBe(diagnostics.some(({ severity }) => severity === "error"));
    if (code) expect(() => new Function(code)).not.toThrow();
    for (const each of diagnostics) {
      expect(each.location.start.offset).toBeLessThanOrEqual(Math.min(each.location.end.offset, text.length));
      expect(renderDiagnostic(each, [{ text }])).toContain(printable(each.message));
    }
  });
  fc.assert(property, runs(1000));
});
