// Remembered results. docs/architecture.md gives the reason for each condition.
//
// A rule calls `peg$recall` and `peg$remember` itself. A function around it would double the stack that
// nested input takes.

/** Ticks when code with effects runs, or code that may change a remembered value; these two say when they last did. */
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
interface peg$Table {
  furthest: number;
  last: peg$Entry;
  entries: Map<number, peg$Entry> | undefined;
}

function peg$newTable(): peg$Table {
  const last: peg$Entry = { pos: -1, end: -1, value: undefined, began: 0, ended: 0, isMuted: false };
  const table: peg$Table = { furthest: -1, last, entries: undefined };
  peg$resets.push(() => {
    last.pos = table.furthest = -1;
    last.value = table.entries = undefined;
  });
  return table;
}

function peg$isGood(entry: peg$Entry): boolean {
  const { value, began, ended, isMuted } = entry;
  if (isMuted && peg$maxFailPos !== peg$MUTED) return false;
  const isStale =
    peg$lastEffect > began || (peg$lastMutation > ended && typeof value === "object" && !!value);
  if (peg$with.budget) return !isStale || peg$reusesStale(entry.pos, began);
  else return !isStale;
}

/** Where the match that `peg$recall` has found ends. */
let peg$recalled = 0;

/**
 * For each rule that is being matched, its position and the clock, which is inverted unless it is a first try. As
 * variables and arguments of the rules, these would cost a fifth of the depth that input can nest to.
 */
const peg$open: number[] = [];
let peg$openCount = 0;

/** If it finds nothing, the rule has to be matched and then call `peg$remember`. */
function peg$recall(table: peg$Table, pos: number): boolean {
  const entry =
    pos > table.furthest ? undefined : pos === table.last.pos ? table.last : table.entries?.get(pos);
  if (!entry || !peg$isGood(entry)) return peg$enter(table, pos);
  peg$value = entry.value;
  peg$recalled = entry.end;
  return true;
}

function peg$enter(table: peg$Table, pos: number): false {
  peg$open[peg$openCount++] = pos;
  peg$open[peg$openCount++] = pos > table.furthest ? peg$clock : ~peg$clock;
  if (pos > table.furthest) table.furthest = pos;
  return false;
}

function peg$remember(table: peg$Table, end: number): number {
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
function peg$reuse(rule: peg$Rule, hasValue: boolean, abuts: boolean): peg$Rule {
  const table = peg$newTable();
  return (pos) => {
    if (peg$recall(table, pos)) {
      if (!abuts || !peg$needsOwnObject(pos, peg$recalled, peg$value)) return peg$recalled;
      peg$enter(table, pos);
    }
    const end = rule(pos);
    if (!hasValue) peg$value = undefined;
    return peg$remember(table, end);
  };
}

// The same in fewer bytes, for a parser that is made anew for each parse. It keeps every result.

function peg$newTable$small(): peg$Value {
  return new Map();
}

function peg$recall$small(table: peg$Value, pos: number): boolean {
  return table.get(pos)?.(pos) || peg$enter(table, pos);
}

function peg$enter$small(_table: peg$Value, pos: number): false {
  return !peg$open.push(pos, peg$clock) as false;
}

function peg$remember$small(table: peg$Value, end: number): number {
  const began = peg$open.pop()!;
  const value = end < 0 || peg$value;
  const ended = peg$clock;
  const isMuted = peg$maxFailPos === peg$MUTED;
  table.set(peg$open.pop(), (_pos: number) => {
    peg$value = value;
    peg$recalled = end;
    if (isMuted && peg$maxFailPos !== peg$MUTED) return false;
    const isStale =
      peg$lastEffect > began || (peg$lastMutation > ended && typeof value === "object" && !!value);
    if (peg$with.budget) return !isStale || peg$reusesStale(_pos, began);
    else return !isStale;
  });
  return end;
}
