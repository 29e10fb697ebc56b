// `"/*" .* "*/"`: a loop or an option stops only where its item fails, and there the rest of the sequence fails too.
import type { Prefixes } from "../analyze/grammar/prefixes.ts";
import { diagnostic, type Diagnostic, withFix } from "../diagnostics/diagnostic.ts";
import { isOptional, sequence } from "../ir/build.ts";
import { isWrapper } from "../ir/kinds.ts";
import type { Expression, Rule } from "../ir/nodes.ts";
import { nodesOf } from "../ir/program.ts";
import type { ResolvedGrammar } from "../resolve/index.ts";
import { memoize } from "../support/collections.ts";
import { encloses } from "../support/location.ts";
import type { ReadGrammar } from "./index.ts";
import { addPrefixes, emptyTrie, findTaker } from "./prefix-trie.ts";

/** How many items of the rest are looked at, and how many calls deep a loop is looked for. */
const MAX_ITEMS = 4;
const MAX_DEPTH = 8;

interface Greedy {
  kind: "endless" | "bounded" | "optional";
  node: Expression;
  item: Expression;
}

export function* reportGreedyRepetitions(
  { program, resolved }: ReadGrammar,
  prefixes: Prefixes,
  leftRecursive: Set<Rule>,
): Iterable<Diagnostic> {
  // Code that moves the position, or replaces the input, can give back what was taken.
  const { provided } = resolved.environment();
  if (provided.some(({ name, writes }) => (name === "peg$currPos" || name === "input") && writes[0])) return;
  const takenBy = memoize((item: Expression) => {
    const trie = emptyTrie();
    addPrefixes(trie, prefixes.sufficient(item), item);
    return trie;
  });

  for (const { items, location } of nodesOf(program, "sequence")) {
    for (let index = 1; index < items.length; index++) {
      const [before, next] = [items[index - 1]!, items[index]!];
      const greedy = endOf(before, leftRecursive, 0);
      if (!greedy || takenBy(greedy.item).next.size === 0) continue;
      const rest = sequence(items.slice(index, index + MAX_ITEMS), 0, location);
      if (!findTaker(takenBy(greedy.item), prefixes.necessary(rest))) continue;

      const isHere = encloses(before.location, greedy.node.location);
      const notes = [
        ...(isHere ? [] : [{ message: "It ends with this loop", location: greedy.node.location }]),
        { message: "Nothing is left for this", location: next.location },
      ];
      const found = diagnostic("greedy-repetition", (isHere ? greedy.node : before).location, greedy, notes);
      yield isHere ? withLookahead(found, greedy, next, resolved) : found;
    }
  }
}

/**
 * The loop or option that every match of `node` ends with. In a called rule only an endless loop counts, as a bounded
 * loop or an option may serve other callers.
 */
function endOf(node: Expression, leftRecursive: Set<Rule>, depth: number): Greedy | undefined {
  if (isWrapper(node)) return endOf(node.expression, leftRecursive, depth);
  if (node.kind === "sequence") return node.items[0] && endOf(node.items.at(-1)!, leftRecursive, depth);
  if (node.kind === "call") {
    const isFollowed = depth < MAX_DEPTH && !leftRecursive.has(node.rule);
    return isFollowed ? endOf(node.rule.body, leftRecursive, depth + 1) : undefined;
  }
  if (node.kind === "repeat" && !node.delimiter && typeof node.min === "number") {
    if (node.max === Infinity) return { kind: "endless", node, item: node.item };
    const canStopEarly = depth === 0 && typeof node.max === "number" && node.min < node.max;
    return canStopEarly ? { kind: "bounded", node, item: node.item } : undefined;
  }
  const isOption = node.kind === "choice" && isOptional(node) && depth === 0;
  return isOption ? { kind: "optional", node, item: node.alternatives[0]! } : undefined;
}

/** Adds a fix, but only for `.* "end"`. With any other item, the author may have meant the first "end" or the last. */
function withLookahead(
  found: Diagnostic,
  loop: Greedy,
  next: Expression,
  { files }: ResolvedGrammar,
): Diagnostic {
  const { kind, node, item } = loop;
  const { source, start, end } = item.location;
  const text = files.flatMap(({ texts }) => texts).find((each) => each.source === source)?.text;
  if (
    kind !== "endless" ||
    item.kind !== "any" ||
    next.kind !== "literal" ||
    !encloses(node.location, item.location)
  )
    return found;
  if (text?.slice(start.offset, end.offset) !== "." || next.location.source !== source) return found;
  const mark = text.slice(next.location.start.offset, next.location.end.offset);
  return withFix(found, `Stop before ${mark}`, start.offset, end.offset, `(!${mark} @.)`);
}
