// `analyze` has no parse before it whose answers it could look up, so its retrace runs the code that decides what
// matches. The outline makes only the values that this code reads. See emit/retrace/values.ts.

/** The labels and other values of the rule that is being matched, and the labels that its caller passes. */
let peg$slots: peg$Value[] = undefined!;
let peg$passed: peg$Value[] | undefined = undefined;

/** The answer of code that has raised an error. The match goes on as if the code had agreed. */
const peg$RAISED: peg$Value = { isRaised: true };

function peg$stepScope(rule: peg$Rule): peg$Rule {
  return (pos, label) => {
    const outer = peg$slots;
    peg$slots = peg$passed || [];
    peg$passed = undefined;
    const end = rule(pos, label);
    peg$slots = outer;
    return end;
  };
}

/** After a match of `inner`, `then` makes or stores a value. */
function peg$stepThen(inner: peg$Rule, then: (start: number, end: number) => unknown): peg$Rule {
  return (pos, label) => {
    const end = inner(pos, label);
    if (end >= 0 && peg$retrace.runsCode) then(pos, end);
    return end;
  };
}

/**
 * Runs a block, and leaves its answer in `peg$value` and `peg$currPos`. A block that matters only to `error()` runs only
 * where errors are collected.
 */
function peg$runCode(
  block: () => unknown,
  start: number,
  end: number,
  isForErrors: boolean,
  changes?: "state" | "values",
): void {
  const state = peg$retrace;
  peg$savedPos = start;
  peg$currPos = end;
  peg$value = undefined;
  if (isForErrors && !state.thrown) return;
  if (changes) state[changes === "state" ? "lastWrite" : "lastMutation"] = ++state.clock;
  try {
    peg$value = block();
  } catch (thrown) {
    if (/call stack|much recursion/.test((thrown as Error | undefined)?.message ?? "")) throw thrown;
    // Code gets one of these when a builder is not there, or a value that it reads was never made.
    if (thrown instanceof TypeError || thrown instanceof ReferenceError) return;
    peg$value = peg$RAISED;
    if (state.thrown && state.thrown.length < peg$MAX_ERRORS) state.thrown.push({ thrown, start, end });
  }
}

/** The state that the code of a `%with` makes. */
function peg$stateAfter(binding: () => unknown): unknown {
  peg$enterState();
  try {
    return binding();
  } finally {
    peg$leaveState();
  }
}

/** A rule of an imported parser, which says itself where it has failed. */
function peg$stepForeign(call: peg$Rule, recorded: peg$Rule): peg$Rule {
  return (pos) => {
    if (!peg$retrace.runsCode) return recorded(pos);
    peg$maxFailPos = pos;
    peg$failCount = 0;
    let end = pos;
    peg$runCode(() => ((end = call(pos)), peg$value), pos, pos, false);
    for (const expected of peg$expand()) peg$missed(peg$maxFailPos, expected, [peg$plainPhrase(expected)]);
    return end > pos ? peg$matched(pos, end) : end;
  };
}
