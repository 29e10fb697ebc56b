// The input is read through a buffer of bytes, which has to be right for every string and every way of calling.
import { runInNewContext } from "node:vm";
import peggy from "peggy";
import { describe, expect, test } from "vitest";
import { generate } from "../src/public.ts";
import { generateIn, MODES } from "./support/modes.js";
import { failure, outcome } from "./support/outcome.js";

const WORDS = 'S = (@$("é" / "ké"i / "\\x80" / "\\x81" / [à-ï] / [😀]u / [a-z]+ / "\\0") " "?)*';

test.each([0, 1, 60, 300, 4095, 120_000])("any code unit is read rightly after %i ASCII ones", (length) => {
  const [ours, theirs] = [generate(WORDS), peggy.generate(WORDS)];
  for (const end of ["", "é", "\u212aÉ", "\x80\x81", "\x82", "ÿ", "😀 z", "\ud83d", "\0", "\u0161"]) {
    const input = "a".repeat(length) + end;
    expect(outcome(ours, input)).toEqual(outcome(theirs, input));
  }
});

test("a short input does not see what a longer one left behind", () => {
  const parser = generate('S = $"ab"*');
  expect([parser.parse("ab".repeat(300)).length, parser.parse("ab")]).toEqual([600, "ab"]);
  expect(parser.parse("ab", { peg$library: true, peg$currPos: 4 }).peg$currPos).toBe(4);
});

test.each([
  ["serves many parses", 'S = $"ab"*'],
  ["is made for each parse", 'S = s:$"ab"* { options.later = location; return s; }'],
])("an instance that %s takes long and short inputs in turn", (_, grammar) => {
  const parser = generate(grammar);
  for (const pairs of [2, 32_767, 32_768, 1, 50_000, 0, 40])
    expect(parser.parse("ab".repeat(pairs))).toHaveLength(2 * pairs);
});

test("an action can parse again, in the middle of its own parse", () => {
  const parser = generate(
    'S = (@Word " "?)*\nWord = w:$[a-z]+ { return w === "x" ? peg$parse("pp qq rr") : w; }',
  );
  expect(parser.parse("a x b")).toEqual(["a", ["pp", "qq", "rr"], "b"]);
});

test("an engine needs no TextEncoder", () => {
  const parser = runInNewContext(generate(WORDS, { output: "source" }));
  expect(parser.parse("word ".repeat(100))).toHaveLength(100);
});

test("a calling parser that comes back for every token has the input encoded once", () => {
  let encodings = 0;
  class Counting extends TextEncoder {
    encodeInto(...given) {
      encodings++;
      return super.encodeInto(...given);
    }
  }
  const parser = runInNewContext(generate('S = [a-z]+ " "', { output: "source" }), { TextEncoder: Counting });
  const input = "word ".repeat(100);
  for (let at = 0; at < input.length;)
    at = parser.parse(input, { peg$library: true, peg$currPos: at }).peg$currPos;
  expect(encodings).toBe(1);
});

describe.each(MODES)("in %s", (mode) => {
  test.each([undefined, null, 5, Buffer.from("a"), ["a"]])("%j is not a string", (input) => {
    expect(() => generateIn(mode, 'S = "a"').parse(input)).toThrow(
      new TypeError("The input is not a string."),
    );
  });

  test("what can be read as a string is, and so is what the initializer makes one of", () => {
    expect(generateIn(mode, 'S = $"a"+').parse(new String("a".repeat(300)))).toHaveLength(300);
    expect(generateIn(mode, '{ input = String(input); }\nS = "5"').parse(5)).toBe("5");
  });

  test("what a caller does to an error or to StartRules does not reach the parser", () => {
    const parser = generateIn(mode, "S = [a-c]");
    failure(parser, "x").expected[0].parts[0].fill("z");
    parser.StartRules.length = 0;
    expect(failure(parser, "x", { startRule: "S" }).message).toBe('Expected [a-c] but "x" found.');
  });

  test.each([
    "const parser = this;",
    "const parser = (() => this)(); const helper = function () { return this; };",
  ])("the initializer has the this and the arguments of parse: %s", (code) => {
    const grammar = `{ ${code} const extra = arguments[2]; }\nS = "(" s:$[a-z]+ ")" { return [parser.parse(s), extra]; } / $[a-z]+`;
    expect(generateIn(mode, grammar).parse("(ab)", {}, "given")).toEqual(["ab", "given"]);
  });

  test("the source of locations is read once", () => {
    const parser = generateIn(
      mode,
      'S = "a" { options.grammarSource = "b"; return [location().source, range().source]; }',
    );
    expect(parser.parse("a", { grammarSource: "a" })).toEqual(["a", "a"]);
  });
});

test.each(["speed", "size"])("for %s, the caller may change the expectations of an error", (optimize) => {
  const parser = generate('S = "a" / "b"i / [0-9x] / Name\nName "name" = "n"', { optimize });
  const before = outcome(parser, "?");
  for (const each of failure(parser, "?").expected) {
    each.parts?.[0].pop();
    each.type = "changed";
  }
  expect(outcome(parser, "?")).toEqual(before);
});
