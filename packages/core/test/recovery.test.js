// `recover` and `tryParse`.
import { describe, expect, test } from "vitest";
import { generateIn, MODES } from "./support/modes.js";
import { failure } from "./support/outcome.js";

describe.each(MODES)("in %s", (mode) => {
  const grammar =
    'S = recover<Item, ";">* "."?\nItem "item" = @$[0-9]+ ";" / "{" @(!"}" @recover<Item, ";" / &"}">)* "}" / "!" { error("stop"); } / "\'" @$[^\']* "\';"';
  const run = (input, options) => {
    const { value, errors } = generateIn(mode, grammar, options).tryParse(input);
    return [value?.[0], errors.map(({ location }) => location.start.offset)];
  };

  test("skips through the next mark, or to the end", () => {
    expect(run("1;x;3;4")).toEqual([
      ["1", null, "3", null],
      [2, 6],
    ]);
  });

  test("nests", () => {
    expect(run("{1;x;y}2;")).toEqual([
      [["1", null, null], "2"],
      [0, 5],
    ]);
  });

  test("an error that ends the parse comes last, with no value", () => {
    expect(run("x;!")).toEqual([undefined, [0, 2]]);
  });

  test("skipping starts inside a rule with a display name, wherever the error is reported", () => {
    expect(run("'a;b'x;1;", { errors: "readable" })).toEqual([[null, "1"], [4]]);
    expect(run("'a;b'x;1;", { errors: "peggy" })).toEqual([[null, "1"], [0]]);
  });

  test("a display name still words Peggy's errors", () => {
    const parser = generateIn(mode, grammar);
    const wanted = 'Expected ".", end of input, or item but "4" found.';
    expect([parser.tryParse("4y;").errors[0].message, failure(parser, "4y;").message]).toEqual([
      wanted,
      wanted,
    ]);
  });

  const recovered = (text, input, options) => {
    const { value, errors } = generateIn(mode, text).tryParse(input, options);
    return [value, errors.map(({ location }) => location.start.offset)];
  };

  test.each([
    ['S = @recover<" "* @[a-z] ",", ",">* " "*', "a, b, ", ["a", "b"]],
    ['S = "do" @recover<@[0-9] ",", ",">* "done"', "do1,done", ["1"]],
    ['S = R "!" / "x;?"\nR = recover<"a", ";">', "x;?", "x;?"],
  ])("valid input has no errors: %j", (text, input, value) => {
    expect(recovered(text, input)).toEqual([value, []]);
  });

  test("an error counts although the branch that recovers from it is a lookahead", () => {
    expect(recovered('S = &(R "!") @$.+ / R\nR = recover<"a", ";">', "x;!")).toEqual(["x;!", [0]]);
  });

  const blocks = `S = Statement*
Statement = recover<@[a-z] ";" / "=" '"' @$[^"]* '";' / "(" @[0-9] ")" Statement / "{" @Statement* "}", ";" / &"}">`;
  test.each([
    ["(?){a;b;}c;d;", [null, "d"], [1]],
    ["(?){a;{b;}}c;d;", [null, "d"], [1]],
    ["?(a;b;", [null, "b"], [0]],
    ["{?(a;b;}c;)", [[null, "b"], "c", null], [1, 10]],
    ['?"(;";a;=")";', [null, "a", ")"], [0]],
  ])("skipping steps over brackets and strings that are closed: %s", (input, value, offsets) => {
    expect(recovered(blocks, input)).toEqual([value, offsets]);
  });

  test.each([
    ["a\n  b\nc", ["a", "c"], [4]],
    ["  a\nb", ["b"], [2]],
    ["a\n  b\n   c\n", ["a"], [4]],
    ["a:\n    b\n  c\n    d\ne", [["b", "d"], "e"], [11]],
  ])("a stray indent costs its line: %j", (input, value, offsets) => {
    const lines = 'S = %lines<recover<[a-z] ":" @%block<Line> / Line, &"\\n">>\nLine = [a-z]';
    expect(recovered(lines, input)).toEqual([value, offsets]);
  });

  test.each([
    ['S = recover<@[a-z] "{" [a-z;]* "}", "}">*', "1{a;}b{c;}", [null, "b"], [0]],
    ['S = ("(" @recover<@[a-z] ")", ")">)*', "(1(a))(b)", [null, "b"], [1]],
  ])("a closer ends the skip if it is that of the attempt: %j", (text, input, value, offsets) => {
    expect(recovered(text, input)).toEqual([value, offsets]);
  });

  test("what code throws in an attempt is not skipped with it", () => {
    const text = 'S = recover<([a-z] { if (text() === "b") throw new Error("no b"); }) ";", ";">*';
    expect(() => recovered(text, "a;b1;")).toThrow("no b");
  });

  test.each(["", '"item"'])("state in the options gives no error that parse would not: %s", (name) => {
    const text = `S = recover<Item ";", ";">*
Item ${name} = n:[a-z] { if (options.seen.has(n)) error("twice"); options.seen.add(n); }`;
    expect(recovered(text, "a;1;b;", { seen: new Set() })[1]).toEqual([2]);
  });

  test.each([
    ['"+" v:V { v.ok = true; } / v:V &{ return v.ok; }\nV = [a-z] { return options.vars[text()]; }'],
    ['"+" n:[a-z] { return options.env.declare(n); } / [a-z] &{ return options.env.names.a; }'],
  ])("valid input has no errors where code changes an object of the options: %s", (item) => {
    const env = { names: {}, declare: (name) => (env.names[name] = true) };
    const text = `S = recover<Item ";", ";">*\nItem = ${item}`;
    expect(recovered(text, "+a;a;", { vars: { a: {} }, env })[1]).toEqual([]);
  });

  test("effects happen once, where no match depends on them", () => {
    const log = [];
    const text = '{ options.log.push("begin"); }\nS = recover<n:[0-9] ";" { options.log.push(n); }, ";">*';
    expect([recovered(text, "1;x;2;y;3;", { log })[1], log]).toEqual([
      [2, 6],
      ["begin", "1", "2", "3"],
    ]);
  });

  test("state that a match depends on starts afresh after each error", () => {
    const text =
      '{ const seen = new Set(); }\nS = recover<@n:[a-z] !{ return seen.has(n); } (";" { seen.add(n); }), ";">*';
    expect(recovered(text, "a;1;b;a;c;")).toEqual([
      ["a", null, "b", null, "c"],
      [2, 6],
    ]);
  });
});
