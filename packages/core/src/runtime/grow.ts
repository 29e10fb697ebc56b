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
function peg$sprouted(pos: number, cycle: number): peg$Seed | undefined {
  let seed = peg$seeds;
  while (seed?.pos === pos && (seed.cycle !== cycle || seed.end < 0)) seed = seed.outer;
  return seed?.pos === pos ? seed : undefined;
}

/** Whichever rule of a cycle is entered first matches again and again, and its recursive call gives the last result. */
function peg$grow(rule: peg$Rule, cycle: number): peg$Rule {
  return (pos, ...labels) => {
    for (let seed = peg$seeds; seed?.pos === pos; seed = seed.outer) {
      // The rules further in may grow from this seed as well.
      if (seed.cycle === cycle) seed.wasAsked = true;
      if (seed.rule !== rule) continue;
      peg$value = seed.value;
      // Once a rule further in has grown from this seed, the parse can only go on from that rule's own.
      return peg$sprouted(pos, cycle) === seed ? seed.end : -1;
    }
    const seed: peg$Seed = (peg$seeds = {
      rule,
      cycle,
      pos,
      end: -1,
      value: undefined,
      wasAsked: false,
      outer: peg$seeds,
    });
    do {
      const end = rule(pos, ...labels);
      if (end <= seed.end) break;
      seed.end = end;
      seed.value = peg$value;
    } while (seed.wasAsked);
    peg$seeds = seed.outer;
    peg$value = seed.value;
    return seed.end;
  };
}
