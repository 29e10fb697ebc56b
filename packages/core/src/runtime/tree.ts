// From the visits of a mended text to the tree and the tokens of the text as it was given.

/** A node whose children are still being added. */
interface peg$OpenNode {
  node: peg$Node;
  /** Where its visit ends in the mended text, and in the given one. */
  end: number;
  limit: number;
  /** The visits that are still to come, the next one last. */
  rest: peg$Visit[];
  /** The label that goes to the children of a visit that makes no node. */
  label: string | undefined;
  /** It is between the quotes of a string that holds more than text. */
  isQuoted: boolean;
}

/** `edits` made the mended text out of one of `length`. If `root` ends before that does, the rest is skipped. */
function peg$buildTree(
  root: peg$Visit | undefined,
  edits: peg$Edit[],
  length: number,
): Omit<peg$Analysis, "errors"> {
  const { text, offsetOf } = peg$document;
  const offsets = peg$offsetsBefore(edits);
  const tree: peg$Node = {
    rule: peg$StartRules[peg$startIndex()]!,
    start: 0,
    end: text.length,
    children: [],
  };
  const tokens = peg$tokenList(text);
  const marks = peg$editMarks(edits, root?.end ?? 0, length);

  /** Adds the nodes for the edits up to `pos`, as far as they lie inside the open node. */
  function addMarks({ node, end }: peg$OpenNode, pos: number): void {
    for (let mark; (mark = marks[marks.length - 1]) && mark.pos <= pos && mark.pos < end; marks.pop()) {
      const [start, stop] = [offsetOf(mark.start), offsetOf(mark.end)];
      node.children.push({ rule: mark.rule, start, end: stop, children: [] });
      tokens.add(start, stop, "invalid", mark.rule);
    }
  }

  const open: peg$OpenNode[] = [
    {
      node: tree,
      end: Infinity,
      limit: text.length,
      rest: root ? [root] : [],
      label: undefined,
      isQuoted: false,
    },
  ];
  let hasRoot = false;
  for (let parent; (parent = open[open.length - 1]);) {
    const visit = parent.rest.pop();
    if (marks.length > 0) addMarks(parent, visit ? visit.start : Infinity);
    if (!visit) {
      open.pop();
      continue;
    }
    const { info, last, label = parent.label } = visit;
    let { node } = parent;
    const start = Math.min(offsetOf(offsets.ofStart(visit.start)), parent.limit);
    const end = Math.max(offsetOf(offsets.ofEnd(visit.end)), start);
    // All of this match was put in by a repair.
    if (start === end && visit.start < visit.end) continue;

    const makesNode = info.name !== undefined && (hasRoot || info === peg$MISSING);
    if (makesNode) {
      node = { rule: info.name!, start, end, children: [] };
      if (label !== undefined && !info.isBlank && info !== peg$MISSING) node.label = label;
      parent.node.children.push(node);
    }
    hasRoot = hasRoot || info.name !== undefined;
    if (last) {
      const rest = peg$childrenOf(visit);
      open.push({
        node,
        end: visit.end,
        limit: end,
        rest,
        label: makesNode ? undefined : label,
        isQuoted: parent.isQuoted,
      });
      continue;
    }
    if (info === peg$TERMINAL && end - start === 1 && "\"'`".includes(text[start]!))
      parent.isQuoted = !parent.isQuoted;
    if (info.kind)
      tokens.add(start, end, info.kind === "text" && parent.isQuoted ? "string" : info.kind, node.rule);
    if (marks.length > 0) addMarks({ ...parent, node, end: visit.end }, Infinity);
  }
  return { tree, tokens: tokens.finish() };
}

/** The last comes first. Among the children of a token, which are blanks, the token itself takes the place of the inner ones. */
function peg$childrenOf({ info: { kind }, start, end, last }: peg$Visit): peg$Visit[] {
  const children = [];
  for (let child = last; child; child = child.previous) if (!child.itemEnds) children.push(child);
  if (!kind) return children;
  const [trailing, leading] = [[], []] as [peg$Visit[], peg$Visit[]];
  while (children[0]?.end === end) end = trailing[trailing.push(children.shift()!) - 1]!.start;
  while (children[children.length - 1]?.start === start)
    start = leading[leading.push(children.pop()!) - 1]!.end;
  return [...trailing, peg$newVisit({ noun: "", kind }, start, Math.max(start, end)), ...leading.reverse()];
}

/** The nodes that stand for the edits, the last first. `pos` says between which visits each goes. */
function peg$editMarks(
  edits: peg$Edit[],
  matched: number,
  length: number,
): { rule: string; pos: number; start: number; end: number }[] {
  const marks = [];
  let shift = 0;
  for (const { start, end, text } of edits) {
    if (start + shift + text.length > matched) break;
    if (end > start) marks.push({ rule: "%skipped", pos: start + shift, start, end });
    // The half puts it inside the visit that begins with the text, and not before that.
    if (text)
      marks.push({
        rule: "%missing",
        pos: start + shift + Math.max(text.search(/\S/), 0) + 0.5,
        start: end,
        end,
      });
    shift += text.length - (end - start);
  }
  const rest = Math.max(peg$offsetsBefore(edits).ofEnd(matched), marks[marks.length - 1]?.end ?? 0);
  if (rest < length) marks.push({ rule: "%skipped", pos: matched, start: rest, end: length });
  return marks.reverse();
}

type peg$Offsets = Record<"ofStart" | "ofEnd", (pos: number) => number>;

/** From offsets in the mended text to those before the edits. What begins or ends at an edit leaves out what that skipped. */
function peg$offsetsBefore(edits: peg$Edit[]): peg$Offsets {
  let shift = 0;
  const starts = edits.map(
    ({ start, end, text }) => start + (shift += text.length - (end - start)) - text.length + (end - start),
  );
  const offsetOf = (pos: number, limit: number): number => {
    let last = -1;
    for (let high = starts.length - 1; last < high;) {
      const middle = (last + high + 1) >> 1;
      if (starts[middle]! <= limit) last = middle;
      else high = middle - 1;
    }
    return last < 0 ? pos : edits[last]!.end + Math.max(pos - starts[last]! - edits[last]!.text.length, 0);
  };
  return { ofStart: (pos) => offsetOf(pos, pos), ofEnd: (pos) => offsetOf(pos, pos - 1) };
}
