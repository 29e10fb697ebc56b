// `errors: "readable"`: from the misses of a retraced parse to an error.

/** Retraces once for all the errors of a parse. False if that ran out of stack or of budget. */
let peg$isRetraced: boolean | undefined = undefined;

function peg$retraceFailure(): boolean {
  const findsMiss = (horizon: number, canSkip: boolean): boolean => {
    const end = peg$startRetrace(horizon, { canSkip });
    return (end >= 0 && peg$traceEnd(end) >= 0) || peg$retrace.miss !== undefined;
  };
  try {
    // Inside a display name the parser has noted no failures, so its loops may have got further than any of those.
    if (!findsMiss(Math.max(peg$maxFailPos, peg$reach), true)) findsMiss(peg$maxFailPos, false);
    return true;
  } catch (thrown) {
    const isExhausted = thrown instanceof RangeError || thrown instanceof peg$SyntaxError;
    if (isExhausted || /much recursion/.test(`${thrown}`)) return false;
    throw thrown;
  }
}

function peg$errorAt$readable(pos: number, expected: peg$Expectation[], attempt?: number): peg$SyntaxError {
  if (peg$isRetraced === undefined) peg$isRetraced = peg$retraceFailure();
  const misses: peg$Miss[] = [];
  const furthest = attempt === undefined ? peg$retrace.miss : peg$retrace.recovered.get(attempt);
  for (let miss = peg$isRetraced ? furthest : undefined; miss; miss = miss.other) misses.unshift(miss);
  // What went wrong inside an imported parser, only the parse itself knows.
  if (peg$with.libraries) if (misses[0] && misses[0].pos < pos) misses.length = 0;
  if (!misses[0]) {
    const asMiss = (each: peg$Expectation): peg$Miss => ({
      pos,
      expected: each,
      phrases: [peg$plainPhrase(each)],
      visit: undefined,
      trail: undefined,
      other: undefined,
    });
    return peg$explain(pos, expected.map(asMiss), false);
  }
  return peg$explain(misses[0].pos, misses, attempt === undefined);
}

/** For an expectation that comes from the parse itself, and not from a retrace. */
function peg$plainPhrase(expected: peg$Expectation): peg$Phrase {
  const text = peg$describe(expected);
  if (expected.type === "literal") return { text, literal: expected.text };
  return expected.type === "end" ? { text, kind: "end" } : { text };
}

/** Looking at the word before takes another retrace, which only the last error of a parse can afford. */
function peg$explain(pos: number, misses: peg$Miss[], looksBack: boolean): peg$SyntaxError {
  const found = peg$tokenAt(pos);
  const telling = peg$telling(misses);
  const context = peg$context(telling);
  const opener = peg$unclosed(telling, found);
  const state = found === null ? "is not closed" : "is still open";
  const place = opener && peg$computeLocation(opener.pos, opener.pos + opener.text.length);
  const notes = place ? [{ message: `This ${peg$cite(opener.text)} ${state}`, location: place }] : [];

  const seen =
    found === null
      ? "end of input"
      : /^[\r\n]/.test(found)
        ? "a line break"
        : found === " "
          ? "a space"
          : peg$cite(found);
  const wanted = peg$summarize(telling);
  const inside = context.length > 0 ? ` in ${context[context.length - 1]}` : "";
  const unclosed =
    place && found === null
      ? `; the ${peg$cite(opener.text)} at ${place.start.line}:${place.start.column} ${state}.`
      : ".";
  const message = `${wanted ? `Expected ${wanted} but ${seen} found` : `Unexpected ${seen}`}${inside}${peg$didYouMean(pos, found, misses, looksBack) || unclosed}`;

  const failure = new peg$SyntaxError(
    message,
    peg$fullList(misses),
    found,
    peg$computeLocation(pos, pos + (found?.length ?? 0)),
  );
  return Object.defineProperty(Object.assign(failure, { context, notes }), "format", {
    value: peg$formatWithNotes,
  });
}

function peg$cite(text: string): string {
  return /^"+$/.test(text) ? `'${text}'` : peg$quote(text);
}

function peg$formatWithNotes(this: peg$SyntaxError, sources: { source?: unknown; text: string }[]): string {
  // A tab is one column to the carets.
  const plain = sources.map(({ source, text }) => ({ source, text: text.replace(/\t/g, " ") }));
  const notes = this.notes!.map(({ message, location }) => `\nNote: ${message}${peg$frame(location, plain)}`);
  return `Error: ${this.message}${peg$frame(this.location, plain)}${notes.join("")}`;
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

/** Whether the rule had matched nothing but blanks before the miss. */
function peg$isFresh({ start }: peg$Visit, { pos }: peg$Miss): boolean {
  return pos - start < 999 && peg$input.substring(start, pos).trim() === "";
}

/** The outermost rule with a display name that could not even begin. */
function peg$namedStart(miss: peg$Miss): peg$Visit | undefined {
  return peg$visits(miss).find((visit) => visit.info.displayName && peg$isFresh(visit, miss));
}

/** The misses without those of blanks, and those that would only make the last word longer, if any others are left. */
function peg$telling(misses: peg$Miss[]): peg$Miss[] {
  const isBlank = (miss: peg$Miss): boolean => peg$visits(miss).some(({ info }) => info.isBlank);
  const prolongs = (miss: peg$Miss): boolean =>
    (miss.expected.type !== "literal" || /^[\w.$\\-]+$/.test(miss.expected.text)) &&
    peg$visits(miss).some(
      ({ info, start, end }) =>
        info.isToken &&
        end >= miss.pos &&
        /^[-+#@$]?[\p{L}\d_.$-]+$/u.test(peg$input.substring(start, miss.pos)),
    );
  // In a comment or a string that is never closed, any text could follow, and the closer is what matters.
  const isText = ({ phrases }: peg$Miss): boolean => phrases[0]!.kind === "text";
  const isInside = (miss: peg$Miss): boolean =>
    peg$visits(miss).some(
      (visit) => visit.end < 0 && !peg$isFresh(visit, miss) && (visit.info.isBlank || visit.info.isToken),
    );
  const without = (list: peg$Miss[], test: (miss: peg$Miss) => boolean): peg$Miss[] =>
    list.every(test) ? list : list.filter((miss) => !test(miss));

  const isWhiteSpace = ({ phrases }: peg$Miss): boolean => phrases.every(({ kind }) => kind === "space");
  const isEscape = ({ phrases }: peg$Miss): boolean => phrases[0]!.literal?.[0] === "\\";

  let left = without(misses, prolongs);
  left = left.every(isBlank) ? without(without(left, isText), isWhiteSpace) : without(left, isBlank);
  return left.some((miss) => isText(miss) && isInside(miss))
    ? without(left, (miss) => isText(miss) || isEscape(miss))
    : left;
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

/** As Peggy would list them, but for looking inside the rules with a display name that have begun. */
function peg$fullList(misses: peg$Miss[]): peg$Expectation[] {
  const isOver = ({ info, end }: peg$Visit): boolean =>
    end >= 0 && info.displayName !== undefined && (info.isBlank || info.isToken) === true;
  const open = misses.filter((miss) => !peg$visits(miss).some(isOver));
  const all = (open.length > 0 ? open : misses).map((miss) => {
    const name = peg$namedStart(miss)?.info.displayName;
    return name === undefined ? { ...miss.expected } : peg$other(name);
  });
  return [...new Map(all.map((each) => [JSON.stringify(each), each])).values()];
}
