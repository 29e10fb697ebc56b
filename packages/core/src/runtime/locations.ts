/** The starts of the lines, found lazily. `peg$nextBreak` is the offset of the first line feed after them, or -1. */
let peg$lineStarts: number[] | undefined = undefined;
let peg$nextBreak = 0;

function peg$place(offset: number): peg$Location {
  if (!peg$lineStarts) peg$nextBreak = peg$input.indexOf("\n");
  const starts = peg$lineStarts || (peg$lineStarts = [0]);
  for (
    ;
    peg$nextBreak >= 0 && peg$nextBreak < offset;
    peg$nextBreak = peg$input.indexOf("\n", peg$nextBreak + 1)
  ) {
    starts.push(peg$nextBreak + 1);
  }
  let line = starts.length;
  for (let low = 1; starts[line - 1]! > offset;) {
    const middle = (low + line) >> 1;
    if (starts[middle]! > offset) line = middle;
    else low = middle + 1;
  }
  return { offset, line, column: offset - starts[line - 1]! + 1 };
}

/** For a parser that asks only for the error that ends a parse. */
function peg$place$once(offset: number): peg$Location {
  const lines = peg$input.substring(0, offset).split("\n");
  return { offset, line: lines.length, column: lines.pop()!.length + 1 };
}

function peg$computeLocation(start: number, end: number): peg$LocationRange {
  return { source: peg$source, start: peg$place(start), end: peg$place(end) };
}
