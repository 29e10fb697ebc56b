import { OTHERS, type Prefixes } from "../analyze/prefixes.ts";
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
  if (last.kind === "constant" && alternatives.length === 2) return;
  const root: Trie = { next: new Map() };
  for (const alternative of alternatives) {
    const hiders =
      root.next.size === 0 ? [] : prefixes.necessary(alternative).map(({ steps }) => findMatch(root, steps));
    if (hiders[0] && hiders.every(Boolean)) {
      const notes = [{ message: "This alternative matches first", location: hiders[0].location }];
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
    tries = tries.flatMap(({ next }) =>
      [...next].filter(([chars]) => covers(chars, wanted)).map(([, trie]) => trie),
    );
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
