// Reads an old grammar: respells the tokens that mean something else today, parses, and moves every location back.
import { applyEdits, type Edit, traceBack } from "../../js/edits.ts";
import { type LocationRange, locator, type SourceText } from "../../support/location.ts";
import { unicodeEscape } from "../../support/text.ts";
import { countBraces } from "../../syntax/code-block.ts";
import type { SyntaxSettings } from "../../syntax/expressions.ts";
import { type ParsedGrammar, parseGrammar } from "../../syntax/parse.ts";
import { RESERVED_WORDS } from "../../syntax/reserved-words.ts";

export type OldDialect = "0.7" | "0.8";

const TOKEN =
  /(?<comment>\/\/.*|\/\*[^]*?(?:\*\/|$))|(?<opener>["'[{])|(?<name>[\p{ID_Start}_$][\p{ID_Continue}$]*)|\u180e/gu;
const IN_QUOTES = /\\(?:\r\n|[^])|[\ud800-\udfff]|["'\]\n\r\u2028\u2029]/g;

/** Today's additions to the syntax stay available, wherever the old version gave the text no meaning. */
export function parseOldGrammar(
  input: SourceText,
  { reservedWords, code }: SyntaxSettings,
  dialect: OldDialect,
): ParsedGrammar {
  const edits = [...respell(input.text, dialect)];
  const [text, originOf] = [applyEdits(input.text, edits).toString(), traceBack(edits)];
  const ofPlugins = reservedWords.filter((word) => !RESERVED_WORDS.includes(word));
  const parsed = parseGrammar({ ...input, text }, { reservedWords: ofPlugins, code, lenient: true });

  const locate = locator(input);
  const restore = ({ start, end }: LocationRange): LocationRange =>
    locate(originOf(start.offset), originOf(end.offset));
  const pending: object[] = [parsed, parsed.grammar.comments ?? []];
  for (const node of pending as Record<string, unknown>[]) {
    for (const [key, value] of Object.entries(node)) {
      if (typeof value !== "object" || value === null) continue;
      if (/location$/i.test(key)) node[key] = restore(value as LocationRange);
      else pending.push(value);
    }
    const place = node.codeLocation as LocationRange | undefined;
    if (place)
      node["code" in node ? "code" : "value"] = input.text.slice(place.start.offset, place.end.offset);
  }
  return parsed;
}

function* respell(text: string, dialect: OldDialect): Iterable<Edit> {
  const token = new RegExp(TOKEN);
  const hasNamespaces = /^\s*import\s*\*\s*as\b/m.test(text);
  for (let match; (match = token.exec(text));) {
    const { comment, opener, name } = match.groups!;
    const [start, end] = [match.index, token.lastIndex];
    if (comment) continue;
    if (name) {
      yield* respellName(name, start, dialect);
      // `a.b` was a rule and then any character, and not `library.Rule`.
      if (text[end] === "." && !hasNamespaces) yield { start: end, end, text: " " };
    } else if (opener === "{") {
      // The old versions count every brace, even one in a string.
      const close = countBraces(text, end);
      if (close === undefined) return;
      // The code is left out for the parse and put back afterwards. So it can be sloppy, and `{{` begins no top-level
      // initializer.
      const isImport = /^\}\s*from\s*["']/.test(text.slice(close, close + 32));
      if (close > end && !isImport) yield { start: end, end: close, text: " " };
      token.lastIndex = close + 1;
    } else if (opener) {
      token.lastIndex = yield* respellQuoted(text, end, opener === "[" ? "]" : opener);
    } else {
      yield { start, end, text: " " };
    }
  }
}

/** In 0.7 a dollar is a letter. In 0.8 it is an operator, even in the middle of a word. */
function* respellName(name: string, start: number, dialect: OldDialect): Iterable<Edit> {
  if (dialect === "0.7") {
    if (name.startsWith("$")) yield { start, end: start + 1, text: "\\u0024" };
    return;
  }
  for (const { index } of name.matchAll(/(?<=.)\$/g))
    yield { start: start + index, end: start + index, text: " " };
}

/** Respells a string or a class whose content begins at `from`. Returns the offset after the token and its flag. */
function* respellQuoted(text: string, from: number, closer: string): Generator<Edit, number> {
  const special = new RegExp(IN_QUOTES);
  special.lastIndex = from;
  for (let match; (match = special.exec(text));) {
    const [start, end] = [match.index, special.lastIndex];
    if (match[0] === closer) {
      const after = text[end] === "i" ? end + 1 : end;
      // What follows is the name of a rule, not a further flag.
      if (/[iu]/.test(text.charAt(after))) yield { start: after, end: after, text: " " };
      return after;
    }
    if (/^[\n\r\u2028\u2029]/.test(match[0])) return start;
    // An escaped line break stands for itself, `\p` is a letter, and a class holds code units.
    const [, literal] = /^\\?([\n\r\u2028\u2029]+|[pP\ud800-\udfff])$/.exec(match[0]) ?? [];
    if (literal) yield { start, end, text: literal.replace(/[^]/g, unicodeEscape) };
  }
  return text.length;
}
