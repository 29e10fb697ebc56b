// `%next`, `%lines` and `%block`, as items that each follow a gap and a test of their indentation:
//
//   %next<Item>     =>   Gap at-this-level @Item
//   %lines<Item>    =>   %next<Item>+ EmptyLines
//   %lines<Item>?   =>   %lines<Item> / (at-line-start EmptyLines !.)? @null
//   %block<Item>    =>   Gap further-in @with(indentation) %next<Item>+
//
// The tests look back from the first character of the line's text, which is also where their errors are.
import type { LocationRange } from "../support/location.ts";
import { choice, constant, intrinsic, lookahead, optional, repeat, sequence } from "./build.ts";
import { charClass } from "./char-set.ts";
import type { Call, Expression } from "./nodes.ts";

export function lowerLines(
  type: "next" | "lines" | "lines?" | "block",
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
  // The end of the text passes the tests that report. Where an item is required there, this node says what is wrong.
  const missingLine = (): Expression =>
    last(end, named("missingLine", "another line", lookahead(true, end, location)));
  if (type === "next")
    return last(gap, lineStart, openLevel, choice([indented("same"), missingLine()], location), item!);
  const items = many(1, last(gap, lineStart, openLevel, indented("same"), item!));

  if (type !== "block") {
    const mark = named("byteOrderMark", "white space", optional(literal("\ufeff"), location));
    const rest = named("emptyLines", "white space", emptyLines);
    if (type === "lines") {
      const onlyBlanks = last(gap, lookahead(true, indented("same"), location), missingLine());
      return sequence([mark, optional(onlyBlanks, location), items, rest], 2, location);
    }
    const lines = sequence([mark, items, rest], 1, location);
    // Empty lines before other text, and the end of a line that has begun, are left to whatever follows.
    const emptyText = named("emptyText", "white space", optional(last(lineStart, mark, rest, end), location));
    return choice([lines, last(emptyText, constant(null, location))], location);
  }
  const deeper = named("deeperLevel", "an indented line", indented("deeper"));
  return last(gap, lineStart, deeper, { kind: "with", code: undefined, expression: items, location });
}
