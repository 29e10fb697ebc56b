// The two ends of a parse. With `peg$library`, another parser is calling, in the way that Peggy's call each other.

/** Gives the position to start from. */
function peg$begin(input: string, options: peg$Options): number {
  const pos = (peg$maxFailPos = options.peg$currPos | 0);
  peg$input = input;
  peg$options = options;
  peg$source = options.grammarSource;
  if (options.peg$maxFailExpected)
    for (const failure of options.peg$maxFailExpected) peg$noteFailure(failure, pos);
  if (options.peg$silentFails) peg$maxFailPos = peg$MUTED;
  return pos;
}

/**
 * This check comes after the initializer, which may have turned the input into a string. As in Peggy, an object that
 * only looks like a string passes.
 */
function peg$checkInput(): void {
  if (!peg$input?.charCodeAt) throw new TypeError("The input is not a string.");
}

/** The error of a match that has failed, or has ended before the input does. */
function peg$failure(end: number): peg$SyntaxError {
  peg$noteFailure({ type: "end" }, end);
  return peg$errorAt(peg$maxFailPos, peg$expand());
}

function peg$finish(pos: number, end: number): peg$Value {
  const peg$success = end === peg$input.length;
  if (!peg$options.peg$library) {
    if (peg$with.spareBytes) peg$releaseBytes();
    if (peg$success) return peg$value;
    throw peg$failure(end);
  }
  if (peg$maxFailPos === peg$MUTED) peg$maxFailPos = pos;
  return {
    peg$result: end < 0 ? peg$FAILED : peg$value,
    peg$currPos: end < 0 ? pos : end,
    peg$FAILED,
    peg$maxFailExpected: peg$expand(),
    peg$maxFailPos,
    peg$success,
    peg$throw: peg$success
      ? undefined
      : () => {
          throw peg$failure(end);
        },
  };
}

function peg$errorAt(pos: number, expected: peg$Expectation[]): peg$SyntaxError {
  const [found = null] = peg$input.substring(pos, pos + 2);
  return new peg$SyntaxError(
    peg$SyntaxError.buildMessage(expected, found),
    expected,
    found,
    peg$computeLocation(pos, found ? pos + 1 : pos),
  );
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
    peg$maxFailExpected: peg$expand(),
  });
  if (!isMuted) {
    peg$maxFailPos = result.peg$maxFailPos;
    peg$failCount = 0;
    for (const failure of result.peg$maxFailExpected) peg$noteFailure(failure, peg$maxFailPos);
  }
  peg$value = result.peg$result;
  return peg$value === result.peg$FAILED ? -1 : result.peg$currPos;
}
