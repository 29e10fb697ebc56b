// The budget for backtracking. A try that a memoized result would have saved, were it not stale, is a retry.
// docs/performance.md gives these limits to users.

/** The retries that every 64 characters have to themselves. Only further ones are charged. */
const peg$FREE_RETRIES = 6400;
/** The charges after which branches that have failed are skipped. */
const peg$ALLOWANCE = 1e5;
/** The charges after which tallies no longer stand in the way of skipping. After a quarter more, the parse is refused. */
declare const peg$PATIENCE: number;
/** The charges that are forgiven for each character by which the parse advances. */
const peg$REFUND = 1000;

let peg$retriesAt: number[] | undefined = undefined;
let peg$furthestRetry = 0;
/** The charges so far, and how many more there can be before branches are skipped. */
let peg$debt = 0;
let peg$allowance = peg$ALLOWANCE;

function peg$resetBudget(): void {
  peg$retriesAt = undefined;
  peg$furthestRetry = peg$debt = 0;
  peg$allowance = peg$ALLOWANCE;
  if (peg$with.skipping) peg$failedBranches = undefined;
}

/** `end` is where the earlier match ended. A long one counts as several retries. */
function peg$countRetry(pos: number, end = pos): void {
  if (pos > peg$furthestRetry) peg$refund(pos);
  const cost = end > pos ? 1 + ((end - pos) >> 7) : 1;
  const counts = peg$retriesAt || (peg$retriesAt = []);
  if ((counts[pos >> 6] = (counts[pos >> 6] || 0) + cost) <= peg$FREE_RETRIES) return;
  if ((peg$debt += cost) > 1.25 * peg$PATIENCE) throw peg$refusal(pos);
  if (peg$with.skipping)
    if ((peg$allowance -= cost) <= 0 && !peg$failedBranches) peg$failedBranches = new Map();
}

function peg$refund(pos: number): void {
  const refund = (pos - peg$furthestRetry) * peg$REFUND;
  peg$furthestRetry = pos;
  peg$debt = Math.max(peg$debt - refund, 0);
  if (peg$with.skipping) {
    peg$allowance = Math.min(Math.max(peg$allowance, 0) + refund, peg$ALLOWANCE);
    if (peg$allowance === peg$ALLOWANCE) peg$failedBranches = undefined;
  }
}

function peg$refusal(pos: number): peg$SyntaxError {
  let message = "The input needs too much backtracking.";
  if (peg$with.writers)
    if (peg$lastWriter) message += ` The grammar's ${peg$lastWriter}: use %state, or set cache: true.`;
  return new peg$SyntaxError(message, null, null, peg$computeLocation(pos, pos));
}
