// Random grammars and inputs give the values, side effects and places of errors that they give in the old versions.
import fc from "fast-check";
import { expect, test } from "vitest";
import { generate } from "../src/public.ts";
import { runs } from "./support/grammars.js";
import { OLD_VERSIONS, oldOutcome } from "./support/old-versions.js";

/** Each label is also a variable of the initializer, so code shows which of the two it sees. */
const LABELS = ["a", "b", "package"];
const INITIALIZER = `{
  var a = "A", b = "B", package = "P", log = [];
  function unless(test, value) { return test ? null : value; }
}`;

const ACTIONS = [
  "return [a, b, package];",
  "return a;",
  "return null;",
  "",
  "log.push(b); return log.length;",
  'return unless(a === "x", { a: a });',
  'var r = a; if (b === "y") r = null; return r;',
  'return b === "" ? null : [b].join("-");',
  "var a; return [a, 010];",
  "t = [package]; return t;",
  "return [].slice.call(arguments);",
];
const PREDICATES = ['return a !== "x";', "log.push(package); return true;", 'return b === "B";'];

const DIALECTS = {
  0.7: {
    actions: [...ACTIONS, "return [offset, line, column];", "return offset % 2 ? null : offset;"],
    predicates: [...PREDICATES, "return offset % 2;", "return column === 1;"],
    prefixes: ["&", "!"],
  },
  0.8: {
    actions: [
      ...ACTIONS,
      "return [offset(), line(), column(), text()];",
      'if (line() > 2) error("far"); return 1;',
    ],
    predicates: [...PREDICATES, "return offset() % 2;", "return column() === 1;"],
    prefixes: ["&", "!", "$"],
  },
};

function grammars(dialect) {
  const { actions, predicates, prefixes } = DIALECTS[dialect];
  const terminal = fc.constantFrom('"x"', '"y"', '"xy"', '"X"i', "[xy]", "[^x]", "[\\r\\n]", ".");
  const label = fc.constantFrom(...LABELS);

  /** Rules call only later ones, unless they have consumed something. */
  function expression(rule, depth, needsScope = false) {
    const later = [0, 1, 2].filter((each) => each > rule).map((each) => `R${each}`);
    const leaf = fc.oneof(terminal, terminal, fc.constantFrom(...later, '("x" R0)', "()", '""'));
    const inner = depth === 0 ? leaf : expression(rule, depth - 1).map((text) => `(${text})`);
    const primary = fc.oneof(leaf, inner);
    const element = fc.oneof(
      { weight: 3, arbitrary: primary },
      primary.map((text) => `${text}?`),
      fc
        .tuple(terminal, primary, fc.constantFrom("*", "+"))
        .map(([first, rest, mark]) => `(${first} ${rest})${mark}`),
      fc.tuple(fc.constantFrom(...prefixes), primary).map((parts) => parts.join("")),
      fc
        .tuple(fc.constantFrom("&", "!"), fc.constantFrom(...predicates))
        .map(([mark, code]) => `${mark}{ ${code} }`),
    );
    const labeled = fc.tuple(label, element).map((parts) => parts.join(":"));
    const bracketed = fc.array(labeled, { minLength: 1, maxLength: dialect === "0.7" ? 2 : 1 });
    const items = (...kinds) => fc.array(fc.oneof(...kinds), { maxLength: 3 }).map((list) => list.join(" "));
    const withLabels = items(
      element,
      labeled,
      labeled,
      bracketed.map((list) => `(${list.join(" ")})`),
    );
    const action = fc
      .tuple(withLabels, fc.constantFrom(...actions))
      .map(([text, code]) => `${text} { ${code} }`);
    // Labels that leak out of an alternative, or in 0.8 out of an inner sequence, hold whatever lies in their slot.
    const alternative = fc.oneof(action, action, items(element));
    const choice = fc.array(alternative, { minLength: 1, maxLength: 3 }).map((list) => list.join(" / "));
    return needsScope ? fc.oneof(choice, choice, withLabels) : choice;
  }

  const rules = fc.tuple(
    ...[0, 1, 2].map((rule) => expression(rule, 1, true)),
    fc.constantFrom(" ", "\n", ";"),
  );
  return rules.map(([first, second, third, gap]) =>
    [
      INITIALIZER,
      "S = v:R0 rest:[^z]* { return [v, rest.length, log]; }",
      `R0 = ${first}`,
      `R1 "one" = ${second}`,
      `R2 = ${third}`,
    ].join(gap),
  );
}

const input = fc.string({ unit: fc.constantFrom(..."xxxxyyyz\n\r\u2028"), maxLength: 7 });

test.each([
  ["0.7", { trackLineAndColumn: true }],
  ["0.7", { trackLineAndColumn: true, cache: true }],
  ["0.8", {}],
  ["0.8", { cache: true }],
])("random grammars agree with PEG.js %s given %j", (dialect, options) => {
  const property = fc.property(
    grammars(dialect),
    fc.array(input, { minLength: 12, maxLength: 12 }),
    (text, inputs) => {
      const theirs = OLD_VERSIONS[dialect].buildParser(text, { ...options });
      for (const optimize of ["speed", "size"]) {
        const ours = generate(text, { ...options, dialect, optimize });
        for (const each of inputs) {
          const [got, wanted] = [ours, theirs].map((parser) => oldOutcome(parser, each));
          // An old cache loses failures, and with them the furthest place.
          if (options.cache) expect([each, got.value, got.threw]).toEqual([each, wanted.value, wanted.threw]);
          else expect([each, got]).toEqual([each, wanted]);
        }
      }
    },
  );
  fc.assert(property, runs(40));
});
