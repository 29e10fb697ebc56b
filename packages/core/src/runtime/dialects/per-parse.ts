// What a grammar for PEG.js 0.7 or 0.8 gets in its per-parse initializer.

declare const input: string;

function line() {
  return peg$oldAt(peg$oldStart()).line;
}

function column() {
  return peg$oldAt(peg$oldStart()).column;
}

function peg$oldStart() {
  if (peg$dialect.hidesOffset) return peg$savedPos;
  else return offset();
}

function peg$oldEnd() {
  if (peg$dialect.hidesRange) return peg$currPos;
  else return +range().end;
}

function peg$oldAt(at = 0) {
  return peg$oldPlace(input, peg$oldStarts, at);
}

const peg$oldStarts = peg$oldLines(input);

/** `SyntaxError` with the parameters that it had in 0.8. */
class peg$oldError extends peg$SyntaxError {
  constructor(...given: peg$Value) {
    const [message, expected, found, offset, line, column] = given;
    const place = { offset, line, column };
    super(message, expected, found, { source: undefined, start: place, end: place });
    Object.assign(this, place);
  }
}
