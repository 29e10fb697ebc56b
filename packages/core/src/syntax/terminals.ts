// String literals and character classes, with their escapes.
import { tryOrUndefined } from "../support/try.ts";
import type { Any, CharacterClass, ClassEscape, ClassPart, Literal } from "./ast.ts";
import { LINE_TERMINATOR, type Scanner } from "./scanner.ts";

const CHARACTER = /[^]/uy;
const PLAIN_RUN = /[^"'\\\n\r\u2028\u2029]+/y;
const LINE_CONTINUATION = /\\(?:\r\n|[\n\r\u2028\u2029])/y;
const HEX_ESCAPE = /\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|u\{[\da-fA-F]+\})/y;
const PROPERTY_ESCAPE = /\\[pP]\{(?:[A-Za-z_]+=)?\w+\}/y;
const CONTROL_ESCAPES: Record<string, string> = {
  0: "\0",
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
};

export function atString(scanner: Scanner): boolean {
  return scanner.char === '"' || scanner.char === "'";
}

export function parseString(scanner: Scanner): string {
  const value = quoted(scanner);
  scanner.endToken();
  return value;
}

export function parseLiteral(scanner: Scanner): Literal {
  const start = scanner.offset;
  const value = quoted(scanner);
  const ignoreCase = scanner.take(/i/y) !== undefined;
  scanner.endToken();
  return { type: "literal", value, ignoreCase, location: scanner.range(start) };
}

function quoted(scanner: Scanner): string {
  const quote = scanner.char;
  const start = scanner.offset++;
  let value = "";
  while (scanner.char !== quote) value += scanner.take(PLAIN_RUN) ?? character(scanner, start, "string");
  scanner.offset++;
  return value;
}

export function parseClass(scanner: Scanner): CharacterClass | Any {
  const start = scanner.offset++;
  const inverted = scanner.take(/\^/y) !== undefined;
  let parts: ClassPart[] = [];
  while (scanner.char !== "]") {
    const part = propertyEscape(scanner) ?? characterOrRange(scanner, start);
    if (part !== "") parts.push(part);
  }
  const flagsStart = ++scanner.offset;
  const flags = scanner.take(/[iu]*/y)!;
  scanner.endToken();
  if (flags.length > 1 && new Set(flags).size < flags.length)
    scanner.fail("Invalid flags: one is repeated", scanner.range(flagsStart));

  const location = scanner.range(start);
  if (inverted && parts.length === 0) {
    if (!flags.includes("u")) return { type: "any", location };
    parts = [["\ud800", "\udfff"]];
  }
  const unicode = flags.includes("u") || parts.some(needsUnicode);
  return { type: "class", parts, inverted, ignoreCase: flags.includes("i"), location, unicode };
}

function needsUnicode(part: ClassPart): boolean {
  return Array.isArray(part) ? part.some(needsUnicode) : typeof part !== "string" || part.length > 1;
}

function propertyEscape(scanner: Scanner): ClassEscape | undefined {
  const start = scanner.offset;
  const escape = scanner.take(PROPERTY_ESCAPE);
  if (escape === undefined) return undefined;
  const location = scanner.range(start + 1, scanner.offset);
  if (!tryOrUndefined(() => RegExp(escape, "u")))
    scanner.fail(`Invalid Unicode property escape: ${escape}`, location);
  return { type: "classEscape", value: escape.slice(1), unicode: true, location };
}

function characterOrRange(scanner: Scanner, opener: number): ClassPart {
  const start = scanner.offset;
  const first = character(scanner, opener, "character class");
  // A property cannot end a range, so a dash before a property is a plain dash.
  if (first === "" || !scanner.take(/-(?!\]|\\p\{[\w=]+\})/y)) return first;
  let last = "";
  while (last === "") last = character(scanner, opener, "character class");
  if (first.codePointAt(0)! > last.codePointAt(0)!) {
    const range = scanner.text.slice(start, scanner.offset);
    scanner.fail(`Invalid character range: ${range} runs backwards`, scanner.range(start, scanner.offset));
  }
  return [first, last];
}

/** One character of a string or class, which is empty for an escaped line break. */
function character(scanner: Scanner, opener: number, within: string): string {
  if (scanner.atEnd || LINE_TERMINATOR.test(scanner.char)) {
    scanner.fail(`Unterminated ${within}`, scanner.range(opener, scanner.offset));
  }
  return scanner.char === "\\" ? escapeSequence(scanner) : scanner.take(CHARACTER)!;
}

function escapeSequence(scanner: Scanner): string {
  const start = scanner.offset;
  const invalid = (reason: string): never =>
    scanner.fail(`Invalid escape sequence: ${reason}`, scanner.range(start, scanner.offset));

  if (scanner.take(LINE_CONTINUATION)) return "";
  const hex = scanner.take(HEX_ESCAPE);
  if (hex) {
    const code = parseInt(hex.slice(hex[2] === "{" ? 3 : 2), 16);
    return code > 0x10ffff ? invalid("code points end at 10FFFF") : String.fromCodePoint(code);
  }
  if (scanner.take(/\\x/y)) invalid("\\x takes two hexadecimal digits");
  if (scanner.take(/\\u/y)) invalid("\\u takes four hexadecimal digits, or a code point in braces");
  if (scanner.take(/\\(?:0\d|[1-9])\d*/y)) invalid("write \\x or \\u instead of an octal escape");
  scanner.offset++;
  const char = scanner.take(CHARACTER) ?? "";
  return CONTROL_ESCAPES[char] ?? char;
}
