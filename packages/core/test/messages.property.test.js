// Whatever can really come next, blanks aside, is in a readable error or under a name that it lists.
import fc from "fast-check";
import { expect, test } from "vitest";
import { generate } from "../src/public.ts";
import { runs } from "./support/grammars.js";

/** How a token is written in a rule, a text that it matches, and how a message may mention it. */
const TOKENS = [
  ["Word", "xy", /\bword\b/],
  ["Name", "Q", /\bname\b|uppercase letter/],
  ["$[0-9]+", "7", /\bdigit\b/],
  ["Text", "'t'", /\btext\b/],
  ["And", " and ", /\bAND\b/],
  ['(" "+ "or" " "+)', " or ", /"or"|operator/],
  ['("not" ![a-z])', "not", /"not"|operator/],
  ["[<>]", "<", /"<"|operator/],
  ['"="', "=", /"="|operator/],
  ['","', ",", /","/],
];

const LEXICON = String.raw`
Word "word" = !("and" / "or" / "not") $[a-z]+
Name = $[A-Z]+
Text "text" = "'" [^']* "'"
And "AND" = " "+ "and" " "+
_ "whitespace" = ("\t" / "\\\n")*`;

const { expression } = fc.letrec((tie) => {
  const list = fc.array(tie("expression"), { minLength: 2, maxLength: 3 });
  return {
    expression: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(...TOKENS).map(([written]) => written),
      fc.tuple(list, fc.constantFrom(" ", " _ ")).map(([items, gap]) => `(${items.join(gap)})`),
      list.map((items) => `(${items.join(" / ")})`),
      fc
        .tuple(tie("expression"), fc.constantFrom("?", "*"))
        .map(([item, suffix]) => `(${item} ";"${suffix})`),
    ),
  };
});

/** Where the readable parse of `input` stops. */
function errorOf(parser, input) {
  try {
    parser.parse(input);
  } catch (error) {
    return error;
  }
}

test("a message leaves out nothing that can come next", () => {
  let checked = 0;
  const property = fc.property(expression, expression, (first, second) => {
    const parser = generate(`S = "[" R* "]"\nR = ${first} Q?\nQ = ${second}${LEXICON}`, {
      errors: "readable",
    });
    const reaches = (prefix) => errorOf(parser, `${prefix}#`).location.start.offset === prefix.length;
    const prefixes = ["["];
    for (const prefix of prefixes) {
      const { message } = errorOf(parser, `${prefix}#`);
      const [listed] = message.split(" but ");
      expect(message).not.toMatch(/whitespace|something else/);
      for (const [, text, mention] of TOKENS) {
        const joinsLast = /\w$/.test(prefix) && /^\w/.test(text);
        if (joinsLast || !reaches(prefix + text)) continue;
        if (prefixes.length < 20) prefixes.push(prefix + text);
        // After a blank, a word may be the rest of another token.
        const isOther = prefix.endsWith(" ") && text.startsWith(" ");
        if (!isOther && !/others/.test(listed))
          expect([prefix, listed]).toEqual([prefix, expect.stringMatching(mention)]);
        checked++;
      }
    }
  });
  fc.assert(property, runs(150));
  expect(checked).toBeGreaterThan(2000);
});
