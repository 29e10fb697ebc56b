/** The furthest position at which something has failed, or `peg$MUTED` while failures do not count. */
let peg$maxFailPos = 0;

/** What failed there: the first `peg$failCount` entries. */
let peg$failCount = 0;
const peg$failures: peg$Failure[] = [];

/** Past every position, and still a small integer to the engine. */
const peg$MUTED = 0x3fffffff;

function peg$fail(pos: number, failure: peg$Failure): void {
  if (pos > peg$maxFailPos) {
    peg$maxFailPos = pos;
    peg$failures[0] = failure;
    peg$failCount = 1;
  } else if (pos === peg$maxFailPos) {
    // Backtracking may come by any number of times, so a long list takes no repeats.
    if (peg$failCount < 99 || peg$failures.lastIndexOf(failure, peg$failCount - 1) < 0)
      peg$failures[peg$failCount++] = failure;
  }
}

/** In the table, a string is a literal and a list stands for its members. */
function peg$expand(failures: peg$Failure[]): peg$Expectation[] {
  const all = new Set(failures);
  const expected: peg$Expectation[] = [];
  for (const failure of all) {
    const entry = typeof failure === "number" ? peg$expectations[failure]! : failure;
    if (typeof entry === "string") expected.push(peg$literal(entry, false));
    else if ("type" in entry) expected.push({ ...entry });
    else for (const member of entry) all.add(member);
  }
  return expected;
}

function peg$expectedHere(): peg$Expectation[] {
  return peg$expand(peg$failures.slice(0, peg$failCount));
}

function peg$literal(text: string, ignoreCase: boolean): peg$Expectation {
  return { type: "literal", text, ignoreCase };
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
