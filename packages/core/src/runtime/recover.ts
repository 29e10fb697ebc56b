// Recovery from errors, under `tryParse`. Whether a `recover` has to act shows only once the whole parse has failed. So
// the input is matched as by `parse`, and after each failure matched again with one more attempt allowed to recover.

/** An attempt that is allowed to recover. */
interface peg$Recovery {
  /** Where skipping starts. Once it has been done: where the synchronizing expression matched, or the input ends. */
  from: number;
  /** Where the parse goes on, once that is known. */
  end?: number;
}

/** What the matches of one `tryParse` have found so far. */
interface peg$Plan {
  /** It is for `complete`, which wants neither errors nor a value. */
  isCompleting: boolean;
  /** By `peg$attemptKey`. */
  recoveries: Map<number, peg$Recovery>;
  errors: peg$SyntaxError[];
  /** The furthest failure behind the last error. */
  failPos: number;
  /** Where the attempt begins that was last allowed to recover. Nothing is matched differently before that. */
  lastStart: number;
  /** An error that has been worded, and waits for a match that finds its furthest failure. */
  worded?: peg$SyntaxError | undefined;
  /** No attempt can recover from the last error. */
  isStuck?: boolean;
  isRehearsed?: boolean;
  partners?: Map<number, number>;
}

interface peg$TryResult {
  value: peg$Value;
  errors: peg$SyntaxError[];
}

/** Undefined under `parse`. */
let peg$plan: peg$Plan | undefined = undefined;

/** The first attempt that failed while the furthest failure was at each position, as its start and its key. */
let peg$failedAttempts: Map<number, [start: number, key: number]> | undefined = undefined;

/** `site` numbers the uses of `recover` in the grammar. */
function peg$attemptKey(site: number, pos: number): number {
  return site * peg$MUTED + pos;
}

function peg$recover(site: number, attempt: peg$Rule, sync: peg$Rule): peg$Rule {
  return (pos, ...labels) => {
    if (peg$with.rehearsal) if (pos > peg$reach) peg$reach = pos;
    const key = peg$attemptKey(site, pos);
    const recovery = peg$plan?.recoveries.get(key);
    // A completion needs the answers of the code in an attempt that is still being typed.
    const end = recovery && !peg$plan!.isCompleting ? -1 : attempt(pos, ...labels);
    if (end >= 0 || !peg$plan || pos >= peg$input.length) return end;

    const failPos = peg$maxFailPos;
    if (!recovery) {
      const attempts = peg$failedAttempts || (peg$failedAttempts = new Map());
      if (!attempts.has(Math.max(failPos, pos))) attempts.set(Math.max(failPos, pos), [pos, key]);
      return -1;
    }
    peg$maxFailPos = peg$MUTED;
    peg$synchronize(recovery, pos, (at) => sync(at, ...labels));
    peg$maxFailPos = failPos;
    peg$value = null;
    // With nothing to skip, the attempt fails as it did before.
    return recovery.end! > pos ? recovery.end! : attempt(pos, ...labels);
  };
}

/** Skips to just after the next match of `sync`, or to the end of the input. The attempt began at `start`. */
function peg$synchronize(recovery: peg$Recovery, start: number, sync: peg$Rule): void {
  const partners = peg$plan!.partners || (peg$plan!.partners = peg$pairBrackets());
  let end = -1;
  // If the attempt is inside a pair of its own, a `sync` that takes such a closer means that of this pair.
  let awaited = "";
  for (let at = Math.max(start - 1, 0); at < recovery.from; at++) {
    const closer = partners.get(at) ?? at;
    if (closer >= recovery.from) awaited += peg$input[at];
    else at = closer;
  }
  while (recovery.from < peg$input.length && (end = sync(recovery.from)) < 0) {
    const closer = partners.get(recovery.from);
    const mayEnd =
      closer !== undefined && !awaited.includes(peg$input[recovery.from]!) && sync(closer) > closer;
    recovery.from = mayEnd ? closer : (closer ?? recovery.from) + 1;
  }
  recovery.end = end < 0 ? peg$input.length : end;
}

/** After a match that has failed, notes the error and the attempt that is to recover. Tells whether to match again. */
function peg$planRecovery(plan: peg$Plan, end: number): boolean {
  if (plan.isStuck) return false;
  if (peg$with.hiddenFailures) {
    // The error is where a display name puts it, but skipping starts inside the name, which takes a match of its own.
    if (!plan.worded && !plan.isCompleting) {
      plan.worded = peg$failure(end);
      return true;
    }
  }
  const failPos = Math.max(peg$maxFailPos, end);
  // A failure that has got no further is still the last error, which an outer attempt may recover from.
  if (failPos > plan.failPos && !plan.isCompleting) plan.errors.push(plan.worded ?? peg$failure(end));
  plan.failPos = Math.max(failPos, plan.failPos);
  plan.worded = undefined;
  const isBeingTyped = plan.isCompleting && failPos === peg$input.length;
  const attempt = isBeingTyped ? undefined : peg$failedAttempts?.get(failPos);
  if (attempt) {
    plan.lastStart = attempt[0];
    plan.recoveries.set(attempt[1], { from: failPos });
  }
  plan.isStuck = !attempt;
  return !plan.isStuck;
}

/** Gives undefined if the parse has to begin again, initializer and all. */
function peg$tryMatch(rule: peg$Rule, pos: number, plan: peg$Plan): peg$TryResult | undefined {
  const { errors } = (peg$plan = plan);
  if (peg$with.rehearsal) {
    if (!plan.isRehearsed) {
      const isFit = peg$rehearse(rule, pos, plan);
      if (plan.isCompleting) return { value: undefined, errors };
      if (!isFit) return undefined;
      peg$forgetMatch(pos);
    }
  }
  try {
    const end = rule(pos);
    if (end === peg$input.length) return { value: peg$finish(pos, end), errors };
    if (peg$planRecovery(plan, end)) return undefined;
  } catch (thrown) {
    if (!(thrown instanceof peg$SyntaxError)) throw thrown;
    peg$endWith(plan, thrown);
  }
  return { value: undefined, errors };
}

/** Makes what a match has thrown the last error. */
function peg$endWith({ errors, worded, lastStart }: peg$Plan, thrown: peg$SyntaxError): void {
  const { offset } = thrown.location.end;
  if (peg$with.countedTries) {
    // A rehearsal can get past a place where the real match is refused, as it has no effects to repeat.
    if (peg$debt > peg$PATIENCE) {
      errors.splice(
        errors.filter(({ location }) => location.start.offset <= offset).length,
        Infinity,
        thrown,
      );
      return;
    }
  }
  // Where an earlier match got past, code throws only because of what it did then to state outside the parser.
  if (worded) errors.push(worded);
  else if (Math.max(offset, peg$currPos) > lastStart) errors.push(thrown);
}

/** Calls `match` with one plan until it gives a result. */
function peg$withPlan<T>(isCompleting: boolean, match: (plan: peg$Plan) => T | undefined): T {
  const plan: peg$Plan = { isCompleting, recoveries: new Map(), errors: [], failPos: -1, lastStart: -1 };
  let result;
  while (!result) result = match(plan);
  return result;
}
