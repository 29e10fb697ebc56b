interface peg$Completion {
  expected: peg$Expectation;
  offset: number;
}

/** `run` parses the prefix, which gives the answers of the grammar's code. */
function peg$completions(run: () => unknown): peg$Completion[] {
  try {
    run();
  } catch (thrown) {
    if (!(thrown instanceof peg$SyntaxError)) throw thrown;
  }
  const { length } = peg$input;
  const [word = ""] = /[\p{L}\d_]+$/u.exec(peg$input.slice(-peg$MAX_WORD)) ?? [];
  let offers;
  try {
    // The start of a keyword can pass for a name, and then the keyword is tried only after it.
    const begun = word
      ? peg$offersAt(length - word.length).filter(
          (miss) => miss.pos + word.length === length && peg$continues(miss, word),
        )
      : [];
    offers = [...begun, ...peg$offersAt(length)];
  } catch (thrown) {
    peg$depth = Infinity;
    throw peg$unwind(thrown, length);
  }

  // A word that is written right after a name would become a part of it.
  const growsName = (miss: peg$Miss): boolean =>
    miss.phrases.some(({ kind }) => kind === "letter") &&
    peg$visits(miss).some(({ info, start, end }) => info.isToken && start < length && end === length);
  const isWordAtEnd = ({ pos, expected }: peg$Miss): boolean =>
    pos === length && expected.type === "literal" && /^\p{L}/u.test(expected.text);
  const possible = word && offers.some(growsName) ? offers.filter((miss) => !isWordAtEnd(miss)) : offers;
  return [
    ...new Map(possible.flatMap(peg$asCompletions).map((each) => [JSON.stringify(each), each])).values(),
  ];
}

function peg$continues({ expected }: peg$Miss, word: string): boolean {
  if (expected.type !== "literal" || expected.text.length <= word.length) return false;
  return expected.ignoreCase
    ? expected.text.toLowerCase().startsWith(word.toLowerCase())
    : expected.text.startsWith(word);
}

/** A name or a number is offered by its display name, and not letter by letter. Once it is whole, not at all. */
function peg$asCompletions(miss: peg$Miss): peg$Completion[] {
  const itself = { expected: { ...miss.expected }, offset: miss.pos };
  const token = peg$visits(miss).find(
    ({ info }) => info.displayName && ((info.isToken && !info.hasBlanks) || info.isBlank),
  );
  if (!token) return [itself];
  const whole = token.end < 0 ? [{ expected: peg$other(token.info.displayName!), offset: token.start }] : [];
  const isKeyword =
    miss.expected.type === "literal" && /^\p{L}{2}/u.test(miss.expected.text) && !token.info.isBlank;
  return isKeyword ? [...whole, itself] : whole;
}
