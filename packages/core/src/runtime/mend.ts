// Mends a text one failure at a time, by edits that make it match. See repairs.ts for how an edit is found.

/** Past this many errors, or repairs, the rest of the text is skipped. */
const peg$MAX_ERRORS = 1000;
const peg$MAX_REPAIRS = 5000;

/** How much of the text before a failure an excerpt keeps. */
const peg$MARGIN = 120;

interface peg$Mending {
  /** The repairs, in order, in offsets of the text. */
  edits: peg$Edit[];
  errors: peg$SyntaxError[];
  /** What is left of the mended text. */
  excerpt: peg$Excerpt;
  /** How far the excerpt matches. */
  furthest: number;
  /** For `(`, `[` and `{`, how many more the mended text opens than it closes. */
  balance?: number[];
  /** The text goes on, so it is no mistake for something to be unfinished at its end. */
  isPrefix: boolean;
}

/** `first` is the report on the whole of `text`. */
function peg$mend(text: string, first: peg$Report, isPrefix: boolean): peg$Mending {
  const excerpt = { head: "", origins: [], resume: 0, text };
  const mending: peg$Mending = { edits: [], errors: [], excerpt, furthest: 0, isPrefix };
  for (let [report, repairs] = [first, 0]; isPrefix || !report.isMatch; repairs++) {
    const misses = peg$closeIn(mending, report);
    if (report.isMatch || (isPrefix && peg$isBeingTyped(report))) break;
    const isNew = peg$isNewMistake(mending, misses[0]!.pos);
    const error = isNew && !isPrefix ? peg$errorOf(mending, report, misses) : undefined;
    if (error) mending.errors.push(error);
    // A repair that needs another is no fix.
    else delete mending.errors[mending.errors.length - 1]?.fix;
    const isOver =
      report.exhaustion ||
      mending.errors.length > peg$MAX_ERRORS ||
      repairs === peg$MAX_REPAIRS ||
      peg$effort!.spent > peg$effort!.most;
    const repair = isOver ? undefined : peg$findRepair(mending, misses, error);
    if (!repair) break;
    peg$applyRepair(mending, repair);
    report = peg$scout(mending.excerpt.text);
  }
  return mending;
}

/** Cuts the excerpt down to the surroundings of its failure, unless that moves the failure. Gives the misses there. */
function peg$closeIn(mending: peg$Mending, report: peg$Report): peg$Miss[] {
  const whole = mending.excerpt;
  const short = peg$editExcerpt(whole, peg$finishedItems(report.tree(), report.furthest - peg$MARGIN));
  const removed = whole.text.length - short.text.length;
  const isAlike =
    removed > 0 && !report.exhaustion && peg$scout(short.text).furthest === report.furthest - removed;
  if (isAlike) [mending.excerpt, report.furthest] = [short, report.furthest - removed];
  peg$input = mending.excerpt.text;
  mending.furthest = report.furthest;
  const misses = report.isMatch || report.exhaustion ? [] : peg$furthestMisses(report.furthest, 0);
  return misses.length > 0 ? misses : [peg$plainMiss(report.furthest, peg$other(""))];
}

function peg$isBeingTyped({ furthest, exhaustion }: peg$Report): boolean {
  const rest = peg$input.length - furthest;
  return (
    rest === 0 || (rest < peg$MAX_WORD && !exhaustion && peg$retracePrefix(peg$input, {}).offers.length > 0)
  );
}

/** A failure that follows closely on a repair, or at the end after one that upset the brackets, is still that mistake. */
function peg$isNewMistake({ edits, excerpt }: peg$Mending, pos: number): boolean {
  const last: peg$Repair | undefined = edits[edits.length - 1];
  if (!last) return true;
  if (pos >= excerpt.text.length && edits.some(({ upsets }: peg$Repair) => upsets)) return false;
  const between = excerpt.text.substring(excerpt.head.length, Math.max(pos, excerpt.head.length));
  return excerpt.resume > last.end || (between.match(peg$PIECES) ?? []).length >= (last.isSure ? 1 : 3);
}

function peg$errorOf(
  { excerpt, errors }: peg$Mending,
  { exhaustion }: peg$Report,
  misses: peg$Miss[],
): peg$SyntaxError {
  const { pos } = misses[0]!;
  peg$excerpt = excerpt;
  const error = exhaustion
    ? new peg$SyntaxError(exhaustion, null, null, peg$locate(pos, pos))
    : peg$explain(pos, misses, errors.length < peg$MAX_HINTS);
  peg$excerpt = undefined;
  return error;
}

function peg$applyRepair(mending: peg$Mending, repair: peg$Repair): void {
  const { excerpt, edits } = mending;
  const [start, end] = [peg$origin(excerpt, repair.start), peg$origin(excerpt, repair.end)];
  mending.balance = peg$balanceAfter(mending, repair);
  mending.excerpt = peg$editExcerpt(excerpt, [repair]);
  const last = edits[edits.length - 1];
  // Edits that touch are one, so that they make one node.
  if (last?.end === start)
    Object.assign(last, repair, { start: last.start, end, text: last.text + repair.text });
  else edits.push({ ...repair, start, end });
}
