// What the matches of an expression can be made of, which is how tokens are told from phrases. See ./tokens.ts.
import { charRange, firstChars, isSubset, NO_CHARS } from "../../ir/char-set.ts";
import { flowOf, isTerminal } from "../../ir/kinds.ts";
import type { Expression, RuleSet, Terminal } from "../../ir/nodes.ts";
import { children } from "../../ir/walk.ts";
import { solve } from "./solve.ts";

/** Anything but blanks. */
export const TEXT = 1;
const BLANK = 2;
const TEXT_THEN_BLANK = 4;
const BLANK_THEN_TEXT = 8;
export const INNER_BLANK = 16;
/** A class of letters or digits, which makes a token open-ended. */
export const CLASS = 32;
/** A class of nearly any character. */
export const WIDE = 64;
export const LETTER = 128;
/** Punctuation that no name or number has. */
export const MARK = 256;
export const LOOP = 512;
/** A call of a rule that matches a run of a class by itself, and the same where that run can hold letters. */
export const CALLS_RUN = 1024;
export const CALLS_WORD = 2048;

const DIGITS = charRange(0x30, 0x39);
const LETTERS = charRange(0x41, 0x5a) | charRange(0x61, 0x7a) | charRange(0x80);
const SIGNS = charRange(0x2b) | charRange(0x2d);

export function analyzeShapes(
  program: RuleSet,
  isBlank: (node: Expression) => boolean,
): (node: Expression) => number {
  return solve<number>(program, 0, (node, of, ofRule) => {
    // A single space may well be a character of a string.
    if (isTerminal(node)) return isBlank(node) ? TEXT | MARK : shapeOf(node);
    if ((node.kind === "repeat" || node.kind === "call") && isBlank(node)) return BLANK;
    if (node.kind === "foreign") return TEXT | MARK;
    if (node.kind === "call") {
      const bits = ofRule(node.rule);
      const isRun = bits & CLASS && bits & LOOP;
      return bits | (isRun ? CALLS_RUN : 0) | (isRun && bits & LETTER ? CALLS_WORD : 0);
    }
    const parts = children(node).map(of);
    const once = parts.reduce(concatenate, 0);
    switch (flowOf(node)) {
      case "sequence":
      case "recovery":
        return once;
      case "choice":
        return parts.reduce((all, bits) => all | bits, 0) & ~(isOptionalSign(node) ? MARK : 0);
      case "loop": {
        const max = node.kind === "repeat" ? node.max : Infinity;
        return (max === 1 ? once : concatenate(once, once)) | (max === Infinity ? LOOP : 0);
      }
      case "lookahead":
        return 0;
    }
  });
}

function shapeOf(node: Terminal): number {
  if (node.kind === "literal") return TEXT | (/^([\p{L}\d_$]+|\.)$/u.test(node.text) ? 0 : MARK);
  if (node.kind === "any" || node.inverted) return TEXT | CLASS | WIDE | LETTER;
  const { possible } = firstChars(node);
  if ((possible & (DIGITS | LETTERS)) === NO_CHARS) return TEXT | MARK;
  // `[sS]` spells a keyword, and `[eE]` an exponent.
  const letters = node.parts.map((part) => (typeof part === "string" ? part.toLowerCase() : "range"));
  if (new Set(letters).size === 1 && letters[0] !== "range") return TEXT;
  const isWide = isSubset(charRange(0x2a, 0x2c) | DIGITS | charRange(0x61, 0x7a), possible);
  return TEXT | CLASS | (possible & LETTERS ? LETTER : 0) | (isWide ? WIDE : 0);
}

/** `"-"?`, as a number has. */
function isOptionalSign(node: Expression): boolean {
  const isSign = (each: Expression): boolean =>
    isTerminal(each)
      ? isSubset(firstChars(each).possible, SIGNS)
      : each.kind === "choice" && each.alternatives.every(isSign);
  const parts = children(node);
  return parts.at(-1)!.kind === "constant" && parts.slice(0, -1).every(isSign);
}

function concatenate(left: number, right: number): number {
  const when = (inLeft: number, inRight: number, bit: number): number =>
    left & inLeft && right & inRight ? bit : 0;
  return (
    left |
    right |
    when(TEXT, BLANK, TEXT_THEN_BLANK) |
    when(BLANK, TEXT, BLANK_THEN_TEXT) |
    when(TEXT_THEN_BLANK, TEXT, INNER_BLANK) |
    when(TEXT, BLANK_THEN_TEXT, INNER_BLANK)
  );
}
