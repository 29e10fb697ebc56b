// The cache memoizes each result along with its failures, as the rule cannot be matched again to find them.

interface peg$Recording {
  pos: number;
  end: number;
  value: peg$Value;
  failPos: number;
  failures: peg$Failure[] | undefined;
}

/** How many recordings are being made. While there is none, a failure that is not muted goes straight to the parse's own list. */
let peg$recordings = 0;

/**
 * Saves the caller's failures in the recording until the recording stops. Starting and stopping are two calls, as a
 * wrapper would cost a stack frame.
 */
function peg$startRecording(pos: number): peg$Recording {
  const failPos = peg$maxFailPos;
  const failures =
    peg$recordings > 0 || failPos === peg$MUTED ? peg$failures.slice(0, peg$failCount) : undefined;
  if (failures) {
    peg$recordings++;
    peg$maxFailPos = pos;
    peg$failCount = 0;
  }
  return { pos, end: -1, value: undefined, failPos, failures };
}

function peg$stopRecording(recording: peg$Recording, end: number): peg$Recording {
  const { failPos: outerPos, failures: outer } = recording;
  recording.end = end;
  recording.value = end < 0 ? undefined : peg$value;
  recording.failPos = peg$maxFailPos;
  if (outer) {
    recording.failures = peg$failures.slice(0, peg$failCount);
    peg$recordings--;
    peg$maxFailPos = outerPos;
    peg$failCount = 0;
    for (const failure of outer) peg$failures[peg$failCount++] = failure;
  }
  return recording;
}

function peg$replay({ end, value, failPos, failures }: peg$Recording): number {
  if (failures) for (const failure of failures) peg$noteFailure(failure, failPos);
  peg$value = value;
  return end;
}

/** `_state` names the state that the rule can read. */
function peg$cache(rule: peg$Rule, _state?: string[]): peg$Rule {
  let table: Map<unknown, peg$Recording> | undefined;
  peg$resets.push(() => (table = undefined));
  return (pos) => {
    let key: unknown = pos;
    if (peg$with.state) if (_state) key = peg$withState(pos, _state);
    let entry = (table || (table = new Map<unknown, peg$Recording>())).get(key);
    if (!entry) {
      entry = peg$stopRecording(peg$startRecording(pos), rule(pos));
      table.set(key, entry);
    }
    return peg$replay(entry);
  };
}

// The functions below do what `peg$cache` does, but the rule's own code calls them, which is faster. A first try beyond
// all earlier tries is added to a list, which is therefore sorted. Only the other tries go in a map.

/** The recordings of the rules that are being matched. */
let peg$openRecordings: peg$Recording[] | undefined = undefined;

/** Replays a cached result. If there is none, the rule has to be matched and then call `peg$cacheStore`. */
function peg$cacheLookUp(table: peg$MemoTable, pos: number): boolean {
  const isFirst = pos > table.furthest;
  const known = isFirst ? undefined : peg$findRecording(table, pos);
  if (known) {
    peg$end = peg$replay(known);
    return true;
  }
  const recording = peg$startRecording(pos);
  if (!isFirst) (table.laterTries || (table.laterTries = new Map())).set(pos, recording);
  else if (table.firstTries) table.firstTries.push(recording);
  else table.firstTries = [recording];
  if (isFirst) peg$advanceTable(table, pos);
  (peg$openRecordings || (peg$openRecordings = [])).push(recording);
  return false;
}

function peg$findRecording(
  { firstTries, laterTries }: peg$MemoTable,
  pos: number,
): peg$Recording | undefined {
  let high = firstTries!.length - 1;
  for (let low = firstTries![high]!.pos > pos ? 0 : high; low < high;) {
    const middle = (low + high) >> 1;
    if (firstTries![middle]!.pos < pos) low = middle + 1;
    else high = middle;
  }
  return firstTries![high]!.pos === pos ? firstTries![high] : laterTries?.get(pos);
}

function peg$cacheStore(_table: peg$MemoTable, end: number): number {
  return peg$replay(peg$stopRecording(peg$openRecordings!.pop()!, end));
}
