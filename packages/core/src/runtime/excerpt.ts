// An excerpt is a short text that fails as the whole one does: the whole with its earlier mistakes repaired, and without
// the items of loops that are over and done with. So trying out a repair costs only the text around it.

interface peg$Excerpt {
  /** The part that is no longer as it was given, and for each of its characters the offset that it came from. */
  head: string;
  origins: number[];
  /** The given text follows the head from this offset on. */
  resume: number;
  text: string;
}

/** The text as it was given, with its lines. */
interface peg$Document {
  text: string;
  lineStarts?: number[] | undefined;
  nextBreak: number;
  /** From an offset in the text that is matched to one in `text`. The two differ if the initializer changes `input`. */
  offsetOf(pos: number): number;
}

let peg$document: peg$Document = undefined!;

/** The excerpt whose failure is being put into words. */
let peg$excerpt: peg$Excerpt | undefined = undefined;

function peg$origin({ head, origins, resume }: peg$Excerpt, pos: number): number {
  return origins[pos] ?? pos - head.length + resume;
}

/** Replaces ranges, which are in order. */
function peg$editExcerpt(excerpt: peg$Excerpt, edits: peg$Edit[]): peg$Excerpt {
  const origins: number[] = [];
  let [head, at] = ["", 0];
  const keep = (end: number): void => {
    head += excerpt.text.substring(at, end);
    while (at < end) origins.push(peg$origin(excerpt, at++));
  };
  for (const { start, end, text } of edits) {
    keep(start);
    head += text;
    while (origins.length < head.length) origins.push(peg$origin(excerpt, end));
    at = end;
  }
  keep(Math.max(at, excerpt.head.length));
  return { head, origins, resume: peg$origin(excerpt, at), text: head + excerpt.text.substring(at) };
}

/** For each loop in the tree, the items after the first that end by `limit`. */
function peg$finishedItems(root: peg$Visit | undefined, limit: number): peg$Edit[] {
  const cuts: peg$Edit[] = [];
  for (const pending = [root]; pending.length > 0;) {
    const siblings = [];
    let cut = { start: 0, end: 0, text: "" };
    for (let visit = pending.pop(); visit; visit = visit.previous) {
      const { start, itemEnds } = visit;
      const end = itemEnds?.filter((each) => each <= limit).pop();
      if (end !== undefined) cuts.push((cut = { start, end, text: "" }));
      else if (visit.last) siblings.push(visit);
    }
    for (const { start, end, last } of siblings) if (start < cut.start || end > cut.end) pending.push(last);
  }
  let covered = 0;
  return cuts
    .sort((a, b) => a.start - b.start || b.end - a.end)
    .filter(({ start, end }) => start >= covered && (covered = end));
}

/** The location in the given text of a part of the text that is matched. */
function peg$locateGiven(start: number, end: number): peg$LocationRange {
  const input = peg$input;
  [peg$input, peg$lineStarts, peg$nextBreak] = [
    peg$document.text,
    peg$document.lineStarts,
    peg$document.nextBreak,
  ];
  const location = peg$computeLocation(peg$document.offsetOf(start), peg$document.offsetOf(end));
  [peg$document.lineStarts, peg$document.nextBreak] = [peg$lineStarts, peg$nextBreak];
  [peg$input, peg$lineStarts] = [input, undefined];
  return location;
}

/** The location of a part of the input, which under `analyze` is an excerpt. */
function peg$locate$editor(start: number, end: number): peg$LocationRange {
  if (!peg$excerpt) return peg$computeLocation(start, end);
  const from = peg$origin(peg$excerpt, start);
  return peg$locateGiven(from, from + end - start);
}

/** Pairs the characters of `changed` with those of `given`, of which an initializer has made it by adding or leaving out some. */
function peg$align(given: string, changed: string): (pos: number) => number {
  const offsets: number[] = [];
  for (let [index, at] = [0, 0]; changed.length !== given.length && index < changed.length; index++) {
    const surplus = given.length - at - (changed.length - index);
    if (surplus > 0) at += Math.max(given.substr(at, surplus + 1).indexOf(changed[index]!), 0);
    offsets.push(at);
    if (surplus >= 0 || given[at] === changed[index]) at++;
  }
  return (pos) => (pos >= changed.length ? given.length : (offsets[pos] ?? pos));
}
