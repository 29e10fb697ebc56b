import type { Edit } from "../js/edits.ts";
import { getOrCreate } from "../support/collections.ts";
import type { LocationRange } from "../support/location.ts";
import { CATALOGUE, type DiagnosticCode, type Severity } from "./catalogue.ts";

export interface Note {
  message: string;
  location: LocationRange;
}

export interface Fix {
  title: string;
  /** The edits apply to the file of the diagnostic. */
  edits: Edit[];
}

export interface Diagnostic {
  severity: Severity;
  /** The code is stable across releases; see docs/diagnostics.md. */
  code: string;
  message: string;
  location: LocationRange;
  notes: Note[];
  /** A diagnostic has a fix only where it is clear what the author meant. */
  fix?: Fix;
}

type Details<Code extends DiagnosticCode> =
  Parameters<(typeof CATALOGUE)[Code]["message"]> extends [infer Given] ? Given : Record<string, never>;

export function diagnostic<Code extends DiagnosticCode>(
  code: Code,
  location: LocationRange,
  details: Details<Code>,
  notes: Note[] = [],
): Diagnostic {
  const { severity, message } = CATALOGUE[code];
  const write = message as (details: Details<Code>) => string;
  return { severity, code, message: write(details), location, notes };
}

/** Adds a fix that puts `text` between two offsets. */
export function withFix(
  found: Diagnostic,
  title: string,
  start: number,
  end: number,
  text: string,
): Diagnostic {
  return { ...found, fix: { title, edits: [{ start, end, text }] } };
}

/** Adds the fix for a misspelt name. If the name is only a part of the location, `name` says which part. */
export function withSuggestion(
  found: Diagnostic,
  suggestion: string | undefined,
  name?: { skip: number; length: number },
): Diagnostic {
  if (suggestion === undefined) return found;
  const start = found.location.start.offset + (name?.skip ?? 0);
  const end = name ? start + name.length : found.location.end.offset;
  return withFix(found, `Change to "${suggestion}"`, start, end, suggestion);
}

export function hasErrors(diagnostics: Diagnostic[]): boolean {
  return diagnostics.some(({ severity }) => severity === "error");
}

/**
 * Sorts by file, in the order of `sources`, and then by position. A fault in a rule with parameters is found once
 * for each instance, and kept once.
 */
export function arrange(diagnostics: Diagnostic[], sources: unknown[]): Diagnostic[] {
  const file = ({ location }: Diagnostic): number => sources.indexOf(location.source);
  const key = (item: Diagnostic): string => [file(item), item.location.start.offset, item.message].join();
  const firsts = new Map<string, Diagnostic>();
  for (const item of diagnostics) getOrCreate(firsts, key(item), () => item);
  return [...firsts.values()].sort(
    (a, b) => file(a) - file(b) || a.location.start.offset - b.location.start.offset,
  );
}
