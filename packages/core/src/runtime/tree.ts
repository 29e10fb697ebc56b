// From the visits of a mended text to the tree and the tokens of the text as it was given.

/** A visit whose children are being turned into nodes. */
interface peg$OpenNode {
  /** Its own node, or that of the visit around it if it makes none. */
  node: peg$Node;
  outer: peg$OpenNode | undefined;
  /** Where the visit ends in the mended text, and in the given one. */
  end: number;
  limit: number;
  /** How many visits were waiting when it was opened, and how many nodes had been made for outer ones. */
  waiting: number;
  made: number;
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
  const { ofStart, ofEnd } = peg$offsetsBefore(edits);
  // What an initializer has taken out of the input, such as a carriage return, is no part of the match before it.
  const endOf = (pos: number): number => Math.min(offsetOf(pos), offsetOf(Math.max(pos - 1, 0)) + 1);
  const tree: peg$Node = {
    rule: peg$StartRules[peg$startIndex()]!,
    start: 0,
    end: text.length,
    children: [],
  };
  const tokens = peg$tokenList(text);
  const marks = peg$editMarks(edits, root?.end ?? 0, length);
  // Operators can nest deeper than the call stack. Two shared stacks also let each list of children be made at its size.
  const waiting = root ? [root] : [];
  const made: peg$Node[] = [];
  let open: peg$OpenNode | undefined = {
    node: tree,
    outer: undefined,
    end: Infinity,
    limit: text.length,
    waiting: 0,
    made: 0,
    label: undefined,
    isQuoted: false,
  };

  /** Adds the nodes for the edits up to `pos`, as far as they lie before `end`. */
  function addMarks(pos: number, end: number): void {
    for (let mark; (mark = marks[marks.length - 1]) && mark.pos <= pos && mark.pos < end; marks.pop()) {
      const node = { rule: mark.rule, start: offsetOf(mark.start), end: offsetOf(mark.end), children: [] };
      made.push(node);
      tokens.add(node.start, node.end, "invalid", node.rule);
    }
  }

  for (let hasRoot = false; open;) {
    const parent: peg$OpenNode = open;
    if (waiting.length === parent.waiting) {
      if (marks.length > 0) addMarks(Infinity, parent.end);
      open = parent.outer;
      if (parent.node !== open?.node && made.length > parent.made)
        parent.node.children = made.splice(parent.made);
      continue;
    }
    const visit = waiting.pop()!;
    const { info, last, label = parent.label } = visit;
    if (marks.length > 0) addMarks(visit.start, parent.end);
    const start = Math.min(offsetOf(ofStart(visit.start)), parent.limit);
    const end = Math.max(endOf(ofEnd(visit.end)), start);
    // All of this match was put in by a repair.
    if (start === end && visit.start < visit.end) continue;

    let { node } = parent;
    if (info.name !== undefined && (hasRoot || info === peg$MISSING)) {
      const isLabelled = label !== undefined && !info.isBlank && info !== peg$MISSING;
      made.push(
        (node = isLabelled
          ? { rule: info.name, start, end, label, children: [] }
          : { rule: info.name, start, end, children: [] }),
      );
    }
    hasRoot = hasRoot || info.name !== undefined;
    if (info === peg$TERMINAL && end - start === 1 && "\"'`".includes(text[start]!))
      parent.isQuoted = !parent.isQuoted;
    if (info.kind && !last)
      tokens.add(
        start,
        end,
        parent.isQuoted && (info.kind === "text" || text[start] === "\\") ? "string" : info.kind,
        node.rule,
      );
    if (!last && marks.length === 0) continue;
    open = {
      node,
      outer: parent,
      end: visit.end,
      limit: end,
      waiting: waiting.length,
      made: made.length,
      label: node === parent.node ? label : undefined,
      isQuoted: parent.isQuoted,
    };
    if (last && info.kind) waiting.push(...peg$partsOfToken(visit));
    else for (let child = last; child; child = child.previous) if (!child.itemEnds) waiting.push(child);
  }
  return { tree, tokens: tokens.finish() };
}

/** The blanks at the two ends of a token's match, and between them the token itself. The last comes first. */
function peg$partsOfToken({ info, start, end, last }: peg$Visit): peg$Visit[] {
  const blanks = [];
  for (let child = last; child; child = child.previous) blanks.push(child);
  const [trailing, leading] = [[], []] as [peg$Visit[], peg$Visit[]];
  while (blanks[0]?.end === end) end = trailing[trailing.push(blanks.shift()!) - 1]!.start;
  while (blanks[blanks.length - 1]?.start === start) start = leading[leading.push(blanks.pop()!) - 1]!.end;
  return [
    ...trailing,
    peg$newVisit({ noun: "", kind: info.kind! }, start, Math.max(start, end)),
    ...leading.reverse(),
  ];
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
