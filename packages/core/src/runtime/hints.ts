// Guesses at the cause of an error: a misspelt keyword, or a bracket that was never closed.

/** The end of a message, or nothing. */
function peg$didYouMean(pos: number, found: string | null, misses: peg$Miss[], looksBack: boolean): string {
  const nearest = (typed: string, candidates: peg$Miss[], allowed: number): string | undefined => {
    const words = candidates.flatMap(({ expected }) =>
      expected.type === "literal" && /^\p{L}[\w-]{2,}$/u.test(expected.text) ? expected.text : [],
    );
    const slips = (word: string): number =>
      word === typed ? Infinity : peg$slips(typed.toLowerCase(), word.toLowerCase());
    return words
      .filter((word) => slips(word) <= allowed && slips(word) * 3 <= word.length)
      .sort((a, b) => slips(a) - slips(b))[0];
  };
  const meant = found && /^\p{L}./u.test(found) ? nearest(found, misses, 2) : undefined;
  if (meant) return `; did you mean ${peg$quote(meant)}?`;

  // A misspelt keyword often passes for a name, or begins with a shorter keyword, and the error comes after it.
  const [before = "", blanks = ""] =
    /\p{L}\w*(\s*)$/u.exec(peg$input.substring(pos - peg$MAX_WORD, pos)) ?? [];
  const start = pos - before.length;
  const typed = peg$tokenAt(start) ?? "";
  const candidates = looksBack && before && typed.length > 3 ? peg$offersAt(start) : [];
  const earlier = nearest(typed, candidates, 1);
  const isSuspect =
    earlier && earlier.toLowerCase() !== typed.toLowerCase() && (blanks !== "" || found !== null);
  return isSuspect ? `; did you mean ${peg$quote(earlier)} instead of ${peg$quote(typed)}?` : "";
}

/** Letters added, left out, changed or swapped with their neighbour. */
function peg$slips(typed: string, word: string): number {
  const rows = [Array.from({ length: word.length + 1 }, (_, index) => index)];
  for (let i = 1; i <= typed.length; i++) {
    const [above, row] = [rows[i - 1]!, [i]];
    for (let j = 1; j <= word.length; j++) {
      const isSwap = typed[i - 1] === word[j - 2] && typed[i - 2] === word[j - 1];
      row.push(
        Math.min(
          above[j]! + 1,
          row[j - 1]! + 1,
          above[j - 1]! + +(typed[i - 1] !== word[j - 1]),
          isSwap ? rows[i - 2]![j - 2]! + 1 : Infinity,
        ),
      );
    }
    rows.push(row);
  }
  return rows[typed.length]![word.length]!;
}

/** The innermost bracket or quote that is still open, where that is likely to be the trouble. */
function peg$unclosed(misses: peg$Miss[], found: string | null): { pos: number; text: string } | undefined {
  const isCloser = ({ phrases }: peg$Miss): boolean =>
    phrases.some(({ literal = "" }) => /(?:[)\]}>'"`]|\*\/)$/.test(literal));
  const closing = misses.find(isCloser);
  if (!closing && found !== null && !/^[)\]}]/.test(found)) return undefined;

  let closed = 0;
  let quote: { pos: number; text: string } | undefined;
  for (let item = (closing ?? misses[0])?.trail; item; item = item.earlier) {
    const matched = item.end - item.start < 999 ? peg$input.substring(item.start, item.end) : "";
    const [, lead = "", text = ""] =
      /^(\s*[\w@$#%]*)([([{]+[!#%*]?|["'`]+|\/\*+|<!--|<|[)\]}]+)\s*$/.exec(matched) ?? [];
    const opener = { pos: item.start + lead.length, text };
    if (/^["'`]/.test(text)) {
      const isPair = text.length === 2;
      if (!isPair) quote = quote?.text === text ? undefined : (quote ?? opener);
    } else if (/^[)\]}]/.test(text)) {
      closed++;
    } else if (
      text &&
      (text !== "<" || closing?.phrases.some(({ literal }) => literal === ">")) &&
      closed-- === 0
    ) {
      return quote ?? opener;
    }
  }
  return quote;
}
