// What is done to a module's text for hosts that cannot take it as it is.
import { compile } from "../../core/src/public.ts";
import { expect, test } from "vitest";
import { fromCommonJs } from "../src/commonjs/from-commonjs.ts";
import { withoutJsonAttributes } from "../src/import-attributes.ts";

test("JSON attributes go however they are spelt, and nothing else changes or moves", () => {
  const quoted = 'import c from "./c.json" with { type: "json" };';
  const { code } = compile(
    `{{ import a from './a.json' with {\ntype: 'json' } }}
    S = "x" { return [a, require("./b.json"), \`\n${quoted}\n\`]; }`,
    { format: "es" },
  );
  const plain = withoutJsonAttributes(code);
  const widths = (text) => text.split("\n").map(({ length }) => length);
  expect(code.match(/^import .*with \{/gm)).toHaveLength(3);
  expect(plain.match(/^import .*with \{.*/gm)).toEqual([quoted]);
  expect(widths(plain)).toEqual(widths(code));
});

test.each([
  "exports.a = 1; module.exports.b = 2;",
  'exports["a"] = 1; module\n  .exports /* own */ .b = 2; exports["not a name"] = 3;',
  'const b = 2; module.exports = { "a": 1, b, ...{} };',
  'Object.defineProperty(exports, "a", { enumerable: true, value: 1 }); exports.b = 2;',
])("a CommonJS helper gives its exports by name: %j", async (source) => {
  const module = await import(`data:text/javascript,${encodeURIComponent(fromCommonJs(source).code)}`);
  expect({ ...module }).toEqual({ a: 1, b: 2, default: expect.anything() });
});
