// Published grammars, unedited, with published inputs where there are any, and otherwise inputs written for them.
import { readFileSync } from "node:fs";
import { globSync } from "tinyglobby";
import { installed } from "./paths.ts";

export interface Subject {
  name: string;
  /** The grammar's path within node_modules. */
  grammar: string;
  /** Whether the grammar uses syntax that PEG.js lacks. */
  needsPeggy?: true;
  /** Whether the grammar imports its helpers, and so can only be an ES module. */
  isModule?: true;
  /** What the headline rests on: real files, or else short inputs. */
  everyday: string[];
  /** An input whose length grows with `scale`; about 100 kB at 1. */
  large(scale: number): string;
}

const times = (count: number, item: (index: number) => string, separator = ""): string =>
  Array.from({ length: count }, (_, index) => item(index)).join(separator);

/** `pattern` is within node_modules. */
const files = (pattern: string): string[] =>
  globSync(pattern, { cwd: installed(".") })
    .sort()
    .map((path) => readFileSync(installed(path), "utf8"));

export const CORPUS: Subject[] = [
  {
    name: "arithmetic",
    grammar: "pegjs/examples/arithmetics.pegjs",
    everyday: ["12", "3 * (40 + 2)", "1+2+3*4/5"],
    large: (scale) => times(4000 * scale, (n) => `(${n} - 17) * 3 / (2+${n % 9})`, " + "),
  },
  {
    name: "json",
    grammar: "pegjs/examples/json.pegjs",
    everyday: files("bibtex-parse/test/valid/**/*.json"),
    large(scale) {
      const order = (n: number): object => ({
        id: n,
        customer: `Customer "${n}" of Zürich`,
        paid: n % 3 === 0,
        note: null,
        lines: [{ sku: `K-${n}`, price: n / 8 }],
      });
      return JSON.stringify(
        Array.from({ length: 500 * scale }, (_, n) => order(n)),
        null,
        2,
      );
    },
  },
  {
    name: "css",
    grammar: "pegjs/examples/css.pegjs",
    everyday: ["a { color: #036 }", "ul > li.done, p:first-line { margin: 0 1.5em }"],
    large: (scale) =>
      times(
        900 * scale,
        (n) =>
          `/* card ${n} */\n#c${n} .title > a:hover {\n  font: 12px/1.4 "Sans", serif;\n  background: url(i${n}.png) 50%;\n}\n`,
      ),
  },
  {
    name: "javascript",
    grammar: "pegjs/examples/javascript.pegjs",
    // PEG.js's own source is ES5, which is what its example grammar reads.
    everyday: files("pegjs/lib/compiler/**/*.js"),
    large: (scale) => files("pegjs/lib/compiler/passes/**/*.js").join("\n").repeat(scale),
  },
  {
    name: "abnf",
    grammar: "abnf/lib/abnfp.peggy",
    needsPeggy: true,
    isModule: true,
    everyday: files("abnf/examples/**/*.abnf"),
    large: (scale) =>
      times(
        1500 * scale,
        (n) => `field${n} = name${n} ":" 1*( %x20-7E / "\\" DIGIT ) [ CRLF ] ; line ${n}\n`,
      ),
  },
  {
    name: "bibtex",
    grammar: "bibtex-parse/src/bibtex.pegjs",
    everyday: files("bibtex-parse/test/valid/**/*.bib"),
    large: (scale) =>
      times(
        800 * scale,
        (n) =>
          `@article{key${n},\n  title = {Notes on {Rivers}, part ${n}},\n  journal = "Field Letters",\n  year = ${1900 + (n % 99)}\n}\n\n`,
      ),
  },
  {
    name: "dust",
    grammar: "dustjs-linkedin/src/dust.pegjs",
    everyday: files("dustjs-linkedin/**/*.dust"),
    large: (scale) =>
      times(
        900 * scale,
        (n) =>
          `<li class="row">{#rows size=${n}}{user.name|h} has {count} left{:else}none{/rows}{>footer/}</li>\n`,
      ),
  },
  {
    name: "font-face",
    grammar: "css-font-face-src/lib/grammar/grammar.peg",
    everyday: ["local(Serif)", 'url("a.woff") format("woff"), url(b.ttf)'],
    // This grammar's list is recursive, so the items are long instead of many.
    large: (scale) =>
      times(
        100,
        (n) => `url("data:font/woff;base64,${"QUJD".repeat(250 * scale)}${n}") format("woff")`,
        ", ",
      ),
  },
  {
    name: "gift",
    grammar: "gift-pegjs/GIFT.pegjs",
    everyday: ["Snow is cold.{T}", "Pick the tree. {=oak ~cod}"],
    large: (scale) =>
      times(
        1000 * scale,
        (n) =>
          `::Q${n}:: Which of these numbers comes right after ${n}? {=${n + 1} ~${n + 2}#too far ~${n}#not far enough}`,
        "\n\n",
      ),
  },
  {
    name: "jsdoc",
    grammar: "jsdoctypeparser/peg_src/jsdoctype.pegjs",
    everyday: ["number", "Array<string>|null"],
    // This grammar's lists are recursive too.
    large: (scale) =>
      `{${times(20 * scale, (n) => `group${n}: {${times(50, (m) => `field${m}: Map<string, Array<{id: number, next: function(string): ?boolean}>>`, ", ")}}`, ", ")}}`,
  },
  {
    name: "messages",
    grammar: "intl-messageformat-parser/src/parser.pegjs",
    everyday: ["Welcome back", "{n, plural, one {# file} other {# files}}"],
    large: (scale) =>
      times(
        1000 * scale,
        (n) =>
          `Dear {name${n}}, you have {n, plural, =0 {no mail} other {# letters}} since {day, date, long}. `,
      ),
  },
  {
    name: "sparql",
    grammar: "sparql-formatter/src/sparql-parser.pegjs",
    needsPeggy: true,
    everyday: files("sparql-formatter/sparql11-query/**/*.rq"),
    large: (scale) =>
      `SELECT * WHERE {\n${times(1100 * scale, (n) => `  ?book${n} dc:title "Part ${n}" ; ex:price ?price . FILTER (?price < ${n} && BOUND(?book${n}))\n`)}}`,
  },
  {
    name: "sql",
    grammar: "node-sqlparser/peg/sqlparser.pegjs",
    everyday: ["SELECT a FROM t", "UPDATE t SET a = a + 1 WHERE b IN (1, 2)"],
    large: (scale) =>
      times(
        900 * scale,
        (n) =>
          `SELECT o.id, SUM(o.total) AS spent FROM orders o WHERE o.shop = ${n} AND o.state <> 'void' GROUP BY o.id`,
        " UNION ",
      ),
  },
  {
    name: "xcode",
    grammar: "xcode/lib/parser/pbxproj.pegjs",
    everyday: ["{\n\tversion = 1;\n}\n", '{\n\tfiles = (\n\t\tA1 /* a.m */,\n\t);\n\tname = "App";\n}\n'],
    large: (scale) =>
      `{\n${times(900 * scale, (n) => `\tF${n} /* View${n}.m */ = {isa = PBXFileReference; path = "View${n}.m"; tags = (a, b, ); size = ${n}; };\n`)}}\n`,
  },
];
