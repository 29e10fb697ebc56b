import { CodeParser, parseGrammar } from "@pegsmith/core";
import fc from "fast-check";
import peggy from "peggy";
import { expect, test } from "vitest";
import { grammars } from "./arbitraries.js";
import { format, shape } from "./support.js";

const numRuns = 60 * Number(process.env.PROPERTY_SCALE ?? 1);
const seed = Number(process.env.PROPERTY_SEED ?? 8);

const layouts = fc.record({
  printWidth: fc.constantFrom(20, 40, 80, 200),
  tabWidth: fc.constantFrom(2, 4),
  useTabs: fc.boolean(),
  singleQuote: fc.boolean(),
  semi: fc.boolean(),
});

const read = (text, lenient) =>
  parseGrammar({ source: "", text }, { reservedWords: [], code: new CodeParser(), lenient });

/** The syntax tree of valid code, and the text of any other. */
function meaning(code) {
  const { program } = new CodeParser().parse(code, "body");
  const isLayout = (key) => key === "start" || key === "end" || key === "raw";
  return program ? JSON.stringify(program, (key, value) => (isLayout(key) ? undefined : value)) : code;
}

const commentsOf = ({ comments }) =>
  comments.map(({ multiline, text }) => [multiline, text.replace(/\s+/g, " ")]);

async function expectSafe(text, options, lenient = false) {
  const before = read(text, lenient);
  fc.pre(before.faults.length === 0);
  const formatted = await format(text, options);
  const after = read(formatted, lenient);
  expect(after.faults).toEqual([]);
  expect(shape(after.grammar, meaning)).toEqual(shape(before.grammar, meaning));
  expect(commentsOf(after.grammar)).toEqual(commentsOf(before.grammar));
  expect(await format(formatted, options)).toBe(formatted);
  return formatted;
}

test("keeps the tree, the code and the comments, and a second pass changes nothing", async () => {
  await fc.assert(
    fc.asyncProperty(
      grammars({ ours: true }),
      layouts,
      async (text, options) => void (await expectSafe(text, options)),
    ),
    { numRuns, seed },
  );
});

test("does the same for the old dialects", async () => {
  await fc.assert(
    fc.asyncProperty(grammars({ old: true }), layouts, async (text, options) => {
      await expectSafe(`// @pegsmith { "dialect": "0.8" }\n${text}`, options, true);
    }),
    { numRuns, seed },
  );
});

test("Peggy reads the same tree before and after", async () => {
  const peggyTree = (text) => shape(peggy.parser.parse(text, { reservedWords: [] }), meaning);
  await fc.assert(
    fc.asyncProperty(grammars(), layouts, async (text, options) => {
      let before;
      try {
        before = peggyTree(text);
      } catch {
        fc.pre(false);
      }
      expect(peggyTree(await expectSafe(text, options))).toEqual(before);
    }),
    { numRuns, seed },
  );
});

test("a damaged grammar is formatted safely, or refused with its place", async () => {
  const edit = fc.tuple(
    fc.nat(),
    fc.nat(3),
    fc.constantFrom("", ...'{}()[]<>|/\\"@$!?*.,:;= \n', "/*", "//", "{{"),
  );
  const damage = (text, [at, cut, put]) =>
    text.slice(0, at % text.length) + put + text.slice((at % text.length) + cut);
  const damaged = fc
    .tuple(grammars({ ours: true }), fc.array(fc.noBias(edit), { minLength: 1, maxLength: 2 }))
    .map(([text, edits]) => edits.reduce(damage, text));
  await fc.assert(
    fc.asyncProperty(damaged, async (text) => {
      if (read(text).faults.length === 0) await expectSafe(text);
      // What only an old dialect allows may be formatted too.
      else if (read(text, true).faults.length > 0)
        await expect(format(text)).rejects.toHaveProperty("loc.start.line");
    }),
    { numRuns: numRuns * 3, seed },
  );
});
