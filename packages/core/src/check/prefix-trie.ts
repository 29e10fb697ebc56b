import { OTHERS, type Prefix } from "../analyze/grammar/prefixes.ts";
import type { Expression } from "../ir/nodes.ts";
import { getOrCreate } from "../support/collections.ts";

/** The inputs on which some expression is sure to match. */
export interface Trie {
  matched?: Expression;
  next: Map<string, Trie>;
}

export const emptyTrie = (): Trie => ({ next: new Map() });

export function addPrefixes(root: Trie, sufficient: Prefix[], expression: Expression): void {
  for (const { steps } of sufficient) {
    const end = steps.reduce((trie, chars) => getOrCreate(trie.next, chars, emptyTrie), root);
    // An empty prefix means that the expression always matches, which ./unreachable.ts reports.
    if (end !== root) end.matched ??= expression;
  }
}

/** If the trie matches all input that begins with any of `needed`, the expression that takes `needed[0]`. */
export function findTaker(root: Trie, needed: Prefix[]): Expression | undefined {
  const taker = needed[0] && findMatch(root, needed[0].steps);
  return taker && needed.every(({ steps }) => findMatch(root, steps)) ? taker : undefined;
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
