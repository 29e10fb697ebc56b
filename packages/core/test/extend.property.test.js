// An extended grammar, compared with the grammar merged by hand and with a plain interpreter.
import fc from "fast-check";
import { expect, test } from "vitest";
import { GrammarError } from "../src/index.ts";
import { CODE, grammars, leftRecursiveGrammars, PURE, runs, somePasses } from "./support/grammars.js";
import { generateIn, MODES } from "./support/modes.js";
import { describeValue, outcome } from "./support/outcome.js";
import { interpret } from "./support/reference.js";

const pure = {
  actions: PURE.filter((action) => !action.includes("location")),
  predicates: CODE.pure.predicates,
};

const settings = fc
  .tuple(fc.constantFrom({}, {}, { cache: true }, { errors: "readable" }), somePasses)
  .map(([options, passes]) => ({ ...options, passes }));

/** Each link of the chain is a list of rules. Gives the text of the last one, and the files that it extends. */
function chain(base, links) {
  const files = { "./0.pegjs": base };
  links.forEach((rules, index) => {
    files[`./${index + 1}.pegjs`] =
      `%extend "./${index}.pegjs"\n${rules.map(([name, body]) => `${name} = ${body}\n`).join("")}`;
  });
  return { text: files[`./${links.length}.pegjs`], files };
}

function parsersOf({ text, files }, start, options) {
  const given = {
    ...options,
    allowedStartRules: [start],
    loadGrammar: (source) => ({ source, text: files[source] }),
  };
  try {
    return MODES.map((mode) => generateIn(mode, text, given));
  } catch (error) {
    fc.pre(!(error instanceof GrammarError && /infinite loop/.test(error.message)));
    throw error;
  }
}

/** The replaced rule gets a new name, which takes the place of `%super`. */
function mergeByRenaming(base, links) {
  return links.flat().reduce((text, [name, body], index) => {
    const renamed = text.replace(new RegExp(`^${name} `, "m"), `Old${index} `);
    return `${renamed}${name} = ${body.replaceAll("%super", `Old${index}`)}\n`;
  }, base);
}

const BODIES = [
  '"b" / %super',
  '%super / "c" "a"',
  "%super",
  '"a"',
  '%super "a" / %super',
  'v:%super w:("c" @%super)? { return [w, v, text()]; }',
  '"(" @R0 ")" / !"b" @%super',
  '$%super / "é" @R1',
];
const links = (names, bodies) =>
  fc.array(
    fc.uniqueArray(fc.tuple(fc.constantFrom(...names), fc.constantFrom(...bodies)), {
      selector: ([name]) => name,
      minLength: 1,
    }),
    { minLength: 1, maxLength: 3 },
  );

/** What a caller sees, but for the wording of errors, in which neighbouring characters of a choice are merged. */
function seenBy(parser, input) {
  const { value, log, threw, location } = outcome(parser, input);
  return { input, value, log, threw, offset: location?.start.offset };
}

test("values, effects and the places of errors are those of the grammar merged by hand", () => {
  const property = fc.property(
    grammars(CODE.any),
    links(["R0", "R1", "R2"], BODIES),
    somePasses,
    ({ text, inputs }, added, passes) => {
      const [byHand] = parsersOf({ text: mergeByRenaming(text, added) }, "R0", {});
      for (const parser of parsersOf(chain(text, added), "R0", { passes }))
        for (const input of inputs) expect(seenBy(parser, input)).toEqual(seenBy(byHand, input));
    },
  );
  fc.assert(property, runs(30));
});

function expectSameAsReference(extended, start, inputs, options) {
  const parsers = parsersOf(extended, start, options);
  for (const input of inputs) {
    const { value, hasFailed } = interpret(extended.text, input, extended);
    for (const parser of parsers)
      expect([input, outcome(parser, input, {}, { identity: false }).value]).toEqual([
        input,
        hasFailed ? undefined : describeValue(value, false),
      ]);
  }
}

test("left recursion grows through the replaced rules", () => {
  const bodies = ['v:R0 "%" { return [v]; } / %super', '%super / "1"', 'R0 "#" "0" / %super / "1"', "%super"];
  const property = fc.property(
    leftRecursiveGrammars(pure),
    links(["R0"], bodies),
    settings,
    ({ text, inputs }, added, options) => {
      const more = inputs.slice(0, 8).flatMap((input) => [`${input}%`, input.replace("00", "1#0%")]);
      expectSameAsReference(chain(text, added), "R0", [...inputs, ...more], options);
    },
  );
  fc.assert(property, runs(15));
});

test("operators are added before, among and after the inherited levels", () => {
  const marker = fc.constantFrom("%left", "%right", "%none");
  const operator = (sign) => `a:E "${sign}" b:E { return [a, text(), b]; }`;
  const addition = (sign) =>
    fc.tuple(fc.nat(3), marker, fc.constantFrom("+", "*")).map(([place, own, anchor]) => {
      const added = `${own} ${operator(sign)}`;
      const bodies = [
        `${added} / %super`,
        `%super / ${added}`,
        `%super / %after<"${anchor}"> ${added}`,
        `%super / %after<"${anchor}"> ${operator(sign)}`,
      ];
      return [["E", bodies[place]]];
    });
  const base = fc
    .tuple(marker, marker)
    .map(([a, b]) => `E = ${a} ${operator("+")} / ${b} ${operator("*")} / %atom "1" / "(" @E ")"\n`);
  const pieces = fc.array(fc.constantFrom("+1", "*1", "-1", "^1", "+(1-1)"), { maxLength: 5 });
  const inputs = fc.array(
    pieces.map((each) => `1${each.join("")}`),
    { minLength: 15, maxLength: 15 },
  );
  const property = fc.property(
    base,
    addition("-"),
    addition("^"),
    inputs,
    settings,
    (text, first, second, all, options) =>
      expectSameAsReference(chain(text, [first, second]), "E", all, options),
  );
  fc.assert(property, runs(15));
});
