// Nothing is reported inside a lookahead or a rule with a display name. Where that is known at compile time,
// the reports go; the parser is muted at run time only around a call of a rule that is also used elsewhere.
import { amend } from "../../ir/build.ts";
import { callGraph } from "../../ir/call-graph.ts";
import type { Expression, Program, Rule } from "../../ir/nodes.ts";
import { cannotFail, children, holds, isTerminal, mapChildren, nodesOf } from "../../ir/walk.ts";
import { reachable } from "../../support/graph.ts";

export interface Hearing {
  /** The rules that may be called where failures count. */
  audible: Set<Rule>;
  /** Those that may report a failure, themselves or through a call. */
  noisy: Set<Rule>;
}

function audibleCallees(node: Expression, found: Rule[] = []): Rule[] {
  if (node.kind === "call") found.push(node.rule);
  else if (node.kind !== "named" && node.kind !== "lookahead")
    children(node).forEach((child) => audibleCallees(child, found));
  return found;
}

export function analyzeHearing(program: Program): Hearing {
  const { rules, startRules } = program;
  // Under `tryParse` an attempt is listened to wherever it stands.
  const attempts = nodesOf(program, "recover").map(({ attempt }) => attempt.rule);
  const audible = reachable([...startRules.values(), ...attempts], ({ body }) => audibleCallees(body));
  const mayReport = ({ body }: Rule): boolean => body.kind !== "named" || !cannotFail(body);
  const noisy = reachable(
    rules.filter((rule) => (audible.has(rule) && mayReport(rule)) || holds(rule, "foreign")),
    callGraph(program).callers,
  );
  return { audible, noisy };
}

export function silenceMuffled({ rules }: Program, { audible, noisy }: Hearing): void {
  const isNoisy = (node: Expression): boolean =>
    node.kind === "call" ? noisy.has(node.rule) : node.kind === "foreign" || children(node).some(isNoisy);
  const stripAudible = (node: Expression): Expression => strip(node, true);
  const stripMuffled = (node: Expression): Expression => strip(node, false);

  function strip(node: Expression, isAudible: boolean): Expression {
    if (isTerminal(node)) return isAudible ? node : amend(node, { silent: true });
    if (node.kind === "named" || node.kind === "lookahead") {
      const expression = stripMuffled(node.expression);
      const quietInside = !isAudible || !isNoisy(node);
      return node.kind === "named"
        ? amend(node, { expression, quietInside, silent: !isAudible || cannotFail(node) })
        : amend(node, { expression, quietInside });
    }
    const inner = mapChildren(node, isAudible ? stripAudible : stripMuffled);
    if (isAudible) return inner;
    if (inner.kind === "report") return amend(inner, { expected: [] });
    if (inner.kind === "choice")
      return amend(inner, { guards: inner.guards?.map((guard) => guard && { ...guard, expected: [] }) });
    return inner.kind === "repeat" && inner.scan
      ? amend(inner, { scan: { ...inner.scan, leavesLast: false } })
      : inner;
  }
  for (const rule of rules) rule.body = strip(rule.body, audible.has(rule));
}
