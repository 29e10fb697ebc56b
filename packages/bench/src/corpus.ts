// Published grammars, unedited, with inputs written for them.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { installed } from "./paths.ts";

export interface Subject {
  name: string;
  /** Within node_modules. */
  grammar: string;
  short: string[];
  /** An input whose length grows with `scale`; about 100 kB at 1. */
  large(scale: number): string;
}

const times = (count: number, item: (index: number) => string, separator = ""): string =>
  Array.from({ length: count }, (_, index) => item(index)).join(separator);

/** PEG.js's own compiler passes: real ES5, which is what its example grammar reads. */
function realJavaScript(): string {
  const folder = installed("pegjs/lib/compiler/passes");
  return readdirSync(folder)
    .map((name) => readFileSync(join(folder, name), "utf8"))
    .join("\n");
}

export const CORPUS: Subject[] = [
  {
    name: "arithmetic",
    grammar: "pegjs/examples/arithmetics.pegjs",
    short: ["12", "3 * (40 + 2)", "1+2+3*4/5"],
    large: (scale) => times(4000 * scale, (n) => `(${n} - 17) * 3 / (2+${n % 9})`, " + "),
  },
  {
    name: "json",
    grammar: "pegjs/examples/json.pegjs",
    short: ['{"id":7,"tags":["a","b"]}', "[1.5, -2, true, null]", '"line\\nbreak"'],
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
    short: ["a { color: #036 }", "ul > li.done, p:first-line { margin: 0 1.5em }"],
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
    short: ["var a = b + 1;", "if (x) { f(y, 'z'); }"],
    large: (scale) => realJavaScript().repeat(scale),
  },
  {
    name: "bibtex",
    grammar: "bibtex-parse/src/bibtex.pegjs",
    short: ["@misc{a, year = 2001}", '@book{b, title = {The {Red} Door}, note = "x" # "y"}'],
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
    short: ["Hello {name}", "{#items}{.}{/items}"],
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
    short: ["local(Serif)", 'url("a.woff") format("woff"), url(b.ttf)'],
    // Its list is recursive, so the items are long instead of many.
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
    short: ["Snow is cold.{T}", "Pick the tree. {=oak ~cod}"],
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
    short: ["number", "Array<string>|null"],
    // Its lists are recursive too.
    large: (scale) =>
      `{${times(20 * scale, (n) => `group${n}: {${times(50, (m) => `field${m}: Map<string, Array<{id: number, next: function(string): ?boolean}>>`, ", ")}}`, ", ")}}`,
  },
  {
    name: "messages",
    grammar: "intl-messageformat-parser/src/parser.pegjs",
    short: ["Welcome back", "{n, plural, one {# file} other {# files}}"],
    large: (scale) =>
      times(
        1000 * scale,
        (n) =>
          `Dear {name${n}}, you have {n, plural, =0 {no mail} other {# letters}} since {day, date, long}. `,
      ),
  },
  {
    name: "sql",
    grammar: "node-sqlparser/peg/sqlparser.pegjs",
    short: ["SELECT a FROM t", "UPDATE t SET a = a + 1 WHERE b IN (1, 2)"],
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
    short: ["{\n\tversion = 1;\n}\n", '{\n\tfiles = (\n\t\tA1 /* a.m */,\n\t);\n\tname = "App";\n}\n'],
    large: (scale) =>
      `{\n${times(900 * scale, (n) => `\tF${n} /* View${n}.m */ = {isa = PBXFileReference; path = "View${n}.m"; tags = (a, b, ); size = ${n}; };\n`)}}\n`,
  },
];
