import { type CharSet, isSubset, NO_CHARS, rangesOf } from "../../ir/char-set.ts";
import { isEmptyMatch, isOpaque, isTerminal, isWrapper } from "../../ir/kinds.ts";
import type { Choice, Expression, Guard } from "../../ir/nodes.ts";
import { cannotFail, standsStill } from "../../ir/walk.ts";
import { addTo } from "../../support/collections.ts";
import { at, block, type Fragment } from "../template.ts";
import { Exit, type Frame, type Match, type Site } from "./frame.ts";
import { takesCodePoint } from "./terminals.ts";

/** Writes an alternative, and what has to happen after it has matched. */
export type Conclude = (alternative: Expression, site: Site, isLast: boolean) => Fragment;

/** With fewer different guards, a chain of tests is as fast as a `switch`. */
const MIN_CASES = 6;
/** The codes that one guard may list in a `switch`. */
const MAX_LABELS = 3;

export function matchChoice(node: Choice, site: Site, frame: Frame): Match {
  const guard = node.guards?.[0];
  if (node.alternatives.length === 1 && guard) {
    const test =
      !passes(site, guard) &&
      site.fail.when(frame.isAt(guard.chars).fails, frame.context.report(guard.expected, "pos"));
    const match = frame.match(node.alternatives[0]!, { ...site, chars: narrow(site, guard) });
    return { ...match, code: [test, match.code] };
  }
  const result = site.wantsValue ? frame.variable(site.name ?? "value") : "undefined";
  const code = frame.scoped(() => {
    const label = frame.blockLabel("choice");
    const attempts = tryInTurn(node, site, frame, (alternative, inner, isLast) => {
      const match = frame.match(alternative, inner);
      return [match.code, site.wantsValue && `${result} = ${match.value};`, !isLast && `break ${label};`];
    });
    return block(`${label}:`, attempts);
  });
  return {
    code: [site.wantsValue && frame.declare(result), code],
    value: result,
    isVariable: site.wantsValue,
  };
}

export function tryInTurn(
  { alternatives, guards = [] }: Choice,
  site: Site,
  frame: Frame,
  conclude: Conclude,
): Fragment {
  const { wantsValue } = site;
  const last = alternatives.length - 1;
  const goesBack = alternatives.slice(0, -1).some((each) => mayFailFurtherOn(each) && !cannotFail(each));
  const [start, markStart] = goesBack ? frame.mark(site) : [site.start];

  /** Falls through, with `pos` where it was, if the alternative fails. */
  function attempt(index: number): Fragment {
    const alternative = alternatives[index]!;
    return frame.scoped(() => {
      const label = frame.blockLabel("attempt");
      const fail = new Exit(`break ${label};`);
      const body = conclude(
        alternative,
        { fail, wantsValue, start, chars: narrow(site, guards[index]) },
        false,
      );
      const goBack = mayFailFurtherOn(alternative) && `pos = ${start};`;
      return at(alternative.location, fail.uses > 0 ? [block(`${label}:`, body), goBack] : body);
    });
  }

  function guardedAttempt(index: number): Fragment {
    const guard = guards[index];
    const code = attempt(index);
    if (!guard || passes(site, guard)) return code;
    return at(alternatives[index]!.location, block(`if (${frame.isAt(guard.chars).holds})`, code));
  }

  const parts: Fragment[] = [markStart];
  for (let index = 0; index < last;) {
    const cases = casesFrom(index, guards);
    let end = index;
    for (const { length } of cases.values()) end += length;
    if (cases.size >= MIN_CASES) {
      const clauses = [...cases].map(([set, members]) =>
        block(caseLabels(set), [members.map(attempt), "break;"]),
      );
      parts.push(block(`switch (${frame.codeAt()})`, clauses));
      index = end;
    } else {
      // The whole run at once: to look for a new one from each of its members would take quadratic time.
      do parts.push(guardedAttempt(index));
      while (++index < end);
    }
  }
  const guard = guards[last];
  if (guard && !passes(site, guard))
    parts.push(site.fail.when(frame.isAt(guard.chars).fails, frame.context.report(guard.expected, "pos")));
  const inner = { fail: site.fail, wantsValue, start, chars: narrow(site, guard) };
  return [parts, frame.scoped(() => conclude(alternatives[last]!, inner, true))];
}

const passes = ({ chars }: Site, guard: Guard): boolean =>
  chars !== undefined && isSubset(chars, guard.chars);

const narrow = ({ chars }: Site, guard: Guard | undefined): CharSet | undefined =>
  guard && chars !== undefined ? guard.chars & chars : (guard?.chars ?? chars);

/** The longest run of alternatives whose guards are small, and either equal or disjoint, so that they can be grouped. */
function casesFrom(first: number, guards: readonly (Guard | undefined)[]): Map<CharSet, number[]> {
  const cases = new Map<CharSet, number[]>();
  if (guards.length - first <= MIN_CASES) return cases;
  let taken = NO_CHARS;
  for (let index = first; index < guards.length - 1 && guards[index]; index++) {
    const { chars } = guards[index]!;
    if (!cases.has(chars) && (chars & taken || chars === NO_CHARS || codesOf(chars).length > MAX_LABELS))
      break;
    addTo(cases, chars, index);
    taken |= chars;
  }
  return cases;
}

function codesOf(set: CharSet): number[] {
  return rangesOf(set).flatMap(([low, high]) =>
    Array.from({ length: high - low + 1 }, (_, index) => low + index),
  );
}

const caseLabels = (set: CharSet): string =>
  codesOf(set)
    .map((code) => `case ${code}:`)
    .join(" ");

/** Whether `pos` may have changed by the time that the code for `node` fails. */
export function mayFailFurtherOn(node: Expression): boolean {
  if (isTerminal(node)) return takesCodePoint(node);
  if (isWrapper(node)) return node.kind === "action" || mayFailFurtherOn(node.expression);
  if (node.kind === "constant" || node.kind === "report") return false;
  if (isEmptyMatch(node) || isOpaque(node)) return true;
  switch (node.kind) {
    case "sequence": {
      const steps = node.items.filter((item) => !standsStill(item));
      return steps.length > 1 || steps.some(mayFailFurtherOn);
    }
    case "choice":
      return mayFailFurtherOn(node.alternatives.at(-1)!);
    case "call":
    case "lookahead":
    case "repeat":
      return true;
  }
}
