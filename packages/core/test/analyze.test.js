// `analyze` and its `complete`, on the texts and grammars that each show one thing.
import { describe, expect } from "vitest";
import { compile } from "../src/public.ts";
import { expectWellFormed, nodesOf, sketch } from "./support/analysis.js";
import { generateIn, MODES } from "./support/modes.js";
import { failure, nest } from "./support/outcome.js";
import { test } from "./support/watchdog.js";

const SCRIPT = String.raw`
Program = _ @Statement*
Statement = While / Block / Call
While = "while" ![a-z] _ "(" _ test:Value ")" _ body:Statement { return build.loop(test, body); }
Block = "{" _ @Statement* "}" _
Call = name:Name "(" _ args:Value|.., "," _| ")" _ ";" _ { return build.call(name, args); }
Value = Name / Number / String
Name "name" = !("while" ![a-z]) @$[a-z]+ _
Number "number" = @$[0-9]+ _
String "string" = '"' @$[^"\r\n]* '"' _
_ = ([ \t\r\n] / Comment)*
Comment = "#" [^\r\n]*`;

describe.each(MODES)("in %s", (mode) => {
  const editor = (grammar, options) => generateIn(mode, grammar, { editor: true, ...options });
  const script = editor(SCRIPT);

  /** An analysis in short: the tree, the tokens, and each error with the text that its fix makes. */
  function summary(parser, text, options) {
    const analysis = parser.analyze(text, options);
    expectWellFormed(analysis, text);
    const fixed = ({ edits: [edit] }) => text.slice(0, edit.start) + edit.text + text.slice(edit.end);
    return {
      tree: sketch(analysis.tree, text),
      tokens: analysis.tokens.map(({ kind, start, end }) => `${kind} ${text.slice(start, end)}`),
      errors: analysis.errors.map(({ location, message }) => `${location.start.offset}: ${message}`),
      fixes: analysis.errors.map(({ fix }) => fix && fixed(fix)),
    };
  }

  describe("the tree", () => {
    test("has the rules as written, with labels and comments, though no builder is there", () => {
      expect(summary(script, "f(1, x); # go").tree).toBe(
        'Program(Statement(Call(name:Name"f" args:Value(Number"1") args:Value(Name"x") Comment"# go")))',
      );
    });

    test.each([
      [
        "levels",
        'E = %left a:E "+" b:E / %right a:E "^" b:E / %atom N\nN = [0-9]',
        "1+2^3+4",
        'E(a:E(a:E(N"1") b:E(a:E(N"2") b:E(N"3"))) b:E(N"4"))',
      ],
      [
        "left recursion",
        'Sum = left:Sum "-" right:N / N\nN = [0-9]',
        "1-2-3",
        'Sum(left:Sum(left:Sum(N"1") right:N"2") right:N"3")',
      ],
      [
        "indentation",
        "Tree = %lines<Node>\nNode = name:Name inner:%block<Node>?\nName = $[a-z]+",
        "a\n  b\nc",
        'Tree(Node(name:Name"a" inner:Node(name:Name"b")) Node(name:Name"c"))',
      ],
      [
        "parameters",
        'Top = List<Digit>\nList<Item> = "[" first:Item ("," Item)* "]"\nDigit = [0-9]',
        "[1,2]",
        'Top(List(first:Digit"1" Digit"2"))',
      ],
      [
        "%state",
        '%state depth = 0\nItem = "(" %with(depth = depth + 1) Item* ")" / &{ return depth > 1; } Deep / Flat\nDeep = "x"\nFlat = "x"',
        "(x(x))",
        'Item(Item(Flat"x") Item(Item(Deep"x")))',
      ],
      [
        "state of the initializer",
        '{ const seen = new Set(); }\nAll = (New / Old)|.., ","|\nNew = w:$[a-z]+ !{ return seen.has(w); } { seen.add(w); }\nOld = [a-z]+',
        "a,b,a",
        'All(New"a" New"b" Old"a")',
      ],
      [
        "a count in the text",
        'All = Row*\nRow = n:Count ":" cells:Cell|n, ","|\nCount = [0-9]+ { return +text(); }\nCell = [a-z]+',
        "2:a,b1:c",
        'All(Row(n:Count"2" cells:Cell"a" cells:Cell"b") Row(n:Count"1" cells:Cell"c"))',
      ],
      [
        "recover",
        'All = recover<Item, ";">*\nItem = Word ";"\nWord = $[a-z]+',
        "a;b;",
        'All(Item(Word"a") Item(Word"b"))',
      ],
    ])("follows %s", (_, grammar, text, tree) => {
      expect(summary(editor(grammar), text)).toMatchObject({ tree, errors: [] });
    });

    test("follows the options of parse", () => {
      const grammar = 'Top = Any\nAny = &{ return options.loud; } Loud / Soft\nLoud = "a"\nSoft = "a"';
      const parser = editor(grammar, { allowedStartRules: ["Top", "Any"] });
      expect(summary(parser, "a").tree).toBe('Top(Any(Soft"a"))');
      expect(summary(parser, "a", { startRule: "Any", loud: true }).tree).toBe('Any(Loud"a")');
      expect(parser.analyze("b", { grammarSource: "x" }).errors[0].location.source).toBe("x");
    });

    test("takes the rules of an imported grammar", () => {
      const loadGrammar = (source) => ({ source, text: 'Pair = a:Digit "," b:Digit\nDigit = [0-9]' });
      const parser = editor('import { Pair } from "./pair.pegjs";\nTop = "(" Pair ")"', { loadGrammar });
      expect(summary(parser, "(1,)").tree).toBe('Top(Pair(a:Digit"1" %missing""))');
    });

    test("has offsets of the text as given, though the initializer changes it", () => {
      const parser = editor('{ input = input.replace(/\\r/g, ""); }\nAll = (Word "\\n")*\nWord = $[a-z]+');
      expect(summary(parser, "ab\r\ncd\r\n").tree).toBe('All(Word"ab" Word"cd")');
    });

    test("does not need an initializer that throws for want of builders", () => {
      const parser = editor(
        "{ const { make } = options.builders; }\nAll = w:Word { return make(w); }\nWord = $[a-z]+",
      );
      expect(summary(parser, "ab")).toMatchObject({ tree: 'All(w:Word"ab")', errors: [] });
    });
  });

  describe("tokens", () => {
    test("have kinds, and leave out the blanks that their rules take", () => {
      expect(summary(script, 'while (x ) f(1 , "a b" ); # go').tokens.join("|")).toBe(
        'keyword while|punctuation (|name x|punctuation )|name f|punctuation (|number 1|punctuation ,|string "a b"|punctuation )|punctuation ;|comment # go',
      );
    });

    test.each(["[<>=!]+", '$([<>!] "="?)'])("an operator that is written %s is one", (operator) => {
      expect(summary(editor(`S = N Op N\nOp = ${operator}\nN = [0-9]+`), "1>=2").tokens[1]).toBe(
        "operator >=",
      );
    });

    test("include a string that is still open, and what was skipped", () => {
      expect(summary(script, 'f("a b').tokens.at(-1)).toBe('string "a b');
      expect(summary(script, "f(); @ g();").tokens).toContain("invalid @");
    });

    test("take their kinds from the option, which also tells messages and completion what a blank is", () => {
      const grammar = 'Pairs = (Field ":" Gap Digits Gap)*\nField = [a-z]+\nDigits = [0-9]+\nGap = "~"*';
      const parser = editor(grammar, { tokens: { Field: "property", Gap: "blank" } });
      expect(summary(parser, "ab:~12")).toMatchObject({
        tree: 'Pairs(Field"ab" Digits"12")',
        tokens: ["property ab", "punctuation :", "punctuation ~", "number 12"],
      });
      expect(summary(parser, "a:").errors).toEqual(["2: Expected a digit but end of input found."]);
      expect(JSON.stringify(parser.complete("a:"))).not.toContain("~");
    });
  });

  describe("errors", () => {
    test.each([
      ["f(1 2); g();", "f(1, 2); g();"],
      ["f(1; g();", "f(1); g();"],
      ["f()\ng();", "f();\ng();"],
      ['f(+a", "b"); g();', 'f("+a", "b"); g();'],
      ["f()); g();", "f(); g();"],
      ["f(); g()", "f(); g();"],
    ])("%j is one error, with a fix", (text, fixed) => {
      const { fixes, tree } = summary(script, text);
      expect(fixes).toEqual([fixed]);
      expect(tree).toContain('Call(name:Name"g"');
    });

    test("come in order, and the first is that of a readable parse", () => {
      const text = "a(1,); b(); c(@); d();";
      const readable = generateIn(mode, SCRIPT.replace(/\{ return build.*/g, ""), { errors: "readable" });
      const { message, location, expected } = failure(readable, text);
      const { errors } = script.analyze(text);
      expect(errors.map((error) => error.location.start.offset)).toEqual([4, 14]);
      expect(errors[0]).toBeInstanceOf(script.SyntaxError);
      expect(errors[0]).toMatchObject({ message, location, expected });
    });

    test("brackets left open at the end are one, and keep their nodes", () => {
      const { errors, tree } = summary(script, "{ { f(1");
      expect(errors).toHaveLength(1);
      expect(tree).toMatch(
        /Block\(Statement\(Block\(Statement\(Call\(name:Name"f" args:Value\(Number"1"\) %missing/,
      );
    });

    test("an error() of an action is one among others", () => {
      const parser = editor('All = (Byte ";")*\nByte = n:$[0-9]+ { if (n > 255) error("Too large."); }');
      expect(summary(parser, "1;300;2;3;;4;5;999;").errors).toEqual([
        "2: Too large.",
        '10: Expected a digit or end of input but ";" found.',
        "15: Too large.",
      ]);
    });

    test("an error() in each of several lines in a row is found", () => {
      const parser = editor('All = Line*\nLine = n:$[0-9]+ "\\n" { if (n > 255) error("Too large."); }');
      expect(parser.analyze("300\n400\n500\n").errors).toHaveLength(3);
    });

    test.each([
      ["[1,tr", ["punctuation [", "number 1", "punctuation ,", "keyword tr"], undefined],
      [
        "[[1],!",
        ["punctuation [", "punctuation [", "number 1", "punctuation ]", "punctuation ,", "invalid !"],
        undefined,
      ],
      ["tr", ["keyword tr"], "true"],
    ])("a last token that is half typed or wrong costs nothing before it: %j", (text, tokens, fixed) => {
      const parser = editor('Value = "[" Value|.., ","| "]" / [0-9]+ / "true"');
      expect(summary(parser, text)).toMatchObject({ tokens, fixes: [fixed] });
    });

    test("a word that a predicate refuses costs only its own term", () => {
      const parser = editor(`Query = Term|.., " "|
Term = Field ":" [a-z]+
Field "field" = name:$[a-z]+ &{ return name === "is"; }`);
      expect(summary(parser, "iss:a is:b is:c").tree).toMatch(/^Query\(%skipped"iss:a " Term.* Term/);
      expect(summary(parser, "is:a st").fixes).toEqual(["is:a"]);
    });

    test("no repair opens a string that takes in the mistakes after it", () => {
      const parser = editor(`All = (("x'" [^']* "'" / [0-9]) ";")*`);
      expect(summary(parser, `#;${"1;".repeat(1500)};2;`).errors).toHaveLength(2);
    });

    test("a backslash that begins no escape is doubled", () => {
      const parser = editor(String.raw`Text = '"' ([^"\\] / "\\" ('"' / "\\" / "n"))* '"'`);
      expect(summary(parser, String.raw`"C:\dir"`).fixes).toEqual([String.raw`"C:\\dir"`]);
    });

    test("the first has the hint of a readable parse, where code decides what is reserved", () => {
      const grammar = `Q = "select " Id Id? ("from " Id ("join " Id)?)?
Id "name" = !Reserved $[a-z]+ " "*
Reserved = w:$[a-z]+ &{ return w === "from" || w === "join"; }`;
      const parser = editor(grammar, { errors: "readable" });
      const text = "select a fromt join u";
      expect(parser.analyze(text).errors[0].message).toBe(failure(parser, text).message);
    });

    test("hints are also data", () => {
      const hints = (text) => script.analyze(text).errors[0].hints;
      expect(hints("f(while);")).toEqual([{ code: "reserved-word", words: ["while"] }]);
      expect(hints("f(1")).toEqual([{ code: "unclosed", words: ["("] }]);
    });

    test("a misspelt keyword is put right", () => {
      const parser = editor('All = (("print" / "return") " " [0-9]+ ";")*');
      expect(summary(parser, "pritn 1;return 2;").fixes).toEqual(["print 1;return 2;"]);
      expect(parser.analyze("pritn 1;").errors[0].hints).toEqual([
        { code: "misspelt-keyword", words: ["print", "pritn"] },
      ]);
    });

    test.each(["\r\n", "\r"])("lines that end in %j give the same tokens and errors", (lineEnd) => {
      const text = '# a\nf(1 2);\n{ g("b")\n}\n';
      const [clean, saved] = [text, text.replaceAll("\n", lineEnd)].map((each) => summary(script, each));
      expect(saved.tokens).toEqual(clean.tokens);
      expect(saved.fixes).toEqual(clean.fixes.map((fix) => fix.replaceAll("\n", lineEnd)));
    });

    test("past a thousand, the rest is one skipped node", () => {
      const text = "f(1); g(2,); h(3);\n".repeat(1100);
      const { errors, tree } = script.analyze(text);
      expect(errors).toHaveLength(1001);
      expect(tree.children.at(-1)).toMatchObject({ rule: "%skipped", end: text.length });
    });

    test("text that nests too deeply is an error, and the rest is skipped", () => {
      const text = `f();${nest("{", "", "}", 200_000)}`;
      const { errors, tree } = script.analyze(text);
      expect(errors.map(({ message }) => message)).toEqual(["The input is nested too deeply."]);
      expect(nodesOf(tree).filter(({ rule }) => rule === "Call" || rule === "%skipped")).toHaveLength(2);
    });
  });

  describe("complete", () => {
    const search = editor(`
Query = Term|.., " "|
Term = field:Field ":" value:Value
Field "field" = $[a-z]+
Value "value" = $[a-z]+`);

    test("offers a half-typed value from its start, and says what it is within", () => {
      expect(search.complete("is:new status:op")).toContainEqual({
        expected: { type: "other", description: "value" },
        offset: 14,
        within: [
          { rule: "Query", start: 0, labels: {} },
          { rule: "Term", start: 7, labels: { field: "status" } },
          { rule: "Value", start: 14, labels: {} },
        ],
      });
    });

    test("offers a value, and not the choice of terms that it is in", () => {
      const parser = editor('Term = Filter / Word\nFilter = field:Word ":" Word\nWord = $[a-z]+');
      expect(parser.complete("status:op")).toMatchObject([{ expected: { description: "word" }, offset: 7 }]);
    });

    test.each([
      ['E = %left left:E "+" E / %atom [0-9]', "1+2+", "1+2"],
      ['E = left:E "." N / N\nN = [a-z]+', "a.b.", "a.b"],
    ])("has the text of a left operand: %j", (grammar, prefix, left) => {
      expect(editor(grammar).complete(prefix)[0].within[0].labels).toEqual({ left });
    });

    test("does not mend an earlier mistake by opening what takes in the rest", () => {
      const parser = editor('All = (("[" [^\\]]* "]" / [0-9] / "stop") ";")*');
      expect(parser.complete("#;1;;2;st")).toMatchObject([{ expected: { text: "stop" }, offset: 7 }]);
    });

    test("gets past an earlier mistake", () => {
      const [{ offset, within }] = search.complete("is::new by:me status:");
      expect([offset, within[1].labels]).toEqual([21, { field: "status" }]);
    });
  });

  test("a parser names the marks of its comments", () => {
    expect(script.analyze.comments).toEqual({ line: "#" });
  });
});

test("without the option, a parser has nothing of analyze", () => {
  expect(compile(SCRIPT, { errors: "readable", completion: true }).code).not.toMatch(
    /analyze|scout|\$editor/i,
  );
});
