// Sets of characters, exact over ASCII. Everything beyond ASCII is one more member.
import { memoizeWeakly } from "../support/collections.ts";
import type { LocationRange } from "../support/location.ts";
import type { ClassPart } from "../syntax/ast.ts";
import type { CharClass, Terminal } from "./nodes.ts";

/** Bit `n` stands for the code `n`, and bit 128 for all the codes from 128 on. The end of input is in no set. */
export type CharSet = bigint;

export const NO_CHARS: CharSet = 0n;
export const BEYOND_ASCII: CharSet = 1n << 128n;
export const ASCII: CharSet = BEYOND_ASCII - 1n;
export const ALL_CHARS: CharSet = ASCII | BEYOND_ASCII;

/** For each code, the set of all lower codes. */
const BELOW = Array.from({ length: 130 }, (_, code) => (1n << BigInt(code)) - 1n);
const ONLY = BELOW.map((below) => below + 1n);

export function charRange(first: number, last = first): CharSet {
  return first === last
    ? ONLY[Math.min(first, 128)]!
    : BELOW[Math.min(last, 128) + 1]! - BELOW[Math.min(first, 128)]!;
}

export const WHITE_SPACE = charRange(0x09, 0x0d) | charRange(0x20);

export function isSubset(part: CharSet, whole: CharSet): boolean {
  return (part & whole) === part;
}

/** Inclusive ranges of codes; 128 is the last code that appears. */
export function rangesOf(set: CharSet): [number, number][] {
  const bits = set.toString(2);
  const top = bits.length - 1;
  const ranges: [number, number][] = [];
  for (let low = bits.lastIndexOf("1"); low >= 0;) {
    const gap = bits.lastIndexOf("0", low);
    ranges.push([top - low, top - gap - 1]);
    low = gap < 0 ? -1 : bits.lastIndexOf("1", gap);
  }
  return ranges;
}

/** The one character of a set that has just one. */
export function onlyChar(set: CharSet): string | undefined {
  const isSingle = set !== NO_CHARS && set < BEYOND_ASCII && (set & (set - 1n)) === NO_CHARS;
  return isSingle ? String.fromCharCode(set.toString(2).length - 1) : undefined;
}

export interface FirstChars {
  /** The terminal fails on any other character. */
  possible: CharSet;
  /** The terminal matches each of these characters, and takes one code unit. */
  certain: CharSet;
}

export function firstChars(node: Terminal): FirstChars {
  if (node.kind === "any") return { possible: ALL_CHARS, certain: ALL_CHARS };
  if (node.kind === "class") return charsOfClass(node);
  const first = (node.ignoreCase ? node.text.toLowerCase() : node.text).charCodeAt(0);
  let possible = charRange(first);
  if (node.ignoreCase && first >= 0x61 && first <= 0x7a) possible |= charRange(first - 32);
  // The Kelvin sign and the dotted capital I are the two characters beyond ASCII whose lower case begins within it.
  if (node.ignoreCase && (first === 0x6b || node.text.toLowerCase().startsWith("i\u0307")))
    possible |= BEYOND_ASCII;
  return { possible, certain: node.text.length === 1 && node.text < "\x80" ? possible & ASCII : NO_CHARS };
}

const charsOfClass = memoizeWeakly(classChars);

export function charClass(written: Partial<WrittenClass>, location: LocationRange): CharClass {
  const { parts = [], inverted = false, ignoreCase = false, unicode = false } = written;
  return { kind: "class", parts, inverted, ignoreCase, unicode, location };
}

export type WrittenClass = Pick<CharClass, "parts" | "inverted" | "ignoreCase" | "unicode">;

export function classChars(node: WrittenClass): FirstChars {
  const { parts, inverted, ignoreCase, unicode } = node;
  if (parts.length === 0) return { possible: NO_CHARS, certain: NO_CHARS };
  let listed = NO_CHARS;
  if (parts.some(isEscape) || (ignoreCase && unicode)) {
    const pattern = RegExp(classPattern({ ...node, inverted: false }), classFlags(node));
    for (let code = 0; code < 128; code++)
      if (pattern.test(String.fromCharCode(code))) listed |= charRange(code);
    listed |= BEYOND_ASCII;
  } else {
    for (const part of parts as (string | [string, string])[])
      listed |=
        typeof part === "string"
          ? charRange(part.codePointAt(0)!)
          : charRange(part[0].codePointAt(0)!, part[1].codePointAt(0)!);
    // The two cases of a letter are 32 codes apart.
    if (ignoreCase)
      listed |= ((listed & charRange(0x41, 0x5a)) << 32n) | ((listed & charRange(0x61, 0x7a)) >> 32n);
  }
  if (!inverted) return { possible: listed, certain: listed & ASCII };
  const unlisted = ALL_CHARS & ~listed;
  return { possible: unlisted | BEYOND_ASCII, certain: unicode ? unlisted & ASCII : unlisted };
}

export function isEscape(part: ClassPart): part is Extract<ClassPart, { type: string }> {
  return typeof part === "object" && !Array.isArray(part);
}

/** The class as the source of a regular expression. */
export function classPattern({ parts, inverted }: WrittenClass): string {
  const write = (part: ClassPart): string =>
    isEscape(part)
      ? `\\${part.value}`
      : typeof part === "string"
        ? escapeInClass(part)
        : part.map(escapeInClass).join("-");
  return `[${inverted ? "^" : ""}${parts.map(write).join("")}]`;
}

export function classFlags({ ignoreCase, unicode }: WrittenClass): string {
  return (ignoreCase ? "i" : "") + (unicode ? "u" : "");
}

function escapeInClass(char: string): string {
  const code = char.codePointAt(0)!;
  if (code >= 0x20 && code < 0x7f) return "\\]^-/".includes(char) ? `\\${char}` : char;
  const hex = code.toString(16).toUpperCase();
  if (code <= 0xff) return `\\x${hex.padStart(2, "0")}`;
  return code <= 0xffff ? `\\u${hex.padStart(4, "0")}` : `\\u{${hex}}`;
}

/** The set as the source of a regular expression for one code unit. */
export function setPattern(set: CharSet): string {
  const char = (code: number): string => escapeInClass(String.fromCharCode(code));
  const ranges = rangesOf(set).map(([first, last]) =>
    first === last && last < 128
      ? char(first)
      : `${char(first)}${last === first + 1 && last < 128 ? "" : "-"}${char(last < 128 ? last : 0xffff)}`,
  );
  return `[${ranges.join("")}]`;
}
