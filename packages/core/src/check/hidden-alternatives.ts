import { OTHERS, type Prefixes } from "../analyze/grammar/prefixes.ts";
import { type Diagnostic, diagnostic } from "../diagnostics/diagnostic.ts";
import type { Choice, Expression } from "../ir/nodes.ts";
import { getOrCreate } from "../support/collections.ts";

/** The inputs on which an earlier alternative is sure to match. */
interface Trie {
  matched?: Expression;
  next: Map<string, Trie>;
}

/** `"<" / "<="`: every input that the second could match, the first takes. */
export function* reportHiddenAlternatives(
  { alternatives }: Choice,
  prefixes: Prefixes,
): Iterable<Diagnostic> {
  const last = alternatives.at(-1)!;
  const root: Trie = { next: new Map() };
  for (const alternative of alternatives) {
    const needed = root.next.size === 0 ? [] : prefixes.necessary(alternative);
    const hider = needed[0] && findMatch(root, needed[0].steps);
    if (hider && needed.every(({ steps }) => findMatch(root, steps))) {
      const notes = [{ message: "This alternative matches first", location: hider.location }];
      yield diagnostic("hidden-alternative", alternative.location, {}, notes);
    }
    for (const { steps } of alternative === last ? [] : prefixes.sufficient(alternative)) {
      const end = steps.reduce(
        (trie, chars) => getOrCreate(trie.next, chars, (): Trie => ({ next: new Map() })),
        root,
      );
      // One that always matches has a warning of its own.
      if (end !== root) end.matched ??= alternative;
    }
  }
}

function findMatch(root: Trie, steps: string[]): Expression | undefined {
  let tries = [root];
  for (const wanted of steps) {
    const reached: Trie[] = [];
    for (const { next } of tries) next.forEach((trie, chars) => covers(chars, wanted) && reached.push(trie));
    tries = reached;
    const match = tries.find(({ matched }) => matched);
    if (match || tries.length === 0) return match?.matched;
  }
  return undefined;
}

function covers(chars: string, wanted: string): boolean {
  for (const char of wanted)
    if (!chars.includes(char) && !(char >= "\x80" && chars.includes(OTHERS))) return false;
  return wanted !== "";
}
