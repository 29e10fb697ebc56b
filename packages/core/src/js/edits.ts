// Edits to a text, and the way back from the result to the original.
import { MagicString } from "magic-string";
import { lastAtMost } from "../support/collections.ts";

/** Replaces the text between two offsets. */
export interface Edit {
  start: number;
  end: number;
  text: string;
}

/** Sorts by position, insertions first and in their given order. Drops an edit that starts inside a replacement. */
function inOrder(edits: readonly Edit[]): Edit[] {
  const isInsertion = ({ start, end }: Edit): number => Number(start === end);
  let covered = 0;
  return edits
    .toSorted((a, b) => a.start - b.start || isInsertion(b) - isInsertion(a) || b.end - a.end)
    .filter(({ start, end }) => {
      if (start < covered) return false;
      covered = end;
      return true;
    });
}

export function applyEdits(original: string, edits: readonly Edit[]): MagicString {
  const result = new MagicString(original);
  for (const { start, end, text } of inOrder(edits)) {
    if (start === end) result.appendLeft(start, text);
    else result.update(start, end, text);
  }
  return result;
}

/** For each edit that takes effect, in order, where its text begins in the result. */
export function placeEdits(edits: readonly Edit[]): Map<Edit, number> {
  const places = new Map<Edit, number>();
  let shift = 0;
  for (const edit of inOrder(edits)) {
    places.set(edit, edit.start + shift);
    shift += edit.text.length - (edit.end - edit.start);
  }
  return places;
}

/**
 * Turns an offset in the result into an offset in the original. An offset within a replacement leads to the
 * replacement's start.
 */
export function traceBack(edits: readonly Edit[]): (offset: number) => number {
  const placed = placeEdits(edits);
  const [applied, places] = [[...placed.keys()], [...placed.values()]];
  return (offset) => {
    const last = lastAtMost(places, offset);
    if (last < 0) return offset;
    const { start, end, text } = applied[last]!;
    const from = places[last]!;
    return offset < from + text.length ? start : end + offset - from - text.length;
  };
}
