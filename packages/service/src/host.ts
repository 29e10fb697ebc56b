import type { LocationRange, ParserOptions } from "@pegsmith/core";

/**
 * The grammars as they are now, unsaved text included. A host is asked again for each question, and tells of no change.
 */
export interface WorkspaceHost {
  /** The paths of the project's grammars, among which importers are looked for. */
  paths(): Iterable<string>;
  read(path: string): string | undefined;
  resolve(specifier: string, importer: string): string | undefined;
  /** A grammar's option comment wins over these options. */
  defaults?: ParserOptions;
}

/** Offsets count UTF-16 code units. */
export interface Range {
  start: number;
  end: number;
}

export interface Span extends Range {
  path: string;
}

export function spanOf({ source, start, end }: LocationRange): Span {
  return { path: String(source), start: start.offset, end: end.offset };
}

/** Names a place, so that it can be found again in another reading of the same text. */
export function keyOf({ source, start }: LocationRange): string {
  return `${String(source)}:${start.offset}`;
}

/** A cursor at either end counts. */
export function touches({ start, end }: LocationRange, offset: number): boolean {
  return start.offset <= offset && offset <= end.offset;
}
