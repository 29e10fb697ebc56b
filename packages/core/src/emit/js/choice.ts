import type { Choice, Expression } from "../../ir/nodes.ts";
import { cannotFail, children, isTerminal } from "../../ir/walk.ts";
import { negate } from "../char-tests.ts";
import { at, block, type Fragment, js } from "../template.ts";
import { Exit, type Frame, type Match, type Site } from "./frame.ts";
import { takesCodePoint } from "./terminals.ts";

/** Writes an alternative, and what has to happen after it has matched. */
export type Conclude = (alternative: Expression, site: Site, isLast: boolean) => Fragment;

export function matchChoice(node: Choice, site: Site, frame: Frame): Match {
  const guard = node.guards?.[0];
  if (node.alternatives.length === 1 && guard) {
    const test = site.fail.when(
      negate(frame.test(frame.context.chars.inSet(guard.chars))),
      frame.context.report(guard.expected, "pos"),
    );
    const match = frame.match(node.alternatives[0]!, site);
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
  return { code: [site.wantsValue && frame.declare(result), code], value: result };
}

export function tryInTurn(
  { alternatives, guards = [] }: Choice,
  site: Site,
  frame: Frame,
  conclude: Conclude,
): Fragment {
  const { context } = frame;
  const goesBack = alternatives.slice(0, -1).some((each) => mayFailFurtherOn(each) && !cannotFail(each));
  const [start, markStart] = goesBack ? frame.mark(site) : [site.start];
  const sharesChar = guards.filter(Boolean).length > 1;
  const char = sharesChar ? frame.variable("char") : frame.currentChar;

  const attempt = (alternative: Expression, index: number): Fragment => {
    const guard = guards[index];
    const test = guard && frame.test(context.chars.inSet(guard.chars), char);
    const report = guard && context.report(guard.expected, "pos");
    if (index === alternatives.length - 1) {
      return [
        test && site.fail.when(negate(test), report),
        conclude(alternative, { fail: site.fail, wantsValue: site.wantsValue, start }, true),
      ];
    }
    const label = frame.blockLabel("attempt");
    const fail = new Exit(`break ${label};`);
    const body = conclude(alternative, { fail, wantsValue: site.wantsValue, start }, false);
    const goBack = fail.uses > 0 && mayFailFurtherOn(alternative) && `pos = ${start};`;
    const tried = fail.uses > 0 ? [block(`${label}:`, body), goBack] : body;
    if (!test) return at(alternative.location, tried);
    const guarded = block(`if (${test})`, tried);
    return at(alternative.location, report ? js`${guarded} else ${report}` : guarded);
  };
  const attempts = alternatives.map((alternative, index) => frame.scoped(() => attempt(alternative, index)));
  return [markStart, sharesChar && frame.declare(char, frame.currentChar), attempts];
}

/** Whether `pos` may have changed by the time that the code for `node` fails. */
export function mayFailFurtherOn(node: Expression): boolean {
  if (isTerminal(node)) return takesCodePoint(node);
  switch (node.kind) {
    case "constant":
    case "advance":
    case "report":
      return false;
    case "sequence": {
      const steps = node.items.filter(({ kind }) => kind !== "report");
      return steps.length > 1 || steps.some(mayFailFurtherOn);
    }
    case "choice":
      return mayFailFurtherOn(node.alternatives.at(-1)!);
    case "text":
    case "named":
    case "bind":
      return children(node).some(mayFailFurtherOn);
    case "action":
    case "call":
    case "fold":
    case "foreign":
    case "intrinsic":
    case "lookahead":
    case "predicate":
    case "recover":
    case "repeat":
    case "seed":
      return true;
  }
}
