// Where the code that decides a match has no effects, `tryParse` finds its recoveries with that code alone, and runs the
// rest just once. Each of those matches leaps over what the one before it has passed, so together they take linear time.

/** Tells whether the parser is fit for the real match. An error that code throws leaves it in the middle of a rule. */
function peg$rehearse(rule: peg$Rule, pos: number, plan: peg$Plan): boolean {
  plan.isRehearsed = peg$isRematching = true;
  try {
    for (let end; (end = rule(pos)) !== peg$input.length && peg$planRecovery(plan, end);) {
      peg$forgetStretches(plan.lastStart);
      peg$forgetMatch(pos);
    }
  } catch (thrown) {
    if (thrown instanceof peg$SyntaxError) return false;
    throw thrown;
  }
  peg$isRematching = false;
  return true;
}

function peg$forgetMatch(pos: number): void {
  peg$maxFailPos = pos;
  peg$failCount = peg$reach = 0;
  peg$failedAttempts = undefined;
  for (const reset of peg$resets) reset();
  if (peg$with.memoTables) peg$lastTable = peg$clearTables();
  if (peg$with.countedTries) peg$resetBudget();
  if (peg$with.state) peg$fittingLine = -1;
  if (peg$with.answers) peg$answers = undefined;
}
