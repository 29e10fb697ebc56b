import type { Prefixes } from "../analyze/grammar/prefixes.ts";
import { type Diagnostic, diagnostic } from "../diagnostics/diagnostic.ts";
import type { Choice } from "../ir/nodes.ts";
import { addPrefixes, emptyTrie, findTaker } from "./prefix-trie.ts";

/** Reports cases like `"<" / "<="`, where the first alternative takes every input that the second could match. */
export function* reportHiddenAlternatives(
  { alternatives }: Choice,
  prefixes: Prefixes,
): Iterable<Diagnostic> {
  const last = alternatives.at(-1)!;
  const earlier = emptyTrie();
  for (const alternative of alternatives) {
    const hider = earlier.next.size > 0 && findTaker(earlier, prefixes.necessary(alternative));
    if (hider) {
      const notes = [{ message: "This alternative matches first", location: hider.location }];
      yield diagnostic("hidden-alternative", alternative.location, {}, notes);
    }
    if (alternative !== last) addPrefixes(earlier, prefixes.sufficient(alternative), alternative);
  }
}
