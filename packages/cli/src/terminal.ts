import type { Diagnostic, Paint, SourceText, Style } from "@pegsmith/core";
import { render } from "@pegsmith/project";
import picocolors from "picocolors";

export function hasColour(stream: NodeJS.WriteStream): boolean {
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
  process.stderr.write(`${line}\n`);
}

export function complain(severity: "error" | "warning", message: string): void {
  say(`${paint(severity, severity)}: ${message}`);
}

export function printDiagnostics(items: Diagnostic[], sources: SourceText[]): void {
  if (items.length > 0) say(`${render(items, sources, paint)}\n`);
}

export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? "" : "s"}`;
}
