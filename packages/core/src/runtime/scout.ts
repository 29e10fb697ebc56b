// A scout is a retrace of a whole text that explains nothing. It finds the tree, or how far the text can be matched.

/** What the grammar's code has thrown, and the match that it ran for. */
interface peg$Thrown {
  thrown: unknown;
  start: number;
  end: number;
}

interface peg$Report {
  isMatch: boolean;
  /** Where the scout got to. */
  furthest: number;
  /** The root of what was matched up to there. Visits that were still open end there. */
  tree: () => peg$Visit | undefined;
  thrown: peg$Thrown[];
  /** Why the scout gave up, if it ran out of stack or of its budget for backtracking. */
  exhaustion?: string;
}

/** The characters that the retraces of one analysis have gone over. A try that memoization could not save counts as ten. */
interface peg$Effort {
  spent: number;
  /** Past this, the search for a repair takes the first that will do. */
  ample: number;
  /** Past this, the rest of the text is skipped. */
  most: number;
}

/** Undefined except under `analyze` and its `complete`, whose retraces run the grammar's code. */
let peg$effort: peg$Effort | undefined = undefined;

/** Whether the state that the initializer made is unfit for another retrace. */
let peg$isSpent = false;

/** Runs the initializer on `input` in a new instance of the parser, and then calls `job` with its `peg$retraceHere`. */
declare function peg$reenter(
  input: string,
  options: peg$Options,
  job: (retrace: peg$Value) => number,
): number;

function peg$editorRetrace(): peg$EditorRetrace & Pick<peg$Retrace, "canSkip"> {
  return {
    runsCode: peg$effort !== undefined,
    effort: peg$effort,
    canSkip: !peg$effort,
    isScouting: false,
    furthest: 0,
    furthestVisit: undefined,
    furthestLast: undefined,
    root: undefined,
    thrown: undefined,
    clock: 0,
    lastWrite: 0,
    lastMutation: 0,
  };
}

/** Puts back all that an earlier retrace, of another text or one that threw, may have left behind. */
function peg$retraceHere(input: string, state: peg$Retrace): number {
  peg$input = input;
  peg$retrace = state;
  peg$last = peg$passed = undefined;
  peg$region = peg$PHRASE;
  if (state.runsCode) peg$lineStarts = peg$answers = peg$seeds = undefined;
  if (peg$with.state) peg$fittingLine = -1;
  const end = peg$matchOutline();
  state.root = peg$last;
  if (state.effort)
    state.effort.spent +=
      32 +
      (state.isScouting
        ? Math.max(state.furthest, end)
        : 4 * Math.min(input.length, state.horizon + peg$MAX_WORD));
  return end;
}

function peg$retraceAnywhere(state: peg$Retrace): number {
  const input = peg$input;
  if (peg$with.reentry) {
    if (peg$isSpent) return peg$reenter(input, peg$options, (retrace: peg$Value) => retrace(input, state));
    peg$isSpent = state.runsCode;
  }
  return peg$retraceHere(input, state);
}

function peg$scout(text: string, collectsErrors = false): peg$Report {
  const thrown: peg$Thrown[] = [];
  let [end, exhaustion]: [number, string?] = [-1];
  peg$input = text;
  try {
    end = peg$startRetrace(Infinity, { isScouting: true, thrown: collectsErrors ? thrown : undefined });
  } catch (error) {
    const message = `${(error as Error | undefined)?.message}`;
    exhaustion = /call stack|much recursion/.test(message) ? peg$tooDeep(0).message : message;
  }
  const { root, furthest, furthestVisit, furthestLast } = peg$retrace;
  const isMatch = end === text.length;
  if (end >= furthest) return { isMatch, furthest: end, tree: () => root, thrown };
  return {
    isMatch,
    furthest,
    tree: () => peg$closed(furthestVisit, furthestLast, furthest),
    thrown,
    exhaustion,
  };
}

const peg$MISSING: peg$RuleInfo = { noun: "", name: "%missing" };
const peg$UNFINISHED: peg$RuleInfo = { noun: "" };

/** Ends `innermost` and the visits around it at `end`. One that has matched only blanks makes no node. */
function peg$closed(
  innermost: peg$Visit | undefined,
  children: peg$Visit | undefined,
  end: number,
): peg$Visit | undefined {
  let [last, lacksMark] = [children, true];
  for (let visit = innermost; visit; visit = visit.outer) {
    const hasBegun = visit.textStart < end || !visit.outer;
    if (lacksMark && hasBegun && !visit.info.isBlank) {
      last = { ...peg$newVisit(peg$MISSING, end, end), previous: last };
      lacksMark = false;
    }
    last = { ...visit, info: hasBegun || visit.info.isBlank ? visit.info : peg$UNFINISHED, end, last };
  }
  return last;
}
