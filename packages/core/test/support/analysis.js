import { expect } from "vitest";

/** Parents first. */
export function nodesOf(tree) {
  const nodes = [tree];
  for (const node of nodes) for (const child of node.children) nodes.push(child);
  return nodes;
}

/** A tree in one line, such as `Sum(left:Digit"1" %missing"")`. */
export function sketch({ rule, label, start, end, children }, text) {
  const inside = children.map((child) => sketch(child, text)).join(" ");
  return `${label ? `${label}:` : ""}${rule}${inside ? `(${inside})` : `"${text.slice(start, end)}"`}`;
}

/** Nodes nest and are in order, tokens cover all but white space, and errors and their fixes lie within the text. */
export function expectWellFormed({ tree, tokens, errors }, text) {
  const isSorted = (offsets) => offsets.every((offset, index) => index === 0 || offset >= offsets[index - 1]);
  const edges = (spans) => spans.flatMap(({ start, end }) => [start, end]);
  const gaps = [{ end: 0 }, ...tokens].map(({ end }, index) => text.slice(end, tokens[index]?.start));
  const places = errors.flatMap(({ location: { start, end }, fix }) => [
    { start: start.offset, end: end.offset },
    ...(fix?.edits ?? []),
  ]);
  expect({
    text,
    root: [tree.start, tree.end],
    strays: nodesOf(tree)
      .filter(({ start, end, children }) => !isSorted([start, ...edges(children), end]))
      .map((node) =>
        [node, ...node.children].map(({ rule, start, end }) => `${rule} ${start} ${end}`).join(", "),
      ),
    hasOrderlyTokens:
      isSorted([0, ...edges(tokens), text.length]) && tokens.every(({ start, end }) => start < end),
    uncovered: gaps.join("").trim(),
    outside: places.filter(({ start, end }) => !isSorted([0, start, end, text.length])),
  }).toEqual({
    text,
    root: [0, text.length],
    strays: [],
    hasOrderlyTokens: true,
    uncovered: "",
    outside: [],
  });
}
