import { distance } from "fastest-levenshtein";

/** Each suggestion looks at every name, so a grammar with a flood of faults gets only this many. */
export const MAX_HINTS = 50;

/** The candidate that `name` is most likely a typo of, if any is near enough. */
export function suggest(name: string, candidates: Iterable<string>): string | undefined {
  const typed = name.toLowerCase();
  const letters = (word: string): string => [...word].sort().join("");
  const allowed = Math.floor((name.length + 1) / 4);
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
