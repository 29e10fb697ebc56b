import type { Location, LocationRange } from "../shared-types.ts";
import { lastAtMost } from "./collections.ts";

export type { Location, LocationRange };

export interface SourceText {
  source: unknown;
  text: string;
}

export const LINE_BREAK = /\r\n?|\n/g;

export type Locate = (start: number, end: number) => LocationRange;

/** Turns offsets in one text into lines and columns. `origin` is where the text begins, if it is an excerpt of `source`. */
export function locator({ source, text }: SourceText, origin = { offset: 0, line: 1, column: 1 }): Locate {
  const { offset: firstOffset, line: firstLine, column: firstColumn } = origin;
  const starts = [0];
  for (const lineBreak = RegExp(LINE_BREAK); lineBreak.test(text);) starts.push(lineBreak.lastIndex);
  // Most questions are about the same line as the one before.
  let [line, lineStart, lineEnd] = [0, 0, 0];
  function at(offset: number): Location {
    if (offset < lineStart || offset >= lineEnd) {
      line = Math.max(0, lastAtMost(starts, offset));
      lineStart = starts[line]!;
      lineEnd = starts[line + 1] ?? text.length + 1;
    }
    const column = offset - lineStart + (line === 0 ? firstColumn : 1);
    return { offset: firstOffset + offset, line: firstLine + line, column };
  }
  return (start, end) => ({ source, start: at(start), end: at(end) });
}

export function encloses({ source, start, end }: LocationRange, inner: LocationRange): boolean {
  return source === inner.source && start.offset <= inner.start.offset && inner.end.offset <= end.offset;
}

/** The empty range at the start of a location, for messages about a whole grammar. */
export const startOf = ({ source, start }: LocationRange): LocationRange => ({ source, start, end: start });

export function spanning(first: LocationRange, last: LocationRange): LocationRange {
  return { source: first.source, start: first.start, end: last.end };
}

/** The source of a grammar that is embedded in a larger file, where it begins at `start`. */
export class GrammarLocation {
  readonly source: unknown;
  readonly start: Location;

  constructor(source: unknown, start: Location) {
    this.source = source;
    this.start = start;
  }

  toString(): string {
    return String(this.source);
  }

  /** Translates a place in the grammar to a place in the enclosing file. */
  offset({ offset, line, column }: Location): Location {
    return {
      offset: this.start.offset + offset,
      line: this.start.line + line - 1,
      column: line === 1 ? this.start.column + column - 1 : column,
    };
  }

  static offsetStart({ source, start }: LocationRange): Location {
    return inEnclosingFile(source, start);
  }

  static offsetEnd({ source, end }: LocationRange): Location {
    return inEnclosingFile(source, end);
  }
}

export function inEnclosingFile(source: unknown, place: Location): Location {
  const embedded = source as Partial<GrammarLocation> | null | undefined;
  return typeof embedded?.offset === "function" ? embedded.offset(place) : place;
}
