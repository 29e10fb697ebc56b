import { leadingCallees, leadingCalls, type LeftRecursion } from "../analyze/grammar/left-recursion.ts";
import { solve } from "../analyze/grammar/solve.ts";
import { diagnostic, type Diagnostic } from "../diagnostics/diagnostic.ts";
import { flowOf } from "../ir/kinds.ts";
import type { Program, Rule } from "../ir/nodes.ts";
import { children, leastCount } from "../ir/walk.ts";
import { depthFirst } from "../support/graph.ts";

/** A left-recursive cycle needs a first match to grow from. */
export function* reportEndlessRecursion(
  program: Program,
  { nullable, groups }: LeftRecursion,
): Iterable<Diagnostic> {
  const recursive = new Set(groups.flat());
  if (recursive.size === 0) return;
  const canMatch = solve<boolean>(program, false, (node, of, ofRule) => {
    if (node.kind === "call") return !recursive.has(node.rule) || ofRule(node.rule);
    const parts = children(node);
    switch (flowOf(node)) {
      case "sequence":
        return parts.every(of);
      case "choice":
        return parts.some(of);
      case "loop":
        return (node.kind === "repeat" && leastCount(node) === 0) || of(parts[0]!);
      case "lookahead":
        return (node.kind === "lookahead" && node.negated) || of(parts[0]!);
      case "recovery":
        return of(parts[0]!);
    }
  });

  const isStuck = (rule: Rule): boolean => recursive.has(rule) && !canMatch(rule.body);
  const stuckCallees = (rule: Rule): Rule[] => leadingCallees(nullable)(rule).filter(isStuck);
  for (const cycle of depthFirst(program.rules.filter(isStuck), stuckCallees).cycles) {
    const members = new Set(cycle);
    const notes = cycle.map(({ name, body }) => {
      const { rule, location } = leadingCalls(body, nullable).find((call) => members.has(call.rule))!;
      return { message: `"${name}" calls "${rule.name}" without consuming input`, location };
    });
    const names = [...cycle, cycle[0]!].map(({ name }) => name);
    yield diagnostic("endless-recursion", cycle[0]!.location, { cycle: names }, notes);
  }
}
