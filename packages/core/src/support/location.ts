import type { Location, LocationRange } from "../shared-types.ts";
import { lastAtMost } from "./collections.ts";

export type { Location, LocationRange };

export interface SourceText {
  source: unknown;
  text: string;
}

export const LINE_BREAK = /\r\n?|\n/g;

/** Turns offsets in one text into lines and columns. */
export class Locator {
  readonly #source: unknown;
  readonly #origin: Location;
  readonly #lineStarts = [0];
  /** Most questions are about the same line as the one before. */
  #line = 0;

  /** `origin` is where the text begins, when it is an excerpt of `source`. */
  constructor({ source, text }: SourceText, origin: Location = { offset: 0, line: 1, column: 1 }) {
    this.#source = source;
    this.#origin = origin;
    for (const lineBreak = RegExp(LINE_BREAK); lineBreak.test(text);)
      this.#lineStarts.push(lineBreak.lastIndex);
  }

  at(offset: number): Location {
    const starts = this.#lineStarts;
    if (offset < starts[this.#line]! || offset >= starts[this.#line + 1]!)
      this.#line = Math.max(0, lastAtMost(starts, offset));
    const line = this.#line;
    return {
      offset: this.#origin.offset + offset,
      line: this.#origin.line + line,
      column: offset - starts[line]! + (line === 0 ? this.#origin.column : 1),
    };
  }

  range(start: number, end: number): LocationRange {
    return { source: this.#source, start: this.at(start), end: this.at(end) };
  }
}

export function encloses({ source, start, end }: LocationRange, inner: LocationRange): boolean {
  return source === inner.source && start.offset <= inner.start.offset && inner.end.offset <= end.offset;
}

/** For what is said of a whole grammar. */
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
