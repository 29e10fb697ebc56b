// What an outline is made of: one function for each kind of expression, which gives a rule that retraces it.

function peg$literalPhrase(literal: string, text: string): peg$Phrase {
  return /^([ \t\r\n]|\r\n)$/.test(literal) ? { text, kind: "space", literal } : { text, literal };
}

function peg$stepLiteral(text: string, ignoreCase: boolean, phrase: string): peg$Rule {
  const expected: peg$Expectation = { type: "literal", text, ignoreCase };
  const phrases = [peg$literalPhrase(text, phrase)];
  const lower = text.toLowerCase();
  return (pos) => {
    const end = pos + text.length;
    const matches = ignoreCase
      ? peg$input.substring(pos, end).toLowerCase() === lower
      : peg$input.startsWith(text, pos);
    if (!matches) return peg$missed(pos, expected, phrases);
    if (peg$with.editor) return peg$matched(pos, end);
    else return end;
  };
}

function peg$stepClass(pattern: peg$Value, expected: peg$Expectation, ...phrases: peg$Phrase[]): peg$Rule {
  const { unicode } = pattern;
  return (pos) => {
    const end = unicode ? peg$matchCodePoint(pos, pattern) : peg$isAt(pos, pattern) ? pos + 1 : -1;
    if (end < 0) return peg$missed(pos, expected, phrases, pattern);
    if (peg$with.editor) return peg$matched(pos, end);
    else return end;
  };
}

/** A keyword that the grammar spells out, or follows with a lookahead, is missed as a whole. */
function peg$stepWord(text: string, ignoreCase: boolean, phrase: string, letters: peg$Rule): peg$Rule {
  const expected: peg$Expectation = { type: "literal", text, ignoreCase };
  const phrases = [peg$literalPhrase(text, phrase)];
  return (pos) => {
    const { doubts } = peg$retrace;
    const end = peg$stepMuted(letters, pos);
    if (peg$retrace.lookaheads === 0) peg$retrace.doubts = doubts;
    if (end < 0) return peg$missed(pos, expected, phrases);
    if (peg$with.editor) return peg$matched(pos, end);
    else return end;
  };
}

function peg$stepMuted(rule: peg$Rule, pos: number): number {
  if (peg$with.editor) {
    var region = peg$region,
      last = peg$last;
    peg$region = peg$HIDDEN;
  }
  peg$retrace.lookaheads++;
  const end = rule(pos);
  peg$retrace.lookaheads--;
  if (peg$with.editor) {
    peg$region = region!;
    peg$last = last;
  }
  return end;
}

function peg$stepEnd(pos: number): number {
  // Nothing that is typed next can come after the end.
  if (peg$retrace.isCut || (peg$retrace.isCompleting && peg$retrace.lookaheads === 0)) return -1;
  return pos < peg$input.length
    ? peg$missed(pos, { type: "end" }, [{ text: "end of input", kind: "end" }])
    : pos;
}

/** With `isReserving`, it is negated and `inner` matches keywords. */
function peg$stepLookahead(negated: boolean, inner: peg$Rule, isReserving: boolean): peg$Rule {
  return (pos) => {
    const state = peg$retrace;
    const { doubts, letterDoubts, lookaheads, visit } = state;
    const end = peg$stepMuted(inner, pos);
    const refusesLetter = negated && pos === peg$input.length && state.letterDoubts > letterDoubts;
    if (refusesLetter && visit && visit.textStart < pos) state.endsAtBoundary = true;
    const matches = end >= 0;
    if (matches !== negated) return pos;
    if (peg$with.editor) if (state.isScouting) return peg$stopped(pos);
    if (negated) {
      const [, word] = /^\s*([\p{L}\d_$]{2,})\s*$/u.exec(peg$input.substring(pos, end)) ?? [];
      const start = word ? peg$input.indexOf(word, pos) : -1;
      return word && !/[\p{L}\d_$]/u.test(peg$input.charAt(start - 1))
        ? peg$refused(start, word, isReserving)
        : -1;
    }
    // What a lookahead misses at its start could come next. What it misses at the end of the input is a completion.
    const { miss } = state;
    if (lookaheads === 0 && (pos >= state.horizon || state.doubts > doubts)) inner(pos);
    if (state.miss && state.miss.pos > pos) state.miss = miss;
    return -1;
  };
}

/** Code has refused what the rule has matched up to `end`. If it has judged a word, records a miss at that word. */
function peg$refusedLastWord(end: number, readsLabels: boolean, isReserved: boolean): number {
  const { visit, lookaheads } = peg$retrace;
  if (peg$with.editor) if (peg$retrace.isScouting) return peg$stopped(end);
  if (!visit || lookaheads > 0 || end < peg$retrace.horizon) return -1;
  const text = peg$input.substring(Math.max(visit.start, end - peg$MAX_WORD), end).trimEnd();
  const [last] = (readsLabels && /[\p{L}\d_$]+$/u.exec(text)) || [];
  const word = /^\s*\S+$/.test(text) && (visit.info.isLexeme || !last) ? text.trimStart() : last;
  if (!word) return -1;
  const start = peg$input.lastIndexOf(word, end - word.length);
  // Where the word could have gone on is beside the point.
  if (peg$retrace.miss && peg$retrace.miss.pos <= end) peg$retrace.miss = visit.before;
  return peg$refused(start, word, isReserved);
}

/** Records a miss at a word that was refused. It expects the rule that begins there, if that has a name. */
function peg$refused(start: number, word: string, isReserved: boolean): number {
  let { visit } = peg$retrace;
  while (visit?.textStart === start && !visit.info.noun && !visit.info.displayName) visit = visit.outer;
  const { noun = "", category, displayName } = visit?.textStart === start ? visit.info : {};
  const text = displayName ?? (noun && peg$withArticle(noun, category));
  return peg$missed(start, peg$other(displayName ?? noun), [
    { text, reservedWord: isReserved ? word : undefined },
  ]);
}

function peg$stepAll(...items: peg$Rule[]): peg$Rule {
  return (pos) => {
    if (peg$with.editor) var last = peg$last;
    for (let index = 0; index < items.length && pos >= 0; index++) pos = items[index]!(pos);
    if (peg$with.editor) if (pos < 0) peg$last = last;
    return pos;
  };
}

/** A sequence from an opening mark to its closing one. Either may come with blanks. */
function peg$stepBrackets(open: string, close: string, opener: peg$Rule, ...items: peg$Rule[]): peg$Rule {
  return (start) => {
    if (peg$with.editor) var last = peg$last;
    let pos = opener(start);
    if (pos < 0) return -1;
    const state = peg$retrace;
    const outer = state.bracket;
    const offset =
      pos - start === open.length
        ? 0
        : peg$input.substring(start, pos).toLowerCase().indexOf(open.toLowerCase());
    const bracket = { open, close, start: start + offset, isClosed: false };
    state.bracket = bracket;
    for (let index = 0; index < items.length && pos >= 0; index++) pos = items[index]!(pos);
    bracket.isClosed = pos >= 0;
    state.bracket = outer;
    if (peg$with.editor) if (pos < 0) peg$last = last;
    return pos;
  };
}

/** Ordered choice. If more input could flip a lookahead in the match, later alternatives give completions too. */
function peg$stepFirst(...alternatives: peg$Rule[]): peg$Rule {
  return (pos) => {
    const state = peg$retrace;
    for (let index = 0; index < alternatives.length; index++) {
      const { doubts } = state;
      const end = alternatives[index]!(pos);
      if (end < 0) continue;
      if (state.doubts > doubts && state.lookaheads === 0) peg$stepMore(alternatives.slice(index + 1), pos);
      return end;
    }
    return -1;
  };
}

/** Tries alternatives only for their misses. */
function peg$stepMore(alternatives: peg$Rule[], pos: number): void {
  if (peg$with.editor) var [last, value] = [peg$last, peg$value];
  peg$stepFirst(...alternatives)(pos);
  if (peg$with.editor) [peg$last, peg$value] = [last, value];
}

/** `loop` is its number among the checkpoints. Without one it is -1, or -2 if an excerpt has to keep all its items. */
function peg$stepRepeat(
  loop: number,
  least: number | peg$Rule | undefined,
  most: number | peg$Rule,
  item: peg$Rule,
  delimiter?: peg$Rule,
): peg$Rule {
  const later = delimiter ? peg$stepAll(delimiter, item) : item;
  return (pos) => {
    const min = typeof least === "function" ? least(pos) : least;
    const max = typeof most === "function" ? most(pos) : most;
    if (peg$with.editor)
      var last = peg$last,
        ends: number[] | undefined;
    let count = 0;
    for (; count < max; count++) {
      const end = count > 0 ? later(pos) : item(pos);
      if (end < 0 || (end === pos && count > 0 && max === Infinity)) break;
      if (peg$with.editor) if (count > 0 && loop > -2) ends = peg$noteItem(ends, pos, end);
      pos = loop < 0 ? end : peg$skipItems(loop, end);
    }
    if (count >= (min ?? max)) return pos;
    if (peg$with.editor) peg$last = last;
    return -1;
  };
}

/** Moves a loop that is between two items past the stretches with no failure to explain. */
function peg$skipItems(loop: number, pos: number): number {
  return (peg$retrace.canSkip && peg$lastStretch(loop, pos, peg$retrace.horizon)?.end) || pos;
}

function peg$stepFold(loop: number, base: peg$Rule, step: peg$Rule): peg$Rule {
  return (pos) => {
    pos = base(pos);
    if (peg$with.editor) var ends: number[] | undefined;
    for (let count = 0; pos >= 0; count++) {
      if (peg$with.editor) var last = peg$last;
      const end = step(pos);
      if (peg$with.editor) if (end <= pos) peg$last = last;
      if (end <= pos) break;
      if (peg$with.editor) if (count > 0 && loop > -2) ends = peg$noteItem(ends, pos, end);
      pos = loop < 0 ? end : peg$skipItems(loop, end);
    }
    return pos;
  };
}

/** With `readsLabels`, the code can refuse the last of several words. With `isReserving`, it tests for reserved ones. */
function peg$stepCode(
  id: number,
  agrees: (result: peg$Value) => boolean,
  readsLabels = false,
  isReserving = false,
): peg$Rule {
  return (pos) => {
    const { assumed, lookaheads } = peg$retrace;
    const answer = assumed && pos > assumed.start ? undefined : peg$answerAt(id, pos);
    if (peg$with.editor) if (answer?.[0] === peg$RAISED) return pos;
    if (answer) return agrees(answer[0]) ? answer[1] : peg$refusedLastWord(pos, readsLabels, isReserving);
    // Code that the parse did not reach, or that comes after a correction, is taken to agree. But in `!Reserved Name`,
    // agreeing would refuse every name.
    return assumed && lookaheads > 0 ? -1 : pos;
  };
}

/** `id` is that of the code of a `%with`. Without one, this is a `%block`. */
function peg$stepWith(inner: peg$Rule, id?: number): peg$Rule {
  return (pos) => {
    const outer = peg$state;
    if (id === undefined) peg$enterBlock(pos);
    else peg$state = peg$answerAt(id, pos)?.[0] ?? outer;
    const end = inner(pos);
    peg$state = outer;
    return end;
  };
}

/** For a bound or an imported parser, whose result is a number. */
function peg$stepNumber(id: number, otherwise: number): peg$Rule {
  return (pos) => (peg$answerAt(id, pos)?.[0] ?? otherwise) | 0;
}

function peg$stepRule(info: peg$RuleInfo, body: peg$Rule): peg$Rule {
  return (pos) => {
    const state = peg$retrace;
    if (pos < state.horizon && info.startsWith && !peg$isAt(pos, info.startsWith)) return -1;
    if (info.isMemoized && !state.memo.has(info)) state.memo.set(info, new Map());
    const memo = info.isMemoized ? state.memo.get(info) : undefined;
    const key = memo && peg$keyAt(state.lookaheads > 0 ? ~pos : pos);
    if (memo?.has(key)) return peg$noteBlanks(info, pos, memo.get(key)!);

    const visit: peg$Visit = (state.visit = {
      info,
      start: pos,
      textStart: pos,
      end: -1,
      outer: state.visit,
      before: state.miss,
    });
    visit.end = body(pos);
    if (visit.end < 0) peg$missedByName(visit);
    state.visit = visit.outer;
    // Misses refer to visits, so this link would keep every earlier miss in memory.
    visit.before = undefined;
    memo?.set(key, visit.end);
    return peg$noteBlanks(info, pos, visit.end);
  };
}

/** A rule with a display name that has failed without a miss, as by a predicate, is missed by that name. */
function peg$missedByName({ info: { displayName }, start, before }: peg$Visit): void {
  if (displayName && peg$retrace.miss === before)
    peg$missed(start, peg$other(displayName), [{ text: displayName }]);
}

/** After a match of blanks, moves the `textStart` of the rules that begin with them. Gives `end`. */
function peg$noteBlanks({ isBlank }: peg$RuleInfo, start: number, end: number): number {
  if (isBlank && end > start && peg$retrace.lookaheads === 0)
    for (let visit = peg$retrace.visit; visit?.textStart === start; visit = visit.outer)
      visit.textStart = end;
  return end;
}

function peg$stepRecover(site: number, attempt: peg$Rule): peg$Rule {
  return (pos) => {
    const { offers, isCompleting, assumed } = peg$retrace;
    const { length } = offers;
    const { from, end: resumed = pos } = peg$plan?.recoveries.get(peg$attemptKey(site, pos)) ?? {};
    if (resumed > pos && !isCompleting) return resumed;
    const end = attempt(pos);
    if (end >= 0 || resumed === pos) return end;
    // The recovery does not hold for a statement that is being corrected, or that is cut off or still being typed.
    const isUnfinished =
      resumed > (assumed?.start ?? peg$input.length) ||
      (resumed === peg$input.length && (from === resumed || offers.length > length));
    return isUnfinished ? -1 : resumed;
  };
}
