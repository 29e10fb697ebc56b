// Finds the edit that gets a text past a failure: the cheapest small one that gets far, as in Burke and Fisher (1987),
// and otherwise a skip to where matching can go on.

interface peg$Repair extends peg$Edit {
  /** Lower is likelier. */
  cost?: number;
  /** It puts in just a literal or takes out just a token, so it can be offered as a fix. */
  isPlain?: boolean;
  /** It got the scout some way into the text after it. */
  isSure?: boolean;
  /** It leaves more brackets unpaired than before. */
  upsets?: boolean;
}

/** A rough division of any text into tokens. */
const peg$PIECES = /"(?:\\.|[^"\\\n])*"|\B'(?:\\.|[^'\\\n])*'|[\p{L}\d_$]+|\S/gu;

/** A repair is tried on this many characters past the failure. Of those that get through, a few are tried on more. */
const peg$NEAR = 32;
const peg$FAR = 2000;
/** Where the next failure is nearer than this, the mistake may lie further back. */
const peg$SETTLED = 200;
const peg$MAX_FAR_TRIALS = 8;
const peg$HASTY_TRIALS = 12;
const peg$MAX_SAMPLES = 24;
const peg$MAX_SKIPS = 24;

/** A repair is sure once this many pieces after it have been matched. */
const peg$SURE = 3;

interface peg$Trial {
  repair: peg$Repair;
  /** Where in the text, as it is, the match gets to. Infinity if the text matches as a whole. */
  reach: number;
  /** The characters that are matched thanks to the repair, and the pieces among those, up to `peg$SURE`. */
  gain: number;
  pieces: number;
}

/** Gives nothing at the end of the text, where the tree closes what is open. Gives `error` its fix, if there is one. */
function peg$findRepair(
  mending: peg$Mending,
  misses: peg$Miss[],
  error?: peg$SyntaxError,
): peg$Repair | undefined {
  const { excerpt } = mending;
  const { text, head } = excerpt;
  const pos = Math.max(misses[0]!.pos, head.length);
  const [token] = peg$piecesOf(text, pos, pos + peg$FAR, 1);
  const samples = peg$samples(misses);
  if (!token && pos + peg$FAR >= text.length && !mending.isPrefix) {
    const plain = peg$insertions(text, pos, samples).filter(({ isPlain }) => isPlain);
    const whole = error && plain.find((repair) => peg$tryRepair(mending, repair, peg$FAR).reach === Infinity);
    if (whole) peg$offerFix(error, excerpt, whole);
    return undefined;
  }

  const finished = peg$finishLiteral(text, pos, misses);
  if (finished) {
    if (error && finished.isPlain) peg$offerFix(error, excerpt, finished);
    return { start: finished.end, end: finished.end, text: finished.text.substring(finished.end - pos) };
  }

  const isHasty = peg$effort!.spent > peg$effort!.ample;
  const small = peg$smallEdits(mending, pos, samples, error);
  let best = isHasty ? peg$firstSure(mending, small, peg$HASTY_TRIALS) : peg$furthestOf(mending, small);
  if (!isHasty && (best?.gain ?? 0) < peg$SETTLED) {
    best = peg$furthestOf(mending, peg$earlierEdits(mending, pos, misses), best);
    if (best?.pieces !== peg$SURE)
      best = peg$furthestOf(mending, peg$longerInsertions(text, pos, samples), best);
  }
  if ((best?.pieces ?? 0) < peg$SURE - 1) {
    const skip = peg$firstSure(
      mending,
      peg$skips(mending, pos, misses),
      isHasty ? peg$HASTY_TRIALS : Infinity,
    );
    if (!best || skip?.pieces === peg$SURE) best = skip;
  }
  // Where nothing helps, a token less at least brings the end nearer.
  if (!best) return { start: pos, end: token?.end ?? Math.min(pos + peg$FAR, text.length), text: "" };
  const isSure = best.pieces >= peg$SURE - 1;
  if (error && isSure && best.repair.isPlain) peg$offerFix(error, excerpt, best.repair);
  return { ...best.repair, isSure };
}

/** Tries the likeliest first, and stops at one that gets far. A less likely one has to gain more. */
function peg$furthestOf(
  mending: peg$Mending,
  repairs: peg$Repair[],
  best?: peg$Trial,
): peg$Trial | undefined {
  let farTrials = 0;
  for (const repair of peg$byCost(mending, repairs)) {
    let trial = peg$tryRepair(mending, repair, peg$NEAR);
    if (trial.gain === peg$NEAR)
      [trial, farTrials] = [peg$tryRepair(mending, repair, peg$FAR), farTrials + 1];
    if (trial.gain > (best?.gain ?? 0)) best = trial;
    if (trial.gain >= peg$FAR || farTrials === peg$MAX_FAR_TRIALS) break;
  }
  return best;
}

/** The likeliest of the first `count` repairs that is sure, or else the one that gains most. */
function peg$firstSure(mending: peg$Mending, repairs: peg$Repair[], count: number): peg$Trial | undefined {
  let best: peg$Trial | undefined;
  for (const repair of peg$byCost(mending, repairs).slice(0, count)) {
    const trial = peg$tryRepair(mending, repair, 2 * peg$NEAR);
    if (trial.pieces === peg$SURE) return trial;
    if (trial.gain > (best?.gain ?? 0)) best = trial;
  }
  return best;
}

/** A repair that leaves fewer brackets unpaired is likelier, and one that leaves more is less so. */
function peg$byCost(mending: peg$Mending, repairs: peg$Repair[]): peg$Repair[] {
  const unpaired = (edit?: peg$Edit): number =>
    peg$balanceAfter(mending, edit).reduce((sum, count) => sum + Math.abs(count), 0);
  const before = unpaired();
  for (const repair of repairs) {
    const change = Math.sign(unpaired(repair) - before);
    repair.upsets = change > 0;
    repair.cost! += change;
  }
  return repairs.sort((a, b) => a.cost! - b.cost!);
}

/** Matches the excerpt with the repair, up to `length` characters past that and the failure. */
function peg$tryRepair(mending: peg$Mending, repair: peg$Repair, length: number): peg$Trial {
  const { text } = mending.excerpt;
  const from = Math.max(repair.end, mending.furthest);
  if (peg$effort!.spent > peg$effort!.most) return { repair, reach: 0, gain: 0, pieces: 0 };
  // The trial goes on a little, so that it does not fail at a word that the limit cuts in two.
  const end = Math.min(from + length + peg$NEAR, text.length);
  const trial = text.substring(0, repair.start) + repair.text + text.substring(repair.end, end);
  const { isMatch, furthest } = peg$scout(trial);
  const reach = furthest + end - trial.length;
  // A repair that opens a bracket may get to the end just because that takes in anything.
  const isAtEnd = reach === text.length;
  if (isAtEnd && !isMatch && repair.upsets && repair.text) return { repair, reach, gain: 0, pieces: 0 };
  if (end === text.length && (isMatch || (mending.isPrefix && reach === end)))
    return { repair, reach: Infinity, gain: Infinity, pieces: peg$SURE };
  const gain = Math.min(Math.max(reach - from, Number(isAtEnd)), length);
  const pieces = peg$piecesOf(text, from, Math.min(reach, from + length), peg$SURE).length;
  return { repair, reach, gain, pieces: gain === length || isAtEnd ? peg$SURE : pieces };
}

/** The first `count` pieces between two offsets. */
function peg$piecesOf(text: string, from: number, to: number, count = Infinity): peg$Edit[] {
  const pieces = [];
  for (const { 0: piece, index } of text.substring(from, Math.max(from, to)).matchAll(peg$PIECES))
    if (pieces.push({ start: from + index, end: from + index + piece.length, text: piece }) === count) break;
  return pieces;
}

function peg$balanceAfter(mending: peg$Mending, edit?: peg$Edit): number[] {
  const count = (balance: number[], text: string, sign: number): number[] => {
    for (const mark of text.match(peg$BRACKETS) ?? []) {
      const kind = "([{)]}".indexOf(mark);
      if (kind >= 0) balance[kind % 3]! += kind < 3 ? sign : -sign;
    }
    return balance;
  };
  const { text } = mending.excerpt;
  const balance = [...(mending.balance || (mending.balance = count([0, 0, 0], text, 1)))];
  return edit ? count(count(balance, edit.text, 1), text.substring(edit.start, edit.end), -1) : balance;
}

function peg$offerFix(error: peg$SyntaxError, excerpt: peg$Excerpt, { start, end, text }: peg$Edit): void {
  const [removed, added] = [excerpt.text.substring(start, end), text].map((each) =>
    peg$describeFound(each.trim() || each),
  );
  const title =
    start === end ? `Insert ${added}` : text ? `Change ${removed} to ${added}` : `Remove ${removed}`;
  const offsetOf = (pos: number): number => peg$document.offsetOf(peg$origin(excerpt, pos));
  error.fix = { title, edits: [{ start: offsetOf(start), end: offsetOf(end), text }] };
}
