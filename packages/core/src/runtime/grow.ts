// Left recursion that is not a plain loop.

interface peg$Seed {
  rule: peg$Rule;
  cycle: number;
  pos: number;
  end: number;
  value: peg$Value;
  wasAsked: boolean;
  outer: peg$Seed | undefined;
}

/** The rules that are growing, innermost first. */
let peg$seeds: peg$Seed | undefined = undefined;

/** The innermost seed of the cycle that has matched at `pos`. */
function peg$matchedSeed(pos: number, cycle: number): peg$Seed | undefined {
  let seed = peg$seeds;
  while (seed?.pos === pos && (seed.cycle !== cycle || seed.end < 0)) seed = seed.outer;
  return seed?.pos === pos ? seed : undefined;
}

function peg$isInside(pos: number, cycle: number): boolean {
  let seed = peg$seeds;
  while (seed?.pos === pos && seed.cycle !== cycle) seed = seed.outer;
  return seed?.pos === pos;
}

/**
 * Whichever rule of a cycle is entered first matches again and again, and its recursive call gives the last result.
 * This frame is on the stack for each level of the input, so the work is done elsewhere.
 */
function peg$grow(rule: peg$Rule, cycle: number): peg$Rule {
  return (pos) => {
    const known = peg$startSeed(rule, cycle, pos);
    if (known !== undefined) return known;
    while (peg$hasGrown(rule(pos)));
    return peg$endSeed();
  };
}

/** The form of `peg$grow` for an instance that reads the labels of its caller. */
function peg$growWithLabels(rule: peg$Rule, cycle: number): peg$Rule {
  return (pos, ...labels) => {
    const known = peg$startSeed(rule, cycle, pos);
    if (known !== undefined) return known;
    while (peg$hasGrown(rule(pos, ...labels)));
    return peg$endSeed();
  };
}

/** Gives the result so far if the rule is growing here already, and otherwise starts a seed. */
function peg$startSeed(rule: peg$Rule, cycle: number, pos: number): number | undefined {
  for (let seed = peg$seeds; seed?.pos === pos; seed = seed.outer) {
    // The rules further in may grow from this seed as well.
    if (seed.cycle === cycle) seed.wasAsked = true;
    if (seed.rule !== rule) continue;
    peg$value = seed.value;
    // Once a rule further in has grown from this seed, the parse can only go on from that rule's own.
    return peg$matchedSeed(pos, cycle) === seed ? seed.end : -1;
  }
  peg$seeds = { rule, cycle, pos, end: -1, value: undefined, wasAsked: false, outer: peg$seeds };
  return undefined;
}

/** Keeps a longer match, and tells whether another try could get further. */
function peg$hasGrown(end: number): boolean {
  const seed = peg$seeds!;
  if (end <= seed.end) return false;
  seed.end = end;
  seed.value = peg$value;
  return seed.wasAsked;
}

function peg$endSeed(): number {
  const { end, value, outer } = peg$seeds!;
  peg$seeds = outer;
  peg$value = value;
  return end;
}
