// Retraces a parse that has failed, to learn what a readable error or a completion needs. The parser itself keeps
// none of that, and so is as fast with either as without. No code runs twice: what it answered is looked up.

/** What is known of a rule, or of a stretch of blanks. */
interface peg$RuleInfo {
  /** Its name in words. */
  noun: string;
  /** What its name says that it is: `whole` is the whole input, and `end` the end of something. */
  category?: "end" | "expression" | "operator" | "statement" | "type" | "whole";
  displayName?: string;
  /** It does not nest, and has a class in it: a name, a number or a string, as opposed to a keyword. */
  isToken?: boolean;
  isBlank?: boolean;
  hasBlanks?: boolean;
  isMemoized?: boolean;
  /** It fails on any other character. */
  startsWith?: RegExp;
}

interface peg$Visit {
  info: peg$RuleInfo;
  start: number;
  /** -1 until it has matched. */
  end: number;
  outer: peg$Visit | undefined;
  /** The misses when it began, while it is open. */
  before: peg$Miss | undefined;
}

/** The items matched so far in the sequences that are still open, latest first. */
interface peg$Trail {
  start: number;
  end: number;
  earlier: peg$Trail | undefined;
}

/** Something expected, in words. Decisions go by `kind` and `literal`, so `text` can be reworded freely. */
interface peg$Phrase {
  text: string;
  /** `nonzero` is `[1-9]`, `range` a range of symbols, and `text` nearly any character. */
  kind?: "end" | "letter" | "nonzero" | "range" | "space" | "text";
  /** The exact input that it stands for, if there is just one. */
  literal?: string;
}

/** A terminal that failed to match, with the rules that were open at the time. */
interface peg$Miss {
  pos: number;
  expected: peg$Expectation;
  /** In words; a small class is its members. */
  phrases: peg$Phrase[];
  visit: peg$Visit | undefined;
  trail: peg$Trail | undefined;
  /** Another at the same position. */
  other: peg$Miss | undefined;
}

interface peg$Retrace {
  /** The latest of the furthest misses. */
  miss?: peg$Miss | undefined;
  visit?: peg$Visit | undefined;
  trail?: peg$Trail | undefined;
  lookaheads: number;
  /** Misses before this position are of no interest. */
  horizon: number;
  /** Whether to use what checkpoints.ts has noted. */
  canSkip: boolean;
  /** Misses that more input could turn into matches, and how often a lookahead had one. */
  offers: peg$Miss[];
  doubts: number;
  /** For each rule, its end by position; negative keys are for lookaheads. */
  memo: Map<peg$RuleInfo, Map<number, number>>;
  /** The parts of `peg$answers` that have been asked for, by code and position. */
  answers: Map<string, [result: peg$Value, end: number]>[];
  /** The furthest miss of each attempt that was recovered from, by where that began. */
  recovered: Map<number, peg$Miss | undefined>;
  isCompleting: boolean;
  /** The input really goes on after what is being looked at. */
  isCut: boolean;
}

/** How far back from a position a word or a literal that reaches it can begin. */
const peg$MAX_WORD = 99;

/**
 * Of each run of code that steers the parse: which code, where, its result, and the position after it. There is a list
 * for every 256 characters, as a retrace looks at few of them.
 */
let peg$answers: peg$Value[][] | undefined = undefined;
let peg$retrace: peg$Retrace = undefined!;

function peg$answer<T>(id: number, pos: number, result: T): T {
  const lists = peg$answers || (peg$answers = []);
  (lists[pos >> 8] || (lists[pos >> 8] = [])).push(id, pos, result, peg$currPos);
  return result;
}

function peg$answerAt(id: number, pos: number): [result: peg$Value, end: number] | undefined {
  let answers = peg$retrace.answers[pos >> 8];
  if (!answers) {
    answers = peg$retrace.answers[pos >> 8] = new Map();
    for (let index = 0, list = peg$answers?.[pos >> 8] || []; index < list.length; index += 4)
      answers.set(`${list[index]} ${list[index + 1]}`, [list[index + 2], list[index + 3]]);
  }
  return answers.get(`${id} ${pos}`);
}

/** The start rules, made of the functions in retrace-steps.ts. */
declare function peg$outline(): peg$Rule[];
declare const peg$StartRules: string[];

/** Gives the end of the match. */
function peg$startRetrace(horizon: number, mode: Partial<peg$Retrace>): number {
  if (peg$with.countedRules) peg$retries = 0;
  peg$retrace = {
    lookaheads: 0,
    horizon: horizon - peg$MAX_WORD,
    canSkip: true,
    offers: [],
    doubts: 0,
    memo: new Map(),
    answers: [],
    recovered: new Map(),
    isCompleting: false,
    isCut: false,
    ...mode,
  };
  return peg$outline()[Math.max(0, peg$StartRules.indexOf(peg$options.startRule))]!(
    peg$options.peg$currPos | 0,
  );
}

/** The misses that more input could turn into matches, were the input to end at `end`. */
function peg$offersAt(end: number): peg$Miss[] {
  const [input, outer] = [peg$input, peg$retrace];
  peg$input = input.substring(0, end);
  try {
    peg$startRetrace(end, { isCompleting: true, isCut: end < input.length });
    return peg$retrace.offers;
  } finally {
    peg$input = input;
    peg$retrace = outer;
  }
}

function peg$missed(pos: number, expected: peg$Expectation, phrases: peg$Phrase[]): -1 {
  const state = peg$retrace;
  if (pos < state.horizon) return -1;
  const text = expected.type === "literal" ? expected.text : "";
  const rest = peg$input.substring(pos, pos + text.length + 1);
  const isBegun =
    rest.length < text.length &&
    (expected.type === "literal" && expected.ignoreCase
      ? text.toLowerCase().startsWith(rest.toLowerCase())
      : text.startsWith(rest));
  const touchesEnd = state.isCompleting && (rest === "" || isBegun);
  if (state.lookaheads > 0) {
    if (touchesEnd) state.doubts++;
    return -1;
  }
  const miss: peg$Miss = {
    pos,
    expected,
    phrases,
    visit: state.visit,
    trail: state.trail,
    other: state.miss?.pos === pos ? state.miss : undefined,
  };
  if (touchesEnd) state.offers.push(miss);
  if (pos >= (state.miss?.pos ?? 0)) state.miss = miss;
  return -1;
}
