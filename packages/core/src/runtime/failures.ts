/** The furthest position at which something has failed, or `peg$MUTED` while failures do not count. */
let peg$maxFailPos = 0;

/** The first `peg$failCount` entries of `peg$failures` say what failed at the furthest position. */
let peg$failCount = 0;
let peg$failures: peg$Failure[] = [];

/** Backtracking can report the same failure many times, so duplicates are dropped once the list is this long. */
let peg$failLimit = 99;

/** This number lies past every position, and is still a small integer to the engine. */
const peg$MUTED = 1e9;

/**
 * The test alone, which is small enough for the engine to inline into rules. With the constant first, a call takes one
 * slot less of the rule's frame, so input can nest deeper.
 */
function peg$fail(failure: peg$Failure, pos: number): void {
  if (pos >= peg$maxFailPos) peg$noteFailure(failure, pos);
}

function peg$noteFailure(failure: peg$Failure, pos: number): void {
  if (pos < peg$maxFailPos) return;
  if (pos > peg$maxFailPos) peg$failCount = 0;
  if (peg$failCount > peg$failLimit) {
    peg$failures = [...new Set(peg$failures.slice(0, peg$failCount))];
    peg$failCount = peg$failures.length;
    peg$failLimit = 2 * peg$failCount + 99;
  }
  peg$maxFailPos = pos;
  peg$failures[peg$failCount++] = failure;
}

declare function peg$expectationAt(index: number): peg$Failure;

/**
 * Lists the expectations in the order of first appearance. Lists are shared and can nest very deeply, so this function
 * keeps a stack of its own.
 */
function peg$expand(): peg$Expectation[] {
  const seen = new Set();
  const expected: peg$Expectation[] = [];
  for (const stack = peg$failures.slice(0, peg$failCount).reverse(); stack.length;) {
    let failure: peg$Value = stack.pop();
    if (seen.has(failure)) continue;
    seen.add(failure);
    if (peg$with.numberedFailures) if (typeof failure === "number") failure = peg$expectationAt(failure);
    if (peg$with.unless) if (failure.test || failure[0]?.test?.(peg$input.charAt(peg$maxFailPos))) continue;
    if (Array.isArray(failure)) for (let at = failure.length; at--;) stack.push(failure[at]);
    else expected.push(peg$expectation(failure));
  }
  // The compiler makes one constant of equal expectations, but an imported parser gives objects of its own.
  if (peg$with.libraries) return peg$withoutRepeats(expected);
  else return expected;
}

/** Gives a copy, which the caller of `parse` is free to change. */
function peg$expectation(failure: peg$Value): peg$Expectation {
  if (typeof failure === "string") return { type: "literal", text: failure, ignoreCase: false };
  const copy = { ...failure };
  if (copy.parts) copy.parts = copy.parts.map((part: string | string[]) => part.slice());
  return copy;
}

function peg$withoutRepeats(expected: peg$Expectation[]): peg$Expectation[] {
  const byValue = new Map<string, peg$Expectation>();
  for (const each of expected)
    byValue.set(each.type === "literal" ? `${+each.ignoreCase}${each.text}` : JSON.stringify(each), each);
  return [...byValue.values()];
}

/** The variant for size mode, which has no guards on choices, and so no nested lists of failures. */
function peg$expand$small(): peg$Expectation[] {
  const asJson = (failure: peg$Failure): string =>
    JSON.stringify(
      typeof failure === "string" ? { type: "literal", text: failure, ignoreCase: false } : failure,
    );
  return [...new Set(peg$failures.slice(0, peg$failCount).map(asJson))].map((text) => JSON.parse(text));
}

function peg$folded(text: string): peg$Expectation {
  return { type: "literal", text, ignoreCase: true };
}

function peg$class(
  parts: (string | [string, string])[],
  inverted = false,
  ignoreCase = false,
  unicode = false,
): peg$Expectation {
  return { type: "class", parts, inverted, ignoreCase, unicode };
}

function peg$other(description: string): peg$Expectation {
  return { type: "other", description };
}

/** True during the second match, which skips all code that the match does not depend on. */
let peg$isRematching = false;

/** Matches without keeping failures. Only input that fails is matched a second time, to collect them. */
function peg$matchWithoutFailures(rule: peg$Rule, pos: number): number {
  if (peg$options.peg$library) return rule(pos);
  peg$maxFailPos = peg$MUTED;
  const end = rule(pos);
  if (end !== peg$input.length) {
    peg$maxFailPos = pos;
    if (peg$with.skippedCode) peg$isRematching = true;
    if (peg$with.countedTries) peg$resetBudget();
    // Clear the memo tables, or they would take the rematch for backtracking and start to keep every result.
    if (peg$with.memoTables) peg$lastTable = peg$clearTables();
    rule(pos);
  }
  return end;
}
