// Grammars that extend grammars.
import { describe, expect, test } from "vitest";
import { applyEdits } from "../src/index.ts";
import { compile, generate } from "../src/public.ts";
import { faults, inFiles } from "./support/files.js";
import { runInNode } from "./support/modules.js";
import { failure } from "./support/outcome.js";

const LIST = 'List = "[" @Item|.., ","| "]"\nItem = List / Atom\nAtom = d:[0-9] { return +d; }';
const WIDE = '%extend "./base.pegjs"\nAtom = "T" { return true; } / %super';
const SUMS = `E
  = %left a:E "+" b:E { return \`(\${a}+\${b})\`; }
  / %left a:E Times b:E { return \`(\${a}*\${b})\`; }
  / %atom [0-9]
  / "(" @E ")"
Times = "*"`;
const binary = (sign) => `a:E "${sign}" b:E { return \`(\${a}${sign}\${b})\`; }`;

const extending = (base, rules, others) => ({
  "main.pegjs": `%extend "./base.pegjs"\n${rules}`,
  "base.pegjs": base,
  ...others,
});
const compileFiles = (files, options) => compile(files["main.pegjs"], { ...inFiles(files), ...options });

describe.each(["speed", "size"])("tuned for %s", (optimize) => {
  const parserOf = (files, options) =>
    generate(files["main.pegjs"], {
      ...inFiles(files),
      optimize,
      warning: (_, message) => expect.unreachable(message),
      ...options,
    });
  const stopsAt = (parser, input) => failure(parser, input).location.start.offset;

  test("a chain, as Windows saves it", () => {
    const files = {
      "main.pegjs": '%extend "./wide.pegjs";\nAtom = %super / "N"',
      "wide.pegjs": WIDE,
      "base.pegjs": LIST,
    };
    for (const name in files) files[name] = `\ufeff${files[name].replaceAll("\n", "\r\n")}\r\n`;
    expect(parserOf(files).parse("[N,[T],2]")).toEqual(["N", [true], 2]);
  });

  test("an import gives the base unchanged, even in its extension and under a further one", () => {
    const files = {
      "main.pegjs":
        'import Plain from "./base.pegjs"\nimport Wide, * as w from "./wide.pegjs"\nS = "p" @Plain / "w" @Wide / "i" @w.Item',
      "wide.pegjs": WIDE,
      "base.pegjs": LIST,
    };
    const both = parserOf(files);
    expect([both.parse("w[T]"), both.parse("iT"), stopsAt(both, "p[T]")]).toEqual([[true], true, 2]);

    files["wide.pegjs"] =
      'import Plain from "./base.pegjs"\n%extend "./base.pegjs"\nAtom = "\'" @Plain / "T" / %super';
    files["main.pegjs"] = '%extend "./wide.pegjs"\nAtom = "N" / %super';
    const quoting = parserOf(files);
    expect([quoting.parse("[T,N,'[1]]"), stopsAt(quoting, "['[T]]"), stopsAt(quoting, "['[N]]")]).toEqual([
      ["T", "N", [1]],
      3,
      3,
    ]);

    files["main.pegjs"] = '%extend "./wide.pegjs"\nPlain = "-" / %super';
    const replacing = parserOf(files);
    expect([replacing.parse("['-,'[[1]]]"), stopsAt(replacing, "[-]"), stopsAt(replacing, "['[-]]")]).toEqual(
      [["-", [[1]]], 1, 3],
    );
  });

  test("two extensions of one base keep apart", () => {
    const files = extending(LIST, 'import Wide from "./wide.pegjs"\nAtom = "w" @Wide / "N" / %super', {
      "wide.pegjs": WIDE,
    });
    const parser = parserOf(files);
    expect([parser.parse("[N,w[T]]"), stopsAt(parser, "[T]"), stopsAt(parser, "[w[N]]")]).toEqual([
      ["N", [true]],
      1,
      3,
    ]);
  });

  describe("a base of several files", () => {
    const parts = {
      "lib/tokens.pegjs":
        'import { S } from "../base.pegjs"\nNumber = @$Digit+ _\nGroup = "(" @S ")"\nDigit = [0-9]\n_ = " "*',
    };
    const base =
      'import { Number as Num } from "./lib/tokens.pegjs"\nimport * as t from "./lib/tokens.pegjs"\nS = Num / t.Group';

    test.each([
      ['Digit = %super / "x"', "(1x)", "1x"],
      ['Num = "#" / %super', "(#)", "#"],
      ['S = "-" @t.Number / "+" @Number / %super\n_ = "_"*', "(-1_)", "1"],
      ['import { Number } from "./lib/tokens.pegjs"\nS = "-" @Number / %super\n_ = "_"*', "-1_", "1"],
    ])("%s", (rules, input, value) =>
      expect(parserOf(extending(base, rules, parts)).parse(input)).toBe(value),
    );

    test("is unchanged for a file that is no part of it, unless that imports from the extension", () => {
      const rules = 'import { A, B } from "./more.pegjs"\nS = A / B / %super\nDigit = "x"';
      const more =
        'import { Number } from "./lib/tokens.pegjs"\nimport * as main from "./main.pegjs"\nA = "a" @Number\nB = "b" @main.Number';
      const parser = parserOf(extending(base, rules, { ...parts, "more.pegjs": more }));
      expect(["a1", "bx", "x"].map((input) => parser.parse(input))).toEqual(["1", "x", "x"]);
    });

    test("of which one is an extension", () => {
      const files = {
        "main.pegjs": '%extend "./doc.pegjs"\nAtom = "N" / %super\nDoc = %super / "i" @Item',
        "doc.pegjs": 'import Wide from "./wide.pegjs"\nDoc = "d" @Wide',
        "wide.pegjs": WIDE,
        "base.pegjs": LIST,
      };
      expect(["d[N,T,1]", "i[N,T]"].map((input) => parserOf(files).parse(input))).toEqual([
        ["N", true, 1],
        ["N", true],
      ]);
    });
  });

  test("the start rule is the base's, or what an option says, also for a default import", () => {
    const base = `// @pegsmith { "allowedStartRules": ["Item", "List"] }\n${LIST}`;
    expect(parserOf(extending(base, "")).StartRules).toEqual(["Item", "List"]);
    expect(parserOf(extending(base, 'New = "n"'), { allowedStartRules: ["*"] }).StartRules).toEqual([
      "Item",
      "List",
      "Atom",
      "New",
    ]);
    const files = {
      "main.pegjs": 'import A from "./a.pegjs"\nimport B from "./b.pegjs"\nS = A B',
      "a.pegjs": '%extend "./base.pegjs"',
      "b.pegjs": '// @pegsmith { "allowedStartRules": ["New"] }\n%extend "./a.pegjs"\nOther = "o"\nNew = "n"',
      "base.pegjs": base,
    };
    expect(parserOf(files).parse("1n")).toEqual([1, "n"]);
  });

  test("a plugin does not move the start rule", () => {
    const plugins = [{ use: (config) => config.passes.transform.push(() => {}) }];
    expect(parserOf(extending(LIST, 'Atom = "T"'), { plugins }).parse("[T]")).toEqual(["T"]);
  });

  test("%super passes parameters on, with the labels that they read, or takes others", () => {
    const base = "S = n:[0-9] @Many<c:[a-z] &{ return n > 0; } { return c + n; }>\nMany<X> = X+";
    const parser = parserOf(extending(base, 'Many<Y> = "(" @%super<@Y ","> ")" / "-" @Many<Y> / %super'));
    expect(["1-ab", "2(a,b,)"].map((input) => parser.parse(input))).toEqual([
      ["a1", "b1"],
      ["a2", "b2"],
    ]);
    expect(stopsAt(parser, "0a")).toBe(1);
  });

  test.each(["", '"sum"'])("left recursion grows through both rules, with the display name %j", (name) => {
    const base = `E ${name} = a:E "+" b:N { return a + b; } / N\nN = d:[0-9] { return +d; }`;
    const parser = parserOf(
      extending(base, 'E = a:E "-" b:N { return a - b; } / %super / "t" { return 10; }'),
    );
    expect(["9-3+2-1", "t+1-2"].map((input) => parser.parse(input))).toEqual([7, 9]);
  });

  test.each([
    [`%left ${binary("|")} / %super`, "1|2+3|(4|5)", "((1|(2+3))|(4|5))"],
    [`%super / %right ${binary("^")}`, "1*2^3^4+5", "((1*(2^(3^4)))+5)"],
    [`%super / %after<"+"> ${binary("-")} / ${binary("~")}`, "1-2+3~4*5", "(((1-2)+3)~(4*5))"],
    [
      `%after<"+"> %left ${binary("@")} / %after<"+"> ${binary("-")} / %super`,
      "1-2@3*4+5",
      "((1-(2@(3*4)))+5)",
    ],
    [`%super / %after<Times> ${binary("/")}`, "1+2/3*4", "(1+((2/3)*4))"],
    ['"x" / %super / "y"', "x*y+(x)", "((x*y)+x)"],
    ["%super", "1+2*3", "(1+(2*3))"],
    ['"x" / v:%super { return `<${v}>`; }', "1+2*(x)", "<(1+(2*x))>"],
    [`%left ${binary("|")} / %atom %super`, "1+2|3*(4|5)", "((1+2)|(3*(4|5)))"],
  ])("levels: %s", (body, input, value) =>
    expect(parserOf(extending(SUMS, `E = ${body}`)).parse(input)).toBe(value),
  );

  test("levels are added along a chain, to a rule with parameters, and shift what %operand takes", () => {
    const files = {
      "main.pegjs": '%extend "./mid.pegjs"\nE<A> = %super / %after<"-"> E<A> "+" E<A>',
      "mid.pegjs": '%extend "./base.pegjs"\nE<B> = %left E<B> "|" E<B> / %super / %left E<B> "-" E<B>',
      "base.pegjs": 'S = E<[0-9]>\nE<N> = %left E<N> "&" E<N> / %none E<N> "~" %operand "&" E<N> / %atom N',
    };
    expect(parserOf(files).parse("1~2+3&4|5")).toEqual([["1", "~", ["2", "+", "3"], "&", "4"], "|", "5"]);
  });

  test("levels can be put over a rule that has none", () => {
    const parser = parserOf(extending('E = [0-9] / "(" @E ")"', `E = %left ${binary("+")} / %super`));
    expect(parser.parse("1+(2+3)+4")).toBe("((1+(2+3))+4)");
  });

  test("%super keeps its display name, unless the replacement has one", () => {
    const message = (base, rule) => failure(parserOf(extending(base, rule)), "?").message;
    expect(message('S "digit" = [0-9]', 'S = "x" / %super')).toBe('Expected "x" or digit but "?" found.');
    expect(message('S "digit" = [0-9]', 'S "value" = "x" / %super')).toBe('Expected value but "?" found.');
    expect(message(SUMS.replace("E", 'E "sum"'), 'E = "x" / %super')).toBe('Expected sum but "?" found.');
  });

  test("each file has its own initializers, of which the base's run first, and state is shared", () => {
    const base = `%state depth = 0\n%state own = "base"\n{ const name: string = "base"; options.log.push(name); }
S = "(" @%with(depth = depth + 1) S ")" / X\nX = "x" { return [name, own, depth]; }`;
    const rules = `%state own = "main"\n{ const name = "main"; options.log.push(name); }
X = "!" @%with(depth = depth * 10) %super / "y" { return [name, own, depth]; }`;
    const [parser, log] = [parserOf(extending(base, rules)), []];
    expect(["((!x))", "(y)"].map((input) => parser.parse(input, { log }))).toEqual([
      ["base", "base", 20],
      ["main", "main", 1],
    ]);
    expect(log.slice(0, 2)).toEqual(["base", "main"]);
  });

  test("a file is set up before all that import it", () => {
    const logs = (name) => `{ options.log.push("${name}"); }`;
    const files = {
      "main.pegjs": `import Z from "./z.pegjs"\n%extend "./base.pegjs"\n${logs("main")}\nS = Z / %super`,
      "base.pegjs": `import Z from "./z.pegjs"\n${logs("base")}\nS = "b" Z`,
      "z.pegjs": `${logs("z")}\nZ = "z"`,
    };
    const log = [];
    parserOf(files).parse("z", { log });
    expect(log).toEqual(["z", "base", "main"]);
  });

  test("a base in an old dialect keeps its meaning, which the extension does not take on", () => {
    const base = '// @pegsmith { "dialect": "0.7" }\nS = A? B\nA = "a"*\nB = "b" { return null; } / "b" "!"';
    const parser = parserOf(extending(base, 'A = "x" { return null; }\nB = %super / "c" "d"?'));
    expect(["xb!", "c"].map((input) => parser.parse(input))).toEqual([
      [null, ["b", "!"]],
      ["", ["c", null]],
    ]);
    expect(parser.StartRules).toEqual(["S", "A", "B"]);
  });

  test("the base's options hold for errors and for analyze, where a replacement is one node", () => {
    const base =
      '// @pegsmith { "errors": "readable", "editor": true, "tokens": { "Key": "property" } }\nS = _ (Key "=" _ Value _)*\nKey = $[a-z]+\nValue = Number\nNumber = $[0-9]+\n_ "space" = " "*';
    const parser = parserOf(extending(base, 'Value = "on" / %super\n_ = %super ("#" [^\\n]* "\\n" %super)*'));
    const byHand = generate(
      base
        .replace("= Number", '= "on" / Number')
        .replace(/_ "space".*/, '_ = " "* ("#" [^\\n]* "\\n" " "*)*'),
    );
    const names = ({ rule, children }) => [rule, ...children.map(names)];
    for (const text of ["a=1 # one\n b=on", "a= # one\n", "a=1 b on"]) {
      const [seen, wanted] = [parser, byHand].map((each) => each.analyze(text));
      expect([names(seen.tree), seen.tokens, seen.errors.map(({ message }) => message)]).toEqual([
        names(wanted.tree),
        wanted.tokens,
        wanted.errors.map(({ message }) => message),
      ]);
    }
  });
});

test.each([
  [LIST, 'Atom = "T" / %super', LIST.replace("Atom = ", 'Atom = "T" / ')],
  ['S = S "+" N / N\nN = [0-9]', 'S = S "-" N / %super', 'S = S "-" N / S "+" N / N\nN = [0-9]'],
  [SUMS, `E = %left ${binary("|")} / %super`, SUMS.replace("= %left", `= %left ${binary("|")} / %left`)],
])("the code is that of the grammar merged by hand: %#", (base, rules, merged) => {
  const linesOf = ({ code }) => code.replace(/\d+/g, "").split("\n").sort();
  expect(linesOf(compileFiles(extending(base, rules)))).toEqual(linesOf(compile(merged)));
});

test("a long chain that uses %super twice in each link gives a small parser", () => {
  const files = { "0.pegjs": 'S = "a"', "main.pegjs": '%extend "./40.pegjs"' };
  for (let link = 1; link <= 40; link++)
    files[`${link}.pegjs`] = `%extend "./${link - 1}.pegjs"\nS = "(" %super ")" / "[" %super "]"`;
  expect(
    generate(files["main.pegjs"], inFiles(files)).parse(`${"([".repeat(20)}a${"])".repeat(20)}`),
  ).toHaveLength(3);
  expect(compileFiles(files).code.length).toBeLessThan(500_000);
});

test("the base's modules are found from where it is, and a rule of a compiled parser can be replaced", () => {
  const files = {
    "main.pegjs":
      '// @pegsmith { "dependencies": { "one": "./one.mjs" } }\n%extend "./lib/base.pegjs"\nDigit = "x" { return one; } / %super',
    "lib/base.pegjs":
      '// @pegsmith { "dependencies": { "two": "./two.mjs" }, "format": "umd" }\nimport { Digit } from "./digit.mjs"\nS = all:Digit+ { return [...all, two]; }',
  };
  const { code, dependencies, map } = compileFiles(files);
  expect([dependencies, map.sources]).toEqual([["lib/base.pegjs"], ["main.pegjs", "lib/base.pegjs"]]);
  const modules = {
    "one.mjs": "export default 1;",
    "lib/two.mjs": "export default 2;",
    "lib/digit.mjs": compile("Digit = [0-9]").code,
  };
  expect(
    runInNode({
      ...modules,
      "g.mjs": code,
      "main.mjs": 'import g from "./g.mjs"; console.log(JSON.stringify(g.parse("x7")));',
    }),
  ).toEqual([1, "7", 2]);
});

describe("faults", () => {
  const twice = { "a.pegjs": 'A = X\nX = "a"', "b.pegjs": 'B = X\nX = "b"' };
  const importsTwice = 'import A from "./a.pegjs"\nimport B from "./b.pegjs"\nS = A B';

  test.each([
    [
      { "main.pegjs": '%extend "./gone.pegjs"\nS = %super Other lib.X' },
      'main.pegjs:1:9 Cannot find the grammar "./gone.pegjs"',
    ],
    [{ "main.pegjs": '%extend "./gone.pegjs"' }, "main.pegjs:1:9 Cannot find"],
    [{ "main.pegjs": '%extend "./parser.js"\nS = %super' }, "main.pegjs:1:9 Only a grammar can be extended"],
    [{ "main.pegjs": '%extend "./main.pegjs"\nS = %super' }, "main.pegjs:1:9 A grammar cannot extend itself"],
    [
      extending('%extend "./main.pegjs"\nS = %super', "S = %super"),
      "main.pegjs:1:9 A grammar cannot extend itself: main.pegjs -> base.pegjs -> main.pegjs",
    ],
    [extending(LIST, '%extend "./base.pegjs"'), "main.pegjs:2:1 A grammar can extend only one other"],
    [{ "main.pegjs": 'S = "a"\n%extend "./base.pegjs"' }, "main.pegjs:2:1 %extend has to stand at the top"],
    [
      { "main.pegjs": '{ }\n%extend "./base.pegjs"\nS = "a"' },
      "main.pegjs:2:1 %extend has to stand at the top",
    ],
    [
      { "main.pegjs": '%extends "./base.pegjs"\nS = "a"' },
      'main.pegjs:1:1 Unknown keyword "%extends"; did you mean "%extend"?',
    ],
    [extending('S = ("a"\nT = "b"', "T = %super U"), "base.pegjs:"],
    [
      extending(LIST, "Atmo = %super"),
      'main.pegjs:2:8 %super has nothing to replace, as the base has no rule "Atmo"; did you mean "Atom"?',
    ],
    [extending(LIST, "Atom = Itme"), 'main.pegjs:2:8 Rule "Itme" is not defined; did you mean "Item"?'],
    [
      extending(LIST, "Atom<X> = X"),
      'main.pegjs:2:1 Rule "Atom" needs as many parameters as the rule that it replaces, which has none',
    ],
    [extending(LIST, 'Atom = %super<"a">'), 'main.pegjs:2:8 Rule "Atom" takes no arguments but is given 1'],
    [extending('S = A*\nA = "a"', "A = %super?"), "base.pegjs:1:5 Possible infinite loop"],
    [extending(importsTwice, 'X = "x"', twice), 'main.pegjs:2:1 The base has several rules "X"'],
    [
      extending('import Alias from "./a.pegjs"\nS = Alias', 'Alias = "1"\nA = "2"', twice),
      'main.pegjs:3:1 Rules "Alias" and "A" replace the same rule',
    ],
    [extending(importsTwice, "S = X", twice), 'main.pegjs:2:5 The base has several rules "X"'],
    [extending(LIST, 'import Atom from "./a.pegjs"', twice), 'main.pegjs:2:8 The base has a rule "Atom" too'],
    [extending(SUMS, 'E = E "-" E / %super'), "main.pegjs:2:5 Beside %super, an operator needs a marker"],
    [
      extending(SUMS, 'E = %super / %after<"-"> E "-" E'),
      'main.pegjs:2:21 The levels that "E" inherits have no such operator',
    ],
    [extending(SUMS, 'E = %after<"+"> E "-" E / %atom "1"'), "main.pegjs:2:5 %after needs %super"],
    [extending(LIST, 'Atom = %super / %after<"+"> "x"'), "main.pegjs:2:17 %after needs %super"],
    [extending(LIST, 'Atom = %super / "12"'), "main.pegjs:2:17 This alternative can never match"],
    [
      extending(LIST, 'Whitespace = " " Whitespace?'),
      'main.pegjs:2:1 Rule "Whitespace" replaces nothing and is never used; the nearest name in the base is "Item"',
    ],
    [
      {
        ...extending(LIST, ""),
        "main.pegjs": '%extend "./mid.pegjs"',
        "mid.pegjs": '%extend "./base.pegjs"\nAtmo = "T"\nOffered = "o"',
      },
      'mid.pegjs:2:1 Rule "Atmo" replaces nothing',
    ],
  ])("%#: %j", (files, wanted) => expect(faults(files)).toEqual([expect.stringContaining(wanted)]));

  test("a misspelt name has a fix, and the rules that it alone uses get no warning", () => {
    const files = extending(LIST, 'True = "T"\nAtmo = True');
    const { diagnostics } = compileFiles(files);
    expect(diagnostics.map(({ severity, code }) => `${severity} ${code}`)).toEqual([
      "info unused-rule",
      "warning replaces-nothing",
    ]);
    files["main.pegjs"] = applyEdits(files["main.pegjs"], diagnostics[1].fix.edits).toString();
    expect(faults(files)).toEqual([]);
  });

  test("a chain has a greatest length, and so has the number of ways in which a file is extended", () => {
    const chain = { "main.pegjs": '%extend "./70.pegjs"', "0.pegjs": 'S = "a"' };
    for (let link = 1; link <= 70; link++) chain[`${link}.pegjs`] = `%extend "./${link - 1}.pegjs"`;
    expect(faults(chain)).toEqual([expect.stringContaining("Extensions nest more than 64 levels deep")]);

    const ladder = { "main.pegjs": 'import S from "./30.pegjs"\nTop = S', "0.pegjs": 'S = "a"' };
    for (let rung = 1; rung <= 30; rung++) {
      ladder[`x${rung}.pegjs`] = `%extend "./${rung - 1}.pegjs"`;
      ladder[`${rung}.pegjs`] =
        `import A from "./${rung - 1}.pegjs"\nimport B from "./x${rung}.pegjs"\nS = A B`;
    }
    expect(faults(ladder)).toEqual([expect.stringContaining("in more than 256 different ways")]);
  });
});
