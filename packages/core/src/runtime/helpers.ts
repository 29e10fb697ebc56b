// What code blocks can call.

function text(): string {
  return peg$input.substring(peg$savedPos, peg$currPos);
}

function offset(): number {
  return peg$savedPos;
}

function range(): { source: peg$Value; start: number; end: number } {
  return { source: peg$source, start: peg$savedPos, end: peg$currPos };
}

function location(): peg$LocationRange {
  return peg$computeLocation(peg$savedPos, peg$currPos);
}

function error(
  message: string,
  where: peg$LocationRange = peg$computeLocation(peg$savedPos, peg$currPos),
): never {
  throw new peg$SyntaxError(message, null, null, where);
}

function expected(
  description: string,
  where: peg$LocationRange = peg$computeLocation(peg$savedPos, peg$currPos),
): never {
  const wanted = [peg$other(description)];
  const found = peg$input.substring(peg$savedPos, peg$currPos);
  throw new peg$SyntaxError(peg$SyntaxError.buildMessage(wanted, found), wanted, found, where);
}
