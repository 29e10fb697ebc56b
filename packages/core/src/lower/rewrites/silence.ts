// Nothing is reported inside a lookahead or a rule with a display name. Where that is known at compile time,
// the reports go; the parser is muted at run time only around a call of a rule that is also used elsewhere.
import { rulesReaching } from "../../analyze/solve.ts";
import type { Expression, Program, Rule } from "../../ir/nodes.ts";
import { allExpressions, children, isTerminal, mapChildren } from "../../ir/walk.ts";
import { reachable } from "../../support/graph.ts";

const muffles = (node: Expression): boolean => node.kind === "named" || node.kind === "lookahead";

function audibleCallees(node: Expression): Rule[] {
  return node.kind === "call" ? [node.rule] : muffles(node) ? [] : children(node).flatMap(audibleCallees);
}

export function silenceMuffled(program: Program): void {
  // Under `tryParse` an attempt is listened to wherever it stands.
  const attempts = allExpressions(program).flatMap((node) =>
    node.kind === "recover" ? node.attempt.rule : [],
  );
  const audible = reachable([...program.startRules.values(), ...attempts], ({ body }) =>
    audibleCallees(body),
  );

  function strip(node: Expression, isAudible: boolean): Expression {
    const inner = mapChildren(node, (child) => strip(child, isAudible && !muffles(node)));
    if (isAudible) return inner;
    if (isTerminal(inner) || inner.kind === "named") return { ...inner, silent: true };
    if (inner.kind === "report") return { ...inner, expected: [] };
    if (inner.kind === "choice")
      return { ...inner, guards: inner.guards?.map((guard) => guard && { ...guard, expected: [] }) };
    return inner.kind === "repeat" && inner.scan
      ? { ...inner, scan: { ...inner.scan, leavesLast: false } }
      : inner;
  }
  for (const rule of program.rules) rule.body = strip(rule.body, audible.has(rule));

  const noisy = rulesReaching(program.rules, reports);
  function mark(node: Expression, isMuted: boolean): Expression {
    const inner = mapChildren(node, (child) => mark(child, isMuted || muffles(node)));
    if (inner.kind !== "named" && inner.kind !== "lookahead") return inner;
    return { ...inner, quietInside: isMuted || !isNoisy(inner.expression) };
  }
  const isNoisy = (node: Expression): boolean =>
    node.kind === "call" ? noisy.has(node.rule) : reports(node) || children(node).some(isNoisy);
  for (const rule of program.rules) rule.body = mark(rule.body, !audible.has(rule));
}

function reports(node: Expression): boolean {
  if (isTerminal(node) || node.kind === "named") return !node.silent;
  if (node.kind === "report") return node.expected.length > 0;
  if (node.kind === "choice")
    return node.guards?.some((guard) => guard && guard.expected.length > 0) ?? false;
  return node.kind === "foreign";
}
