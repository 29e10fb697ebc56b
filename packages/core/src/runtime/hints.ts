// Guesses at the cause of an error from the words around it. People act on a hint, so in doubt there is none.

interface peg$Hint {
  code: "misspelt-keyword" | "missing-space" | "reserved-word" | "unclosed";
  words: string[];
  /** A clause for the end of a message. */
  text: string;
}

/** `isEarlier` if what was typed stands before the error. */
function peg$didYouMean(meant: string, typed: string, isEarlier: boolean): peg$Hint {
  const text = `did you mean ${peg$quote(meant)}${isEarlier ? ` instead of ${peg$quote(typed)}` : ""}?`;
  return { code: meant.includes(" ") ? "missing-space" : "misspelt-keyword", words: [meant, typed], text };
}

/** With `mayRetrace`, a guess can be tried out on a corrected input. */
function peg$wordHint(
  pos: number,
  found: string | null,
  misses: peg$Miss[],
  mayRetrace: boolean,
): peg$Hint | undefined {
  const isReserved = misses.some(({ phrases }) => phrases[0]?.reservedWord === found);
  if (found && !isReserved && /^\p{L}./u.test(found)) {
    const keywords = peg$keywords(misses);
    const meant = peg$nearest(found, keywords, 2)[0] ?? (mayRetrace && peg$twoKeywords(pos, found, keywords));
    if (meant) return peg$didYouMean(meant, found, false);
  }
  const earlier = mayRetrace && peg$earlierWordHint(pos);
  if (earlier) return earlier;

  // Where a separator would do as well, the word more likely begins the next thing than it was meant as a name.
  const canEnd = misses.some(({ phrases }) =>
    phrases.some(({ kind, literal }) => kind === "end" || literal === "," || literal === ";"),
  );
  if (!isReserved || canEnd) return undefined;
  return { code: "reserved-word", words: [found!], text: `${peg$quote(found!)} is a reserved word.` };
}

/** A misspelt keyword often passes for a name, or begins with a shorter keyword, and the error comes after it. */
function peg$earlierWordHint(pos: number): peg$Hint | undefined {
  const [before = ""] = /\p{L}[\p{L}\d_]*\s*$/u.exec(peg$input.substring(pos - peg$MAX_WORD, pos)) ?? [];
  const start = pos - before.length;
  const typed = peg$tokenAt(start) ?? "";
  if (!before || typed.length < 3) return undefined;

  const keywords = peg$keywords(peg$offersAt(start).filter((miss) => miss.pos === start));
  const meant =
    peg$nearest(typed, keywords, 1).find(
      (keyword) => keyword.toLowerCase() !== typed.toLowerCase() && peg$getsPast(pos, start, typed, keyword),
    ) ?? peg$twoKeywords(start, typed, keywords);
  return meant ? peg$didYouMean(meant, typed, true) : undefined;
}

function peg$keywords(misses: peg$Miss[]): peg$Keyword[] {
  return misses.flatMap(({ expected }) =>
    expected.type === "literal" && /^\p{L}[\p{L}\d_-]+$/u.test(expected.text) ? expected : [],
  );
}

type peg$Keyword = Extract<peg$Expectation, { type: "literal" }>;

function peg$spells(typed: string, { text, ignoreCase }: peg$Keyword): boolean {
  return ignoreCase ? typed.toLowerCase() === text.toLowerCase() : typed === text;
}

/** The keywords within `maxEdits` of what was typed, nearest first. None if that is one of them already. */
function peg$nearest(typed: string, keywords: peg$Keyword[], maxEdits: number): string[] {
  if (keywords.some((keyword) => peg$spells(typed, keyword))) return [];
  const edits = (word: string): number => peg$editDistance(typed.toLowerCase(), word.toLowerCase());
  return [...new Set(keywords.map(({ text }) => text))]
    .filter((word) => word.length > 2 && Math.abs(word.length - typed.length) <= maxEdits)
    .filter((word) => edits(word) <= Math.min(maxEdits, word.length / 3))
    .sort((a, b) => edits(a) - edits(b));
}

/** "GROUP BY" for `GROUPBY`, if the first is among `keywords` and the grammar takes the second after it. */
function peg$twoKeywords(start: number, typed: string, keywords: peg$Keyword[]): string | undefined {
  for (let length = typed.length - 2; length > 1; length--) {
    const first = keywords.find((keyword) => peg$spells(typed.slice(0, length), keyword));
    if (!first) continue;
    const prefix = `${peg$input.substring(0, start + length)} `;
    const next = peg$retracePrefix(prefix, { isCut: true }).offers.filter(({ pos }) => pos === prefix.length);
    const second = peg$keywords(next).find((keyword) => peg$spells(typed.slice(length), keyword));
    if (second) return `${first.text} ${second.text}`;
  }
  return undefined;
}

/** Whether, with `keyword` in the place of `typed`, the parse would get over the error and take the next token. */
function peg$getsPast(errorPos: number, start: number, typed: string, keyword: string): boolean {
  const end = start + typed.length;
  const [blanks = ""] = /^\s*/.exec(peg$input.substring(end, end + peg$MAX_WORD)) ?? [];
  const next = peg$tokenAt(end + blanks.length);
  if (next === null) return errorPos < end;
  // The answers of code are kept by position, so the text keeps its length. The word is masked, to pass for no name.
  const prefix = peg$input.substring(0, start) + "\0".repeat(typed.length) + blanks + next;
  const trial = peg$retracePrefix(prefix, { isCut: true, assumed: { text: keyword, start, end } });
  return trial.offers.length > 0 || trial.end === prefix.length;
}

/** Counts the letters that are added, left out, changed or swapped with a neighbour (optimal string alignment). */
function peg$editDistance(typed: string, word: string): number {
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
