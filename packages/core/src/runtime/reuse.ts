// Remembered results. docs/architecture.md gives the reasons for each condition.

/** How often code with effects has run, and code that may change a remembered value. */
let peg$effects = 0;
let peg$mutations = 0;

/** What each table does to forget a parse. */
const peg$resets: (() => void)[] = [];

interface peg$Entry {
  pos: number;
  end: number;
  value: peg$Value;
  effects: number;
  mutations: number;
  isMuted: boolean;
}

function peg$isGood(entry: peg$Entry): boolean {
  if (entry.effects !== peg$effects) return false;
  if (entry.isMuted && peg$maxFailPos !== peg$MUTED) return false;
  if (typeof entry.value !== "object" || !entry.value) return true;
  return entry.mutations === peg$mutations && entry.end > entry.pos;
}

/**
 * A try at a position beyond all earlier ones is a first try, and is only kept until the next. The table fills up
 * only once the parser has gone back, so it stays empty on most input, and nothing is matched more than twice.
 */
function peg$reuse(rule: peg$Rule, hasValue: boolean): peg$Rule {
  const last: peg$Entry = { pos: -1, end: -1, value: undefined, effects: 0, mutations: 0, isMuted: false };
  let furthest = -1;
  let table: Map<number, peg$Entry> | undefined;
  peg$resets.push(() => {
    last.pos = furthest = -1;
    last.value = table = undefined;
  });
  return (pos) => {
    const isFirstTry = pos > furthest;
    if (isFirstTry) {
      furthest = pos;
    } else {
      const entry = pos === last.pos ? last : table?.get(pos);
      if (entry && peg$isGood(entry)) {
        peg$value = entry.value;
        return entry.end;
      }
    }
    const effects = peg$effects;
    const mutations = peg$mutations;
    const end = rule(pos);
    last.pos = pos;
    last.end = end;
    last.value = hasValue && end >= 0 ? peg$value : undefined;
    last.effects = effects;
    last.mutations = peg$mutations;
    last.isMuted = peg$maxFailPos === peg$MUTED;
    // Matching it a second time would run its mutating code again, and spoil every other entry.
    if (!isFirstTry || mutations !== peg$mutations) (table || (table = new Map())).set(pos, { ...last });
    return end;
  };
}

/** The same in fewer bytes, for a parser that is made anew for each parse. It keeps every result. */
function peg$reuse$small(rule: peg$Rule, hasValue: boolean): peg$Rule {
  const table: ((() => number | undefined) | undefined)[] = [];
  return (pos) => {
    const known = table[pos]?.();
    if (known !== undefined) return known;
    const effects = peg$effects;
    const end = rule(pos);
    const value = hasValue && end >= 0 ? peg$value : undefined;
    const mutations = peg$mutations;
    const isMuted = peg$maxFailPos === peg$MUTED;
    table[pos] = () =>
      effects === peg$effects &&
      (!isMuted || peg$maxFailPos === peg$MUTED) &&
      (typeof value !== "object" || !value || (mutations === peg$mutations && end > pos))
        ? ((peg$value = value), end)
        : undefined;
    return end;
  };
}
