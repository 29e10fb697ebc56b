// `errors: "readable"`: from the misses of a retraced parse to an error.

/** A hint may take further retraces, so only this many errors of a parse get such hints. */
const peg$MAX_HINTS = 10;

/** Gives undefined if the retrace runs out of stack or of its budget for backtracking. */
function peg$unlessExhausted<T>(retrace: () => T): T | undefined {
  try {
    return retrace();
  } catch (thrown) {
    // Firefox has an error of its own for a stack overflow.
    const isExhausted =
      thrown instanceof RangeError ||
      thrown instanceof peg$SyntaxError ||
      (thrown as Error).name === "InternalError";
    if (isExhausted) return undefined;
    throw thrown;
  }
}

/** Looks near `horizon`, and if nothing fails there, from `fallback` on and without leaping. */
function peg$furthestMisses(horizon: number, fallback: number): peg$Miss[] {
  const findsMiss = (from: number, mode: Partial<peg$Retrace>): boolean => {
    const end = peg$startRetrace(from, mode);
    return (end >= 0 && peg$stepEnd(end) >= 0) || peg$retrace.miss !== undefined;
  };
  const misses: peg$Miss[] = [];
  if (peg$unlessExhausted(() => findsMiss(horizon, {}) || findsMiss(fallback, { canSkip: false })))
    for (let { miss } = peg$retrace; miss; miss = miss.other) misses.unshift(miss);
  return misses;
}

function peg$errorAt$readable(pos: number, expected: peg$Expectation[]): peg$SyntaxError {
  // Inside a display name the parser has noted no failures, so its loops may have got further than any of those.
  const misses = peg$furthestMisses(Math.max(pos, peg$reach), pos);
  // What went wrong inside an imported parser, only the parse itself knows.
  if (peg$with.libraries) if (misses[0] && misses[0].pos < pos) misses.length = 0;
  if (!misses[0])
    return peg$explain(
      pos,
      expected.map((each) => peg$plainMiss(pos, each)),
      false,
    );
  if (peg$with.recovery)
    return peg$explain(misses[0].pos, misses, (peg$plan?.errors.length ?? 0) < peg$MAX_HINTS);
  else return peg$explain(misses[0].pos, misses, true);
}

function peg$plainMiss(pos: number, expected: peg$Expectation): peg$Miss {
  return {
    pos,
    expected,
    phrases: [peg$plainPhrase(expected)],
    visit: undefined,
    bracket: undefined,
    other: undefined,
  };
}

function peg$locate(start: number, end: number): peg$LocationRange {
  return peg$computeLocation(start, end);
}

/** For an expectation that comes from the parse itself, and not from a retrace. */
function peg$plainPhrase(expected: peg$Expectation): peg$Phrase {
  const text = peg$describe(expected);
  if (expected.type === "literal") return { text, literal: expected.text };
  return expected.type === "end" ? { text, kind: "end" } : { text };
}

function peg$explain(pos: number, misses: peg$Miss[], mayRetrace: boolean): peg$SyntaxError {
  const found = peg$tokenAt(pos);
  const relevant = peg$relevant(peg$unlessExhausted(() => peg$pastBlank(pos, misses)) ?? misses);
  const context = peg$context(relevant);
  let hint = peg$unlessExhausted(() => peg$wordHint(pos, found, misses, mayRetrace));

  const notes = [];
  const bracket = peg$unclosed(relevant);
  if (bracket) {
    const location = peg$locate(bracket.start, bracket.start + bracket.open.length);
    const [mark, { line, column }] = [peg$cite(bracket.open), location.start];
    notes.push({ message: `This ${mark} is not closed`, location });
    if (found === null && !hint)
      hint = {
        code: "unclosed",
        words: [bracket.open],
        text: `the ${mark} at ${line}:${column} is not closed.`,
      };
  }

  const [wanted, seen] = [
    peg$summarize(relevant, found),
    peg$describeFound(found && peg$culprit(pos, found, misses)),
  ];
  const problem = wanted ? `Expected ${wanted} but ${seen} found` : `Unexpected ${seen}`;
  const inside = context.length > 0 ? ` in ${context[context.length - 1]}` : "";
  const message = `${problem}${inside}${hint ? `; ${hint.text}` : "."}`;
  const failure = new peg$SyntaxError(
    message,
    peg$fullList(misses),
    found,
    peg$locate(pos, pos + (found?.length ?? 0)),
  );
  const hints = hint ? [{ code: hint.code, words: hint.words }] : [];
  return Object.defineProperty(Object.assign(failure, { context, notes, hints }), "format", {
    value: peg$formatWithNotes,
  });
}

/**
 * What to name as found. That is the CR of a line break where an LF would do, and takes in a next character that cannot
 * be seen where that keeps a literal from matching, as in `GROUP\u00A0BY`.
 */
function peg$culprit(pos: number, found: string, misses: peg$Miss[]): string {
  if (found[0] === "\r") return misses.some((miss) => peg$accepts(miss, "\n")) ? "\r" : "\n";
  const next = peg$input.charAt(pos + found.length);
  const isBegun = ({ expected }: peg$Miss): boolean =>
    expected.type === "literal" &&
    expected.text.length > found.length &&
    expected.text.toLowerCase().startsWith(found.toLowerCase());
  return next > "~" && peg$firstUnseen(next) && misses.some(isBegun) ? found + next : found;
}

function peg$firstUnseen(text: string): string | undefined {
  return /[\p{Z}\p{C}\p{DI}\u2800]|^\p{M}/u.exec(text)?.[0];
}

function peg$describeFound(found: string | null): string {
  if (found === null) return "end of input";
  if (/^[\r\n]/.test(found)) return found === "\r" ? "a carriage return" : "a line break";
  if (found === " " || found === "\t") return found === " " ? "a space" : "a tab";
  const unseen = peg$firstUnseen(found);
  const code = unseen && `U+${unseen.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0")}`;
  return !code
    ? peg$cite(found)
    : unseen === found
      ? `the character ${code}`
      : `${peg$cite(found)} (with ${code})`;
}

function peg$cite(text: string): string {
  return /^"+$/.test(text) ? `'${text}'` : peg$quote(text);
}

function peg$formatWithNotes(this: peg$SyntaxError, sources: { source?: unknown; text: string }[]): string {
  const notes = this.notes!.map(
    ({ message, location }) => `\nNote: ${message}${peg$frame(location, sources)}`,
  );
  return `Error: ${this.message}${peg$frame(this.location, sources)}${notes.join("")}`;
}

/** The whole word, number or symbol. */
function peg$tokenAt(pos: number): string | null {
  const token =
    /^(?:\d+(?:\.\d+)?[\p{L}\d_]*|[\p{L}_$][\p{L}\p{M}\d_$]*|[-+*/%<>=!&|^~]{1,4}|\{+|\}+|\r\n|[^])/u;
  return token.exec(peg$input.substring(pos, pos + peg$MAX_WORD))?.[0] ?? null;
}

/** Outermost first. */
function peg$visits({ visit }: peg$Miss): peg$Visit[] {
  const visits = [];
  for (; visit; visit = visit.outer) visits.push(visit);
  return visits.reverse();
}

function peg$isWithin({ visit }: peg$Miss, test: (visit: peg$Visit) => unknown): boolean {
  while (visit && !test(visit)) visit = visit.outer;
  return visit !== undefined;
}

/** Whether the rule had matched nothing but blanks before the miss. */
function peg$isFresh({ start }: peg$Visit, { pos }: peg$Miss): boolean {
  return start >= pos || (pos - start < 999 && peg$input.substring(start, pos).trim() === "");
}

/** Outermost first. The rules inside a fresh one are fresh too. */
function peg$freshVisits(miss: peg$Miss): peg$Visit[] {
  const visits = [];
  for (let { visit } = miss; visit && peg$isFresh(visit, miss); visit = visit.outer) visits.push(visit);
  return visits.reverse();
}

/** The outermost rule with a display name that could not even begin. */
function peg$namedStart(miss: peg$Miss): peg$Visit | undefined {
  return peg$freshVisits(miss).find(({ info }) => info.displayName);
}

/** The display names of the rules that all the misses are inside. */
function peg$context(misses: peg$Miss[]): string[] {
  const [first = [], ...others] = misses.map((miss) =>
    peg$visits(miss).filter((visit) => visit.info.displayName && !peg$isFresh(visit, miss)),
  );
  const isShared = (visit: peg$Visit, index: number): boolean =>
    others.every((visits) => visits[index]?.info === visit.info);
  const shared = first.findIndex((visit, index) => !isShared(visit, index));
  return (shared < 0 ? first : first.slice(0, shared)).map(({ info }) => info.displayName!);
}

/** For `error.expected`. As in Peggy, except that a display name stands for a rule only until that has begun. */
function peg$fullList(misses: peg$Miss[]): peg$Expectation[] {
  const isOver = ({ info, end }: peg$Visit): boolean =>
    end >= 0 && info.displayName !== undefined && (info.isBlank || info.isLexeme) === true;
  const open = misses.filter((miss) => !peg$isWithin(miss, isOver));
  const all = new Set(
    (open.length > 0 ? open : misses).map((miss) => peg$namedStart(miss)?.info.displayName ?? miss.expected),
  );
  const expected = [...all].map((each) =>
    typeof each === "string" ? peg$other(each) : peg$expectation(each),
  );
  return peg$withoutRepeats(expected.filter((each) => each.type !== "other" || each.description));
}
