// Memoized results. docs/architecture.md gives the reason for each condition.
//
// A rule calls `peg$memoLookUp` and `peg$memoStore` itself. A function around it would double the stack that
// nested input takes.

/**
 * A logical clock, which ticks when effectful or mutating code runs. The next two variables hold the last tick of each
 * kind.
 */
let peg$clock = 0;
let peg$lastEffect = 0;
let peg$lastMutation = 0;

/** What each layer does to forget a parse. */
const peg$resets: (() => void)[] = [];

interface peg$Entry {
  pos: number;
  end: number;
  value: peg$Value;
  /** The clock after the match. */
  ended: number;
  isMuted: boolean;
}

/**
 * A try at a position beyond all earlier ones is a first try, and is kept only in the table's own fields. So `entries`
 * fills up only once the parser has gone back.
 */
interface peg$MemoTable extends peg$Entry {
  /**
   * The first repeated try sets this flag, and later parses keep it. Most tables never see a repeated try, and store
   * nothing.
   */
  isNeeded: boolean;
  furthest: number;
  /** The furthest position that has been tried twice. */
  retried: number;
  entries: Map<number, peg$Entry> | undefined;
  /** Only the cache uses these two fields. */
  firstTries: peg$Recording[] | undefined;
  laterTries: Map<number, peg$Recording> | undefined;
  /** The table that this parse used before this table. */
  previous: peg$MemoTable | undefined;
}

/**
 * The head of the list of tables that this parse has used. A large grammar has many tables, and a short input uses few.
 * After a parse all state is set back to its initial value, and computing this value clears the tables.
 */
let peg$lastTable: peg$MemoTable | undefined = peg$clearTables();

function peg$clearTables(): undefined {
  for (let table = peg$lastTable; table; table = table.previous) {
    table.pos = table.furthest = table.retried = -1;
    table.value = table.entries = table.firstTries = table.laterTries = undefined;
    // Too many retries end a parse with an error, so their count must not depend on earlier parses.
    if (peg$with.countedTries) table.isNeeded = false;
  }
  return undefined;
}

function peg$memoTable(): peg$MemoTable {
  return {
    pos: -1,
    end: -1,
    value: undefined,
    ended: 0,
    isMuted: false,
    isNeeded: false,
    furthest: -1,
    retried: -1,
    entries: undefined,
    firstTries: undefined,
    laterTries: undefined,
    previous: undefined,
  };
}

function peg$isReusable(entry: peg$Entry): boolean {
  if (entry.isMuted && peg$maxFailPos !== peg$MUTED) return false;
  if (peg$with.clock) {
    const { value, ended } = entry;
    const isStale =
      peg$lastEffect > ended || (peg$lastMutation > ended && typeof value === "object" && !!value);
    if (peg$with.budget) if (isStale) peg$countRetry(entry.pos, entry.end);
    return !isStale;
  } else {
    return true;
  }
}

/**
 * This stack holds the position and the clock for each rule that is being matched. Keeping them in variables and
 * arguments of the rules would cost a fifth of the depth that input can nest to.
 */
const peg$open: number[] = [];
let peg$openCount = 0;

/**
 * Leaves a memoized result in `peg$value` and `peg$end`. If there is none, the rule has to be matched and then store
 * its result.
 */
function peg$memoLookUp(table: peg$MemoTable, pos: number): boolean {
  if (pos > table.furthest) {
    peg$advanceTable(table, pos);
  } else {
    const entry = pos === table.pos ? table : table.entries?.get(pos);
    if (entry && peg$isReusable(entry)) {
      peg$value = entry.value;
      peg$end = entry.end;
      return true;
    }
    if (pos > table.retried) table.retried = pos;
  }
  return peg$memoEnter(pos);
}

function peg$advanceTable(table: peg$MemoTable, pos: number): void {
  if (table.furthest < 0) {
    table.previous = peg$lastTable;
    peg$lastTable = table;
  }
  table.furthest = pos;
}

function peg$memoEnter(pos: number): false {
  peg$open[peg$openCount++] = pos;
  if (peg$with.clock) peg$open[peg$openCount++] = peg$clock;
  return false;
}

function peg$memoStore(table: peg$MemoTable, end: number): number {
  peg$memoReturn(table, end, peg$value);
  return end;
}

/** The form of `peg$memoStore` for a rule that returns its value. */
function peg$memoReturn(table: peg$MemoTable, end: number, value?: peg$Value): peg$Value {
  if (peg$with.clock) var began = peg$open[--peg$openCount]!;
  const pos = peg$open[--peg$openCount]!;
  peg$end = end;
  if (peg$with.clock) {
    // A result with an effect inside could never be handed out again, so it is only counted.
    if (peg$lastEffect > began!) {
      if (peg$with.budget) if (pos <= table.retried) peg$countRetry(pos, end);
      return value;
    }
    // Keep the result at once if mutating code ran: a second match would run it again and make other entries stale.
    if (peg$lastMutation > began! && pos > table.retried) table.retried = pos;
  }
  if (pos <= table.retried) table.isNeeded = true;
  if (table.isNeeded) peg$keepEntry(table, pos, end, end < 0 ? undefined : value);
  return value;
}

function peg$keepEntry(table: peg$MemoTable, pos: number, end: number, value: peg$Value): void {
  table.pos = pos;
  table.end = end;
  table.value = value;
  table.isMuted = peg$maxFailPos === peg$MUTED;
  if (peg$with.clock) table.ended = peg$clock;
  if (pos <= table.retried) peg$copyEntry(table);
}

function peg$copyEntry(table: peg$MemoTable): void {
  const { pos, end, value, ended, isMuted } = table;
  (table.entries || (table.entries = new Map())).set(pos, { pos, end, value, ended, isMuted });
}

/** Handing out the object of an empty match would put it in the result twice. */
function peg$needsOwnObject(pos: number, end: number, value: peg$Value): boolean {
  const isEmptyObject = end === pos && typeof value === "object" && value !== null;
  if (peg$with.budget) if (isEmptyObject) peg$countRetry(pos);
  return isEmptyObject;
}

/** Memoizes by wrapping, for a rule whose own code cannot call `peg$memoLookUp` and `peg$memoStore`. */
function peg$memoize(
  rule: peg$Rule,
  hasValue: boolean,
  canBeAdjacent: boolean,
  tableNow?: () => peg$MemoTable,
): peg$Rule {
  const only = peg$memoTable();
  return (pos) => {
    const table = tableNow?.() ?? only;
    if (peg$memoLookUp(table, pos)) {
      if (!canBeAdjacent || !peg$needsOwnObject(pos, peg$end, peg$value)) return peg$end;
      peg$memoEnter(pos);
    }
    const end = rule(pos);
    if (!hasValue) peg$value = undefined;
    return peg$memoStore(table, end);
  };
}

/** Gives a function that finds the table for the current values of the states in `names`. */
function peg$tablesByState(names: string[]): () => peg$MemoTable {
  const tables = new Map<string, peg$MemoTable>();
  peg$resets.push(() => tables.clear());
  return () => {
    const key = peg$withState(0, names);
    return tables.get(key) ?? tables.set(key, peg$memoTable()).get(key)!;
  };
}

// The variants below take fewer bytes, and keep every result. They are for a parser that is made anew for each parse.

function peg$memoTable$small(): peg$Value {
  const table = new Map();
  if (peg$with.rehearsal) peg$resets.push(() => table.clear());
  return table;
}

function peg$memoLookUp$small(table: peg$Value, pos: number): boolean {
  return table.get(pos)?.() || peg$memoEnter(pos);
}

function peg$memoEnter$small(pos: number): false {
  if (peg$with.clock) return !peg$open.push(pos, peg$clock) as false;
  else return !peg$open.push(pos) as false;
}

function peg$memoStore$small(table: peg$Value, end: number): number {
  if (peg$with.clock) var [began, ended] = [peg$open.pop()!, peg$clock];
  const pos = peg$open.pop()!;
  if (peg$with.clock) {
    if (peg$lastEffect > began!) {
      if (peg$with.budget) {
        if (table.has(pos)) peg$countRetry(pos, end);
        else table.set(pos, undefined);
      }
      return end;
    }
  }
  const value = end < 0 || peg$value;
  const isMuted = peg$maxFailPos === peg$MUTED;
  table.set(pos, () => {
    peg$value = value;
    peg$end = end;
    if (isMuted && peg$maxFailPos !== peg$MUTED) return false;
    if (peg$with.clock) {
      let isStale = peg$lastEffect > ended;
      if (peg$with.mutations) if (peg$lastMutation > ended && Object(value) === value) isStale = true;
      if (peg$with.budget) if (isStale) peg$countRetry(pos, end);
      return !isStale;
    } else {
      return true;
    }
  });
  return end;
}
