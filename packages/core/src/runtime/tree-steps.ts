// With `editor: true`, a retrace also keeps what it matches. A visit that has matched points at its last child and at
// the sibling before it. These lists never change, so backtracking only has to put `peg$last` back.

/** The latest of the matches inside the open visit. */
let peg$last: peg$Visit | undefined = undefined;

/** What is being matched. Past a phrase, only a visit of a later region is kept: a blank in a token, a comment in a blank. */
let peg$region = 0;
const peg$PHRASE = 0;
const peg$TOKEN = 1;
const peg$BLANK = 2;
/** Inside a comment or a lookahead. */
const peg$HIDDEN = 3;

/** What a mark in a list of siblings stands for: a terminal, the text of a label, and the items of a loop. */
const peg$TERMINAL: peg$RuleInfo = { noun: "", kind: "%fixed" };
const peg$LABEL: peg$RuleInfo = { noun: "" };
const peg$ITEMS: peg$RuleInfo = { noun: "" };

function peg$newVisit(info: peg$RuleInfo, start: number, end: number, label?: string): peg$Visit {
  return {
    info,
    start,
    textStart: start,
    end,
    outer: peg$retrace.visit,
    before: undefined,
    previous: peg$last,
    last: undefined,
    label,
  };
}

/** Adds a match that was made elsewhere to the siblings. Gives its end. */
function peg$adopt({ info, start, end, last }: peg$Visit, label?: string): number {
  (peg$last = peg$newVisit(info, start, end, label)).last = last;
  return end;
}

/** Notes a terminal that is a token by itself. Gives `end`. */
function peg$matched(start: number, end: number): number {
  if (peg$region === peg$PHRASE) peg$last = peg$newVisit(peg$TERMINAL, start, end);
  return end;
}

/** Notes where a scout has failed, and what it had matched. Gives -1. */
function peg$stopped(pos: number): number {
  const state = peg$retrace;
  if (pos >= state.furthest && state.lookaheads === 0) {
    state.furthest = pos;
    state.furthestVisit = state.visit;
    state.furthestLast = peg$last;
  }
  return -1;
}

interface peg$Match {
  end: number;
  visit: peg$Visit | undefined;
  value: peg$Value;
  /** The clock of the retrace before and after the match. */
  began: number;
  ended: number;
}

function peg$stepRule$editor(info: peg$RuleInfo, body: peg$Rule): peg$Rule {
  const { startsWith, isMemoized, isBlank, kind } = info;
  const inside = kind === "comment" ? peg$HIDDEN : isBlank ? peg$BLANK : kind ? peg$TOKEN : peg$PHRASE;
  return (pos, label) => {
    const state = peg$retrace;
    if (pos < state.horizon && startsWith && !peg$isAt(pos, startsWith)) return peg$stopped(pos);
    const region = peg$region;
    const isKept = region === peg$PHRASE || inside > region;
    if (state.isScouting && !isKept && !isMemoized) return body(pos);
    if (isMemoized) {
      const known = peg$recall(info, pos, label);
      if (known !== undefined) return known;
    }

    const visit = (state.visit = peg$newVisit(info, pos, -1, label));
    const began = state.clock;
    visit.before = state.miss;
    peg$last = undefined;
    if (inside > region) peg$region = inside;
    const end = (visit.end = body(pos));
    if (end < 0 && !state.isScouting) peg$missedByName(visit);
    state.visit = visit.outer;
    visit.before = undefined;
    visit.last = peg$last;
    peg$region = region;
    // White space is of interest only where it has to be trimmed from a token.
    const hasContent =
      visit.last !== undefined || (isKept && (inside !== peg$BLANK || (region === peg$TOKEN && end > pos)));
    peg$last = end >= 0 && hasContent ? visit : visit.previous;
    if (isMemoized) {
      const match = {
        end,
        visit: peg$last === visit ? visit : undefined,
        value: peg$value,
        began,
        ended: state.clock,
      };
      peg$matchesOf(info).set(peg$matchKey(pos), match);
    }
    return isBlank ? peg$noteBlanks(info, pos, end) : end;
  };
}

function peg$matchesOf(info: peg$RuleInfo): Map<unknown, peg$Match> {
  const { memo } = peg$retrace;
  return memo.get(info) ?? memo.set(info, new Map()).get(info)!;
}

function peg$matchKey(pos: number): unknown {
  return peg$keyAt(peg$retrace.lookaheads > 0 ? ~pos : 4 * pos + peg$region);
}

/** Gives the end of a memoized match, unless code has changed state since it began, or values since it ended. */
function peg$recall(info: peg$RuleInfo, pos: number, label: string | undefined): number | undefined {
  const match = peg$matchesOf(info).get(peg$matchKey(pos));
  if (!match) return undefined;
  const { end, visit, value } = match;
  if (peg$with.changingCode) {
    const { lastWrite, lastMutation } = peg$retrace;
    if (lastWrite > match.began || (lastMutation > match.ended && end >= 0 && Object(value) === value)) {
      const { effort } = peg$retrace;
      if (effort && (effort.spent += 10) > effort.most)
        throw new Error("The input needs too much backtracking.");
      return undefined;
    }
  }
  peg$value = value;
  if (visit) peg$adopt(visit, label);
  return peg$noteBlanks(info, pos, end);
}

/** A completion needs the text of each label. The name is also that of the node, if `inner` is a rule. */
function peg$stepBind(name: string, inner: peg$Rule): peg$Rule {
  return (pos) => {
    const before = peg$last;
    const end = inner(pos, name);
    if (end < 0 || !peg$retrace.isCompleting) return end;
    // A left operand was matched before its label is reached.
    const start = peg$last && peg$last !== before ? Math.min(peg$last.start, pos) : pos;
    peg$last = peg$newVisit(peg$LABEL, start, end, name);
    return end;
  };
}

/** The left operand of an operator: all that the rule has matched so far becomes a node of that rule. */
function peg$stepSeed(pos: number, label?: string): number {
  const { info, start } = peg$retrace.visit!;
  if (peg$region !== peg$PHRASE) return pos;
  const last = peg$last;
  peg$last = undefined;
  return peg$adopt({ ...peg$newVisit(info, start, pos), last }, label);
}

/** As `peg$grow`, with the node as a part of the seed. */
function peg$stepGrow(rule: peg$Rule, cycle: number): peg$Rule {
  const grow = peg$grow((pos) => {
    const last = peg$last;
    const end = rule(pos);
    peg$value = [peg$value, peg$last === last ? undefined : peg$last];
    peg$last = last;
    return end;
  }, cycle);
  return (pos, label) => {
    const end = grow(pos);
    if (end < 0) return -1;
    const [value, visit] = peg$value;
    peg$value = value;
    return visit ? peg$adopt(visit, label) : end;
  };
}

/** A choice in which a scout tries only the alternatives that can begin with the next character. */
function peg$stepDispatch(guards: (RegExp | undefined)[], ...alternatives: peg$Rule[]): peg$Rule {
  const inTurn = peg$stepFirst(...alternatives);
  const byCode: peg$Rule[][] = [];
  return (pos) => {
    if (!peg$retrace.isScouting || pos >= peg$input.length) return inTurn(pos);
    const code = Math.min(peg$input.charCodeAt(pos), 128);
    const possible =
      byCode[code] ||
      (byCode[code] = alternatives.filter((_, index) => guards[index]?.test(peg$input[pos]!) !== false));
    for (let index = 0; index < possible.length; index++) {
      const end = possible[index]!(pos);
      if (end >= 0) return end;
    }
    return peg$stopped(pos);
  };
}

/** The item of a loop. Inside a token or a blank, a scout takes a whole run of `chars` as one. */
function peg$stepScan(chars: peg$Value, item: peg$Rule): peg$Rule {
  return (pos) => {
    let end = pos;
    if (peg$retrace.isScouting && peg$region !== peg$PHRASE) while (peg$isAt(end, chars)) end++;
    return end > pos ? end : item(pos);
  };
}

/** Notes the end of an item that is not the first of its loop. `ends` is what this gave for the item before. */
function peg$noteItem(ends: number[] | undefined, start: number, end: number): number[] | undefined {
  if (ends) {
    ends.push(end);
    return ends;
  }
  if (peg$region !== peg$PHRASE) return undefined;
  peg$last = peg$newVisit(peg$ITEMS, start, end);
  return (peg$last.itemEnds = [end]);
}
