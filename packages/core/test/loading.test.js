import { tokenizer } from "acorn";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { compile } from "../src/public.ts";

const grammar = `S = (A / B / [\\p{L}])* "end"i\nA "a" = [a-z_é]+ "x"\nB = "(" S ")" ${'"p" '.repeat(60)}`;

test.each([{}, { optimize: "size" }, { errors: "readable", completion: true, cache: true }])(
  "a parser that is imported and not used leaves nothing in a bundle, with %j",
  async (options) => {
    const contents = compile(grammar, { ...options, format: "es" }).code;
    const setup = (host) => {
      host.onResolve({ filter: /^parser$/ }, ({ path }) => ({ path, namespace: "test" }));
      host.onLoad({ filter: /^parser$/ }, () => ({ contents }));
    };
    const { outputFiles } = await build({
      stdin: { contents: 'import parser, { parse } from "parser";' },
      plugins: [{ name: "parser", setup }],
      bundle: true,
      format: "esm",
      minifyWhitespace: true,
      write: false,
    });
    expect(outputFiles[0].text.trim()).toBe("");
  },
);

test("loading a parser looks up no Unicode property for the sake of its errors", () => {
  const { code } = compile('S = "(" S ")" / [a-z]+', { errors: "readable", completion: true });
  const patterns = [...tokenizer(code, { ecmaVersion: 2020 })].flatMap(({ value }) => value?.pattern ?? []);
  expect(patterns).not.toEqual([]);
  expect(patterns.filter((pattern) => pattern.includes("\\p{"))).toEqual([]);
});
