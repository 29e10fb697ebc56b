// Input that nests deeper than the call stack. Recursive rules look at an exception as it passes through them,
// which costs nothing until then.

let peg$depth = 0;

/** If only a few rules are open, it is the grammar's own code that has run out of stack. */
function peg$unwind(thrown: peg$Value, pos: number): unknown {
  return ++peg$depth > 99 && /call stack|much recursion/.test(thrown?.message) ? peg$tooDeep(pos) : thrown;
}

function peg$tooDeep(pos: number): peg$SyntaxError {
  return new peg$SyntaxError("The input is nested too deeply.", null, null, peg$computeLocation(pos, pos));
}
