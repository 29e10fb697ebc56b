// Recovery from errors, under `tryParse`.

interface peg$Recovered {
  /** Where the attempt began. */
  start: number;
  failPos: number;
  end: number;
  /** It ends at a match of the synchronising expression, and not just with the input. */
  isSynced: boolean;
  /** Makes the error. That is put off until the parse is over, as backtracking may yet drop it. */
  build(): peg$SyntaxError;
}

/** Undefined under `parse`. */
let peg$errors: peg$Recovered[] | undefined = undefined;

/** On backtracking to `pos`, drops the errors of the abandoned branch: those whose attempt began there or later. */
function peg$dropErrors(pos: number): void {
  while (peg$errors?.length && peg$errors[peg$errors.length - 1]!.start >= pos) peg$errors.pop();
}

function peg$recover(attempt: peg$Rule, sync: peg$Rule): peg$Rule {
  return (pos, ...labels) => {
    if (!peg$errors) return attempt(pos, ...labels);
    const outcome = peg$stopRecording(peg$startRecording(pos), attempt(pos, ...labels));
    if (peg$with.hiddenFailures)
      if (outcome.end >= 0 || pos >= peg$input.length) peg$hideFailure(outcome.hiddenFailPos!);
    if (outcome.end >= 0 || pos >= peg$input.length) return peg$replay(outcome);

    const outerPos = peg$maxFailPos;
    peg$maxFailPos = peg$MUTED;
    let at = outcome.failPos;
    if (peg$with.hiddenFailures) at = Math.max(at, outcome.hiddenFailPos!);
    let end = -1;
    while (at < peg$input.length && (end = sync(at, ...labels)) < 0) at++;
    const isSynced = end >= 0;
    if (!isSynced) end = peg$input.length;
    peg$maxFailPos = outerPos;
    peg$dropErrors(pos);
    if (peg$with.hiddenFailures) if (end === pos) peg$hideFailure(outcome.hiddenFailPos!);
    if (end === pos) return peg$replay(outcome);

    const build = (): peg$SyntaxError =>
      peg$errorAt(outcome.failPos, peg$expand(outcome.failures, outcome.failPos), pos);
    peg$errors.push({ start: pos, failPos: outcome.failPos, end, isSynced, build });
    peg$value = null;
    return end;
  };
}

/** Makes a memoized result carry the errors that were recovered inside it. */
function peg$withErrors(memoize: (rule: peg$Rule) => peg$Rule, rule: peg$Rule): peg$Rule {
  const recovered = new Map<string, peg$Recovered[]>();
  peg$resets.push(() => recovered.size && recovered.clear());
  const memoized = memoize((pos, ...labels) => {
    const count = peg$errors?.length;
    const end = rule(pos, ...labels);
    const errors = peg$errors?.splice(count!);
    if (errors && !recovered.has(`${pos} ${end}`)) recovered.set(`${pos} ${end}`, errors);
    return end;
  });
  return (pos, ...labels) => {
    const end = memoized(pos, ...labels);
    if (peg$errors) for (const each of recovered.get(`${pos} ${end}`) || []) peg$errors.push(each);
    return end;
  };
}

/**
 * Under `tryParse`, an attempt that uses a memoized result needs the failures behind it, so those are recorded with it.
 * Recording is slow, so the first call at a new furthest position, which is seldom repeated, is not memoized.
 */
function peg$memoizeRecorded(rule: peg$Rule, hasValue: boolean, canBeAdjacent: boolean): peg$Rule {
  const plain = peg$memoize(rule, hasValue, canBeAdjacent);
  const recorded = peg$cache(rule, peg$reusability(hasValue, canBeAdjacent));
  let furthest = -1;
  peg$resets.push(() => (furthest = -1));
  return (pos) => {
    if (!peg$errors) return plain(pos);
    if (pos <= furthest) return recorded(pos);
    furthest = pos;
    return rule(pos);
  };
}

function peg$startRecovering(): peg$Recovered[] {
  peg$recordings = 1;
  return (peg$errors = []);
}

function peg$tryRun(run: () => peg$Value): { value: peg$Value; errors: peg$SyntaxError[] } {
  const recovered = peg$startRecovering();
  const last: peg$SyntaxError[] = [];
  let value;
  try {
    value = run();
  } catch (thrown) {
    if (!(thrown instanceof peg$SyntaxError)) throw thrown;
    last.push(thrown);
  }
  return { value, errors: [...recovered.map(({ build }) => build()), ...last] };
}
