// What an outline is made of: one function for each kind of expression, which gives a rule that retraces it.

function peg$literalPhrase(literal: string, text: string): peg$Phrase {
  return /^([ \t\r\n]|\r\n)$/.test(literal) ? { text, kind: "space", literal } : { text, literal };
}

function peg$traceLiteral(text: string, ignoreCase: boolean, phrase: string): peg$Rule {
  const expected: peg$Expectation = { type: "literal", text, ignoreCase };
  const phrases = [peg$literalPhrase(text, phrase)];
  return (pos) => {
    const matches = ignoreCase
      ? peg$input.substring(pos, pos + text.length).toLowerCase() === text.toLowerCase()
      : peg$input.startsWith(text, pos);
    return matches ? pos + text.length : peg$missed(pos, expected, phrases);
  };
}

function peg$traceClass(pattern: RegExp, expected: peg$Expectation, ...phrases: peg$Phrase[]): peg$Rule {
  return (pos) => {
    const [char = ""] = peg$input.substring(pos, pos + (pattern.unicode ? 2 : 1));
    return pattern.test(char) ? pos + char.length : peg$missed(pos, expected, phrases);
  };
}

/** A keyword that the grammar spells out, or follows with a lookahead, is missed as a whole. */
function peg$traceWord(text: string, ignoreCase: boolean, phrase: string, letters: peg$Rule): peg$Rule {
  return (pos) => {
    const { doubts } = peg$retrace;
    const end = peg$traceMuted(letters, pos);
    if (peg$retrace.lookaheads === 0) peg$retrace.doubts = doubts;
    return end < 0
      ? peg$missed(pos, { type: "literal", text, ignoreCase }, [peg$literalPhrase(text, phrase)])
      : end;
  };
}

function peg$traceMuted(rule: peg$Rule, pos: number): number {
  peg$retrace.lookaheads++;
  const end = rule(pos);
  peg$retrace.lookaheads--;
  return end;
}

function peg$traceEnd(pos: number): number {
  // Nothing that is typed next can come after the end.
  if (peg$retrace.isCut || (peg$retrace.isCompleting && peg$retrace.lookaheads === 0)) return -1;
  return pos < peg$input.length
    ? peg$missed(pos, { type: "end" }, [{ text: "end of input", kind: "end" }])
    : pos;
}

function peg$traceLookahead(negated: boolean, inner: peg$Rule): peg$Rule {
  return (pos) => {
    const { doubts, lookaheads } = peg$retrace;
    const end = peg$traceMuted(inner, pos);
    if (end < 0 === negated) return pos;
    // It has run out of input, so what it waits for is on offer.
    if (!negated && lookaheads === 0 && peg$retrace.doubts > doubts) inner(pos);
    // A reserved word where a name should be.
    return negated && /^\w\w+$/.test(peg$input.substring(pos, end)) ? peg$rejected(pos, end) : -1;
  };
}

/** If the rule has matched just one word, which is not allowed, then the rule is what is missing. */
function peg$rejected(pos: number, end: number): -1 {
  const { visit, lookaheads } = peg$retrace;
  const isWholeRule =
    visit && (pos === end || pos === visit.start) && /^\S+\s*$/.test(peg$input.substring(visit.start, end));
  if (!isWholeRule || lookaheads > 0) return -1;
  const { noun, category, displayName } = visit.info;
  peg$retrace.miss = visit.before;
  return peg$missed(visit.start, peg$other(displayName ?? noun), [
    { text: displayName ?? peg$withArticle(noun, category) },
  ]);
}

function peg$traceAll(...items: peg$Rule[]): peg$Rule {
  return (pos) => {
    const { trail } = peg$retrace;
    for (let index = 0; index < items.length && pos >= 0; index++) {
      const start = pos;
      pos = items[index]!(pos);
      if (pos > start) peg$retrace.trail = { start, end: pos, earlier: peg$retrace.trail };
    }
    peg$retrace.trail = trail;
    return pos;
  };
}

/** Where more input could overturn a lookahead in the alternative that matched, the later ones have offers too. */
function peg$traceFirst(...alternatives: peg$Rule[]): peg$Rule {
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
function peg$traceRepeat(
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

function peg$traceFold(loop: number, base: peg$Rule, step: peg$Rule): peg$Rule {
  return (pos) => {
    pos = base(pos);
    for (let end; pos >= 0 && (end = step(pos)) > pos;) pos = peg$skipItems(loop, end);
    return pos;
  };
}

/** Code that was not reached in the parse is taken to agree. */
function peg$traceCode(id: number, agrees: (result: peg$Value) => boolean): peg$Rule {
  return (pos) => {
    const answer = peg$answerAt(id, pos);
    return !answer ? pos : agrees(answer[0]) ? answer[1] : peg$rejected(pos, pos);
  };
}

/** For a bound or an imported parser, whose result is a number. */
function peg$traceNumber(id: number, otherwise: number): peg$Rule {
  return (pos) => (peg$answerAt(id, pos)?.[0] ?? otherwise) | 0;
}

function peg$traceRule(info: peg$RuleInfo, body: peg$Rule): peg$Rule {
  return (pos) => {
    const state = peg$retrace;
    if (pos < state.horizon && info.startsWith?.test(peg$input.charAt(pos)) === false) return -1;
    if (info.isMemoized && !state.memo.has(info)) state.memo.set(info, new Map());
    const memo = state.memo.get(info);
    const key = state.lookaheads > 0 ? ~pos : pos;
    if (memo?.has(key)) return memo.get(key)!;

    const visit: peg$Visit = (state.visit = {
      info,
      start: pos,
      end: -1,
      outer: state.visit,
      before: state.miss,
    });
    visit.end = body(pos);
    if (visit.end < 0 && info.displayName && state.miss === visit.before)
      peg$missed(pos, peg$other(info.displayName), [{ text: info.displayName }]);
    state.visit = visit.outer;
    // Or each miss would keep all earlier ones alive.
    visit.before = undefined;
    memo?.set(key, visit.end);
    return visit.end;
  };
}

function peg$traceRecover(attempt: peg$Rule): peg$Rule {
  return (pos) => {
    const state = peg$retrace;
    const recovery = peg$recoveryFrom(pos);
    if (recovery?.start !== pos) return attempt(pos);
    if (!state.isCompleting) return peg$failsAlone(attempt, recovery) ? recovery.end : attempt(pos);

    const offers = state.offers.length;
    const end = attempt(pos);
    // What is still being typed is not over, even if the recovery took the end of the input for its end.
    const isUnfinished =
      recovery.end >= peg$input.length && (!recovery.isSynced || state.offers.length > offers);
    return end >= 0 || isUnfinished ? end : recovery.end;
  };
}

/** Retraces an attempt that the parse may have recovered from on its own, so that no other miss gets in. */
function peg$failsAlone(attempt: peg$Rule, { start, failPos }: peg$Recovered): boolean {
  const state = peg$retrace;
  const { miss, memo, horizon, canSkip } = state;
  const retrace = (mode: Partial<peg$Retrace>): boolean => {
    Object.assign(state, { miss: undefined, memo: new Map() }, mode);
    return attempt(start) < 0;
  };
  const fails = retrace({ horizon: failPos - peg$MAX_WORD });
  if (fails && !state.miss) retrace({ horizon: start, canSkip: false });
  if (fails) state.recovered.set(start, state.miss);
  Object.assign(state, { miss, memo, horizon, canSkip });
  return fails;
}

/** The first error that was recovered from at `pos` or after it. */
function peg$recoveryFrom(pos: number): peg$Recovered | undefined {
  const errors = peg$errors || [];
  let low = 0;
  for (let high = errors.length; low < high;) {
    const middle = (low + high) >> 1;
    if (errors[middle]!.start < pos) low = middle + 1;
    else high = middle;
  }
  return errors[low];
}
