// The end of a parse.

/** Gives a function that throws the error for the furthest failure. It still works once the state is reset. */
function peg$failure(end: number): () => never {
  const input = peg$input;
  const pos = Math.max(peg$maxFailPos, end);
  const expected = pos === peg$maxFailPos ? peg$expectedHere() : [];
  const source = peg$options.grammarSource;
  if (pos === end) expected.push({ type: "end" });
  return () => {
    throw peg$errorAt(input, peg$locator(input, source), pos, expected);
  };
}

function peg$errorAt(
  input: string,
  locate: peg$Locate,
  pos: number,
  expected: peg$Expectation[],
): peg$SyntaxError {
  const found = pos < input.length ? String.fromCodePoint(input.codePointAt(pos)!) : null;
  return peg$mismatch(expected, found, locate(pos, found ? pos + 1 : pos));
}

/** With `peg$library`, another parser is calling, in the way that Peggy's parsers call each other. */
function peg$finish(end: number): peg$Value {
  const isWhole = end === peg$input.length;
  if (peg$maxFailPos === peg$MUTED) peg$maxFailPos = peg$options.peg$currPos | 0;
  if (!peg$options.peg$library) return isWhole ? peg$value : peg$failure(end)();
  return {
    peg$result: end < 0 ? peg$FAILED : peg$value,
    peg$currPos: end < 0 ? peg$options.peg$currPos | 0 : end,
    peg$FAILED,
    peg$maxFailExpected: peg$expectedHere(),
    peg$maxFailPos,
    peg$success: isWhole,
    peg$throw: isWhole ? undefined : peg$failure(end),
  };
}

/** Takes over where a calling parser stands, and gives the position to start from. */
function peg$begin(input: string, options: peg$Options): number {
  const pos = options.peg$currPos | 0;
  peg$input = input;
  peg$options = options;
  peg$maxFailPos = pos;
  if (options.peg$maxFailExpected) for (const failure of options.peg$maxFailExpected) peg$fail(pos, failure);
  if (options.peg$silentFails) peg$maxFailPos = peg$MUTED;
  return pos;
}

function peg$callLibrary(
  pos: number,
  library: { parse(input: string, options: peg$Value): peg$Value },
  startRule?: string,
): number {
  const isMuted = peg$maxFailPos === peg$MUTED;
  const result = library.parse(peg$input, {
    ...peg$options,
    startRule,
    peg$library: true,
    peg$currPos: pos,
    peg$silentFails: +isMuted,
    peg$maxFailExpected: peg$expectedHere(),
  });
  if (!isMuted) {
    peg$maxFailPos = result.peg$maxFailPos;
    peg$failCount = 0;
    for (const failure of result.peg$maxFailExpected) peg$fail(peg$maxFailPos, failure);
  }
  peg$value = result.peg$result;
  return peg$value === result.peg$FAILED ? -1 : result.peg$currPos;
}
