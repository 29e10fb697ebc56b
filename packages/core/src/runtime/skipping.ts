// Past the budget for backtracking, a branch that has failed at a place is not run there again. No value is kept, so
// whatever matches is made afresh. See normalize/skippable.ts.

/** By branch and place: whether failures were muted when the branch failed. Undefined within the budget. */
let peg$failedBranches: Map<unknown, boolean> | undefined = undefined;

/** Describes the last code that changed shared state, for the message of a refusal. */
let peg$lastWriter = "";

function peg$branchKey(branch: number, pos: number): unknown {
  return peg$keyAt(branch * (peg$input.length + 1) + pos);
}

/** Unless the branch is skipped, it is noted as failed from now on. If it matches after all, it says so. */
function peg$skipsBranch(branch: number, pos: number): boolean {
  const [key, isMuted] = [peg$branchKey(branch, pos), peg$maxFailPos === peg$MUTED];
  const wasMuted = peg$failedBranches!.get(key);
  // A muted try has not reported its failures.
  if (wasMuted === undefined || (wasMuted && !isMuted)) peg$failedBranches!.set(key, isMuted);
  else if (peg$allowance <= 0) return true;
  return false;
}

function peg$branchMatched(branch: number, pos: number): void {
  peg$failedBranches!.delete(peg$branchKey(branch, pos));
}

/** A branch that is open now cannot be left out later, and one that has failed before might now match. */
function peg$noteWrite(writer: string): void {
  peg$lastWriter = writer;
  peg$failedBranches = undefined;
  // Notes that are dropped at once would only cost time.
  if (peg$allowance < peg$ALLOWANCE / 100) peg$allowance = peg$ALLOWANCE / 100;
}

/** A counter or a list in the result is kept exact until the parse would otherwise be refused. */
function peg$noteTally(writer: string): void {
  if (peg$debt < peg$PATIENCE) peg$noteWrite(writer);
}
