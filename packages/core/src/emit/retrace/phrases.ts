// Terminals and rule names in words, for someone who has never seen the grammar.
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

const CHARACTER_NAMES: Record<string, string> = {
  "\n": "a line break",
  "\r": "a line break",
  "\r\n": "a line break",
  "\t": "a tab",
  " ": "a space",
};

export function literalPhrase(text: string): string {
  if (Object.hasOwn(CHARACTER_NAMES, text)) return CHARACTER_NAMES[text]!;
  return text.includes('"') && !text.includes("'") ? `'${text}'` : JSON.stringify(text);
}

const range = (first: string, last: string): CharSet => charRange(first.charCodeAt(0), last.charCodeAt(0));
const DIGITS = range("0", "9");

/** Wider sets come first. */
const KINDS: [CharSet, string][] = [
  [range("a", "z") | range("A", "Z"), "a letter"],
  [range("a", "z"), "a lowercase letter"],
  [range("A", "Z"), "an uppercase letter"],
  [DIGITS | range("a", "f") | range("A", "F"), "a hexadecimal digit"],
  [DIGITS | range("a", "f"), "a hexadecimal digit"],
  [DIGITS | range("A", "F"), "a hexadecimal digit"],
  [DIGITS, "a digit"],
];

const PROPERTIES: Record<string, string> = {
  L: "a letter",
  Letter: "a letter",
  Alphabetic: "a letter",
  ID_Start: "a letter",
  ID_Continue: "a letter or digit",
  Ll: "a lowercase letter",
  Lu: "an uppercase letter",
  N: "a digit",
  Nd: "a digit",
  P: "a punctuation mark",
  White_Space: "a space",
  Zs: "a space",
};

const MAX_PARTS_BEYOND_ASCII = 4;

/** One phrase for each kind of character in the class. */
export function classPhrases(node: CharClass): string[] {
  const phrases = memberPhrases({ ...node, inverted: false });
  const distinct = [...new Set(phrases)];
  if (node.inverted) return [distinct.length === 1 ? `any character but ${distinct[0]}` : "some text"];
  return distinct.filter((phrase) => phrase.startsWith("a character from")).length > 1
    ? ["some text"]
    : distinct;
}

function memberPhrases(node: WrittenClass): string[] {
  const listed = node.parts.filter((part) => !isEscape(part)) as (string | [string, string])[];
  let left = classChars({ ...node, parts: listed }).possible & ASCII & ~BEYOND_ASCII;
  const phrases = node.parts.filter(isEscape).map(({ value }) => {
    const name = value.slice(2, -1).replace(/^\w+=/, "");
    return value.startsWith("P")
      ? `a character that is not ${name}`
      : (PROPERTIES[name] ?? `a ${name.replaceAll("_", " ")} character`);
  });
  for (const [set, phrase] of KINDS) {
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
  if (isAlphabet) return phrases.length > 0 ? phrases : ["a letter"];
  return [
    ...phrases,
    ...beyond.flatMap(([first, last = first]) => spanPhrases(Math.max(first!, 128), last!)),
  ];
}

function spanPhrases(first: number, last: number): string[] {
  const char = (code: number): string => String.fromCodePoint(code);
  if (last - first < 3)
    return Array.from({ length: last - first + 1 }, (_, index) => literalPhrase(char(first + index)));
  if (first < 0x20) return [last < 0x20 ? "a control character" : "some text"];
  if (/\d\d/.test(char(first) + char(last))) return [`a digit from ${char(first)} to ${char(last)}`];
  return [
    `${/\p{L}{2}/u.test(char(first) + char(last)) ? "a letter" : "a character"} from ${literalPhrase(char(first))} to ${literalPhrase(char(last))}`,
  ];
}

const ABBREVIATIONS: Record<string, string> = {
  arg: "argument",
  attr: "attribute",
  char: "character",
  col: "column",
  decl: "declaration",
  def: "definition",
  eof: "end of the input",
  eol: "end of the line",
  eos: "end of the statement",
  exp: "expression",
  expr: "expression",
  fn: "function",
  func: "function",
  id: "identifier",
  ident: "identifier",
  int: "integer",
  kw: "keyword",
  num: "number",
  op: "operator",
  param: "parameter",
  prop: "property",
  ref: "reference",
  stmt: "statement",
  str: "string",
  val: "value",
  var: "variable",
};

/** `select_stmt` is a "select statement", and a `ColumnList` begins with a "column". */
export function ruleNoun(name: string): string {
  const words = (name.match(/\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+|\p{Lo}+/gu) ?? []).map((word) =>
    word.toLowerCase(),
  );
  if (words.join("").length < 2) return "";
  if (words.length > 1 && words.at(-1) === "list") words.pop();
  const last = words
    .pop()
    ?.replace(/(?<=[a-z]{3})(?<![sui])ies$/, "y")
    .replace(/(?<=[a-z]{2}[^sui])s$/, "");
  return [...words, last ?? ""]
    .map((word) => (Object.hasOwn(ABBREVIATIONS, word) ? ABBREVIATIONS[word] : word))
    .join(" ");
}
