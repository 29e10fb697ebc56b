import type { Effects } from "../analyze/effects.ts";
import type { Retry } from "../analyze/retries.ts";
import { type Diagnostic, diagnostic } from "../diagnostics/diagnostic.ts";
import { callGraph } from "../ir/call-graph.ts";
import type { Code, Expression, Program, Rule } from "../ir/nodes.ts";
import { children, codeOf, descendants, nodesIn } from "../ir/walk.ts";
import { memoize } from "../support/collections.ts";

const MOST_STEPS = 1000;

/** Warns where effects or mutation keep the result of a rule from being reused, once for each rule. */
export function* reportBlockedReuse(
  program: Program,
  retries: Retry[],
  effects: Effects,
): Iterable<Diagnostic> {
  if (retries.length === 0) return;
  const isEffectful = (code: Code): boolean => effects.of(code) === "effectful";
  const effectOfCall = findInCallees(program, isEffectful);
  const mutatorsOf = memoize((rule: Rule) => effects.mutatorsOf(new Set([rule])));
  const reported = new Set<Rule>();

  for (const { branch, isLookahead, first, again } of retries) {
    const { rule } = again;
    if (reported.has(rule)) continue;
    const between = runsBeforeGivingUp(branch, first, isLookahead);
    const spoils = (code: Code): boolean =>
      isEffectful(code) || (effects.of(code) === "mutating" && mutatorsOf(rule).has(code));
    const captured = rule.parameters[0];
    const culprit =
      [first, ...between].map(effectOfCall).find(Boolean) ?? between.flatMap(codeOf).find(spoils);
    if (!culprit && !captured) continue;
    reported.add(rule);
    const doing =
      culprit && isEffectful(culprit) ? "may have a side effect" : `may change the value of "${rule.name}"`;
    const cause = captured
      ? {
          message: "An argument reads this label, so the result depends on more than the place",
          location: captured.location,
        }
      : {
          message: `This code ${doing}; with the option "cache" it runs once for each place`,
          location: culprit!.script.location,
        };
    yield diagnostic("exponential-time", again.location, { name: rule.name }, [
      { message: "It is first tried here", location: first.location },
      cause,
    ]);
  }
}

/** The nearest code that `test` accepts, in the rules that a call leads to. */
function findInCallees(
  program: Program,
  test: (code: Code) => boolean,
): (node: Expression) => Code | undefined {
  const nearest = new Map<Rule, Code>();
  for (const rule of program.rules) {
    const code = nodesIn(rule).flatMap(codeOf).find(test);
    if (code) nearest.set(rule, code);
  }
  const { callers } = callGraph(program);
  for (const [rule, code] of nearest)
    for (const caller of callers(rule)) if (!nearest.has(caller)) nearest.set(caller, code);
  return (node) => (node.kind === "call" ? nearest.get(node.rule) : undefined);
}

/**
 * The nodes that can finish after `call` and before `branch` is given up. Once its last item has matched, a branch
 * is not given up any more, unless it is a lookahead.
 */
function runsBeforeGivingUp(branch: Expression, call: Expression, isLookahead: boolean): Expression[] {
  const seen = new Set<Expression>();
  function search(node: Expression, isLast: boolean): Expression[] | undefined {
    if (node === call) return [];
    if (seen.has(node) || seen.size > MOST_STEPS) return undefined;
    seen.add(node);
    const parts = node.kind === "call" ? [node.rule.body] : children(node);
    for (const [index, part] of parts.entries()) {
      const found = search(part, isLast && (node.kind !== "sequence" || index === parts.length - 1));
      if (!found) continue;
      const after = node.kind === "sequence" ? parts.slice(index + 1) : [];
      if (isLast && after.at(-1)?.kind !== "predicate") after.pop();
      return [...found, ...after.flatMap(descendants), ...(isLast || node.kind === "call" ? [] : [node])];
    }
    return undefined;
  }
  return search(branch, !isLookahead) ?? [];
}
