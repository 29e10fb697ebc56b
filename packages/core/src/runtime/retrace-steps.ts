// What an outline is made of: one function for each kind of expression, which gives a rule that retraces it.

function peg$literalPhrase(literal: string, text: string): peg$Phrase {
  return /^([ \t\r\n]|\r\n)$/.test(literal) ? { text, kind: "space", literal } : { text, literal };
}

function peg$stepLiteral(text: string, ignoreCase: boolean, phrase: string): peg$Rule {
  const expected: peg$Expectation = { type: "literal", text, ignoreCase };
  const phrases = [peg$literalPhrase(text, phrase)];
  return (pos) => {
    const matches = ignoreCase
      ? peg$input.substring(pos, pos + text.length).toLowerCase() === text.toLowerCase()
      : peg$input.startsWith(text, pos);
    return matches ? pos + text.length : peg$missed(pos, expected, phrases);
  };
}

function peg$stepClass(pattern: RegExp, expected: peg$Expectation, ...phrases: peg$Phrase[]): peg$Rule {
  return (pos) => {
    const [char = ""] = peg$input.substring(pos, pos + (pattern.unicode ? 2 : 1));
    return pattern.test(char) ? pos + char.length : peg$missed(pos, expected, phrases, pattern);
  };
}

/** A keyword that the grammar spells out, or follows with a lookahead, is missed as a whole. */
function peg$stepWord(text: string, ignoreCase: boolean, phrase: string, letters: peg$Rule): peg$Rule {
  return (pos) => {
    const { doubts } = peg$retrace;
    const end = peg$stepMuted(letters, pos);
    if (peg$retrace.lookaheads === 0) peg$retrace.doubts = doubts;
    return end < 0
      ? peg$missed(pos, { type: "literal", text, ignoreCase }, [peg$literalPhrase(text, phrase)])
      : end;
  };
}

function peg$stepMuted(rule: peg$Rule, pos: number): number {
  peg$retrace.lookaheads++;
  const end = rule(pos);
  peg$retrace.lookaheads--;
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
    if (negated) {
      const [, word] = /^\s*([\p{L}\d_$]{2,})\s*$/u.exec(peg$input.substring(pos, end)) ?? [];
      const start = word ? peg$input.indexOf(word, pos) : -1;
      return word && !/[\p{L}\d_$]/u.test(peg$input.charAt(start - 1))
        ? peg$refused(start, word, isReserving)
        : -1;
    }
    // The lookahead ran into the end of the input. Run it again unmuted, so that its misses become completions.
    if (lookaheads === 0 && state.doubts > doubts) inner(pos);
    return -1;
  };
}

/** Code has refused what the rule has matched up to `end`. If it has judged a word, records a miss at that word. */
function peg$refusedLastWord(end: number, readsLabels: boolean, isReserved: boolean): number {
  const { visit, lookaheads } = peg$retrace;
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
    for (let index = 0; index < items.length && pos >= 0; index++) pos = items[index]!(pos);
    return pos;
  };
}

/** A sequence from an opening mark to its closing one. Either may come with blanks. */
function peg$stepBrackets(open: string, close: string, opener: peg$Rule, ...items: peg$Rule[]): peg$Rule {
  return (start) => {
    let pos = opener(start);
    if (pos < 0) return -1;
    const state = peg$retrace;
    const outer = state.bracket;
    const offset = peg$input.substring(start, pos).toLowerCase().indexOf(open.toLowerCase());
    const bracket = { open, close, start: start + offset, isClosed: false };
    state.bracket = bracket;
    for (let index = 0; index < items.length && pos >= 0; index++) pos = items[index]!(pos);
    bracket.isClosed = pos >= 0;
    state.bracket = outer;
    return pos;
  };
}

/** Ordered choice. If more input could flip a lookahead in the match, later alternatives give completions too. */
function peg$stepFirst(...alternatives: peg$Rule[]): peg$Rule {
  return (pos) => {
    let first = -1;
    for (const alternative of alternatives) {
      const { doubts } = peg$retrace;
      const end = alternative(pos);
      if (first < 0) first = end;
      if (end >= 0 && (peg$retrace.doubts === doubts || peg$retrace.lookaheads > 0)) break;
    }
    return first;
  };
}

/** `loop` is its number among the checkpoints, or -1. */
function peg$stepRepeat(
  loop: number,
  least: ((pos: number) => number) | undefined,
  most: (pos: number) => number,
  item: peg$Rule,
  delimiter?: peg$Rule,
): peg$Rule {
  return (pos) => {
    const min = least?.(pos);
    const max = most(pos);
    let count = 0;
    for (; count < max; count++) {
      const start = count > 0 && delimiter ? delimiter(pos) : pos;
      const end = start < 0 ? -1 : item(start);
      if (end < 0 || (end === pos && count > 0 && max === Infinity)) break;
      pos = peg$skipItems(loop, end);
    }
    return count < (min ?? max) ? -1 : pos;
  };
}

/** Moves a loop that is between two items past the stretches with no failure to explain. */
function peg$skipItems(loop: number, pos: number): number {
  return (peg$retrace.canSkip && peg$lastStretch(loop, pos, peg$retrace.horizon)?.end) || pos;
}

function peg$stepFold(loop: number, base: peg$Rule, step: peg$Rule): peg$Rule {
  return (pos) => {
    pos = base(pos);
    for (let end; pos >= 0 && (end = step(pos)) > pos;) pos = peg$skipItems(loop, end);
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
    const answer = peg$answerAt(id, pos);
    if (answer) return agrees(answer[0]) ? answer[1] : peg$refusedLastWord(pos, readsLabels, isReserving);
    // Code that the parse did not reach is taken to agree. A correction leads to such code in `!Reserved Name`, where
    // agreeing would refuse every name.
    return peg$retrace.assumed && peg$retrace.lookaheads > 0 ? -1 : pos;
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
    if (pos < state.horizon && info.startsWith?.test(peg$input.charAt(pos)) === false) return -1;
    if (info.isMemoized && !state.memo.has(info)) state.memo.set(info, new Map());
    const memo = state.memo.get(info);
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
    if (visit.end < 0 && info.displayName && state.miss === visit.before)
      peg$missed(pos, peg$other(info.displayName), [{ text: info.displayName }]);
    state.visit = visit.outer;
    // Misses refer to visits, so this link would keep every earlier miss in memory.
    visit.before = undefined;
    memo?.set(key, visit.end);
    return peg$noteBlanks(info, pos, visit.end);
  };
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
