// A plain recursive-descent JSON parser, written for speed: the practical limit for a parser in JavaScript.

const ESCAPES: Record<string, string> = {
  '"': '"',
  "\\": "\\",
  "/": "/",
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
};
const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?/y;
const [TAB, LINE_FEED, RETURN, SPACE, QUOTE, COMMA, COLON, BACKSLASH] = [9, 10, 13, 32, 34, 44, 58, 92];
const [OPEN_ARRAY, CLOSE_ARRAY, OPEN_OBJECT, CLOSE_OBJECT] = [91, 93, 123, 125];

let text = "";
let at = 0;

export function plainJson(input: string): unknown {
  [text, at] = [input, 0];
  const result = value();
  if (next() >= 0) refuse();
  return result;
}

function refuse(): never {
  throw new SyntaxError(`Unexpected input at ${at}`);
}

/** Skips blanks, and gives the code of the next character, or -1 at the end. */
function next(): number {
  for (; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code !== SPACE && code !== LINE_FEED && code !== TAB && code !== RETURN) return code;
  }
  return -1;
}

function take(code: number): boolean {
  if (next() !== code) return false;
  at++;
  return true;
}

function value(): unknown {
  if (take(QUOTE)) return string();
  if (take(OPEN_OBJECT)) return object();
  if (take(OPEN_ARRAY)) return array();
  const first = text[at];
  if (first === "t") return word("true", true);
  if (first === "f") return word("false", false);
  if (first === "n") return word("null", null);
  NUMBER.lastIndex = at;
  if (!NUMBER.test(text)) refuse();
  return Number(text.slice(at, (at = NUMBER.lastIndex)));
}

function word(spelling: string, meaning: unknown): unknown {
  if (!text.startsWith(spelling, at)) refuse();
  at += spelling.length;
  return meaning;
}

function object(): object {
  const members: Record<string, unknown> = {};
  if (take(CLOSE_OBJECT)) return members;
  do {
    const key = take(QUOTE) ? string() : refuse();
    members[key] = take(COLON) ? value() : refuse();
  } while (take(COMMA));
  return take(CLOSE_OBJECT) ? members : refuse();
}

function array(): unknown[] {
  const items: unknown[] = [];
  if (take(CLOSE_ARRAY)) return items;
  do items.push(value());
  while (take(COMMA));
  return take(CLOSE_ARRAY) ? items : refuse();
}

function string(): string {
  for (let result = ""; ;) {
    const start = at;
    let code = text.charCodeAt(at);
    while (code >= SPACE && code !== QUOTE && code !== BACKSLASH) code = text.charCodeAt(++at);
    result += text.slice(start, at++);
    if (code === QUOTE) return result;
    result += code === BACKSLASH ? escape() : refuse();
  }
}

function escape(): string {
  const letter = text.charAt(at++);
  if (letter !== "u") return ESCAPES[letter] ?? refuse();
  const digits = text.slice(at, (at += 4));
  return /^[\da-f]{4}$/i.test(digits) ? String.fromCharCode(parseInt(digits, 16)) : refuse();
}
