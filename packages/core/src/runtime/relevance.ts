// Which of the misses at an error are worth a mention in its message.

/** Leaves out blanks, more digits for a number that is whole, and the text of an open string, unless that is all. */
function peg$relevant(misses: peg$Miss[]): peg$Miss[] {
  return peg$withoutOpenText(peg$withoutBlanks(peg$without(misses, peg$extendsToken)));
}

function peg$without(misses: peg$Miss[], test: (miss: peg$Miss) => boolean): peg$Miss[] {
  return misses.every(test) ? misses : misses.filter((miss) => !test(miss));
}

function peg$isInBlank(miss: peg$Miss): boolean {
  return peg$isWithin(miss, ({ info }) => info.isBlank);
}

function peg$takesAnyText({ phrases }: peg$Miss): boolean {
  return phrases[0]?.kind === "text";
}

/** Whether the miss would have made a token longer that is whole. After `'a'`, another quote would make an escape. */
function peg$extendsToken(miss: peg$Miss): boolean {
  const isWhole = ({ info, textStart, end }: peg$Visit): boolean =>
    info.kind !== undefined && textStart < miss.pos && end >= miss.pos;
  return miss.bracket?.isClosed || peg$isWithin(miss, isWhole);
}

/** If only blanks were missed, as in a comment that is never closed, their marks say more than their white space. */
function peg$withoutBlanks(misses: peg$Miss[]): peg$Miss[] {
  if (!misses.every(peg$isInBlank)) return misses.filter((miss) => !peg$isInBlank(miss));
  const isWhiteSpace = ({ phrases }: peg$Miss): boolean => phrases.every(({ kind }) => kind === "space");
  const isOptional = (miss: peg$Miss): boolean =>
    peg$isWithin(miss, ({ info, end }) => info.isBlank && end >= miss.pos);
  return [isOptional, peg$takesAnyText, isWhiteSpace].reduce(peg$without, misses);
}

/** In a comment or a string that is never closed, any text or escape could follow, and the closer is what matters. */
function peg$withoutOpenText(misses: peg$Miss[]): peg$Miss[] {
  const isInside = (miss: peg$Miss): boolean =>
    peg$isWithin(
      miss,
      (visit) => visit.end < 0 && !peg$isFresh(visit, miss) && (visit.info.isBlank || visit.info.kind),
    );
  if (!misses.some((miss) => peg$takesAnyText(miss) && isInside(miss))) return misses;
  return peg$without(misses, (miss) => peg$takesAnyText(miss) || miss.phrases[0]?.literal?.[0] === "\\");
}

/**
 * Where the grammar requires a blank, as before the `and` of `" "+ "and"`, adds the misses that would come after it. If
 * the input goes on with one of those, it is just the blank that is missing.
 */
function peg$pastBlank(pos: number, misses: peg$Miss[]): peg$Miss[] {
  const isRequired = (miss: peg$Miss): boolean => {
    const blank = peg$visits(miss).find(({ info }) => info.isBlank);
    return blank !== undefined && blank.end < 0 && blank.start === pos;
  };
  const candidates = misses.filter(isRequired);
  const space = [..." \t"].find((each) => candidates.some((miss) => peg$accepts(miss, each)));
  if (!space) return misses;
  const { offers } = peg$retracePrefix(peg$input.substring(0, pos) + space, { isCut: true });
  const later = offers.filter((miss) => miss.pos > pos && !peg$isInBlank(miss));
  if (!later.some((miss) => peg$accepts(miss, peg$input.substring(pos, pos + peg$MAX_WORD))))
    return [...misses, ...later.map((miss) => ({ ...miss, pos }))];
  const required = candidates.find((miss) => peg$accepts(miss, space))!;
  return [
    ...misses,
    { ...required, phrases: [peg$literalPhrase(space, peg$describeFound(space))], visit: undefined },
  ];
}
