import { describe, expect, test } from "vitest";
import { format, lines } from "./support.js";

async function expectFormat(input, output, options) {
  expect(await format(input, options)).toBe(output);
  expect(await format(output, options)).toBe(output);
}

const expectKept = (text, options) => expectFormat(text, text, options);

describe("rules", () => {
  test("a short rule takes one line", () =>
    expectFormat(
      `Sign'sign'\n  ='+'\n  /'-';Digit=[0-9]{return +text()}`,
      lines`
      Sign "sign" = "+" / "-"
      Digit = [0-9] { return +text(); }
    `,
    ));

  test("of an extension, which needs none", async () => {
    await expectKept('%extend "./base.pegjs"\n');
    await expectFormat(
      `%extend'./base.pegjs';E=%super/%after< '+' >%left E"-"%operand/%after<K.OR>E"|"E\nL<X>=%super< X >%next<X,C>?`,
      lines`
      %extend "./base.pegjs"

      E
        = %super
        / %after<"+"> %left E "-" %operand
        / %after<K.OR> E "|" E

      L<X> = %super<X> %next<X, C>?
    `,
    );
  });

  test("a long one has = and each / beneath its name", () =>
    expectFormat(
      `Statement = IfStatement / WhileStatement / Block\nBlock = "{}"`,
      lines`
      Statement
        = IfStatement
        / WhileStatement
        / Block

      Block = "{}"
    `,
      { printWidth: 40 },
    ));

  test("alternatives with actions get a line each", () =>
    expectFormat(
      `Flag = "y" {return true} / "n" {return false}`,
      lines`
      Flag
        = "y" { return true; }
        / "n" { return false; }
    `,
    ));

  test("a sequence fills its lines, leaving room for the brace", () =>
    expectFormat(
      `Loop = "for" _ name:Name _ "in" _ list:Expression _ body:Block {return [name,body]}`,
      lines`
      Loop
        = "for" _ name:Name _ "in" _
          list:Expression _
          body:Block {
            return [name, body];
          }
    `,
      { printWidth: 33 },
    ));

  test("brackets, delimiters and arguments break like a rule", () =>
    expectKept(
      lines`
      Call
        = (
              FirstAlternative
            / SecondAlternative
          )*
          Separated<
            SomeLongItem,
            SomeLongSeparator
          >
          Item|1..,
            _ "a long delimiter" _
          |
    `,
      { printWidth: 30 },
    ));

  test("one blank line is kept between rules and between alternatives", () =>
    expectFormat(`A = a\n\n\n\nB = b\n\n\n / c\n`, "A = a\n\nB\n  = b\n\n  / c\n"));
});

test.each([
  ["operators", `@ x : $ a + & b ? ! . * lib.C`, `@x:$a+ &b? !.* lib.C`],
  ["counts", `a| 2 | b| .. | d|{return 1}..| c|n .. 3 , "," |`, `a|2| b|..| d|{ return 1; }..| c|n..3, ","|`],
  ["predicates", `& {return a} ! {return b}`, `&{ return a; } !{ return b; }`],
  ["arguments", `List < Item , "," / ";" > lib.Pair<a b,c>`, `List<Item, "," / ";"> lib.Pair<a b, c>`],
  ["quotes", String.raw`'a'i '"' '\'' "\\" '\x41'`, String.raw`"a"i '"' "'" "\\" "\x41"`],
  ["classes", String.raw`[\p{L}]u [^\]a-z]i [^] [😀-😎]`, String.raw`[\p{L}]u [^\]a-z]i [^] [😀-😎]`],
  ["idle brackets", `(("a")) $([a-z]+) x:(b?) !(c*)`, `"a" $[a-z]+ x:b? !c*`],
])("spells %s", (_, input, output) => expectFormat(`S = ${input}`, `S = ${output}\n`));

test.each([
  `!(!"a")`,
  `("b"+)?`,
  `($a)+`,
  `(a b) c`,
  `(x:a) y:b`,
  `(a / b) / c`,
  `x:(a / b)`,
  `(a { f(); }) b`,
  `(a { f(); }) { g(); }`,
  `a|.., b| (c|2|)`,
  `List<a|.., b| (c), d>`,
  `List<(a|.., b| { f(); }), d>`,
])("keeps the brackets of %s", (expression) => expectKept(`S = ${expression}\n`));

test("imports, initializers and parameters", () =>
  expectFormat(
    `import A,{B,'C' as D,} from './a.pegjs'\nimport*as e from"e";import "f"\n{{let a=1}};{a++}\nList< Item,Sep >"list"=Item|1..,Sep|`,
    lines`
      import A, { B, "C" as D } from "./a.pegjs";
      import * as e from "e";
      import "f";

      {{
        let a = 1;
      }}

      {
        a++;
      }

      List<Item, Sep> "list" = Item|1.., Sep|
    `,
  ));

describe("comments", () => {
  test("stay where they are", () =>
    expectKept(lines`
      // @pegsmith {
      //   "cache": true }

      import {
        A, // first
        B,
      } from "./a.pegjs";

      /** @type {number} */
      S // after the name
        = "a" // one
        // above
        / /* two */ "b" // three
          x: /* inner */ (c d /* last */)*
        // / "disabled"

      T = t // a long remark that runs well past the width of the line and moves nothing
      // the end
    `));

  test("after a trailing slash stay with their alternative", () =>
    expectFormat(`S = a / // about a\n  b // about b\n`, "S\n  = a // about a\n  / b // about b\n"));

  test("with a column of stars are indented again", () =>
    expectFormat(`   /**\n      * Text\n   */\nS = a`, "/**\n * Text\n */\nS = a\n"));

  test("never come between @ and its expression", () =>
    expectFormat(`S = a @(/* c */ b)`, "S = a /* c */ @b\n"));

  test("after a semicolon go on describing the next rule", () =>
    expectFormat(
      `A = a; // pegsmith-ignore unused-rule\nB = b; /** @type {string} */\nC = c`,
      "A = a\n// pegsmith-ignore unused-rule\nB = b\n/** @type {string} */\nC = c\n",
    ));
});

describe("prettier-ignore", () => {
  test("keeps a statement as it is", () =>
    expectFormat(
      `// prettier-ignore\n{ a  =  1 }\n// prettier-ignore\nA   = 'a'  /* c */ {f( )} // d\nB   = 'b'`,
      `// prettier-ignore\n{ a  =  1 }\n\n// prettier-ignore\nA   = 'a'  /* c */ {f( )} // d\nB = "b"\n`,
    ));

  test("keeps an alternative, an element or an action", () =>
    expectKept(lines`
      S
        = a
        // prettier-ignore
        / 'b'   c {f( )}
        / d /* prettier-ignore */ ( e )+ f
        / g /* prettier-ignore */ {f( )}
    `));
});

describe("options", () => {
  test("of Prettier apply to the grammar and to its code", () =>
    expectFormat(
      `import {A} from "a"\nS = "a" {if(x){return "b"}} / A`,
      `import {A} from 'a'\r\n\r\nS\r\n    = 'a' {\r\n          if (x) {\r\n              return 'b'\r\n          }\r\n      }\r\n    / A\r\n`,
      { singleQuote: true, semi: false, tabWidth: 4, bracketSpacing: false, endOfLine: "crlf" },
    ));

  test("useTabs", () => expectFormat(`S = a {f()} / b`, "S\n\t= a { f(); }\n\t/ b\n", { useTabs: true }));

  test("requirePragma and insertPragma", async () => {
    await expectKept("S  =  a", { requirePragma: true });
    await expectFormat("/** @prettier */\nS  =  a", "/** @prettier */\nS = a\n", { requirePragma: true });
    await expectFormat("S  =  a", "// @format\n\nS = a\n", { insertPragma: true });
  });
});

describe("old dialects", () => {
  test("are formatted under their option comment", () =>
    expectFormat(
      `// @pegsmith { "dialect": "0.8" }\nA = class:a / B = () / {return 1}\n\n// about C\nC =`,
      `// @pegsmith { "dialect": "0.8" }\nA = class:a /\n\nB\n  = ()\n  / { return 1; }\n\n// about C\nC =\n`,
    ));

  test("and without it, unless a rule looks unfinished", async () => {
    await expectFormat(`A = a B = (b /) c`, "A = a\nB = (b /) c\n");
    await expect(format(`A = a /\nB = b`)).rejects.toThrow('Expected an expression after "/" (1:7)');
  });
});
