// !"a" B   =>   the same, but "a" has no code to report its failure
//
// Nothing is reported inside a lookahead or a rule with a display name. Where that is known at compile time, failures
// are suppressed. The parser is muted at run time only around a call of a rule that reports failures elsewhere.
import { callGraph } from "../ir/call-graph.ts";
import { isTerminal } from "../ir/kinds.ts";
import type { Expression, Program, Rule } from "../ir/nodes.ts";
import { holds } from "../ir/program.ts";
import { cannotFail, children, mapChildren } from "../ir/walk.ts";
import { reachable } from "../support/graph.ts";

export function suppressFailures(program: Program): void {
  const { rules, startRules } = program;
  /** The rules that may be called where failures count. */
  const counting = reachable(startRules.values(), ({ body }) => countingCallees(body));
  const reportsItself = (rule: Rule): boolean =>
    (counting.has(rule) && (rule.body.kind !== "named" || !cannotFail(rule.body))) ||
    holds(rule, "foreign") ||
    holds(rule, "recover");
  const reporting = reachable(rules.filter(reportsItself), callGraph(program).callers);
  const mayReport = (node: Expression): boolean =>
    node.kind === "call"
      ? reporting.has(node.rule)
      : node.kind === "foreign" || node.kind === "recover" || children(node).some(mayReport);

  function visit(node: Expression): Expression {
    if (node.kind !== "named" && node.kind !== "lookahead") return mapChildren(node, visit);
    const inside = { expression: suppress(node.expression), needsNoMuting: !mayReport(node) };
    return node.kind === "named"
      ? { ...node, ...inside, isSuppressed: cannotFail(node) }
      : { ...node, ...inside };
  }
  for (const rule of rules) rule.body = counting.has(rule) ? visit(rule.body) : suppress(rule.body);
}

function countingCallees(node: Expression, found: Rule[] = []): Rule[] {
  if (node.kind === "call") found.push(node.rule);
  else if (node.kind !== "named" && node.kind !== "lookahead")
    children(node).forEach((child) => countingCallees(child, found));
  return found;
}

function suppress(whole: Expression): Expression {
  if (isTerminal(whole)) return { ...whole, isSuppressed: true };
  const node = mapChildren(whole, suppress);
  if (node.kind === "named") return { ...node, needsNoMuting: true, isSuppressed: true };
  if (node.kind === "lookahead") return { ...node, needsNoMuting: true };
  if (node.kind === "report") return { ...node, expected: [] };
  if (node.kind === "choice")
    return { ...node, guards: node.guards?.map((guard) => guard && { ...guard, expected: [] }) };
  return node.kind === "repeat" && node.scan ? { ...node, scan: { ...node.scan, leavesLast: false } } : node;
}
