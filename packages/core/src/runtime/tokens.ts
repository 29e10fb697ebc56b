// The tokens of `analyze`. The outline says where each is, and its kind where the grammar shows that; the text says the rest.

interface peg$TokenList {
  /** Tokens come in order. One that begins inside the one before it is dropped. */
  add(start: number, end: number, kind: string, rule: string): void;
  finish(): peg$Token[];
}

function peg$tokenList(text: string): peg$TokenList {
  const tokens: peg$Token[] = [];
  let covered = 0;
  const isSpace = (pos: number): boolean => peg$isAt(pos, peg$SPACE);

  /** Blanks may hold marks, such as the backslash that continues a line. */
  function fillUpTo(end: number, rule: string): void {
    while (covered < end && isSpace(covered)) covered++;
    if (covered < end) add(covered, end, "punctuation", rule);
  }

  function add(start: number, end: number, kind: string, rule: string): void {
    if (start < covered) return;
    if (kind !== "string") {
      while (start < end && isSpace(start)) start++;
      while (start < end && (kind === "comment" ? "\r\n".includes(text[end - 1]!) : isSpace(end - 1))) end--;
    }
    if (start === end) return;
    if (covered < start) fillUpTo(start, rule);
    const token = {
      start,
      end,
      kind:
        kind === "%fixed" || kind === "%open"
          ? peg$kindOf(text.substring(start, end), kind === "%fixed")
          : kind,
      rule,
    };
    const last = tokens[tokens.length - 1];
    // A grammar may match a word, a text or an operator one character at a time.
    const continues =
      last?.end === start &&
      last.kind === token.kind &&
      last.rule === rule &&
      (peg$RUNS.test(last.kind) || peg$OPERATORS.test(text.substring(last.start, end)));
    if (continues && (end - start === 1 || start - last.start === 1)) last.end = end;
    else tokens.push(token);
    covered = end;
  }

  function finish(): peg$Token[] {
    fillUpTo(text.length, peg$StartRules[peg$startIndex()]!);
    return tokens;
  }
  peg$input = text;
  return { add, finish };
}

const peg$SPACE: peg$Value = /\s/;
const peg$RUNS = /^(text|name|number|string)$/;
const peg$OPERATORS = /^([-+*/<>!=~]=+|<>|&&|\|\||\*\*|[-=]>|[=!]~)$/;

/** A word is a keyword if the grammar spells it out. */
function peg$kindOf(text: string, isFixed: boolean): string {
  if (text.length === 1 && "()[]{},;.:".includes(text)) return "punctuation";
  if (/^["'`]/.test(text)) return "string";
  if (/^[-+]?\.?\d/.test(text)) return "number";
  if (isFixed ? /\p{L}/u.test(text) : /[\p{L}\d_]/u.test(text)) return isFixed ? "keyword" : "name";
  return /^[()[\]{},;:]+$/.test(text) ? "punctuation" : "operator";
}
