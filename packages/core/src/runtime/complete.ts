// `complete`: from the misses at the end of a prefix to what could be typed there.

interface peg$Completion {
  expected: peg$Expectation;
  offset: number;
  /** With `editor: true`. */
  within?: { rule: string; start: number; labels: Record<string, string> }[];
}

/** `run` parses the prefix, which gives the answers of the grammar's code. It may ask to begin again, as `peg$tryMatch` does. */
function peg$completions(run: () => unknown): peg$Completion[] | undefined {
  try {
    if (run() === undefined) return undefined;
  } catch (thrown) {
    if (!(thrown instanceof peg$SyntaxError)) throw thrown;
  }
  try {
    return peg$completionsAtEnd().map(([completion]) => completion);
  } catch (thrown) {
    peg$depth = Infinity;
    throw peg$unwind(thrown, peg$input.length);
  }
}

/** Each comes with the first miss that calls for it. */
function peg$completionsAtEnd(): [peg$Completion, peg$Miss][] {
  const { length } = peg$input;
  const [word = ""] = /[\p{L}\d_]+$/u.exec(peg$input.slice(-peg$MAX_WORD)) ?? [];
  const atEnd = peg$retracePrefix(peg$input, {});
  if (atEnd.offers.some(peg$isInComment)) return [];
  // The start of a keyword can pass for a name, and then the keyword is tried only after it.
  const start = length - word.length;
  const begun = word
    ? peg$offersAt(start).filter((miss) => miss.pos === start && peg$continues(miss, word))
    : [];

  const completions = new Map<string, [peg$Completion, peg$Miss]>();
  const refused = new Set<string>();
  const joins = peg$joinsLastToken(atEnd, word);
  for (const miss of [...begun, ...atEnd.offers].filter(peg$isWorthOffering)) {
    for (const completion of peg$asCompletions(miss)) {
      const key = JSON.stringify(completion);
      if (!completions.has(key)) completions.set(key, [completion, miss]);
      if (completion.offset === length && joins(miss)) refused.add(key);
    }
  }
  return [...completions].filter(([key]) => !refused.has(key)).map(([, completion]) => completion);
}

/** Gives a test of whether what a miss expects would become a part of the token that the input ends with. */
function peg$joinsLastToken(
  { offers, endsAtBoundary }: peg$Retrace,
  word: string,
): (miss: peg$Miss) => boolean {
  const extensions = offers.filter((miss) => miss.pattern && peg$extendsToken(miss) && !peg$isInBlank(miss));
  const wouldTake = (text: string): boolean =>
    (word !== "" && endsAtBoundary && /^\p{L}/u.test(text)) ||
    extensions.some((miss) => peg$accepts(miss, text));
  return (miss) =>
    miss.expected.type === "literal"
      ? wouldTake(miss.expected.text)
      : !extensions.includes(miss) &&
        [..."aA"].some((letter) => peg$accepts(miss, letter) && wouldTake(letter));
}

/** Nobody needs to be offered the start of a comment, or more white space. */
function peg$isWorthOffering(miss: peg$Miss): boolean {
  const blank = peg$visits(miss).find(({ info }) => info.isBlank);
  return !blank || (peg$accepts(miss, " ") && (blank.end < 0 || /\S/.test(peg$input.slice(-1))));
}

/** The miss is in a comment if a rule for blanks has consumed more than white space and would accept text next. */
function peg$isInComment(miss: peg$Miss): boolean {
  const takesText = peg$wantsLetter(miss) || miss.phrases[0]?.kind === "text";
  return takesText && peg$visits(miss).some((visit) => visit.info.isBlank && !peg$isFresh(visit, miss));
}

function peg$continues({ expected }: peg$Miss, word: string): boolean {
  if (expected.type !== "literal" || expected.text.length <= word.length) return false;
  return expected.ignoreCase
    ? expected.text.toLowerCase().startsWith(word.toLowerCase())
    : expected.text.startsWith(word);
}

/** A name or a number is offered by its display name, and not letter by letter. Once it is whole, only to an editor. */
function peg$asCompletions(miss: peg$Miss): peg$Completion[] {
  const itself = { expected: { ...miss.expected }, offset: miss.pos };
  const visits = peg$visits(miss);
  // The blanks that a token takes are offered as any others are.
  const blank = visits.findIndex(({ info }) => info.isBlank);
  const inBlank = blank >= 0;
  let token = inBlank
    ? visits.slice(blank).find(({ info }) => info.displayName)
    : visits.find(({ info }) => info.displayName && info.isLexeme);
  if (peg$with.editor)
    if (!token && !inBlank && miss.pattern) token = visits.find(({ info }) => info.isLexeme || info.kind);
  if (!token) return [itself];
  const name = token.info.displayName ?? token.info.noun;
  const offset = inBlank ? token.start : Math.min(token.textStart, miss.pos);
  let isOffered = token.end < 0;
  if (peg$with.editor) isOffered = isOffered || (!inBlank && !miss.bracket?.isClosed);
  const byName = isOffered ? [{ expected: name ? peg$other(name) : itself.expected, offset }] : [];
  const isKeyword = !inBlank && miss.expected.type === "literal" && /^\p{L}{2}/u.test(miss.expected.text);
  return isKeyword ? [...byName, itself] : byName;
}
