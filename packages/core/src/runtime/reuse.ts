// Remembered results. docs/architecture.md gives the reason for each condition.
//
// A rule calls `peg$recall`, `peg$enter` and `peg$remember` itself. A function around it would double the stack that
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

function peg$isGood({ value, began, ended, isMuted }: peg$Entry): boolean {
  if (peg$lastEffect > began) return false;
  if (isMuted && peg$maxFailPos !== peg$MUTED) return false;
  return typeof value !== "object" || !value || peg$lastMutation <= ended;
}

/** Where the match that `peg$recall` has found ends. */
let peg$recalled = 0;

function peg$recall(table: peg$Table, pos: number): boolean {
  const entry =
    pos > table.furthest ? undefined : pos === table.last.pos ? table.last : table.entries?.get(pos);
  if (!entry || !peg$isGood(entry)) return false;
  peg$value = entry.value;
  peg$recalled = entry.end;
  return true;
}

/** Gives the clock, which is inverted unless this is a first try. */
function peg$enter(table: peg$Table, pos: number): number {
  if (pos <= table.furthest) return ~peg$clock;
  table.furthest = pos;
  return peg$clock;
}

function peg$remember(
  table: peg$Table,
  entered: number,
  pos: number,
  end: number,
  value?: peg$Value,
): number {
  const { last } = table;
  last.pos = pos;
  last.end = end;
  last.value = peg$value = value;
  last.began = entered < 0 ? ~entered : entered;
  last.ended = peg$clock;
  last.isMuted = peg$maxFailPos === peg$MUTED;
  // Matching it a second time would run its mutating code again, and spoil every other entry.
  if (entered < 0 || peg$lastMutation > entered)
    (table.entries || (table.entries = new Map())).set(pos, { ...last });
  return end;
}

/** Handing out the object of an empty match would put it in the result twice. */
function peg$isEmptyObject(pos: number, end: number, value: peg$Value): boolean {
  return end === pos && typeof value === "object" && value !== null;
}

/** For a rule that cannot do it itself. */
function peg$reuse(rule: peg$Rule, hasValue: boolean, abuts: boolean): peg$Rule {
  const table = peg$newTable();
  return (pos) => {
    if (peg$recall(table, pos) && !(abuts && peg$isEmptyObject(pos, peg$recalled, peg$value)))
      return peg$recalled;
    const entered = peg$enter(table, pos);
    const end = rule(pos);
    return peg$remember(table, entered, pos, end, hasValue && end >= 0 ? peg$value : undefined);
  };
}

// The same in fewer bytes, for a parser that is made anew for each parse. It keeps every result.

function peg$newTable$small(): peg$Value {
  return [];
}

function peg$recall$small(table: peg$Value, pos: number): boolean {
  return table[pos]?.();
}

function peg$enter$small(_table: peg$Value, _pos: number): number {
  return peg$clock;
}

function peg$remember$small(
  table: peg$Value,
  began: number,
  pos: number,
  end: number,
  value?: peg$Value,
): number {
  const ended = peg$clock;
  const isMuted = peg$maxFailPos === peg$MUTED;
  table[pos] = () => {
    peg$value = value;
    peg$recalled = end;
    if (peg$lastEffect > began) return false;
    if (isMuted && peg$maxFailPos !== peg$MUTED) return false;
    return typeof value !== "object" || !value || peg$lastMutation <= ended;
  };
  peg$value = value;
  return end;
}
