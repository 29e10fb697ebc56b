// Pairs the brackets and quotes of text that cannot be parsed, so that skipping can step over each pair as a whole.

/** Finds the quotes and the brackets that the grammar has. A string ends on its line. */
declare const peg$BRACKETS: RegExp;

/** For each opening mark that is closed, where its closing mark is. */
function peg$pairBrackets(): Map<number, number> {
  const partners = new Map<number, number>();
  /** The open brackets of each kind. */
  const open: number[][] = [[], [], []];
  for (const { 0: text, index } of peg$input.matchAll(peg$BRACKETS)) {
    const mark = "([{)]}".indexOf(text);
    const start = mark < 0 ? index : mark < 3 ? void open[mark]!.push(index) : open[mark - 3]!.pop();
    if (start === undefined) continue;
    partners.set(start, index + text.length - 1);
    // Whatever was opened inside the pair is never closed.
    for (const starts of open) while (starts[starts.length - 1]! > start) starts.pop();
  }
  return partners;
}
