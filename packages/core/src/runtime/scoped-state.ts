// This object holds `%state` and the current indentation. Each `%with` works on a copy, and then goes back to the
// object before.

let peg$state: peg$Value = { peg$indentation: "", peg$outer: undefined };

function peg$enterState(): void {
  peg$state = { ...peg$state, peg$outer: peg$state };
}

function peg$leaveState(): void {
  peg$state = peg$state.peg$outer;
}

/**
 * Refuses state that is an object. An object could change without `%with`, and backtracking would not undo the change.
 */
function peg$checkState(): peg$Value {
  for (const name in peg$state)
    if (name !== "peg$outer" && Object(peg$state[name]) === peg$state[name])
      throw new TypeError(`The state "${name}" has to be a primitive.`);
  return peg$state;
}

let peg$stateNumbers: Map<unknown, number> | undefined = undefined;

/** Adds the values of `names` to a key. */
function peg$withState(key: number, names = Object.keys(peg$state)): string {
  const numbers = peg$stateNumbers || (peg$stateNumbers = new Map());
  let text = `${key}`;
  for (const name of names) {
    const value = name === "peg$outer" || peg$state[name];
    text += ` ${numbers.get(value) ?? numbers.set(value, numbers.size).size - 1}`;
  }
  return text;
}

/** The blanks before `pos`, if nothing else comes before `pos` on its line. A byte-order mark does not count. */
function peg$indentationAt(pos: number): string | undefined {
  let start = pos;
  while (peg$input[start - 1] === " " || peg$input[start - 1] === "\t") start--;
  const before = peg$input[start - 1];
  const isFirst = start === 0 || before === "\n" || before === "\r" || (start === 1 && before === "\ufeff");
  return isFirst ? peg$input.substring(start, pos) : undefined;
}

function peg$isLineStart(pos: number): boolean {
  return pos === peg$input.length || peg$indentationAt(pos) !== undefined;
}

/** The furthest line whose indentation fitted a block. If its item fails, outer blocks report no bad indentation. */
let peg$fittingLine = -1;

/** The end of the input closes every block, so it counts as being at an open level. */
function peg$isIndented(pos: number, how: "same" | "deeper" | "open", mayGoOn = false): boolean {
  const [own, current] = [peg$indentationAt(pos), peg$state.peg$indentation];
  if (how === "same") {
    if (own === current && pos > peg$fittingLine) peg$fittingLine = pos;
    return own === current;
  }
  if (how === "deeper")
    return (mayGoOn || pos < peg$input.length) && own !== current && !!own?.startsWith(current);
  let state = peg$state;
  while (state && state.peg$indentation !== own) state = state.peg$outer;
  return state !== undefined || pos === peg$input.length || pos === peg$fittingLine;
}

function peg$enterBlock(pos: number): void {
  peg$enterState();
  peg$state.peg$indentation = peg$indentationAt(pos);
}
