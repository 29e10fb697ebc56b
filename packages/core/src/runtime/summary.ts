// Says in a few words what a list of misses expected.

const peg$MAX_PHRASES = 5;

function peg$summarize(misses: peg$Miss[]): string {
  const phrases = new Map(misses.map((miss) => [miss, peg$phrases(miss)]));
  const distinct = (group: peg$Miss[]): peg$Phrase[] =>
    peg$distinct(group.flatMap((miss) => phrases.get(miss)!));
  const isLong = (): boolean => distinct(misses).length > peg$MAX_PHRASES;
  const isOperator = ({ literal = "" }: peg$Phrase): boolean =>
    /^[-+*/%<>=!&|^~?.]+$/.test(literal) && literal !== ".";
  const operators = (): peg$Phrase[] => distinct(misses).filter(isOperator);

  for (const group of peg$byOrigin(misses).sort((a, b) => distinct(b).length - distinct(a).length)) {
    const own = distinct(group);
    if (!isLong() || own.length < 2 || own.filter(isOperator).length > own.length / 2) continue;
    const noun = peg$commonNoun(group);
    if (noun) for (const miss of group) phrases.set(miss, [{ text: noun }]);
  }
  let all = distinct(misses);
  const isZero = ({ literal }: peg$Phrase): boolean => literal === "0";
  const isNonzero = ({ kind }: peg$Phrase): boolean => kind === "nonzero";
  if (all.some(isZero) && all.some(isNonzero))
    all = all.map((phrase) => (isZero(phrase) || isNonzero(phrase) ? { text: "a digit" } : phrase));
  if (isLong() && operators().length > 2) {
    const isWordOperator = ({ literal = "" }: peg$Phrase): boolean =>
      /^(and|or|not|xor|in|is|like|between|instanceof|div|mod)$/i.test(literal);
    all = [
      { text: "an operator" },
      ...all.filter((phrase) => !isOperator(phrase) && !isWordOperator(phrase)),
    ];
  }
  // What ends things is the likeliest to be missing, and reads best last.
  const rank = ({ kind, literal = "" }: peg$Phrase): number =>
    kind === "end" ? 3 : /^[,;)\]}]+$/.test(literal) ? 2 : +/^[^"\s]/.test(literal);
  all = peg$distinct(all).sort((a, b) => rank(a) - rank(b));
  if (all.length > peg$MAX_PHRASES + 2) {
    const closers = all.filter((phrase) => rank(phrase) > 1).slice(-3);
    const shown = [...all.slice(0, peg$MAX_PHRASES - closers.length), ...closers];
    all = [...shown, { text: `one of ${all.length - shown.length} others` }];
  }
  const texts = all.map(({ text }) => text);
  const last = texts.pop() ?? "";
  return texts.length > 0 ? `${texts.join(", ")} or ${last}` : last;
}

function peg$distinct(phrases: peg$Phrase[]): peg$Phrase[] {
  return [...new Map(phrases.map((phrase) => [phrase.text, phrase])).values()];
}

/** A class of several kinds of character, at the start of a token, says less than the token's name. */
function peg$phrases(miss: peg$Miss): peg$Phrase[] {
  const displayName = peg$namedStart(miss)?.info.displayName;
  if (displayName) return [{ text: displayName }];
  const isMixed = miss.phrases.length > 1 && miss.phrases.some(({ kind }) => kind === "letter");
  const token = isMixed
    ? peg$origins(miss).find(({ info }) => info.isToken && !info.hasBlanks && info.noun)
    : undefined;
  return token ? [{ text: peg$withArticle(token.info.noun, token.info.category) }] : miss.phrases;
}

/** The rules that began right at the miss, outermost first. The start rule's name says nothing. */
function peg$origins(miss: peg$Miss): peg$Visit[] {
  return peg$visits(miss).filter(
    (visit) => (visit.outer || visit.info.displayName) && peg$isFresh(visit, miss),
  );
}

function peg$byOrigin(misses: peg$Miss[]): peg$Miss[][] {
  const groups = new Map<peg$RuleInfo | undefined, peg$Miss[]>();
  for (const miss of misses) {
    const origin = peg$origins(miss)[0]?.info;
    groups.set(origin, [...(groups.get(origin) || []), miss]);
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
  if (followsOperator && peg$visits(miss).some(({ info }) => info.category === "expression"))
    return "an expression";
  return best && peg$withArticle(heads[repeated] ?? best.noun, best.category);
}

function peg$withArticle(noun: string, category?: peg$RuleInfo["category"]): string {
  if (!noun) return "something else";
  if (category === "end") return `the ${noun}`;
  return `${/^(?!un[ai]|us[ae]|url|one)[aeiou]/.test(noun) ? "an" : "a"} ${noun}`;
}
