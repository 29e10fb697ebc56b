// Memoized results. docs/architecture.md gives the reason for each condition.
//
// A rule calls `peg$memoLookUp` and `peg$memoStore` itself. A function around it would double the stack that
// nested input takes.

/** Ticks when code with effects runs, or code that may change a memoized value; these two say when they last did. */
let peg$clock = 0;
let peg$lastEffect = 0;
let peg$lastMutation = 0;

/** What each table does to forget a parse. */
const peg$resets: (() => void)[] = [];

interface peg$Entry {
  pos: number;
  end: number;
  value: peg$Value;
  /** The clock before and after the match. */
  began: number;
  ended: number;
  isMuted: boolean;
}

/**
 * A try at a position beyond all earlier ones is a first try, and is kept only in `last`. So `entries` fills up only
 * once the parser has gone back, and nothing is matched more than twice.
 */
interface peg$MemoTable {
  furthest: number;
  last: peg$Entry;
  entries: Map<number, peg$Entry> | undefined;
}

function peg$memoTable(): peg$MemoTable {
  const last: peg$Entry = { pos: -1, end: -1, value: undefined, began: 0, ended: 0, isMuted: false };
  const table: peg$MemoTable = { furthest: -1, last, entries: undefined };
  peg$resets.push(() => {
    last.pos = table.furthest = -1;
    last.value = table.entries = undefined;
  });
  return table;
}

function peg$isReusable(entry: peg$Entry): boolean {
  const { value, began, ended, isMuted } = entry;
  if (isMuted && peg$maxFailPos !== peg$MUTED) return false;
  const isStale =
    peg$lastEffect > began || (peg$lastMutation > ended && typeof value === "object" && !!value);
  if (peg$with.budget) return !isStale || peg$reusesStale(entry.pos, began);
  else return !isStale;
}

/** Where the match that `peg$memoLookUp` has found ends. */
let peg$memoEnd = 0;

/**
 * For each rule that is being matched, its position and the clock, which is inverted unless it is a first try. As
 * variables and arguments of the rules, these would cost a fifth of the depth that input can nest to.
 */
const peg$open: number[] = [];
let peg$openCount = 0;

/** If it finds nothing, the rule has to be matched and then call `peg$memoStore`. */
function peg$memoLookUp(table: peg$MemoTable, pos: number): boolean {
  const entry =
    pos > table.furthest ? undefined : pos === table.last.pos ? table.last : table.entries?.get(pos);
  if (!entry || !peg$isReusable(entry)) return peg$memoEnter(table, pos);
  peg$value = entry.value;
  peg$memoEnd = entry.end;
  return true;
}

function peg$memoEnter(table: peg$MemoTable, pos: number): false {
  peg$open[peg$openCount++] = pos;
  peg$open[peg$openCount++] = pos > table.furthest ? peg$clock : ~peg$clock;
  if (pos > table.furthest) table.furthest = pos;
  return false;
}

function peg$memoStore(table: peg$MemoTable, end: number): number {
  const entered = peg$open[--peg$openCount]!;
  const pos = peg$open[--peg$openCount]!;
  const { last } = table;
  last.pos = pos;
  last.end = end;
  last.value = end < 0 ? undefined : peg$value;
  last.began = entered < 0 ? ~entered : entered;
  last.ended = peg$clock;
  last.isMuted = peg$maxFailPos === peg$MUTED;
  // Matching it a second time would run its mutating code again, and spoil every other entry.
  if (entered < 0 || peg$lastMutation > entered)
    (table.entries || (table.entries = new Map())).set(pos, { ...last });
  return end;
}

/** Handing out the object of an empty match would put it in the result twice. */
function peg$needsOwnObject(pos: number, end: number, value: peg$Value): boolean {
  const isEmptyObject = end === pos && typeof value === "object" && value !== null;
  if (peg$with.budget) return isEmptyObject && !peg$reusesStale(pos, peg$clock);
  else return isEmptyObject;
}

/** For a rule that cannot do it itself. */
function peg$memoize(rule: peg$Rule, hasValue: boolean, canBeAdjacent: boolean): peg$Rule {
  const table = peg$memoTable();
  return (pos) => {
    if (peg$memoLookUp(table, pos)) {
      if (!canBeAdjacent || !peg$needsOwnObject(pos, peg$memoEnd, peg$value)) return peg$memoEnd;
      peg$memoEnter(table, pos);
    }
    const end = rule(pos);
    if (!hasValue) peg$value = undefined;
    return peg$memoStore(table, end);
  };
}

// The same in fewer bytes, for a parser that is made anew for each parse. It keeps every result.

function peg$memoTable$small(): peg$Value {
  return new Map();
}

function peg$memoLookUp$small(table: peg$Value, pos: number): boolean {
  return table.get(pos)?.(pos) || peg$memoEnter(table, pos);
}

function peg$memoEnter$small(_table: peg$Value, pos: number): false {
  return !peg$open.push(pos, peg$clock) as false;
}

function peg$memoStore$small(table: peg$Value, end: number): number {
  const began = peg$open.pop()!;
  const value = end < 0 || peg$value;
  const ended = peg$clock;
  const isMuted = peg$maxFailPos === peg$MUTED;
  table.set(peg$open.pop(), (_pos: number) => {
    peg$value = value;
    peg$memoEnd = end;
    if (isMuted && peg$maxFailPos !== peg$MUTED) return false;
    const isStale =
      peg$lastEffect > began || (peg$lastMutation > ended && typeof value === "object" && !!value);
    if (peg$with.budget) return !isStale || peg$reusesStale(_pos, began);
    else return !isStale;
  });
  return end;
}
