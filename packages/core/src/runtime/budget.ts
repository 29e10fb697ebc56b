// The budget for backtracking. A try that a memoized result would have saved, were it not stale, is a retry.

let peg$retries = 0;

/** When code last changed state on which a match can depend. */
let peg$lastStateChange = 0;

function peg$budget(): number {
  return 1e5 + 100 * peg$input.length;
}

/** Past the budget a stale result is reused anyway, unless state on which a match can depend has changed since. */
function peg$reusesStale(_pos: number, _began: number): boolean {
  if (peg$with.matchState) {
    if (peg$retries >= peg$budget() && peg$lastStateChange <= _began) return true;
    peg$countRetry(_pos);
    return false;
  } else {
    return ++peg$retries > peg$budget();
  }
}

function peg$countRetry(pos: number): void {
  if (++peg$retries > 20 * peg$budget())
    throw new peg$SyntaxError(
      "The input needs too much backtracking.",
      null,
      null,
      peg$computeLocation(pos, pos),
    );
}
