// Finds where a code block ends. Peggy counts braces; where that gives no valid code, JavaScript's own reading decides.
import type { CodeKind, CodeParser } from "../js/parse.ts";
import type { LocationRange } from "../support/location.ts";
import type { Scanner } from "./scanner.ts";

export interface CodeText {
  code: string;
  codeLocation: LocationRange;
}

/** Parses the block whose opening brace is at the cursor. */
export function parseCodeBlock(scanner: Scanner, parser: CodeParser): CodeText {
  const open = scanner.offset;
  const close = findClosingBrace(scanner.text, open + 1, "body", parser);
  if (close === undefined) scanner.fail("Unterminated code block", scanner.range(open, open + 1));
  scanner.endToken(close + 1);
  return codeBetween(scanner, open + 1, close);
}

/** Parses `{{ … }}`, if that is what stands at the cursor. */
export function parseTopLevelBlock(scanner: Scanner, parser: CodeParser): CodeText | undefined {
  const open = scanner.offset;
  if (!scanner.text.startsWith("{{", open)) return undefined;
  const close = findClosingBrace(scanner.text, open + 2, "module", parser);
  if (close === undefined || scanner.text[close + 1] !== "}") return undefined;
  scanner.endToken(close + 2);
  return codeBetween(scanner, open + 2, close);
}

function codeBetween(scanner: Scanner, start: number, end: number): CodeText {
  return { code: scanner.text.slice(start, end), codeLocation: scanner.range(start, end) };
}

function findClosingBrace(
  text: string,
  start: number,
  kind: CodeKind,
  parser: CodeParser,
): number | undefined {
  const counted = countBraces(text, start);
  const asCounted = counted === undefined ? undefined : parser.parse(text.slice(start, counted), kind);
  const isValid = asCounted !== undefined && "program" in asCounted;
  if (isValid && !asCounted.endsInLineComment) return counted;

  // Given the whole rest of the grammar, a parser stops at the first brace that closes nothing, or at a typo.
  const stop = start + parser.extent(text.slice(start), kind);
  if (text[stop] === "}" && "program" in parser.parse(text.slice(start, stop), kind)) return stop;
  if (isValid || (counted !== undefined && counted >= stop)) return counted;
  // The typo lies past the counted end, so a quoted brace misled the count.
  return countBraces(text, start, /(["'`])(?:\\.|(?!\1)[^\\\n])*\1|\/\/.*|[{}]/g) ?? counted;
}

/** The offset of the brace that closes the one before `start`. */
export function countBraces(text: string, start: number, token = /[{}]/g): number | undefined {
  token.lastIndex = start;
  for (let depth = 1, match; (match = token.exec(text));) {
    if (match[0] === "{") depth++;
    else if (match[0] === "}" && --depth === 0) return match.index;
  }
  return undefined;
}

/** How many places are tried as the end of code that has no braces around it. */
const MAX_ENDS = 50;

/**
 * Parses code that ends at the first match of `ends` where the code is valid. If the code is valid at no match, it ends
 * at the first, and its fault is reported later. The cursor stays before the chosen match.
 */
export function parseInlineCode(
  scanner: Scanner,
  start: number,
  ends: RegExp,
  parser: CodeParser,
): CodeText | undefined {
  const candidates: number[] = [];
  for (const { index } of scanner.text.slice(start).matchAll(ends))
    if (candidates.push(start + index) === MAX_ENDS) break;
  const isWhole = (end: number): boolean => {
    const parsed = parser.parse(scanner.text.slice(start, end), "body");
    return "program" in parsed && !parsed.endsInLineComment;
  };
  const end = candidates.find(isWhole) ?? candidates[0];
  if (end === undefined) return undefined;
  const trimmed = start + scanner.text.slice(start, end).trimEnd().length;
  scanner.endToken(trimmed);
  return codeBetween(scanner, start, trimmed);
}
