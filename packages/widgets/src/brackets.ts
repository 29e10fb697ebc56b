import type { Token } from "./parser.ts";

export const OPENING = "([{";
export const CLOSING = ")]}";

const MARKS = new Set(["punctuation", "operator"]);
const PROSE = new Set(["string", "comment", "text", "invalid"]);

export const isBracket = (char: string): boolean => OPENING.includes(char) || CLOSING.includes(char);

/** Whether a bracket in this token is one of the language, as in `(` and `${`, and not a part of some text. */
export const holdsBrackets = ({ kind, start, end }: Token): boolean =>
  MARKS.has(kind) || (end - start === 1 && !PROSE.has(kind));
