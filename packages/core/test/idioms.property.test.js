// Actions that the optimizer rewrites, and their near misses, give what they give in Peggy.
import fc from "fast-check";
import peggy from "peggy";
import { expect, test } from "vitest";
import { generate } from "../src/public.ts";
import { runs, somePasses } from "./support/grammars.js";
import { generateIn } from "./support/modes.js";
import { outcome } from "./support/outcome.js";

const LISTS = [
  "return [head].concat(tail);",
  "return { all: [ head ]\n.concat(tail).length };",
  "return ([head]).concat(tail);",
  "return [(head)].concat(tail);",
  "return [head,].concat(tail);",
  "return [].concat(tail);",
  "return [head].concat(tail, head);",
  "return [tail].concat(head);",
  "tail.length = 3; return [head].concat(tail);",
  "return tail.reduce((left, right) => [left, right], head);",
  "return tail.reduce(function (left, right) { return { left, right: right?.[1] }; }, head);",
  "return (tail.reduce(((left) => [left]), (head)));",
  "return tail.reduce((left, right) => JSON.stringify([left, right]), head);",
  "return tail.reduce((left, right, index) => [left, index], head);",
  "return tail.reduce((...all) => all.length, head);",
  "return tail.reduce(function () { return arguments.length; }, head);",
  "return tail.reduce((left) => [left, tail.length], head);",
  "return tail.reduce((left) => [left, head], head);",
  "return tail.reduce((left) => [left, text()], head);",
  "return tail.reduce((left) => [left, count], head);",
  "return tail.reduce((left) => options.log.push(left), head);",
  "return tail.reduce((left, right) => [left, right], 0);",
  "return head.reduce?.((left, right) => [left, right], tail);",
];

const LOOPS = [
  '("," Item)*',
  '("," @Item)*',
  '("," Item)+',
  '("," Item)|..2|',
  '("," Item)|.., " "|',
  '("," Item &{ return head !== 1; })*',
  '("," Item { return [count, head]; })*',
  '("," Item)?',
];

const NUMBERS = [
  "return parseInt(text(), 10);",
  "return parseInt(text());",
  "return parseInt(text(), 8);",
  "return { value: parseFloat(text()) };",
  "const value = Number(text()); return value;",
  "return -parseFloat(text());",
  "return(Number)(text());",
  "return Number(text()) || null;",
  "const Number = String; return Number(text());",
  "return count++;",
  "options.log.push(text()); return 1;",
  "if (last) last.seen = true; return (last = {});",
  'if (text() === "0") error("zero"); return 1;',
];

const grammars = fc
  .tuple(...[LISTS, LOOPS, NUMBERS, ["", '"!"', '/ Item "?"']].map((each) => fc.constantFrom(...each)))
  .map(
    ([list, loop, number, more]) => `
      { let count = 0, last; }
      Start = List "." / List
      List = head:Item " "? tail:${loop} ${more[0] === "/" ? `{ ${list} } ${more}` : `${more} { ${list} }`}
      Item = "-" [0-9]* { ${number} } / [0-9]+ [-0-9.ex]* { ${number} } / "(" @List ")"
    `,
  );

const number = fc.constantFrom(..."0 1 17 007 - -0 1.5 2e3 0x1 999999999999999 9007199254740993".split(" "));
const { list } = fc.letrec((tie) => ({
  item: fc.oneof(
    { maxDepth: 2 },
    number,
    tie("list").map((inner) => `(${inner})`),
  ),
  list: fc.array(tie("item"), { minLength: 1, maxLength: 4 }).map((items) => items.join()),
}));
const inputs = fc.array(fc.tuple(list, fc.constantFrom("", "", "", "!", "?", ",")), {
  minLength: 8,
  maxLength: 8,
});

test("lists, reductions and numbers", () => {
  const property = fc.property(grammars, inputs, somePasses, (text, samples, passes) => {
    const [ours, theirs] = [generateIn("speed", text, { passes }), peggy.generate(text)];
    for (const input of samples.map((parts) => parts.join("")))
      expect({ input, ...outcome(ours, input) }).toEqual({ input, ...outcome(theirs, input) });
  });
  fc.assert(property, runs(150));
});

test.each(LISTS)("%s", (list) => {
  const text = `{ let count = 0; }
    List = head:Item tail:("," Item)* { ${list} }
    Item = [0-9]+ { return Number(text()); } / "(" @List ")"`;
  const [ours, theirs] = [generate(text), peggy.generate(text)];
  for (const input of ["1", "1,2", "(1,2,3),4,(5),6"])
    expect(outcome(ours, input)).toEqual(outcome(theirs, input));
});

test("an eval may replace what a number is read with", () => {
  const text = '{ eval("text = () => 7"); }\nS = [0-9]+ { return Number(text()); }';
  expect(generate(text).parse("12")).toBe(peggy.generate(text).parse("12"));
});

test("TypeScript keeps its casts", () => {
  const casts = ['[head as "a"].concat(tail)', "return Number(text()) as 1"];
  const text = `S = head:"a" tail:N* { return ${casts[0]}; }\nN = "1" { ${casts[1]}; }`;
  const code = generate(text, { language: "ts", format: "es", output: "source" });
  for (const cast of casts) expect(code).toContain(cast);
});

test("a fused reduction leaves the tree and the errors of an editor's parser as they are", () => {
  const parser = generate(
    `Sum = total:Terms &{ return total < 10; } { return total; }
     Terms = head:Digit tail:("+" @Digit)* { return tail.reduce((sum, term) => sum + term, head); }
     Digit = [0-9] { return parseInt(text(), 10); }`,
    { editor: true },
  );
  expect(parser.parse("1+2+3")).toBe(6);
  expect(parser.analyze("1+2+3").errors).toEqual([]);
  expect(parser.analyze("5+2+3").errors).not.toEqual([]);
});
