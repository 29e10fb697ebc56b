// The warning for an operand in the middle that takes the symbol after it.
import { expect, test } from "vitest";
import { applyEdits } from "../src/index.ts";
import { compile } from "../src/public.ts";

const RULES = String.raw`
N = [0-9]+ _
Word<W> = W ![a-z] _
AND = Word<"AND"i> { return "and"; }
_ = [ \t]*
__ = [ \t]+`;

const grammar = (levels) => `E = ${levels} / %atom N / "(" E ")" / "|" E "|"${RULES}`;
const warnings = (text) => compile(text).diagnostics.filter(({ severity }) => severity !== "info");

test.each([
  '%left E "&" E / %none E "~" E "&" E',
  '%left E _ ("&&" / "&") _ E / %none E _ "~" _ low:E _ "&" _ E { return low; }',
  '%left E __ "and" __ E / %left E __ "between" __ E __ "and" __ E',
  '%left E AND E / %postfix E Word<"BETWEEN"i> E Word<"and"i> N',
  '%left E [&|] E / %postfix E "~" E ("&" E)?',
  '%left E "in" E / %prefix "let" E "in" E',
  '%postfix E "!" / %postfix E "?" E "!"',
])("%s is reported, and the fix ends that", (levels) => {
  const text = grammar(levels);
  const [warning, ...others] = warnings(text);
  expect([warning.code, others]).toEqual(["swallowed-separator", []]);
  expect(warnings(applyEdits(text, warning.fix.edits).toString())).toEqual([]);
});

test.each([
  '%right E "?" E ":" E / %left E "+" E',
  '%left E "&&" E / %none E "~" E "&" E',
  '%left E __ "or" __ E / %none E __ "from" __ E __ "to" __ E',
  '%left E "|" E',
  '%left E ">" E / %postfix E "<" E ">"',
  '%left E &{ return options.x; } "&" E / %none E "~" E "&" E',
])("%s is not reported", (levels) => expect(warnings(grammar(levels))).toEqual([]));

test.each(["E", "%operand"])("a tighter operator takes the symbol from %s, and there is no fix", (middle) => {
  const [{ message, fix }] = warnings(grammar(`%none E "~" ${middle} "&" E / %left E "&" E`));
  expect([message, fix]).toEqual([expect.stringContaining("to a looser level"), undefined]);
});
