// Lookaheads and display names: the expressions inside which failures are not reported.
import { isTerminal } from "../../ir/kinds.ts";
import type { Lookahead, Named } from "../../ir/nodes.ts";
import { block, type Fragment, isEmpty, js } from "../template.ts";
import { mayFailFurtherOn } from "./choice.ts";
import { Exit, type Frame, type Match, type Site } from "./frame.ts";
import { takesCodePoint, terminalTest } from "./terminals.ts";

export function matchNamed(node: Named, site: Site, frame: Frame): Match {
  const [mute, unmute] = muting(node, frame);
  const [start, markStart] =
    node.isSuppressed || !mayFailFurtherOn(node.expression) ? [site.start] : frame.mark(site);
  const onFailure = (): Fragment => [unmute, frame.reportFailure(node, start)];
  const match = withFailureHandler(frame, { ...site, start }, onFailure, (inner) =>
    frame.match(node.expression, inner),
  );
  return { ...match, code: [markStart, mute, match.code, unmute] };
}

export function matchLookahead(node: Lookahead, site: Site, frame: Frame): Match {
  if (isTerminal(node.expression) && !takesCodePoint(node.expression)) {
    const { holds, fails } = terminalTest(node.expression, frame);
    return { code: site.fail.when(node.negated ? holds : fails), value: "undefined" };
  }
  const [mute, unmute] = muting(node, frame);
  const [start, markStart] =
    !node.negated || mayFailFurtherOn(node.expression) ? frame.mark(site) : [site.start];
  const goBack = markStart !== undefined || site.start !== undefined ? `pos = ${start};` : undefined;
  const look = (fail: Exit): Match =>
    frame.match(node.expression, { fail, wantsValue: false, start, chars: site.chars });

  if (!node.negated) {
    const match = withFailureHandler(frame, { ...site, wantsValue: false }, unmute, ({ fail }) => look(fail));
    return { code: [markStart, mute, match.code, unmute, goBack], value: "undefined" };
  }
  const label = frame.blockLabel("not");
  const attempt = block(`${label}:`, [look(new Exit(`break ${label};`)).code, unmute, site.fail.take()]);
  return {
    code: [markStart, mute, attempt, unmute, mayFailFurtherOn(node.expression) && goBack],
    value: "undefined",
  };
}

function muting({ needsNoMuting }: Named | Lookahead, frame: Frame): [mute?: Fragment, unmute?: Fragment] {
  if (needsNoMuting) return [];
  const { runtime } = frame.context;
  const saved = frame.variable("furthest");
  const failPos = runtime.use("peg$maxFailPos");
  return [
    [frame.declare(saved, failPos), `${failPos} = ${runtime.use("peg$MUTED")};`],
    `${failPos} = ${saved};`,
  ];
}

/**
 * Emits `onFailure` once, on the way to `site.fail`. If `onFailure` is a function, it is called only if the code can
 * fail.
 */
export function withFailureHandler(
  frame: Frame,
  site: Site,
  onFailure: Fragment | (() => Fragment),
  write: (site: Site) => Match,
): Match {
  const fail = new Exit(undefined);
  // The labels are taken first, so that no inner block gets the same names.
  const matched = frame.blockLabel("matched");
  const failed = frame.blockLabel("failed");
  const match = write({ ...site, fail });
  if (fail.uses === 0) return match;
  const handler = typeof onFailure === "function" ? onFailure() : onFailure;
  if (isEmpty(handler) || fail.uses === 1) {
    fail.forwardTo(site.fail, handler);
    return match;
  }
  const result = site.wantsValue ? frame.variable("value") : "undefined";
  fail.statement.fragment = `break ${failed};`;
  return {
    code: js`
      ${site.wantsValue && frame.declare(result)}
      ${matched}: {
        ${failed}: {
          ${match.code}
          ${site.wantsValue && `${result} = ${match.value};`}
          break ${matched};
        }
        ${handler}
        ${site.fail.take()}
      }
    `,
    value: result,
    isVariable: site.wantsValue,
  };
}
