import { distance } from "fastest-levenshtein";

/** Each suggestion looks at every name, so a grammar with a flood of faults gets only this many. */
export const MAX_HINTS = 50;

/** The candidate that `name` is most likely a typo of, if any is near enough. */
export function suggest(name: string, candidates: Iterable<string>): string | undefined {
  return nearest(name, candidates, Math.floor((name.length + 1) / 4));
}

/** The candidate that takes the fewest edits, if that is at most `allowed`. */
export function nearest(name: string, candidates: Iterable<string>, allowed = Infinity): string | undefined {
  const typed = name.toLowerCase();
  const letters = (word: string): string => [...word].sort().join("");
  let best: string | undefined;
  let bestDistance = allowed + 1;
  for (const candidate of candidates) {
    if (candidate === name || Math.abs(candidate.length - name.length) > allowed) continue;
    const known = candidate.toLowerCase();
    let edits = distance(typed, known);
    // Swapping two letters is one slip, but two edits.
    if (edits === 2 && letters(typed) === letters(known)) edits = 1;
    if (edits < bestDistance) [best, bestDistance] = [candidate, edits];
  }
  return best;
}
