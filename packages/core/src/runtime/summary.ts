// Says in a few words what a list of misses expected.

const peg$MAX_PHRASES = 5;

function peg$summarize(misses: peg$Miss[], found: string | null): string {
  const phrases = new Map(misses.map((miss) => [miss, peg$phrases(miss)]));
  const distinct = (group: peg$Miss[]): peg$Phrase[] => {
    const all = [];
    for (const miss of group) for (const phrase of phrases.get(miss)!) if (phrase.text) all.push(phrase);
    return peg$distinct(all);
  };
  let all = distinct(misses);
  const isLong = (): boolean => all.length > peg$MAX_PHRASES;

  // The largest groups give way to the name of their rule first. A few words say more than a name does.
  const groups = isLong()
    ? peg$byOrigin(misses.filter((miss) => !phrases.get(miss)!.every(peg$isCloser)))
    : [];
  const worded = groups.map((group) => ({ group, own: distinct(group) }));
  for (const { group, own } of worded.sort((a, b) => b.own.length - a.own.length)) {
    if (!isLong() || own.length < 3 || own.filter(peg$isOperator).length > own.length / 2) continue;
    const text = peg$commonNoun(group);
    if (text) for (const miss of group) phrases.set(miss, [{ text }]);
    all = distinct(misses);
  }
  const merged = peg$mergeDigits(all);
  const texts = peg$shorten(isLong() ? peg$mergeOperators(merged, found ?? "") : merged).map(
    ({ text }) => text,
  );
  const last = texts.pop() ?? "";
  return texts.length > 0 ? `${texts.join(", ")} or ${last}` : last;
}

/** What ends or separates things is the likeliest to be missing, so it is never summed up or left out. */
function peg$isCloser({ kind, literal = "" }: peg$Phrase): boolean {
  return kind === "end" || /^([,;)\]}\r\n]+|end)$/i.test(literal);
}

function peg$isOperator({ literal = "" }: Partial<peg$Phrase>): boolean {
  return /^[-+*/%<>=!&|^~?.]+$/.test(literal) && literal !== ".";
}

function peg$mergeDigits(phrases: peg$Phrase[]): peg$Phrase[] {
  const digits = phrases.filter(({ kind, literal }) => kind === "nonzero" || literal === "0");
  if (digits.length < 2) return phrases;
  return peg$distinct(phrases.map((phrase) => (digits.includes(phrase) ? { text: "a digit" } : phrase)));
}

function peg$mergeOperators(phrases: peg$Phrase[], found: string): peg$Phrase[] {
  if (phrases.filter(peg$isOperator).length < 3) return phrases;
  const isWordOperator = (word: string): boolean =>
    /^(and|or|not|xor|in|is|like|between|instanceof|div|mod)$/i.test(word);
  // Where `BETWEEN 1` waits for its `AND` and takes no `OR`, that word is more than just another operator.
  const takesOr = phrases.some(({ literal = "" }) => /^or$/i.test(literal));
  const others = phrases.filter(
    ({ literal = "" }) =>
      !peg$isOperator({ literal }) && (!isWordOperator(literal) || (!takesOr && /^and$/i.test(literal))),
  );
  const isOperatorFound = peg$isOperator({ literal: found }) || isWordOperator(found);
  return peg$distinct([{ text: isOperatorFound ? "a different operator" : "an operator" }, ...others]);
}

/** Puts names first, then literals, then closers, and cuts what is too long down to the first few and the closers. */
function peg$shorten(phrases: peg$Phrase[]): peg$Phrase[] {
  const rank = (phrase: peg$Phrase): number =>
    phrase.kind === "end" ? 3 : peg$isCloser(phrase) ? 2 : phrase.literal ? 1 : 0;
  const sorted = [...phrases].sort((a, b) => rank(a) - rank(b));
  if (sorted.length <= peg$MAX_PHRASES + 2) return sorted;
  const marks = sorted.filter((phrase) => rank(phrase) === 2).slice(-peg$MAX_PHRASES);
  const closers = marks.length > 0 ? marks : sorted.filter(peg$isCloser);
  const shown = [...sorted.slice(0, peg$MAX_PHRASES - closers.length), ...closers];
  return [...shown, { text: `one of ${sorted.length - shown.length} others` }];
}

function peg$distinct(phrases: peg$Phrase[]): peg$Phrase[] {
  const byText = new Map<string, peg$Phrase>();
  for (const phrase of phrases) byText.set(phrase.text, phrase);
  return [...byText.values()];
}

/** A class of several kinds of character, at the start of a token, says less than the token's name. */
function peg$phrases(miss: peg$Miss): peg$Phrase[] {
  const displayName = peg$namedStart(miss)?.info.displayName;
  if (displayName) return [{ text: displayName }];
  const isMixed = miss.phrases.length > 1 && peg$wantsLetter(miss);
  const token = isMixed ? peg$origins(miss).find(({ info }) => info.isLexeme && info.noun) : undefined;
  return token ? [{ text: peg$withArticle(token.info.noun, token.info.category) }] : miss.phrases;
}

/** The rules that began right at the miss, outermost first. The start rule's name says nothing. */
function peg$origins(miss: peg$Miss): peg$Visit[] {
  return peg$freshVisits(miss).filter(({ outer, info }) => outer || info.displayName);
}

function peg$byOrigin(misses: peg$Miss[]): peg$Miss[][] {
  const groups = new Map<peg$RuleInfo | undefined, peg$Miss[]>();
  for (const miss of misses) {
    const origin = peg$origins(miss)[0]?.info;
    if (!groups.get(origin)?.push(miss)) groups.set(origin, [miss]);
  }
  groups.delete(undefined);
  return [...groups.values()];
}

/** What to call a group of misses, with its article, going by the names of the rules that began at all of them. */
function peg$commonNoun(group: peg$Miss[]): string | undefined {
  const [first = [], ...others] = group.map((miss) => peg$origins(miss).map(({ info }) => info));
  // A name for the whole input does not say what it begins with.
  const shared = first.filter(
    ({ noun, category }, index) =>
      noun &&
      category !== "whole" &&
      first.findIndex((info) => info.noun === noun) === index &&
      others.every((infos) => infos.some((info) => info.noun === noun)),
  );
  // `SumExpression` and `ProductExpression` have their last word in common. Failing that, the shortest name wins.
  const words = ({ noun }: peg$RuleInfo): string[] => noun.split(" ");
  const heads = shared.map((info) => words(info).pop()!);
  const repeated = heads.findIndex((head, index) => heads.lastIndexOf(head) > index);
  const best = shared[repeated] ?? shared.sort((a, b) => words(a).length - words(b).length)[0];
  if (best?.category && best.category !== "end") return peg$withArticle(best.category);

  // Within an expression, the names of its levels mean nothing to a reader.
  const [miss] = group as [peg$Miss];
  const followsOperator = /[-+*/%<>=!&|^~]\s*$/.test(peg$input.substring(miss.pos - 9, miss.pos));
  if (followsOperator && peg$isWithin(miss, ({ info }) => info.category === "expression"))
    return "an expression";
  return best && peg$withArticle(heads[repeated] ?? best.noun, best.category);
}

function peg$withArticle(noun: string, category?: peg$RuleInfo["category"]): string {
  if (category === "end") return `the ${noun}`;
  return `${/^(?!un[ai]|us[ae]|url|one)[aeiou]/.test(noun) ? "an" : "a"} ${noun}`;
}
