// Retraces a parse that has failed, to learn what a readable error or a completion needs. The parser itself keeps
// none of that, and so loses little speed to either. No code runs twice: what it answered is looked up.

/** What is known of a rule, or of a token or a stretch of blanks that has no rule of its own. */
interface peg$RuleInfo {
  /** With `editor: true`, for a rule whose matches are nodes. */
  name?: string;
  /** Its name in words. */
  noun: string;
  /** What its name says that it is: `whole` is the whole input, and `end` the end of something. */
  category?: "end" | "expression" | "operator" | "statement" | "type" | "whole";
  displayName?: string;
  /** The kind of the token that the match is, apart from the blanks around it. See analyze/grammar/tokens.ts. */
  kind?: string;
  /** The rule matches one name, number or string, by itself or through another rule. */
  isLexeme?: boolean;
  /** It matches only white space and comments. */
  isBlank?: boolean;
  isMemoized?: boolean;
  /** Its FIRST set: it fails on any other character. */
  startsWith?: peg$Value;
}

/** One call of a rule. */
interface peg$Visit {
  info: peg$RuleInfo;
  start: number;
  /** After the blanks that it begins with. */
  textStart: number;
  /** -1 until it has matched. */
  end: number;
  outer: peg$Visit | undefined;
  /** The misses when it began, while it is open. */
  before: peg$Miss | undefined;
  /** With `editor: true`: see tree-steps.ts. */
  previous?: peg$Visit | undefined;
  last?: peg$Visit | undefined;
  label?: string | undefined;
  /** For the mark of a loop: where each item ends, from the second on. */
  itemEnds?: number[];
}

/** A bracket or quote that has been opened, and the mark that the grammar then requires. */
interface peg$Bracket {
  open: string;
  close: string;
  start: number;
  isClosed: boolean;
}

/** Something expected, in words. Decisions go by `kind` and `literal`, so `text` can be reworded freely. */
interface peg$Phrase {
  text: string;
  /** `nonzero` is `[1-9]`, `range` a range of symbols, and `text` nearly any character. */
  kind?: "end" | "letter" | "nonzero" | "range" | "space" | "text";
  /** The exact input that it stands for, if there is just one. */
  literal?: string;
  /** The word that was refused in its place, for being reserved. */
  reservedWord?: string | undefined;
}

/** A terminal that failed to match, with the rules that were open at the time. */
interface peg$Miss {
  pos: number;
  expected: peg$Expectation;
  /** In words; a small class is its members. */
  phrases: peg$Phrase[];
  /** For a class. */
  pattern?: RegExp | undefined;
  visit: peg$Visit | undefined;
  /** The innermost. */
  bracket: peg$Bracket | undefined;
  /** With `editor: true`, the latest match inside `visit`. */
  last?: peg$Visit | undefined;
  /** Another at the same position. */
  other: peg$Miss | undefined;
}

/** What a retrace keeps besides with `editor: true`. See scout.ts and code-steps.ts. */
interface peg$EditorRetrace {
  runsCode: boolean;
  effort: peg$Effort | undefined;
  isScouting: boolean;
  /** Where a scout has last failed furthest, and what it had open and had matched at the time. */
  furthest: number;
  furthestVisit: peg$Visit | undefined;
  furthestLast: peg$Visit | undefined;
  root: peg$Visit | undefined;
  /** Undefined unless the errors that code raises are wanted. */
  thrown: peg$Thrown[] | undefined;
  /** A logical clock, and its time when code last changed state and values. */
  clock: number;
  lastWrite: number;
  lastMutation: number;
}

interface peg$Retrace extends peg$EditorRetrace {
  /** The latest of the furthest misses. */
  miss?: peg$Miss | undefined;
  visit?: peg$Visit | undefined;
  bracket?: peg$Bracket | undefined;
  /** How many lookaheads are open. Inside one, misses are muted. */
  lookaheads: number;
  /** Misses before this position are of no interest. */
  horizon: number;
  /** Whether to use what checkpoints.ts has noted. */
  canSkip: boolean;
  /** The misses that more input could turn into matches. */
  offers: peg$Miss[];
  /** How many such misses were inside a lookahead, whose result is then in doubt, and how many wanted a letter. */
  doubts: number;
  letterDoubts: number;
  /** The input ends with a word that no letter may follow, as after `"if" !Letter`. */
  endsAtBoundary?: boolean;
  /** The memo table: for each rule, its end by position; negative keys are for lookaheads. */
  memo: Map<peg$RuleInfo, Map<unknown, peg$Value>>;
  /** The parts of `peg$answers` that have been asked for, by code and position. */
  answers: Map<string, [result: peg$Value, end: number]>[];
  isCompleting: boolean;
  /** The input really goes on after what is being looked at. */
  isCut: boolean;
  /** A keyword that is taken to stand in the input, to try out a correction. */
  assumed?: { text: string; start: number; end: number };
}

/** How far back from a position a word or a literal that reaches it can begin. */
const peg$MAX_WORD = 99;

/**
 * Of each run of code that steers the parse: which code, where, its result, and the position after it. There is a list
 * for every 256 characters, as a retrace looks at few of them.
 */
let peg$answers: peg$Value[][] | undefined = undefined;
let peg$retrace: peg$Retrace = undefined!;

function peg$answer<T>(id: number | string, pos: number, result: T): T {
  const lists = peg$answers || (peg$answers = []);
  (lists[pos >> 8] || (lists[pos >> 8] = [])).push(id, pos, result, peg$currPos);
  return result;
}

function peg$answerAt(id: number, pos: number): [result: peg$Value, end: number] | undefined {
  if (peg$with.editor) if (peg$retrace.runsCode) return [peg$value, peg$currPos];
  let answers = peg$retrace.answers[pos >> 8];
  if (!answers) {
    answers = peg$retrace.answers[pos >> 8] = new Map();
    for (let index = 0, list = peg$answers?.[pos >> 8] || []; index < list.length; index += 4)
      answers.set(`${list[index]} ${list[index + 1]}`, [list[index + 2], list[index + 3]]);
  }
  // An imported parser, whose number is negative, cannot see the state.
  if (peg$with.state) if (id >= 0) return answers.get(`${peg$withState(id)} ${pos}`);
  return answers.get(`${id} ${pos}`);
}

/** The start rules, made of the functions in retrace-steps.ts. */
declare function peg$outline(): peg$Rule[];
declare const peg$StartRules: string[];

/** What `peg$outline` gave, which is the same for every parse. */
const peg$outlineStarts: peg$Rule[] = [];

/** Gives the end of the match. */
function peg$startRetrace(horizon: number, mode: Partial<peg$Retrace>): number {
  const state: Omit<peg$Retrace, keyof peg$EditorRetrace> = {
    miss: undefined,
    visit: undefined,
    bracket: undefined,
    lookaheads: 0,
    horizon: horizon - peg$MAX_WORD,
    canSkip: true,
    offers: [],
    doubts: 0,
    letterDoubts: 0,
    memo: new Map(),
    answers: [],
    isCompleting: false,
    isCut: false,
  };
  if (peg$with.editor) {
    return peg$retraceAnywhere((peg$retrace = Object.assign(state, peg$editorRetrace(), mode)));
  } else {
    peg$retrace = Object.assign(state, mode) as peg$Retrace;
    return peg$matchOutline();
  }
}

function peg$startIndex(): number {
  return Math.max(0, peg$StartRules.indexOf(peg$options.startRule));
}

function peg$matchOutline(): number {
  if (peg$with.countedTries) peg$resetBudget();
  // An error that code threw may have left the parse inside a `%with`.
  if (peg$with.state) while (peg$state.peg$outer) peg$leaveState();
  if (peg$outlineStarts.length === 0) peg$outlineStarts.push(...peg$outline());
  return peg$outlineStarts[peg$startIndex()]!(peg$options.peg$currPos | 0);
}

/** Retraces `prefix` in the place of the input, as something that is still being typed. */
function peg$retracePrefix(prefix: string, mode: Partial<peg$Retrace>): peg$Retrace & { end: number } {
  const [input, outer] = [peg$input, peg$retrace];
  peg$input = prefix;
  try {
    const end = peg$startRetrace(prefix.length, { isCompleting: true, ...mode });
    return { ...peg$retrace, end };
  } finally {
    peg$input = input;
    peg$retrace = outer;
  }
}

/** What could come at `end`, which is before the end of the input. */
function peg$offersAt(end: number): peg$Miss[] {
  return peg$retracePrefix(peg$input.substring(0, end), { isCut: true }).offers;
}

/** Whether the terminal that was missed would take the beginning of `text`. */
function peg$accepts({ expected, pattern }: peg$Miss, text: string): boolean {
  if (expected.type === "literal") return peg$spells(text.slice(0, expected.text.length), expected);
  return pattern?.test([...text][0] ?? "") === true;
}

function peg$wantsLetter({ phrases }: Pick<peg$Miss, "phrases">): boolean {
  return phrases.some(({ kind }) => kind === "letter");
}

/** Whether more input could turn the miss into a match. */
function peg$couldGoOn(pos: number, expected: peg$Expectation): boolean {
  const { length } = peg$input;
  if (expected.type !== "literal" || pos + expected.text.length <= length) return pos >= length;
  return peg$spells(peg$input.substring(pos), {
    ...expected,
    text: expected.text.substring(0, length - pos),
  });
}

/** Records a miss, and gives -1. Only an assumed keyword matches after all. */
function peg$missed(pos: number, expected: peg$Expectation, phrases: peg$Phrase[], pattern?: RegExp): number {
  const state = peg$retrace;
  if (peg$with.editor) if (state.isScouting) return peg$stopped(pos);
  if (pos < state.horizon) return -1;
  const { assumed } = state;
  if (assumed?.start === pos && expected.type === "literal" && assumed.text === expected.text)
    return assumed.end;
  const touchesEnd = state.isCompleting && peg$couldGoOn(pos, expected);
  if (state.lookaheads > 0) {
    if (touchesEnd) state.doubts++;
    if (touchesEnd && peg$wantsLetter({ phrases })) state.letterDoubts++;
    return -1;
  }
  const miss: peg$Miss = {
    pos,
    expected,
    phrases,
    pattern,
    visit: state.visit,
    bracket: state.bracket,
    other: state.miss?.pos === pos ? state.miss : undefined,
  };
  if (peg$with.editor) miss.last = peg$last;
  if (touchesEnd) state.offers.push(miss);
  if (pos >= (state.miss?.pos ?? 0)) state.miss = miss;
  return -1;
}
