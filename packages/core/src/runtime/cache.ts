// Results that are remembered along with their failures, as they cannot be matched again to find those.

interface peg$Recording extends peg$Entry {
  failPos: number;
  failures: peg$Failure[] | undefined;
}

/** How many recordings are being made. While there is none, an audible failure is reported for good. */
let peg$recordings = 0;

function peg$record(rule: peg$Rule, pos: number, ...labels: peg$Value[]): peg$Recording {
  const outerPos = peg$maxFailPos;
  const outer =
    peg$recordings > 0 || outerPos === peg$MUTED ? peg$failures.slice(0, peg$failCount) : undefined;
  const began = peg$clock;
  if (outer) {
    peg$recordings++;
    peg$maxFailPos = pos;
    peg$failCount = 0;
  }
  const end = rule(pos, ...labels);
  const failPos = peg$maxFailPos;
  const failures = outer && peg$failures.slice(0, peg$failCount);
  if (outer) {
    peg$recordings--;
    peg$maxFailPos = outerPos;
    peg$failCount = 0;
    for (const failure of outer) peg$failures[peg$failCount++] = failure;
  }
  return {
    pos,
    end,
    value: end < 0 ? undefined : peg$value,
    began,
    ended: peg$clock,
    isMuted: false,
    failPos,
    failures,
  };
}

function peg$replay({ end, value, failPos, failures }: peg$Recording): number {
  if (failures) for (const failure of failures) peg$fail(failPos, failure);
  peg$value = value;
  return end;
}

function peg$cache(rule: peg$Rule, isGood?: (entry: peg$Entry) => boolean): peg$Rule {
  let table: Map<number, peg$Recording> | undefined;
  peg$resets.push(() => (table = undefined));
  return (pos) => {
    let entry = (table || (table = new Map<number, peg$Recording>())).get(pos);
    if (!entry || (isGood && !isGood(entry))) table.set(pos, (entry = peg$record(rule, pos)));
    return peg$replay(entry);
  };
}
