// Turns a fragment into text.
import { type GenMapping, maybeAddSegment } from "@jridgewell/gen-mapping";
import { inEnclosingFile, type LocationRange } from "../support/location.ts";
import type { Probes } from "./probes.ts";
import { type Block, type Fragment, isList, type Located, type Template, type Verbatim } from "./template.ts";

export const nameOfSource = (source: unknown): string => String(source ?? "grammar");

/** The printer's state is in closure variables, which are several times faster than fields until the JIT warms up. */
export function print(root: Fragment, mapping?: GenMapping, probes?: Probes): string {
  let output = "";
  let line = 0;
  let column = 0;
  /** Set while a line break is pending: the indentation of the line that the next text will begin. */
  let nextLine: string | undefined;
  /** The indentation of the current line. It is written with the first text, so that an empty line has none. */
  let margin = "";
  let place: LocationRange | undefined;
  let isPlaceNew = false;

  /** Prints a fragment, and tells whether there was anything to write. */
  function visit(fragment: Fragment, indent: string): boolean {
    if (typeof fragment !== "object") {
      if (!fragment && fragment !== 0) return false;
      printString(`${fragment}`, indent);
      return true;
    }
    if (isList(fragment)) return printList(fragment, indent);
    const { kind } = fragment;
    if (kind === "located" && mapping) return printLocated(fragment, indent);
    if (kind === "located" || kind === "deferred") return visit(fragment.fragment, indent);
    if (kind === "block") printBlock(fragment, indent);
    else if (kind === "template") printTemplate(fragment, indent);
    else printVerbatim(fragment, indent);
    return true;
  }

  function printList(items: readonly Fragment[], indent: string): boolean {
    let hasWritten = false;
    for (let index = 0, { length } = items; index < length; index++) {
      if (!visit(items[index], indent)) continue;
      hasWritten = true;
      nextLine = indent;
    }
    if (hasWritten) nextLine = undefined;
    return hasWritten;
  }

  function printTemplate({ lines, slots }: Template, outer: string): void {
    breakLine();
    let hasWritten = false;
    lines.forEach(({ parts, indent }) => {
      if (hasWritten) nextLine = outer + indent;
      if (parts.length === 1 && typeof parts[0] === "number") {
        hasWritten = visit(slots[parts[0]], outer + indent) || hasWritten;
      } else {
        breakLine();
        hasWritten = true;
        parts.forEach((part) =>
          typeof part === "string" ? write(part) : visit(slots[part], outer + indent),
        );
      }
    });
    nextLine = undefined;
  }

  function printBlock({ head, body }: Block, indent: string): void {
    printString(`${head} {`, indent);
    nextLine = `${indent}  `;
    visit(body, nextLine);
    nextLine = indent;
    printString("}", indent);
  }

  function printLocated({ location, fragment }: Located, indent: string): boolean {
    if (probes) return probes.within(location, (probe) => printProbed(probe, fragment, indent));
    const outer = place;
    moveTo(location);
    const hasWritten = visit(fragment, indent);
    moveTo(outer);
    return hasWritten;
  }

  function printProbed(probe: LocationRange | undefined, fragment: Fragment, indent: string): boolean {
    const isAtStatement = nextLine !== undefined || column === 0;
    if (!probe || !isAtStatement) return visit(fragment, indent);
    moveTo(probe);
    printString("void 0;", indent);
    moveTo(undefined);
    nextLine = indent;
    visit(fragment, indent);
    return true;
  }

  function printString(text: string, indent: string): void {
    breakLine();
    if (!text.includes("\n")) return write(text);
    // Without a map, lines need no counting.
    if (!mapping && !text.endsWith("\n")) return write(text.replace(/\n(?!\n)/g, `\n${indent}`));
    text.split("\n").forEach((each, index) => {
      if (index > 0) newLine(indent);
      write(each);
    });
  }

  function printVerbatim({ lines, canIndent, source, marks }: Verbatim, indent: string): void {
    breakLine();
    const marksByLine = mapping ? marks() : [];
    lines.forEach((text, index) => {
      if (index > 0) newLine(canIndent ? indent : "");
      isPlaceNew = false;
      write(text);
      if (!mapping) return;
      for (const [at, grammarLine, grammarColumn] of marksByLine[index] ?? [])
        mark(column - text.length + at, source, grammarLine, grammarColumn);
      // Engines also end a line at U+2028 and U+2029, even inside a string.
      const [, ...separated] = text.split(/[\u2028\u2029]/);
      line += separated.length;
      column = separated.at(-1)?.length ?? column;
    });
    isPlaceNew = true;
  }

  function write(text: string): void {
    if (text === "") return;
    output += margin + text;
    if (mapping) {
      column += margin.length;
      if (isPlaceNew && place) mark(column, place.source, place.start.line, place.start.column);
      else if (isPlaceNew) maybeAddSegment(mapping, line, column);
      isPlaceNew = false;
      column += text.length;
    }
    margin = "";
  }

  function moveTo(next: LocationRange | undefined): void {
    isPlaceNew ||= next !== place;
    place = next;
  }

  function breakLine(): void {
    if (nextLine !== undefined) newLine(nextLine);
    nextLine = undefined;
  }

  function newLine(indent: string): void {
    output += "\n";
    line++;
    column = 0;
    margin = indent;
    isPlaceNew = true;
  }

  function mark(at: number, source: unknown, grammarLine: number, grammarColumn: number): void {
    const origin = inEnclosingFile(source, { offset: 0, line: grammarLine, column: grammarColumn });
    maybeAddSegment(mapping!, line, at, nameOfSource(source), origin.line - 1, origin.column - 1);
  }

  visit(root, "");
  return `${output}\n`;
}
