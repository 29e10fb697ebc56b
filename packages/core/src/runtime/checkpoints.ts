// While it parses, a parser that may have to retrace a failure notes how far its loops get, every few hundred
// characters. The retrace can then jump over all but the surroundings of the failure.

/** A run of whole items of one loop, from one checkpoint to the next. */
interface peg$Stretch {
  end: number;
  /** The furthest that any loop had got by then, including those on branches that were given up. */
  reach: number;
}

/** By loop, and then by where they begin. */
let peg$stretches: Map<unknown, peg$Stretch>[] | undefined = undefined;
let peg$reach = 0;

/** The same text may be matched in another way under other state. */
function peg$keyAt(pos: number): unknown {
  if (peg$with.state) return peg$withState(pos);
  else return pos;
}

function peg$checkpoint(loop: number, start: number, end: number): number {
  if (end > peg$reach) peg$reach = end;
  const all = peg$stretches || (peg$stretches = []);
  const stretches = all[loop] || (all[loop] = new Map());
  if (stretches.get(peg$keyAt(start))?.end !== end)
    stretches.set(peg$keyAt(start), { end, reach: peg$reach });
  return end;
}

/** Moves a loop that is between two items at `pos` past the stretches with no failure or recovery to explain. */
function peg$skipItems(loop: number, pos: number): number {
  const { horizon, canSkip } = peg$retrace;
  for (let stretch; canSkip && (stretch = peg$stretches?.[loop]?.get(peg$keyAt(pos))); pos = stretch.end) {
    if (stretch.reach >= horizon) break;
    if (peg$with.recovery)
      if (!peg$retrace.isCompleting && (peg$recoveryFrom(pos)?.start ?? Infinity) < stretch.end) break;
  }
  return pos;
}
