// Draws diagnostics the way rustc does.
import { eastAsianWidth } from "get-east-asian-width";
import { getOrCreate } from "../support/collections.ts";
import { GrammarLocation, LINE_BREAK, type LocationRange, type SourceText } from "../support/location.ts";
import { unicodeEscape } from "../support/text.ts";
import type { Severity } from "./catalogue.ts";
import type { Diagnostic } from "./diagnostic.ts";

export type Style = Severity | "note" | "message" | "gutter";
export type Paint = (style: Style, text: string) => string;

const unpainted: Paint = (_, text) => text;
const TAB = "    ";
/** Lines shown at each end of a long span. */
const EDGE_LINES = 2;
/** Characters shown around a span, on a line too long to show whole. */
const MARGIN = 80;

/** `file:line:column`, which terminals and editors turn into a link. */
export function describePlace(location: LocationRange): string {
  const { line, column } = GrammarLocation.offsetStart(location);
  return `${String(location.source ?? "grammar")}:${line}:${column}`;
}

export function renderDiagnostic(item: Diagnostic, sources: SourceText[], paint: Paint = unpainted): string {
  const { severity, code, message, location, notes } = item;
  const lastLine = Math.max(...[item, ...notes].map((part) => GrammarLocation.offsetEnd(part.location).line));
  const gutterWidth = String(lastLine).length;
  const excerpt = (range: LocationRange, style: Style): string[] => [
    `${" ".repeat(gutterWidth)}${paint("gutter", "-->")} ${printable(describePlace(range))}`,
    ...frameLines(range, sources, gutterWidth, style, paint),
  ];
  return [
    paint(severity, `${severity}[${code}]`) + paint("message", `: ${printable(message)}`),
    ...excerpt(location, severity),
    ...notes.flatMap((note) => [
      `${paint("note", "note")}: ${printable(note.message)}`,
      ...excerpt(note.location, "note"),
    ]),
  ].join("\n");
}

/** Only the source lines and carets, for hosts that print the message and place themselves. */
export function renderFrame(location: LocationRange, sources: SourceText[]): string {
  const gutterWidth = String(GrammarLocation.offsetEnd(location).line).length;
  return frameLines(location, sources, gutterWidth, "error", unpainted).join("\n");
}

const linesOf = new WeakMap<SourceText, string[]>();

function frameLines(
  range: LocationRange,
  sources: SourceText[],
  gutterWidth: number,
  style: Style,
  paint: Paint,
): string[] {
  const file = sources.find(({ source }) => source === range.source);
  if (typeof file?.text !== "string") return [];
  const lines = getOrCreate(linesOf, file, ({ text }) => text.split(LINE_BREAK));
  const { start, end } = range;
  const row = (label: string | number, text: string): string =>
    `${paint("gutter", `${String(label).padStart(gutterWidth)} |`)} ${text}`.trimEnd();
  const lineShift = GrammarLocation.offsetStart(range).line - start.line;
  // A span that takes in a line break does not reach into the next line.
  const lastLine = end.line > start.line && end.column === 1 ? end.line - 1 : end.line;

  const rows = [row("", "")];
  for (let line = start.line; line <= lastLine; line++) {
    if (line === start.line + EDGE_LINES && line < lastLine - EDGE_LINES) {
      rows.push(paint("gutter", "..."));
      line = lastLine - EDGE_LINES + 1;
    }
    const text = lines[line - 1] ?? "";
    const from = line === start.line ? start.column - 1 : text.length - text.trimStart().length;
    const to = line === end.line ? end.column - 1 : text.length;
    const before = keepEnd(visible(text.slice(0, from)));
    const marked = keepStart(visible(text.slice(from, to)));
    rows.push(row(line + lineShift, before + marked + keepStart(visible(text.slice(to)))));
    if (marked || line === start.line) {
      rows.push(row("", " ".repeat(width(before)) + paint(style, "^".repeat(width(marked) || 1))));
    }
  }
  return rows;
}

/** Control characters other than tab and line feed, and those that change the direction of text. */
export const UNPRINTABLE = /(?![\t\n])[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu;

/** Keeps text from steering a terminal. An ASCII control shows as its picture, and any other as an escape. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (char) =>
    char < " " ? String.fromCharCode(0x2400 + char.charCodeAt(0)) : unicodeEscape(char),
  );
}

const visible = (text: string): string => printable(text.replaceAll("\t", TAB));

// Half a surrogate pair at the cut is dropped.
const keepStart = (text: string): string =>
  text.length > 2 * MARGIN ? `${text.slice(0, MARGIN).replace(/\p{Cs}$/u, "")}…` : text;
const keepEnd = (text: string): string =>
  text.length > 2 * MARGIN ? `…${text.slice(-MARGIN).replace(/^\p{Cs}/u, "")}` : text;

/** Terminal cells. */
function width(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  let cells = 0;
  for (const { segment } of new Intl.Segmenter().segment(text)) {
    if (/^[\p{Mark}\p{Format}]+$/u.test(segment)) continue;
    cells += /\p{Emoji_Presentation}|\uFE0F/u.test(segment) ? 2 : eastAsianWidth(segment.codePointAt(0)!);
  }
  return cells;
}
