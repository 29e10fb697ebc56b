// What can be folded: the inside of brackets, a token of several lines, and a node that is laid out as a block.
import { CLOSING, holdsBrackets, OPENING } from "./brackets.ts";
import type { Analysis, Span, Token } from "./parser.ts";

/** Gives the spans to hide, in order, with at most one that starts on each line. */
export function findFolds(analysis: Analysis, text: string): Span[] {
  const lineEnd = lineEnds(text);
  const byLine = new Map<number, Span>();
  const { tokens } = analysis;
  const longTokens = tokens
    .filter(({ kind, start, end }) => (kind === "comment" || kind === "string") && lineEnd(start) < end)
    .map(({ start, end }) => ({ start: lineEnd(start), end }));
  // On each line, the last of these wins.
  for (const fold of [...blocks(analysis, text, lineEnd), ...longTokens, ...bracketed(tokens, text)])
    if (lineEnd(fold.start) < fold.end) byLine.set(lineEnd(fold.start), fold);
  return [...byLine.values()].sort((a, b) => a.start - b.start);
}

/** An outer pair comes after those inside it. */
function bracketed(tokens: Token[], text: string): Span[] {
  const open: number[][] = [[], [], []];
  const pairs: Span[] = [];
  for (const token of tokens) {
    for (let pos = holdsBrackets(token) ? token.start : token.end; pos < token.end; pos++) {
      const [opening, closing] = [OPENING.indexOf(text[pos]!), CLOSING.indexOf(text[pos]!)];
      if (opening >= 0) open[opening]!.push(pos + 1);
      if (closing >= 0 && open[closing]!.length > 0) pairs.push({ start: open[closing]!.pop()!, end: pos });
    }
  }
  return pairs;
}

/**
 * A block is a node whose second line is indented, or that has a keyword at each end. That leaves out a mere list of
 * statements. An outer node comes before those inside it.
 */
function* blocks({ tree, tokens }: Analysis, text: string, lineEnd: (pos: number) => number): Iterable<Span> {
  const code = tokens.filter(({ kind }) => kind !== "comment");
  const starts = code.map(({ start }) => start);
  const indentAt = (pos: number): number =>
    text.slice(text.lastIndexOf("\n", pos) + 1, pos + 1).search(/\S|$/);
  const nodes = [tree];
  for (const node of nodes) {
    if (node.end <= lineEnd(node.start)) continue;
    for (const child of node.children) nodes.push(child);
    // A node may begin and end with blanks.
    const [first, last] = [code[countBelow(starts, node.start)], code[countBelow(starts, node.end) - 1]];
    if (!first || !last || last.start < lineEnd(first.start)) continue;
    const start = lineEnd(first.start);
    const isIndented = indentAt(starts[countBelow(starts, start)]!) > indentAt(first.start);
    if (isIndented || (first.kind === "keyword" && last.kind === "keyword")) yield { start, end: last.end };
  }
}

/** Gives a function from an offset to the end of its line. */
function lineEnds(text: string): (pos: number) => number {
  const ends = Array.from(text.matchAll(/\n|$/g), ({ index }) => index);
  return (pos) => ends[countBelow(ends, pos)]!;
}

function countBelow(sorted: number[], limit: number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle]! < limit) low = middle + 1;
    else high = middle;
  }
  return low;
}
