// `analyze`, and the `complete` that goes with it. See docs/architecture.md.

interface peg$Edit {
  start: number;
  end: number;
  text: string;
}

interface peg$Node {
  rule: string;
  start: number;
  end: number;
  label?: string;
  children: peg$Node[];
}

interface peg$Token {
  start: number;
  end: number;
  kind: string;
  rule: string;
}

interface peg$Analysis {
  tree: peg$Node;
  tokens: peg$Token[];
  errors: peg$SyntaxError[];
}

declare let peg$parse: (input: string, options: peg$Options) => peg$Value;

/** An initializer that throws, as for want of builders, is left out of a second try. `match` gets what it threw. */
function peg$despiteInitializer<T>(match: (failure?: { hasThrown: true; thrown: unknown }) => T): T {
  try {
    return match();
  } catch (thrown) {
    return match({ hasThrown: true, thrown });
  }
}

/** `given` is the input as it was before the initializer. Gives the text to match. */
function peg$beginAnalysis(given: string): string {
  peg$checkInput();
  peg$effort = { spent: 0, ample: 1e6 + 20 * given.length, most: 2e7 + 40 * given.length };
  peg$document = { text: given, nextBreak: 0, offsetOf: (pos) => Math.min(pos, given.length) };
  if (peg$with.changedInput) peg$document.offsetOf = peg$align(given, peg$input);
  return peg$input;
}

function peg$analyzeInput(given: string, thrownEarly: unknown): peg$Analysis {
  const text = peg$beginAnalysis(given);
  const first = peg$scout(text, true);
  const { edits, errors } = peg$mend(text, first, false);
  peg$effort!.spent = 0;
  const final = edits.length > 0 ? peg$scout(peg$edited(text, edits), true) : first;
  const { tree, tokens } = peg$buildTree(final.tree(), edits, text.length);

  // The parser's own rules get further than the outline does, so they have the last word.
  if (first.exhaustion) return { tree, tokens, errors: peg$errorsOfParse(given) ?? errors };

  // `parse` ends at the first error that code raises, even in a branch that would have been given up.
  const [raised] =
    thrownEarly instanceof peg$SyntaxError ? [{ thrown: thrownEarly, start: 0, end: 0 }] : first.thrown;
  const firstError = raised && peg$asError(raised, peg$offsetsBefore([]));
  // A failure that follows at once on such an error is the same mistake.
  const failures = errors.filter(({ location }) => !raised || !peg$isNear(raised, location.start.offset));
  const others = peg$codeErrors(final.thrown, edits, raised);
  const [head, ...rest] = [...(firstError ? [firstError] : []), ...failures, ...others];
  rest.sort((a, b) => a.location.start.offset - b.location.start.offset);
  return { tree, tokens, errors: head ? [head, ...rest] : [] };
}

function peg$isNear({ start, end }: peg$Thrown, pos: number): boolean {
  return pos >= start && peg$piecesOf(peg$input, end, pos, 2).length < 2;
}

/** What code has raised on the mended text. An error about a match that holds a repair or an earlier error is left out. */
function peg$codeErrors(
  all: peg$Thrown[],
  edits: peg$Edit[],
  first: peg$Thrown | undefined,
): peg$SyntaxError[] {
  const offsets = peg$offsetsBefore(edits);
  const earlier: Omit<peg$Edit, "text">[] = first ? [first] : [];
  return all.flatMap(({ thrown, ...span }) => {
    const [start, end] = [
      offsets.ofStart(span.start),
      Math.max(offsets.ofEnd(span.end), offsets.ofStart(span.start)),
    ];
    const isCaused =
      edits.some((edit) => edit.start <= end && edit.end >= start) ||
      earlier.some((other) => other.start === start || (other.start < end && other.end > start));
    earlier.push({ start, end });
    return isCaused ? [] : peg$asError({ thrown, start, end }, offsets);
  });
}

function peg$edited(text: string, edits: peg$Edit[]): string {
  const parts = edits.map(
    (edit, index) => text.substring(edits[index - 1]?.end ?? 0, edit.start) + edit.text,
  );
  return parts.join("") + text.substring(edits[edits.length - 1]!.end);
}

/** Undefined if the grammar's code throws something of its own. */
function peg$errorsOfParse(text: string): peg$SyntaxError[] | undefined {
  try {
    peg$parse(text, peg$options);
    return [];
  } catch (thrown) {
    return thrown instanceof peg$SyntaxError ? [thrown] : undefined;
  }
}

/** What code has thrown, as an error of the text as it was given. */
function peg$asError({ thrown, start, end }: peg$Thrown, { ofStart, ofEnd }: peg$Offsets): peg$SyntaxError {
  if (!(thrown instanceof peg$SyntaxError && thrown.location?.end))
    return new peg$SyntaxError(
      `${(thrown as Error | undefined)?.message ?? thrown}`,
      null,
      null,
      peg$locateGiven(start, end),
    );
  const from = ofStart(thrown.location.start.offset);
  return Object.assign(thrown, {
    location: peg$locateGiven(from, Math.max(ofEnd(thrown.location.end.offset), from)),
  });
}

function peg$completeInput(given: string): peg$Completion[] {
  const text = peg$beginAnalysis(given);
  const { excerpt } = peg$mend(text, peg$scout(text), true);
  const offsetOf = (pos: number): number => peg$document.offsetOf(peg$origin(excerpt, pos));
  peg$input = excerpt.text;
  return (peg$unlessExhausted(peg$completionsAtEnd) ?? []).map(([{ expected, offset }, miss]) => ({
    expected,
    offset: offsetOf(offset),
    within: peg$openRules(miss, offsetOf),
  }));
}

function peg$openRules(miss: peg$Miss, offsetOf: (pos: number) => number): peg$Completion["within"] {
  const rules = [];
  let labels: [string, string][] = [];
  for (let [visit, last] = [miss.visit, miss.last]; visit; [visit, last] = [visit.outer, visit.previous]) {
    for (; last; last = last.previous)
      if (last.info === peg$LABEL)
        labels.unshift([
          last.label!,
          peg$document.text.substring(offsetOf(last.start), offsetOf(last.end)).trim(),
        ]);
    if (visit.info.name === undefined) continue;
    rules.unshift({
      rule: visit.info.name,
      start: offsetOf(visit.start),
      labels: Object.fromEntries(labels),
    });
    labels = [];
  }
  return rules;
}
