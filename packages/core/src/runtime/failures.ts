/** The furthest position at which something has failed, or `peg$MUTED` while failures do not count. */
let peg$maxFailPos = 0;

/** What failed there: the first `peg$failCount` entries. */
let peg$failCount = 0;
const peg$failures: peg$Failure[] = [];

/** Backtracking may come by any number of times, so repeats are dropped whenever the list has grown to this length. */
let peg$failLimit = 99;

/** Past every position, and still a small integer to the engine. */
const peg$MUTED = 0x3fffffff;

function peg$fail(pos: number, failure: peg$Failure): void {
  if (pos >= peg$maxFailPos) peg$noteFailure(pos, failure);
}

/** Apart from `peg$fail`, which is then small enough for the engine to put in line. */
function peg$noteFailure(pos: number, failure: peg$Failure): void {
  if (pos > peg$maxFailPos) peg$failCount = 0;
  peg$maxFailPos = pos;
  peg$failures[peg$failCount++] = failure;
  if (peg$failCount > peg$failLimit) {
    const distinct = new Set(peg$failures.slice(0, peg$failCount));
    peg$failCount = 0;
    for (failure of distinct) peg$failures[peg$failCount++] = failure;
    peg$failLimit = 2 * peg$failCount + 99;
  }
}

function peg$expand(failures = peg$failures.slice(0, peg$failCount)): peg$Expectation[] {
  const all = new Set(failures);
  const expected: peg$Expectation[] = [];
  for (const failure of all) {
    if (Array.isArray(failure)) for (const member of failure) all.add(member);
    else
      expected.push(
        typeof failure === "string" ? { type: "literal", text: failure, ignoreCase: false } : { ...failure },
      );
  }
  return expected;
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

/** For a grammar whose code has no effects: valid input is matched without keeping failures, and the rest twice. */
function peg$parseWithoutFailures(rule: peg$Rule, pos: number): number {
  if (!peg$options.peg$library) {
    peg$maxFailPos = peg$MUTED;
    if (rule(pos) === peg$input.length) return peg$input.length;
    peg$maxFailPos = pos;
    if (peg$with.budget) peg$retries = 0;
  }
  return rule(pos);
}
