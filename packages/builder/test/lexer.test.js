import { describe, expect, test } from "vitest";
import { any, build, eof, lazy, lexer, multi, option, or, prevent, repeat, seq } from "../src/index.ts";

const t = lexer(
  {
    Let: "let",
    Name: /[a-z]+/gi,
    Number: /\d+/,
    Equals: "=",
    Same: "==",
    Minus: "-",
    Open: "(",
    Close: ")",
    Space: /\s+/,
    Comment: /#.*/,
  },
  { skip: ["Space", "Comment"] },
);

function failure(parser, input, options) {
  try {
    parser.parse(input, options);
  } catch (error) {
    expect(error).toBeInstanceOf(parser.SyntaxError);
    return error;
  }
  throw new Error(`${JSON.stringify(input)} was accepted`);
}

describe.each(["speed", "size"])("optimized for %s", (optimize) => {
  const parserOf = (start, options) => build(start, { ...options, optimize });
  const binding = parserOf(seq(t.Let, t.Name, t.Equals, or(t.Number, t.Name)));

  test("the longest match wins, then the earlier rule", () => {
    const kind = or(
      ...["Let", "Name", "Equals", "Same"].map((name) => t[name].bind((text) => `${name} ${text}`)),
    );
    expect(parserOf(repeat(kind)).parse(" let letter # x\n===Let")).toEqual([
      "Let let",
      "Name letter",
      "Same ==",
      "Equals =",
      "Name Let",
    ]);
  });

  test("any is a token, and eof the end of them", () => {
    expect(parserOf(seq(t.Let, multi(any).join("|"), eof).select(1)).parse("let a 12( ")).toBe("a|12|(");
    expect(failure(parserOf(seq(t.Name, any)), "a").message).toBe(
      "Expected any token but end of input found.",
    );
    expect(failure(parserOf(seq(t.Name, eof)), "a b").message).toBe(
      'Expected end of input but Name "b" found.',
    );
    expect(failure(parserOf(seq(prevent(t.Let), any)), "let").message).toBe('Unexpected Let "let".');
  });

  test("left recursion, and backtracking that is not exponential", () => {
    const difference = lazy(() =>
      or(
        seq(difference, t.Minus, t.Number).bind(([a, , b]) => a - b),
        t.Number,
      ),
    );
    expect(parserOf(difference).parse("9 - 3 - 2")).toBe(4);
    const nested = lazy(() => or(seq(term, t.Minus, nested), seq(term, t.Same, nested), term));
    const term = or(seq(t.Open, nested, t.Close).select(1), t.Name);
    expect(parserOf(nested).parse(`${"( ".repeat(50)}a${")".repeat(50)}`)).toBe("a");
  });

  test("an error names tokens, and is placed in the text", () => {
    const text = "let a # one\n  = let";
    const error = failure(binding, text, { grammarSource: "in.txt" });
    expect(error).toMatchObject({
      message: 'Expected Name or Number but Let "let" found.',
      found: "let",
      location: {
        source: "in.txt",
        start: { offset: 16, line: 2, column: 5 },
        end: { offset: 19, line: 2, column: 8 },
      },
    });
    expect(error.format([{ source: "in.txt", text }])).toContain("2 |   = let\n  |     ^^^");
    expect(failure(binding, "let a\n")).toMatchObject({
      found: null,
      location: { start: { line: 2, column: 1 } },
    });
  });

  test("a readable error looks inside a display name", () => {
    const parser = parserOf(seq(t.Let, t.Name, t.Equals, t.Number).named("binding"), { errors: "readable" });
    expect(failure(parser, "let a 1")).toMatchObject({
      message: 'Expected Equals but Number "1" found in binding.',
      context: ["binding"],
      location: { start: { offset: 6 } },
    });
  });

  test("text that no token matches is an error, unless there is one before it", () => {
    expect(failure(binding, "let a = 😀")).toMatchObject({
      message: 'No token matches "😀".',
      location: { end: { offset: 10 } },
    });
    expect(failure(parserOf(seq(t.Name, repeat(any))), "a $").message).toBe('No token matches "$".');
    expect(failure(binding, "let 1 $").message).toBe('Expected Name but Number "1" found.');
  });

  test("a closure can parse again, and its errors pass as they are", () => {
    const parser = parserOf(
      or(
        seq(t.Let, t.Name).bind(([, name]) => parser.parse(name === "ok" ? "7" : "\n(")),
        t.Number,
      ),
    );
    expect(parser.parse("let ok")).toBe("7");
    expect(failure(parser, "let no").location.start).toEqual({ offset: 1, line: 2, column: 1 });
  });

  test("input that nests too deeply is an error in the text", () => {
    const nested = lazy(() => seq(t.Open, option(nested), t.Close));
    const { message, location } = failure(parserOf(nested), "(\n".repeat(2_000_000));
    expect([message, location.start.column]).toEqual(["The input is nested too deeply.", 1]);
  });
});

test.each([
  [() => lexer({ Blank: /\s*/ }), "The token Blank can be empty"],
  [() => lexer({ Nothing: "" }), "The token Nothing can be empty"],
  [() => lexer({ Edge: /\b/ }), "The token Edge can be empty"],
  [() => lexer({ Before: /a*(?=b)/ }), "The token Before can be empty"],
  [() => build(lexer({ Before: /(?=\xe9)/ }).Before).parse("é"), "The token Before can be empty"],
  [() => lexer({ One: 1 }), "a string or a regular expression for One, not 1"],
  [() => lexer({ Space: " " }, { skip: ["Spcae"] }), 'not "Spcae"; did you mean "Space"?'],
  [() => lexer({ Space: " " }, { ignore: ["Space"] }), 'only the option "skip", not "ignore"'],
  [() => build(seq(t.Let, "=")), 'The grammar mixes the token Let with the characters "="'],
  [
    () =>
      build(
        seq(
          /[a-z]/,
          lazy(() => t.Name),
        ),
      ),
    "mixes the token Name with the characters /[a-z]/",
  ],
  [() => build(seq(t.Let, lexer({ Other: "o" }).Other)), "Let and Other come from different lexers"],
  [() => build(seq(t.Let, t.Space)), "The token Space is skipped"],
  [() => build(repeat(option(t.Name))), ": repeat(option(Name))"],
])("a fault is told clearly: %#", (work, message) => expect(work).toThrow(message));

test("a lookahead alone does not make a token empty", () => {
  expect(build(lexer({ Number: /(?=\.?\d)\d*\.?\d*/ }).Number).parse(".5")).toBe(".5");
});
