// Input that nests deeper than the call stack. Recursive rules note how far they got as an exception passes through
// them, which costs nothing until then.

let peg$depth = 0;
let peg$deepestPos = 0;

function peg$unwind(thrown: unknown, pos: number): unknown {
  peg$depth++;
  peg$deepestPos = Math.max(peg$deepestPos, pos);
  return thrown;
}

/** When only a few rules were open, it was the grammar's own code that ran out of stack. */
function peg$blame(thrown: peg$Value): unknown {
  if (
    peg$depth < 100 ||
    thrown instanceof peg$SyntaxError ||
    !/call stack|much recursion/.test(thrown?.message)
  )
    return thrown;
  return new peg$SyntaxError(
    "The input is nested too deeply.",
    null,
    null,
    peg$computeLocation(peg$deepestPos, peg$deepestPos),
  );
}
