// Says in a few words what a list of misses expected.

const peg$MAX_PHRASES = 5;

function peg$summarize(misses: peg$Miss[]): string {
  const phrases = new Map(misses.map((miss) => [miss, peg$phrases(miss)]));
  const distinct = (group: peg$Miss[]): string[] => [...new Set(group.flatMap((miss) => phrases.get(miss)!))];
  const isLong = (): boolean => distinct(misses).length > peg$MAX_PHRASES;
  const isOperator = (phrase: string): boolean => /^"[-+*/%<>=!&|^~?.]+"$/.test(phrase) && phrase !== '"."';
  const operators = (): string[] => distinct(misses).filter(isOperator);

  for (const group of peg$byOrigin(misses).sort((a, b) => distinct(b).length - distinct(a).length)) {
    const own = distinct(group);
    if (!isLong() || own.length < 2 || own.filter(isOperator).length > own.length / 2) continue;
    const noun = peg$commonNoun(group);
    if (noun) for (const miss of group) phrases.set(miss, [peg$withArticle(noun)]);
  }
  let all = distinct(misses);
  if (all.includes("a digit from 1 to 9") && all.includes('"0"')) {
    all = all.map((phrase) => (phrase === '"0"' || phrase === "a digit from 1 to 9" ? "a digit" : phrase));
  }
  if (isLong() && operators().length > 2) {
    const isWordOperator = (phrase: string): boolean =>
      /^"(and|or|not|xor|in|is|like|between|instanceof|div|mod)"$/i.test(phrase);
    all = ["an operator", ...all.filter((phrase) => !isOperator(phrase) && !isWordOperator(phrase))];
  }
  // What ends things is the likeliest to be missing, and reads best last.
  const rank = (phrase: string): number =>
    phrase === "end of input" ? 3 : /^"[,;)\]}]+"$/.test(phrase) ? 2 : +phrase.startsWith('"');
  all = [...new Set(all)].sort((a, b) => rank(a) - rank(b));
  if (all.length > peg$MAX_PHRASES + 2) {
    const closers = all.filter((phrase) => rank(phrase) > 1).slice(-3);
    const shown = [...all.slice(0, peg$MAX_PHRASES - closers.length), ...closers];
    all = [...shown, `one of ${all.length - shown.length} others`];
  }
  const last = all.pop() ?? "";
  return all.length > 0 ? `${all.join(", ")} or ${last}` : last;
}

/** A class of several kinds of character, at the start of a token, says less than the token's name. */
function peg$phrases(miss: peg$Miss): string[] {
  const displayName = peg$namedStart(miss)?.info.displayName;
  if (displayName) return [displayName];
  const isMixed = miss.phrases.length > 1 && miss.phrases.some((phrase) => /^a (\w+ )?letter$/.test(phrase));
  const token = isMixed
    ? peg$origins(miss).find(({ info }) => info.isToken && !info.hasBlanks && info.noun)
    : undefined;
  return token ? [peg$withArticle(token.info.noun)] : miss.phrases;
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

/** A ladder of `SumExpression`, `ProductExpression` and so on is an expression; otherwise the plainest name wins. */
function peg$commonNoun(group: peg$Miss[]): string | undefined {
  const [first = [], ...others] = group.map((miss) => peg$origins(miss).map(({ info }) => info.noun));
  // A name for the whole input does not say what it begins with.
  const isTelling = (noun: string): boolean =>
    !/^(program|document|file|script|start|root|main)?$/.test(noun);
  const shared = [...new Set(first)].filter(
    (noun) => isTelling(noun) && others.every((nouns) => nouns.includes(noun)),
  );
  const heads = shared.map((noun) => noun.slice(noun.lastIndexOf(" ") + 1));
  const words = (noun: string): number => noun.split(" ").length;
  const noun =
    heads.find((head, index) => heads.lastIndexOf(head) > index) ??
    shared.sort((a, b) => words(a) - words(b))[0];
  const general = /\b(type|expression|operator|(?<!end of the )statement)\b/.exec(noun ?? "")?.[0];
  // Within an expression, the names of its levels mean nothing to a reader.
  const [miss] = group as [peg$Miss];
  const followsOperator = /[-+*/%<>=!&|^~]\s*$/.test(peg$input.substring(miss.pos - 9, miss.pos));
  return (
    general ??
    (followsOperator && peg$visits(miss).some(({ info }) => info.noun.endsWith("expression"))
      ? "expression"
      : noun)
  );
}

function peg$withArticle(noun: string): string {
  if (!noun) return "something else";
  if (noun.startsWith("end of")) return `the ${noun}`;
  return `${/^(?!un[ai]|us[ae]|url|one)[aeiou]/.test(noun) ? "an" : "a"} ${noun}`;
}
