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

/** The number that `text()` spells, if that is up to 15 digits and nothing else. See optimize/read-integers.ts. */
function peg$integer(): number | undefined {
  const end = peg$currPos;
  if (end <= peg$savedPos || end - peg$savedPos > 15) return undefined;
  let value = 0;
  for (let at = peg$savedPos; at < end; at++) {
    const digit = peg$input.charCodeAt(at) - 48;
    if (!(digit >= 0 && digit <= 9)) return undefined;
    value = value * 10 + digit;
  }
  return value;
}
