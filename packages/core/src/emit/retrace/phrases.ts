// Terminals in words, for someone who has never seen the grammar.
import {
  ASCII,
  BEYOND_ASCII,
  type CharSet,
  charRange,
  classChars,
  isEscape,
  NO_CHARS,
  rangesOf,
  type WrittenClass,
} from "../../ir/char-set.ts";
import type { CharClass } from "../../ir/nodes.ts";

/** Words for a message, with the data that decisions go by. It is `peg$Phrase` in runtime/retrace.ts. */
export interface Phrase {
  text: string;
  kind?: "letter" | "nonzero" | "range" | "space" | "text";
  literal?: string;
}

export const ANY_CHARACTER: Phrase = { text: "any character", kind: "text" };
const SOME_TEXT: Phrase = { text: "some text", kind: "text" };
const LETTER: Phrase = { text: "a letter", kind: "letter" };
const LOWERCASE: Phrase = { text: "a lowercase letter", kind: "letter" };
const UPPERCASE: Phrase = { text: "an uppercase letter", kind: "letter" };
const DIGIT: Phrase = { text: "a digit" };
const HEX_DIGIT: Phrase = { text: "a hexadecimal digit" };

const CHARACTER_NAMES: Record<string, string> = {
  "\n": "a line break",
  "\r": "a line break",
  "\r\n": "a line break",
  "\t": "a tab",
  " ": "a space",
};

export function literalPhrase(literal: string): Phrase {
  if (Object.hasOwn(CHARACTER_NAMES, literal))
    return { text: CHARACTER_NAMES[literal]!, kind: "space", literal };
  if (/^[\p{Z}\p{C}\p{DI}]$/u.test(literal)) {
    const code = literal.codePointAt(0)!.toString(16).toUpperCase();
    return { text: `the character U+${code.padStart(4, "0")}`, literal };
  }
  const text = literal.includes('"') && !literal.includes("'") ? `'${literal}'` : JSON.stringify(literal);
  return { text, literal };
}

const range = (first: string, last: string): CharSet => charRange(first.charCodeAt(0), last.charCodeAt(0));
const DIGITS = range("0", "9");

/** Wider sets come first. */
const NAMED_SETS: [CharSet, Phrase][] = [
  [range("a", "z") | range("A", "Z"), LETTER],
  [range("a", "z"), LOWERCASE],
  [range("A", "Z"), UPPERCASE],
  [DIGITS | range("a", "f") | range("A", "F"), HEX_DIGIT],
  [DIGITS | range("a", "f"), HEX_DIGIT],
  [DIGITS | range("A", "F"), HEX_DIGIT],
  [DIGITS, DIGIT],
];

const PROPERTIES: Record<string, Phrase> = {
  L: LETTER,
  Letter: LETTER,
  Alphabetic: LETTER,
  ID_Start: LETTER,
  ID_Continue: { text: "a letter or digit", kind: "letter" },
  Ll: LOWERCASE,
  Lu: UPPERCASE,
  N: DIGIT,
  Nd: DIGIT,
  P: { text: "a punctuation mark" },
  White_Space: literalPhrase(" "),
  Zs: literalPhrase(" "),
};

const MAX_PARTS_BEYOND_ASCII = 4;

/** One phrase for each kind of character in the class. */
export function classPhrases(node: CharClass): Phrase[] {
  const members = memberPhrases({ ...node, inverted: false });
  const distinct = [...new Map(members.map((phrase) => [phrase.text, phrase])).values()];
  if (node.inverted)
    return [
      distinct.length === 1 ? { text: `any character but ${distinct[0]!.text}`, kind: "text" } : SOME_TEXT,
    ];
  return distinct.filter(({ kind }) => kind === "range").length > 1 ? [SOME_TEXT] : distinct;
}

function memberPhrases(node: WrittenClass): Phrase[] {
  const listed = node.parts.filter((part) => !isEscape(part)) as (string | [string, string])[];
  let left = classChars({ ...node, parts: listed }).possible & ASCII & ~BEYOND_ASCII;
  const phrases = node.parts.filter(isEscape).map(({ value }): Phrase => {
    const name = value.slice(2, -1).replace(/^\w+=/, "");
    return value.startsWith("P")
      ? { text: `a character that is not ${name}` }
      : (PROPERTIES[name] ?? { text: `a ${name.replaceAll("_", " ")} character` });
  });
  for (const [set, phrase] of NAMED_SETS) {
    if ((left & set) !== set) continue;
    phrases.push(phrase);
    left &= ~set;
  }
  if (node.ignoreCase) left &= ~range("A", "Z");
  for (const [first, last] of left === NO_CHARS ? [] : rangesOf(left))
    phrases.push(...spanPhrases(first, last));

  const beyond = listed
    .map((part) => [part].flat().map((char) => char.codePointAt(0)!))
    .filter((codes) => codes.at(-1)! >= 128);
  const isAlphabet =
    beyond.length > MAX_PARTS_BEYOND_ASCII || beyond.some(([first, last]) => last! - first! > 999);
  if (isAlphabet) return phrases.length > 0 ? phrases : [LETTER];
  return [
    ...phrases,
    ...beyond.flatMap(([first, last = first]) => spanPhrases(Math.max(first!, 128), last!)),
  ];
}

function spanPhrases(first: number, last: number): Phrase[] {
  const char = (code: number): string => String.fromCodePoint(code);
  if (last - first < 3)
    return Array.from({ length: last - first + 1 }, (_, index) => literalPhrase(char(first + index)));
  if (first < 0x20) return [last < 0x20 ? { text: "a control character" } : SOME_TEXT];
  const [from, to] = [char(first), char(last)];
  if (/\d\d/.test(from + to)) {
    const text = `a digit from ${from} to ${to}`;
    return [from === "1" && to === "9" ? { text, kind: "nonzero" } : { text }];
  }
  const span = `from ${literalPhrase(from).text} to ${literalPhrase(to).text}`;
  return [
    /\p{L}{2}/u.test(from + to)
      ? { text: `a letter ${span}` }
      : { text: `a character ${span}`, kind: "range" },
  ];
}
