// While it parses, a parser that may have to go over a failure again notes how far its loops get, every few hundred
// characters. A retrace or a rehearsal can then leap over all but the surroundings of the failure.

/** A run of whole items of one loop, from one checkpoint to the next. */
interface peg$Stretch {
  end: number;
  /** The furthest that any loop or attempt had got by then, including those on branches that were given up. */
  reach: number;
  /** A later stretch that this one is known to lead to. */
  shortcut?: peg$Stretch;
}

/** By loop, and then by where they begin. */
let peg$stretches: Map<unknown, peg$Stretch>[] | undefined = undefined;
let peg$reach = 0;

/** The stretches that a rehearsal has noted, in order. */
let peg$rehearsedStretches: peg$Stretch[] | undefined = undefined;

/** The same text may be matched in another way under other state. */
function peg$keyAt(pos: number): unknown {
  if (peg$with.state) return peg$withState(pos);
  else return pos;
}

/** Gives the position at which the loop goes on. */
function peg$checkpoint(loop: number, start: number, end: number): number {
  if (end > peg$reach) peg$reach = end;
  const all = peg$stretches || (peg$stretches = []);
  const stretches = all[loop] || (all[loop] = new Map());
  const known = stretches.get(peg$keyAt(start));
  const stretch = known?.end === end && known.reach < peg$MUTED ? known : { end, reach: peg$reach };
  stretches.set(peg$keyAt(start), stretch);
  if (peg$with.rehearsal) {
    if (peg$plan && peg$isRematching) {
      if (stretch !== known) (peg$rehearsedStretches || (peg$rehearsedStretches = [])).push(stretch);
      // A retrace needs the answers of code from a little before the failure.
      const last = peg$lastStretch(loop, end, peg$plan.lastStart - 255) ?? stretch;
      if (last.reach > peg$reach) peg$reach = last.reach;
      return last.end;
    }
  }
  return end;
}

/** Of the stretches that follow each other from `pos` on, the last that did not reach `horizon`. */
function peg$lastStretch(loop: number, pos: number, horizon: number): peg$Stretch | undefined {
  const at = (start: number): peg$Stretch | undefined => peg$stretches?.[loop]?.get(peg$keyAt(start));
  const first = at(pos);
  if (!first || first.reach >= horizon) return undefined;
  let last = first.shortcut && first.shortcut.reach < horizon ? first.shortcut : first;
  for (let next; (next = at(last.end)) && next.reach < horizon; last = next)
    // The shortcut stays a stretch behind, where it also serves a horizon that is a little nearer.
    first.shortcut = last;
  return last;
}

/** An attempt that begins at `pos` is now to recover, which may change any stretch that got that far. */
function peg$forgetStretches(pos: number): void {
  const stretches = peg$rehearsedStretches || [];
  while (stretches.length > 0 && stretches[stretches.length - 1]!.reach >= pos)
    stretches.pop()!.reach = peg$MUTED;
}
