import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { deflateRawSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { fromFragment, LinkError, toFragment } from "../src/state/link.ts";
import { DEFAULT_OPTIONS, TABS } from "../src/state/state.ts";

fc.configureGlobal({ seed: Number(process.env.PROPERTY_SEED ?? 8) });

const pack = (json) => `#v1.${deflateRawSync(JSON.stringify(json)).toString("base64url")}`;
const file = { name: "a.pegjs", text: 'S = "a"' };

test("a link of version 1 stays readable", () => {
  // Links like this one are out in the world: never make it again to get this test to pass.
  const stored =
    "#v1.ZY49TgMxEIWvYj3RxZiUyCgtFVKkNBRxCuOdXYz8J9srIJs9UM6RiyFvECmoRpp57_tmQm8dFcj9hKA9QcJrG0Si4aOAo9JXhYT1KebKJvYac8dm1ufomYJ4-Iy5u4YVnlR4saWyzZI6CcGZAlc4qbAN9LtWATP_c93qN9ei2LC7vb4_Xs6HVWscOGKqNoYCOYFyjrlAItEwfON68_bYiKUNjs5qR6bh1uIRHCb65KgRIHvtCnEYbd4JsuaRZo5Sda670TXGNjSEDWlsAKP7y3mRUHi27v_b-g2yCYesfcH8Aw";
  expect(fromFragment(stored)).toEqual({
    files: [
      {
        name: "main.pegjs",
        text: 'import { Word } from "./word.pegjs";\nList = Word|.., ","|\nOne = Word\n',
      },
      { name: "word.pegjs", text: "Word = $[a-zé]+\n" },
    ],
    options: {
      ...DEFAULT_OPTIONS,
      errors: "peggy",
      optimize: "size",
      dialect: "0.8",
      completion: false,
      cache: true,
    },
    startRule: "One",
    input: "café",
    openFile: "word.pegjs",
    tab: "diagrams",
  });
});

test("any text comes back as it went in", () => {
  const text = fc.string({
    unit: fc.integer({ min: 0, max: 0xffff }).map((code) => String.fromCharCode(code)),
  });
  fc.assert(
    fc.property(text, text, text, fc.constantFrom(...TABS), (name, grammar, input, tab) => {
      const state = {
        files: [{ name, text: grammar }],
        options: DEFAULT_OPTIONS,
        startRule: "",
        input,
        openFile: name,
        tab,
      };
      const fragment = toFragment(state);
      expect(fragment).toMatch(/^#v1\.[\w-]+$/);
      expect(fromFragment(fragment)).toEqual(state);
    }),
  );
});

test("what is missing or unknown gets its default", () => {
  expect(
    fromFragment(pack({ files: [file], options: { optimize: "other", plugins: [] }, tab: 3, more: 1 })),
  ).toEqual({
    files: [file],
    options: DEFAULT_OPTIONS,
    startRule: "",
    input: "",
    openFile: "a.pegjs",
    tab: "result",
  });
});

test.each([
  ["with no version", "#grammar"],
  ["that is cut short", pack({ files: [file] }).slice(0, -8)],
  ["that is not Base64", "#v1.%%%"],
  ["with no files", pack({ files: [] })],
  ["with a file twice", pack({ files: [file, file] })],
  ["with a file that has no text", pack({ files: [{ name: "a.pegjs" }] })],
  ["that holds no object", pack(null)],
  ["that unpacks to too much", pack({ files: [file], input: "a".repeat(5_000_000) })],
])("a link %s is refused", (_, fragment) => {
  expect(() => fromFragment(fragment)).toThrow(LinkError);
});

test("a link of a later version says so", () => {
  expect(() => fromFragment("#v2.abc")).toThrow("newer playground");
});

test("no link is made that could not be read", () => {
  expect(() => toFragment({ files: [file], input: "a".repeat(5_000_000) })).toThrow("too large");
});

test("the recipe in the manual makes a link", () => {
  const manual = readFileSync(new URL("../../docs/playground.md", import.meta.url), "utf8");
  const recipe = manual.split("```js\n")[1].split("```")[0];
  const printed = execFileSync(process.execPath, ["--input-type=module", "-e", recipe], { encoding: "utf8" });
  expect(fromFragment(printed.trim()).input).toBe("aaa");
});
