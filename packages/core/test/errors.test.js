// Readable errors and completion.
import { describe, expect, test } from "vitest";
import { generateIn, MODES } from "./support/modes.js";
import { failure } from "./support/outcome.js";

const LANGUAGE = `
Program = gap @Statement*
Statement = Let / Print / Block
Let "declaration" = "let" !Letter gap Name gap "=" gap Expression ";" gap
Print = [pP] [rR] [iI] [nN] [tT] gap Expression ";" gap
Block = "{" gap Statement* "}" gap
Expression = SumExpression (("==" / "<=" / "<" / "&&" / "||") gap SumExpression)*
SumExpression = UnaryExpression ([-+*/] gap UnaryExpression)*
UnaryExpression = [-!] gap UnaryExpression / (Number / Text / List / "true" / "false" / Name / "(" gap Expression ")") gap
List "list" = "[" gap Expression|.., "," gap| "]"
Number = [0-9]+ ("." [0-9]+)?
Text "string" = '"' ([^"\\\\] / "\\\\" ["n])* '"'
Name = name:$(Letter (Letter / [0-9])*) !{ return name === "let"; }
Letter = [a-zA-Z_]
gap = ([ \\t\\n] / "//" [^\\n]* / "/*" (!"*/" .)* "*/")*
`;

describe.each(MODES)("in %s", (mode) => {
  describe("readable errors", () => {
    const parser = generateIn(mode, LANGUAGE, { errors: "readable" });

    test.each([
      ["print 1a;", 7, 'Expected an operator or ";" but "a" found.'],
      ["print 1 +;", 9, 'Expected an expression but ";" found.'],
      ["print 1.x;", 8, 'Expected a digit but "x" found.'],
      ["let x 123.5;", 6, 'Expected "=" but "123.5" found in declaration.'],
      ["let x <= 1;", 6, 'Expected "=" but "<=" found in declaration.'],
      ["let let = 1;", 4, 'Expected a name but "let" found in declaration.'],
      [
        "pritn 1;",
        0,
        'Expected declaration, "print", "{" or end of input but "pritn" found; did you mean "print"?',
      ],
      ["letter = 1;", 0, 'Expected declaration, "print", "{" or end of input but "letter" found.'],
      [
        "print (1 + [2",
        13,
        'Expected an operator, "," or "]" but end of input found in list; the "[" at 1:12 is not closed.',
      ],
      ['print "a', 8, `Expected '"' but end of input found in string; the '"' at 1:7 is not closed.`],
      ["print /* a", 10, 'Expected "*/" but end of input found; the "/*" at 1:7 is not closed.'],
    ])("%j", (input, offset, message) => {
      const error = failure(parser, input);
      expect([error.message, error.location.start.offset]).toEqual([message, offset]);
    });

    test.each([
      [
        'S = "get " !Reserved [a-z]+\nReserved = "or"',
        "get or",
        4,
        'Unexpected "or"; "or" is a reserved word.',
      ],
      ['S = "get " w:$[a-z]+ !{ return w === "or"; }', "get or", 4, 'Unexpected "or".'],
      [
        'S = "get" Name\nName = " "* !"or" [a-z]+',
        "get or",
        4,
        'Expected a name but "or" found; "or" is a reserved word.',
      ],
      ['S = "a" " "+ "b"', "ab", 1, 'Expected a space but "b" found.'],
      ['S = "a" " "+ "b"', "a,", 1, 'Expected "b" but "," found.'],
      ['S = "a" _ "b"\n_ "gap" = (" " / "\\\\" "\\r"? "\\n")*', "ac", 1, 'Expected "b" but "c" found.'],
      ['S = "a" "!"', "a\u00a0", 1, 'Expected "!" but the character U+00A0 found.'],
      ['S = "a" "!"', "a\u200d", 1, 'Expected "!" but the character U+200D found.'],
      ['S = "GROUP BY"', "GROUP\u00a0BY", 0, 'Expected "GROUP BY" but "GROUP\u00a0" (with U+00A0) found.'],
      ['S = "a" "\\t"+ "b"', "a,", 1, 'Expected "b" but "," found.'],
      ['S = "k:" ([0-9] / &"{" "{}")', "k:", 2, 'Expected a digit or "{" but end of input found.'],
      ['S = "a" "\\n"', "a\r\n", 1, "Expected a line break but a carriage return found."],
      ['S = "a" "!"', "a\r\n", 1, 'Expected "!" but a line break found.'],
      ['S = "a" / []', "b", 0, 'Expected "a" but "b" found.'],
      ['S = "a" "\\u2009"', "ab", 1, 'Expected the character U+2009 but "b" found.'],
    ])("%j on %j", (grammar, input, offset, message) => {
      const error = failure(generateIn(mode, grammar, { errors: "readable" }), input);
      expect([error.message, error.location.start.offset]).toEqual([message, offset]);
    });

    test("a list is summed up by what the input is made of, and not as a program", () => {
      const words = '"use" / "type" / "class" / "enum" / "const" / "func"';
      const grammar = `Start = Program\nProgram = SourceUnits\nSourceUnits = SourceUnit+\nSourceUnit = ${words}`;
      expect(failure(generateIn(mode, grammar, { errors: "readable" }), "?").message).toBe(
        'Expected a source unit but "?" found.',
      );
    });

    test("the error has its context, the full list, and a frame with notes", () => {
      const text = "let x =\n\t[1 two";
      const error = failure(parser, text, { grammarSource: "in" });
      expect([error.context, error.found]).toEqual([["declaration", "list"], "two"]);
      expect(error.expected).toContainEqual({ type: "literal", text: "&&", ignoreCase: false });
      expect(error.format([{ source: "in", text }]))
        .toBe(`Error: Expected an operator, "," or "]" but "two" found in list.
 --> in:2:5
  |
2 |  [1 two
  |     ^^^
Note: This "[" is not closed
 --> in:2:2
  |
2 |  [1 two
  |  ^`);
    });

    test("a keyword that passed for a name is suspected too", () => {
      const query = generateIn(
        mode,
        'S = "get " Name (" " !"from" Name)? (" from " Name / " " "where" " " Name)?\nName = [a-z]+',
        { errors: "readable" },
      );
      expect(failure(query, "get a wehre b").message).toMatch(/did you mean "where" instead of "wehre"\?$/);
    });

    test("a word before the error is suspected only if the keyword would help", () => {
      const grammar = 'S = ("cast" _ "(" Name ")" / Name) _ ";"\nName = [a-z]+\n_ = " "*';
      const casts = generateIn(mode, grammar, { errors: "readable" });
      expect(failure(casts, "cost (a);").message).toMatch(/did you mean "cast" instead of "cost"/);
      expect(failure(casts, "cost 1;").message).toBe('Expected ";" but "1" found.');
    });

    test.each([
      ['!Word @$[a-z]+\nWord = ("if" / "do") ![a-z]', true],
      ["w:$[a-z]+ !{ return options.keywords.includes(w); }", false],
      ["w:$[a-z]+ !{ return KEYWORDS.includes(w); }", true],
      ["w:$[a-z]+ &{ return declared.includes(w); }", false],
      ["!Taken [a-z]+\nTaken = w:$[a-z]+ &{ return !declared.includes(w); }", false],
    ])("a word that %j refuses is called reserved: %s", (name, isReserved) => {
      const grammar = `{{ const KEYWORDS = ["if"], declared = []; }}\nS = "use " Name\nName = ${name}`;
      const { message } = failure(generateIn(mode, grammar, { errors: "readable" }), "use if", {
        keywords: ["if"],
      });
      expect(message).toBe(`Expected a name but "if" found${isReserved ? '; "if" is a reserved word' : ""}.`);
    });

    test.each([
      ["print (1 2;", ["(@6"]],
      ["print (1 2 + (3);", ["(@6"]],
      ["print ([1, 2);", ["[@7"]],
      ['print "a\\x;', ['"@6']],
      ["{ print 1; /* } */", ["{@0"]],
      ["print (1 2);", []],
      ["print ((1 2) + (3));", []],
      ['print (1 "(");', []],
      ["print (1 2 /* ( */);", []],
      ["print (1 2 // (\n);", []],
      ['print "a\\x";', []],
      ["print 1 /* closed */", []],
      ['print "(" +', []],
      ["print 1 <", []],
      [`print (1 2${" ".repeat(5000)}`, []],
    ])("only a bracket that is never closed gets a note: %#", (input, wanted) => {
      const marks = failure(parser, input).notes.map(
        ({ location: { start, end } }) => `${input.slice(start.offset, end.offset)}@${start.offset}`,
      );
      expect(marks).toEqual(wanted);
    });

    test.each([
      ["S = .? [<>]", "<", 0],
      ['S = "\'" [a-z]+', "'", 0],
      ['S = [a-z] ("<" / ">") [a-z] ">"?', "a<", 0],
      ['S = [a-z] "<" [a-z] ">"', "a<b", 1],
      ['S = Open [a-z] Close\nOpen = _ "(" _\nClose = ")" _\n_ = " "*', " ( a", 1],
    ])("a bracket is a pair in the grammar: %j", (grammar, input, count) => {
      expect(failure(generateIn(mode, grammar, { errors: "readable" }), input).notes).toHaveLength(count);
    });

    test.each([
      ["日本語?", "      ^"],
      ["e\u0301\t?", "  ^"],
      ["👩‍💻🇸🇪❤️?", "      ^"],
      ["𝒜ｱ?", "  ^"],
      ["a？", " ^^"],
      ["日本!", "^^^^^"],
    ])("the carets stand under their characters in %j", (text, carets) => {
      const wide = generateIn(mode, 'S = [^?？!]* ("!" / !.) { error("no"); }', { errors: "readable" });
      const frame = failure(wide, text, { grammarSource: "in" }).format([{ source: "in", text }]);
      expect(frame.split("\n").at(-1)).toBe(`  | ${carets}`);
    });

    test("code runs once, and its answers steer the explanation", () => {
      const counting = generateIn(
        mode,
        'S = &{ return ++options.runs === 1; } "a" "b"|{ return options.runs + 1; }| "c"',
        { errors: "readable" },
      );
      const options = { runs: 0 };
      expect([failure(counting, "abbb", options).message, options.runs]).toEqual([
        'Expected "c" but "b" found.',
        1,
      ]);
    });
  });

  describe("completion", () => {
    const offers = (grammar, prefix, options) =>
      generateIn(mode, grammar, { completion: true })
        .complete(prefix, options)
        .map(({ expected, offset }) => `${expected.text ?? expected.description ?? expected.type}@${offset}`)
        .sort();
    const query =
      'S = "select"i _ Name (_ !Keyword Name)? (_ "from"i _ Name)?\nKeyword = "from"i\nName "name" = [a-z]+\n_ "blank" = " "+';

    test.each([
      ["", ["select@0"]],
      ["SEL", ["select@0"]],
      ["select ", ["name@7"]],
      ["select a ", ["from@9", "name@9"]],
      ["select a fr", ["blank@11", "from@9"]],
      ["select 1", []],
    ])("after %j", (prefix, wanted) => expect(offers(query, prefix)).toEqual(wanted));

    test.each([
      ["", ["set@0"]],
      ["set", []],
      ["set ", ["name@4"]],
      ["set a", ["=@5"]],
      ["set a = ", ["name@8", "number@8", "string@8"]],
      ["set a = 'b c", ["string@8"]],
      ["set a = 1 ", ["set@10"]],
      ["set a = 1 # se", []],
      ["set a = 1 /* se", []],
      ["set a = 1 /* a */ se", ["set@18"]],
      ["set a = 1 # a\nse", ["set@14"]],
    ])("tokens that take their blanks, after %j", (prefix, wanted) => {
      const grammar = `S = Assignment*
Assignment "assignment" = "set" ![a-z] _ Name "=" _ (Name / Number / Text)
Name "name" = !("set" ![a-z]) [a-z]+ _
Number "number" = ("0x" [0-9a-f]+ / [0-9]+) _
Text "string" = "'" [^']* "'" _
_ "blank" = ([ \\n] / "#" [^\\n]* / "/*" (!"*/" .)* "*/")*`;
      expect(offers(grammar, prefix)).toEqual(wanted);
    });

    test("a token that takes the blanks before it starts after them", () => {
      expect(offers('S = "go" Name\nName "name" = _ [a-z]+\n_ "blank" = " "*', "go  ")).toEqual(["name@4"]);
    });

    test("white space is offered by its own name, and a comment not at all", () => {
      const grammar =
        'S = "go" _ "!"\n_ = (Space / Note)*\nSpace "space" = " "\nNote "comment" = "#" [^\\n]*';
      expect(offers(grammar, "go")).toEqual(["!@2", "space@2"]);
    });

    test.each([
      ['S = Word (_ ("OR" / ":" / ")") _ Word)*\nWord "word" = [^ ()]+\n_ = " "*', "ab", [" @2", ")@2"]],
      ['S = [a-z]+ " "* "in"', "ab", [" @2", "class@2"]],
      ['S = "go" _ "!"\n_ = (" " / "#" [^\\n]*)*', "go ", ["!@3"]],
      ['S = "k" (Less / ">" / "=")\nLess = "<"', "k", ["<@1", "=@1", ">@1"]],
      ['S = %lines<Line>\nLine = "do" %block<Line> / "end"', "do\n  ", ["do@5", "end@5"]],
    ])("%j after %j", (grammar, prefix, wanted) => expect(offers(grammar, prefix)).toEqual(wanted));

    test("offers what is whole and what is begun", () => {
      expect(offers('S = "getall" "!" / "get" "!"', "get")).toEqual(["!@3", "getall@0"]);
    });

    test("offers nothing that would come after the end", () => {
      expect(offers('S = (("go" / "stop") (";" / !.))*', "go")).toEqual([";@2"]);
    });

    test("offers what a lookahead waits for", () => {
      expect(offers('S = &("x" "=") "x" . "1" / "print"', "x")).toEqual(["=@1"]);
    });

    test("follows the grammar's predicates", () => {
      expect(offers('S = &{ return options.isAdmin; } "drop" / "list"', "", { isAdmin: false })).toEqual([
        "list@0",
      ]);
    });

    test("goes on after an error that was recovered from", () => {
      expect(offers('S = recover<("go" " " "home" ";"), ";">*', "oops;go h")).toEqual(["home@8"]);
    });
  });
});
