// All that is printed. Nothing from a grammar, an input or a file name may steer the terminal.
import { inspect } from "node:util";
import {
  type Diagnostic,
  type Paint,
  printable,
  type SourceText,
  type Style,
  unicodeEscape,
  UNPRINTABLE,
} from "@pegsmith/core";
import { displayPath, render } from "@pegsmith/project";
import picocolors from "picocolors";

function hasColour(stream: NodeJS.WriteStream): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  if (FORCE_COLOR) return FORCE_COLOR !== "0" && FORCE_COLOR !== "false";
  return stream.isTTY === true && TERM !== "dumb";
}

const { bold, red, yellow, cyan, green, blue } = picocolors.createColors(hasColour(process.stderr));
const COLOURS: Record<Style, (text: string) => string> = {
  error: red,
  warning: yellow,
  info: cyan,
  note: green,
  gutter: blue,
  message: String,
};
const paint: Paint = (style, text) => bold(COLOURS[style](text));

/** Standard output is kept for results, so all else goes to standard error. */
export function say(line: string): void {
  process.stderr.write(`${printable(line)}\n`);
}

export function complain(severity: "error" | "warning", message: string): void {
  process.stderr.write(`${paint(severity, severity)}: ${printable(message)}\n`);
}

export function printDiagnostics(items: Diagnostic[], sources: SourceText[]): void {
  if (items.length > 0) process.stderr.write(`${render(items, sources, paint)}\n\n`);
}

/** Inside a string of JSON or JavaScript, the escapes mean what the characters did. */
const escaped = (text: string): string => text.replace(UNPRINTABLE, unicodeEscape);

export const toJson = (value: unknown, replacer?: (key: string, value: unknown) => unknown): string =>
  `${escaped(JSON.stringify(value, replacer, 2))}\n`;

/** The sequences with which `inspect` colours a value. */
const INSPECT_COLOUR = /(\x1b\[(?:[14]|2[24]|3[1-69]|90)m)/;

export function printValue(value: unknown): void {
  const colors = hasColour(process.stdout);
  const text = inspect(value, {
    colors,
    depth: Infinity,
    maxArrayLength: Infinity,
    maxStringLength: Infinity,
  });
  const parts = colors ? text.split(INSPECT_COLOUR) : [text];
  process.stdout.write(`${parts.map((part, index) => (index % 2 === 0 ? escaped(part) : part)).join("")}\n`);
}

/** The contents of a file, which stay exact unless they go to a terminal. */
export function printFile(stream: NodeJS.WriteStream, text: string): void {
  stream.write(stream.isTTY ? escaped(text.replaceAll("\r\n", "\n")) : text);
}

/** A path for a message, which stays on one line. */
export const quoted = (path: string): string => `"${displayPath(path).replaceAll("\n", "␊")}"`;

export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? "" : "s"}`;
}
