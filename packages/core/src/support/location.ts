import type { Location, LocationRange } from "../shared-types.ts";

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
  #lastLine = 0;

  /** `origin` is where the text begins, when it is an excerpt of `source`. */
  constructor({ source, text }: SourceText, origin: Location = { offset: 0, line: 1, column: 1 }) {
    this.#source = source;
    this.#origin = origin;
    for (const lineBreak = RegExp(LINE_BREAK); lineBreak.test(text);)
      this.#lineStarts.push(lineBreak.lastIndex);
  }

  at(offset: number): Location {
    const starts = this.#lineStarts;
    let low = this.#lastLine;
    if (offset < starts[low]! || offset >= starts[low + 1]!) {
      low = 0;
      for (let high = starts.length - 1; low < high;) {
        const middle = (low + high + 1) >> 1;
        if (starts[middle]! <= offset) low = middle;
        else high = middle - 1;
      }
      this.#lastLine = low;
    }
    return {
      offset: this.#origin.offset + offset,
      line: this.#origin.line + low,
      column: offset - starts[low]! + (low === 0 ? this.#origin.column : 1),
    };
  }

  range(start: number, end: number): LocationRange {
    return { source: this.#source, start: this.at(start), end: this.at(end) };
  }
}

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
