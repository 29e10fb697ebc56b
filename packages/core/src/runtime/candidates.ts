// The edits that repairs.ts tries at a failure, each with a cost.

/** Text that something which was expected would match. */
interface peg$Sample {
  text: string;
  isLiteral: boolean;
  cost: number;
}

/** What closes or separates comes first, then a name or a number, then the other marks, and keywords last. */
function peg$samples(misses: peg$Miss[]): peg$Sample[] {
  const samples = new Map<string, peg$Sample>();
  const isRequiredSpace = (miss: peg$Miss): boolean =>
    peg$visits(miss).find(({ info }) => info.isBlank)?.end === -1 && peg$accepts(miss, " ");
  for (const miss of [...peg$relevant(misses), ...misses.filter(isRequiredSpace)]) {
    const listed = miss.phrases.flatMap(({ literal }) => literal ?? []);
    const isLiteral = miss.expected.type === "literal" || listed.length === miss.phrases.length;
    for (const each of isLiteral
      ? listed
      : [..."xaXA10 "].filter((char) => peg$accepts(miss, char)).slice(0, 1)) {
      const closes = each === miss.bracket?.close && !miss.bracket.isClosed;
      // An opening quote by itself would turn all that follows into a string.
      const text = /^\w*["'`]$/.test(each) && !closes ? each + each.slice(-1) : each;
      const cost =
        closes || peg$isCloser({ text, literal: text }) ? 0 : !isLiteral ? 2 : /\p{L}/u.test(text) ? 3 : 2.5;
      if (!samples.has(text)) samples.set(text, { text, isLiteral: isLiteral && text === each, cost });
    }
  }
  return [...samples.values()].sort((a, b) => a.cost - b.cost).slice(0, peg$MAX_SAMPLES);
}

/** Each sample in the place of a range, which may be empty. A word is also tried with spaces that keep it from its neighbours. */
function peg$insertions(text: string, start: number, samples: peg$Sample[], end = start): peg$Repair[] {
  const gap = (left = "", right = ""): string => (/^[\p{L}\d_$]{2}$/u.test(left + right) ? " " : "");
  return samples.flatMap(({ text: sample, isLiteral, cost }) => {
    const spaced = gap(text[start - 1], sample[0]) + sample + gap(sample.slice(-1), text[end]);
    // A backslash that begins no escape was most likely meant as itself.
    if (text[start - 1] === "\\") cost = sample === "\\" ? 0 : cost + 4;
    const repair = { start, end, cost: cost + (end > start ? 3 : 0), isPlain: isLiteral && end === start };
    return [...new Set([spaced, sample])].map((each, index) => ({
      ...repair,
      text: each,
      cost: repair.cost + 3 * index,
    }));
  });
}

/** Where the text ends in the beginning of a literal, as while that is being typed: the edit that makes it whole. */
function peg$finishLiteral(text: string, pos: number, misses: peg$Miss[]): peg$Repair | undefined {
  const typed = pos + peg$MAX_WORD < text.length ? "" : text.substring(pos).trimEnd();
  const begun = misses.filter((miss) => typed && miss.pos === pos && peg$continues(miss, typed));
  const [meant, other] = new Set(begun.map(({ expected }) => (expected as { text: string }).text));
  if (meant === undefined) return undefined;
  return {
    start: pos,
    end: pos + typed.length,
    text: typed + meant.substring(typed.length),
    isPlain: !other,
  };
}

/** One token more, less or other, at the failure or just before it. */
function peg$smallEdits(
  { excerpt: { text, head } }: peg$Mending,
  pos: number,
  samples: peg$Sample[],
  error?: peg$SyntaxError,
): peg$Repair[] {
  const before = peg$piecesBefore(text, head.length, pos).slice(0, 4);
  const [token, ...after] = peg$piecesOf(text, pos, pos + peg$FAR, 3);
  // A closer belongs right after what it closes, and not at the start of the next line.
  const closers = before[0] && before[0].end < pos ? samples.filter(({ cost }) => cost === 0) : [];
  const repairs = [
    ...peg$insertions(text, before[0]?.end ?? pos, closers),
    ...peg$insertions(text, pos, samples),
    ...before.flatMap((piece, index) => peg$removals(text, piece, 3 + index / 2)),
    // A literal of several pieces fails as a whole, so the stray one may come after its start.
    ...after.flatMap((piece) => peg$removals(text, piece, 2.25)),
    ...peg$reindentations(text, pos, head.length),
    ...peg$earlierQuotes(text, pos, head.length),
    ...peg$openingQuotes(text, pos, samples),
  ];
  if (token)
    repairs.push(...peg$removals(text, token, 1), ...peg$insertions(text, token.start, samples, token.end));
  if (token && before[0] && /^ +$/.test(text.substring(before[0].end, token.start)))
    repairs.push({ start: before[0].end, end: token.end, text: "", cost: 2.75, isPlain: true });
  // The failure may be at one character of a token, as at a wrong escape, or at white space.
  if (token?.end !== pos + 1 && pos < text.length)
    repairs.push({ start: pos, end: pos + 1, text: "", cost: 4, isPlain: true });
  for (const {
    words: [meant, typed],
  } of error?.hints?.filter(({ words }) => words.length === 2) ?? []) {
    const start = text.lastIndexOf(typed!, pos);
    if (start >= head.length)
      repairs.push({ start, end: start + typed!.length, text: meant!, cost: -2, isPlain: true });
  }
  return repairs;
}

/** The nearest comes first. */
function peg$piecesBefore(text: string, floor: number, pos: number): peg$Edit[] {
  const from = Math.max(floor, pos - peg$MARGIN);
  return peg$piecesOf(text, from, pos)
    .filter(({ start }) => start > from || from === floor)
    .reverse();
}

/** A piece by itself, and with the spaces after it. */
function peg$removals(text: string, { start, end }: Omit<peg$Edit, "text">, cost: number): peg$Repair[] {
  const ends = new Set([end, end + /^ */.exec(text.substring(end, end + peg$NEAR))![0].length]);
  return [...ends].map((each) => ({ start, end: each, text: "", cost, isPlain: true }));
}

/** A mistake can show some way after it. These put a token in a little earlier, or pair a bracket that has no partner. */
function peg$earlierEdits(mending: peg$Mending, pos: number, misses: peg$Miss[]): peg$Repair[] {
  const { text, head } = mending.excerpt;
  const before = peg$piecesBefore(text, head.length, pos);
  const repairs = before.slice(0, 3).flatMap(({ start }) => {
    const offers = peg$unlessExhausted(() => peg$offersAt(start)) ?? [];
    return peg$insertions(text, start, peg$samples(offers.filter((miss) => miss.pos === start)));
  });
  const open = new Set(
    misses.flatMap(({ bracket }) =>
      bracket && !bracket.isClosed && bracket.start >= head.length ? bracket : [],
    ),
  );
  for (const { start, open: mark } of open)
    repairs.push(...peg$removals(text, { start, end: start + mark.length }, 0));
  peg$balanceAfter(mending).forEach((count, kind) => {
    if (count === 0) return;
    const [surplus, lacking] = count > 0 ? ["([{"[kind]!, ")]}"[kind]!] : [")]}"[kind]!, "([{"[kind]!];
    for (const piece of before.filter((each) => each.text === surplus).slice(0, 4))
      repairs.push(...peg$removals(text, piece, 0));
    for (const { start } of before.slice(0, 12))
      repairs.push({ start, end: start, text: lacking, cost: 1, isPlain: true });
  });
  return repairs;
}

/** At the start of a line: the indentation of each of the lines before it. */
function peg$reindentations(text: string, pos: number, floor: number): peg$Repair[] {
  const lines = text.substring(pos - 4 * peg$MARGIN, pos).split("\n");
  const own = lines.pop()!;
  if (/\S/.test(own) || pos - own.length < floor) return [];
  const others = new Set([...lines.reverse().flatMap((line) => /^\s*(?=\S)/.exec(line) ?? []), ""]);
  others.delete(own);
  return [...others].map((each) => ({ start: pos - own.length, end: pos, text: each, cost: 3.5 }));
}

/** A string that was left open ends at the next quote, and the failure comes after that. It may have to end sooner. */
function peg$earlierQuotes(text: string, pos: number, floor: number): peg$Repair[] {
  const quote = text[pos - 1] ?? "";
  const opening = /["'`]/.test(quote) ? text.lastIndexOf(quote, pos - 2) + 1 : 0;
  if (opening <= floor || pos - opening > peg$FAR) return [];
  const ends = [...text.substring(opening, pos - 1).matchAll(/[,;:)\]}\r\n]/g)].slice(0, 4);
  return ends.map(({ index }) => ({
    start: opening + index,
    end: opening + index,
    text: quote,
    cost: 0.5,
    isPlain: true,
  }));
}

/** Where a string could begin, and the rest of the line has a quote without a partner. */
function peg$openingQuotes(text: string, pos: number, samples: peg$Sample[]): peg$Repair[] {
  const [line] = /.*/.exec(text.substring(pos, pos + peg$FAR))!;
  return [..."\"'`"]
    .filter(
      (quote) => samples.some((each) => each.text === quote + quote) && line.split(quote).length % 2 === 0,
    )
    .map((quote) => ({ start: pos, end: pos, text: quote, cost: 0.5, isPlain: true }));
}

/** Up to four closers and names in a row, each of which can follow the one before it. */
function peg$longerInsertions(text: string, pos: number, samples: peg$Sample[]): peg$Repair[] {
  const likely = (all: peg$Sample[]): peg$Sample[] => all.filter(({ cost }) => cost <= 2).slice(0, 4);
  const found = likely(samples).map((sample) => ({ ...sample, length: 1 }));
  for (const { text: first, cost, length } of found) {
    if (length === 4 || found.length > peg$MAX_SAMPLES) break;
    const prefix = text.substring(0, pos) + first;
    const offers = peg$unlessExhausted(() => peg$retracePrefix(prefix, { isCut: true }).offers) ?? [];
    const next = likely(peg$samples(offers.filter((miss) => miss.pos === prefix.length)));
    for (const each of next)
      found.push({
        text: first + each.text,
        isLiteral: false,
        cost: cost + each.cost + 1,
        length: length + 1,
      });
  }
  return peg$insertions(
    text,
    pos,
    found.filter(({ length }) => length > 1),
  );
}

/** Skips from the failure, or from the start of something that is open there, over more and more whole brackets and tokens. */
function peg$skips({ excerpt: { text, head } }: peg$Mending, pos: number, misses: peg$Miss[]): peg$Repair[] {
  const ends = [pos];
  let depth = 0;
  for (const piece of peg$piecesOf(text, pos, pos + peg$FAR, 8 * peg$MAX_SKIPS)) {
    depth = Math.max(depth + ("([{".includes(piece.text) ? 1 : ")]}".includes(piece.text) ? -1 : 0), 0);
    // A bracket that is never closed must not hide the ends of the lines after it.
    if (depth === 0 || /[\r\n]/.test(text.charAt(piece.end))) ends.push(piece.end);
  }
  const open = peg$visits(misses[misses.length - 1]!).map(
    ({ textStart }) => textStart + Math.max(text.substring(textStart, pos + 1).search(/\S/), 0),
  );
  const starts = [...new Set([...open.filter((start) => start >= head.length && start < pos), pos])].slice(
    -5,
  );
  const lineEnd = (end: number): number =>
    end + /^[ \t]*(\r?\n[ \t]*)?/.exec(text.substring(end, end + peg$MAX_WORD))![0].length;
  return starts.flatMap((start) =>
    ends.slice(start === pos ? 2 : 0, peg$MAX_SKIPS).map((end) => ({
      start,
      end: start < pos || !/\S/.test(text.charAt(pos - 1)) ? lineEnd(end) : end,
      text: "",
      cost: (end - start) / 8,
    })),
  );
}
