type peg$Locate = (start: number, end: number) => peg$LocationRange;

/** Finds the lines of `input` only as far as it is asked about them. */
function peg$locator(input: string, source: unknown): peg$Locate {
  const starts = [0];
  let next = input.indexOf("\n");
  function at(offset: number): peg$Location {
    for (; next >= 0 && next < offset; next = input.indexOf("\n", next + 1)) starts.push(next + 1);
    let line = starts.length;
    for (let low = 1; starts[line - 1]! > offset;) {
      const middle = (low + line) >> 1;
      if (starts[middle]! > offset) line = middle;
      else low = middle + 1;
    }
    return { offset, line, column: offset - starts[line - 1]! + 1 };
  }
  return (start, end) => ({ source, start: at(start), end: at(end) });
}

let peg$locate: peg$Locate | undefined = undefined;

function peg$computeLocation(start: number, end: number): peg$LocationRange {
  return (peg$locate || (peg$locate = peg$locator(peg$input, peg$options.grammarSource)))(start, end);
}
