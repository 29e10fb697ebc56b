// `%lines` and `%block`, as loops over items that each follow a gap and a test of their indentation:
//
//   %lines<Item>   =>   (Gap at-this-level @Item)+ EmptyLines
//   %block<Item>   =>   Gap further-in @with(indentation) (Gap at-this-level @Item)+
//
// The tests look back from the first character of the line's text, which is also where their errors are.
import type { LocationRange } from "../support/location.ts";
import { choice, intrinsic, lookahead, optional, repeat, sequence } from "./build.ts";
import { charClass } from "./char-set.ts";
import type { Call, Expression } from "./nodes.ts";

export function lowerLines(
  type: "lines" | "block",
  [item, comment]: Expression[],
  location: LocationRange,
  define: (name: string, body: Expression) => Call,
): Expression {
  const literal = (text: string): Expression => ({ kind: "literal", text, ignoreCase: false, location });
  const last = (...items: Expression[]): Expression => sequence(items, items.length - 1, location);
  const many = (min: number, each: Expression): Expression => repeat(each, min, location);
  const indented = (how: "same" | "deeper" | "open"): Expression =>
    intrinsic({ name: "if-indented", how }, location);
  const named = (rule: string, name: string, expression: Expression): Call =>
    define(rule, { kind: "named", name, expression, location });

  const space = charClass({ parts: [" ", "\t"] }, location);
  const blanks = many(0, comment ? choice([space, comment], location) : space);
  const lineBreak = choice([literal("\n"), literal("\r\n"), literal("\r")], location);
  const end = lookahead(true, { kind: "any", location }, location);
  const emptyLines = last(many(0, last(blanks, lineBreak)), optional(last(blanks, end), location));
  const gap = named("gap", "white space", last(emptyLines, many(0, space)));
  const lineStart = named("lineStart", "end of line", intrinsic({ name: "if-line-start" }, location));
  const openLevel = named("openLevel", "the indentation of an open block", indented("open"));
  const items = many(1, last(gap, lineStart, openLevel, indented("same"), item!));

  if (type === "lines") {
    const mark = named("byteOrderMark", "white space", optional(literal("\ufeff"), location));
    return sequence([mark, items, named("emptyLines", "white space", emptyLines)], 1, location);
  }
  const deeper = named("deeperLevel", "an indented line", indented("deeper"));
  return last(gap, lineStart, deeper, { kind: "with", code: undefined, expression: items, location });
}
