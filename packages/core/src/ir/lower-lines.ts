// `%lines` and `%block`, as loops over items that each follow a gap and a test of their indentation:
//
//   %lines<Item>   =>   (Gap at-this-level @Item)+ EmptyLines
//   %block<Item>   =>   Gap further-in @with(indentation) (Gap at-this-level @Item)+
//
// The tests look back from the first character of the line's text, which is also where their errors are.
import type { LocationRange } from "../support/location.ts";
import { choice, sequence } from "./build.ts";
import { charClass } from "./char-set.ts";
import type { Call, Expression, Intrinsic } from "./nodes.ts";

export function lowerLines(
  type: "lines" | "block",
  [item, comment]: Expression[],
  location: LocationRange,
  define: (name: string, body: Expression) => Call,
): Expression {
  const literal = (text: string): Expression => ({ kind: "literal", text, ignoreCase: false, location });
  const last = (...items: Expression[]): Expression => sequence(items, items.length - 1, location);
  const repeat = (min: number, each: Expression): Expression => ({
    kind: "repeat",
    item: each,
    delimiter: undefined,
    min,
    max: Infinity,
    collects: "array",
    location,
  });
  const test = (operation: Intrinsic["operation"]): Expression => ({
    kind: "intrinsic",
    operation,
    location,
  });
  const named = (rule: string, name: string, expression: Expression): Call =>
    define(rule, { kind: "named", name, expression, location });

  const space = charClass(
    { parts: [" ", "\t"], inverted: false, ignoreCase: false, unicode: false },
    location,
  );
  const blanks = repeat(0, comment ? choice([space, comment], location) : space);
  const end: Expression = {
    kind: "lookahead",
    negated: true,
    expression: { kind: "any", location },
    location,
  };
  const emptyLines = last(
    repeat(0, last(blanks, choice([literal("\n"), literal("\r\n")], location))),
    choice([last(blanks, end), { kind: "constant", value: null, location }], location),
  );
  const gap = named("gap", "white space", last(emptyLines, repeat(0, space)));
  const lineStart = named("lineStart", "end of line", test({ name: "if-line-start" }));
  const openLevel = named(
    "openLevel",
    "the indentation of an open block",
    test({ name: "if-indented", how: "open" }),
  );
  const items = repeat(1, last(gap, lineStart, openLevel, test({ name: "if-indented", how: "same" }), item!));

  if (type === "lines") return sequence([items, named("emptyLines", "white space", emptyLines)], 0, location);
  const deeper = named("deeperLevel", "an indented line", test({ name: "if-indented", how: "deeper" }));
  return last(gap, lineStart, deeper, { kind: "with", code: undefined, expression: items, location });
}
