// Sum = Atom "+" Sum / Atom   =>   Sum = skippable(Atom "+" Sum) / Atom
// S = !Sum Atom               =>   S = skippable(!skippable(Sum)) Atom
//
// Marks the branches that a parse may leave out, once it is past its budget, where they have failed before. A lookahead
// is given up even if it matches, so its outcome is remembered either way: as its own failure, or that of its inside.
import type { Facts } from "../analyze/facts.ts";
import { lookahead } from "../ir/build.ts";
import { reaches } from "../ir/call-graph.ts";
import type { Expression, Program } from "../ir/nodes.ts";
import { descendants, freeLabels, labelsRead, mapChildren } from "../ir/walk.ts";

export function markSkippable(program: Program, { effects, memo, staleness }: Facts): void {
  if (!staleness.skipsBranches) return;
  const isCostly = reaches(program, (node) => node.kind === "call" && staleness.retried.has(node.rule));

  /**
   * Whether only the position and the state decide if the branch fails, and the branch changes no value that was made
   * before it.
   */
  function standsAlone(branch: Expression): boolean {
    const nodes = descendants(branch);
    const read = new Set(nodes.flatMap(labelsRead));
    const usesSeed = (node: Expression): boolean =>
      node.kind === "call"
        ? node.rule.cycle !== undefined
        : (node.kind === "intrinsic" && "cycle" in node.operation) ||
          (node.kind === "action" && node.coversSeed === true) ||
          (node.kind === "bind" &&
            read.has(node.label) &&
            descendants(node).some(({ kind }) => kind === "seed"));
    return freeLabels([branch]).length === 0 && !nodes.some(usesSeed);
  }

  /** An action that comes last does not run in a branch that fails. */
  const withoutLastAction = (node: Expression): Expression =>
    node.kind === "action" && !effects.canFail(node.code) ? node.expression : node;
  const skippable = (expression: Expression): Expression => ({
    kind: "skippable",
    expression,
    location: expression.location,
  });

  for (const [rule, abandoned] of memo.abandoned) {
    const isRepeated = (node: Expression): boolean => abandoned.has(node) && isCostly(node);
    const isSkippable = (node: Expression): boolean =>
      isRepeated(node) && standsAlone(withoutLastAction(node));
    const visit = (node: Expression): Expression => {
      if (node.kind === "recover") return node;
      if (node.kind !== "lookahead" || !isRepeated(node.expression) || !standsAlone(node.expression))
        return mapChildren(node, (child) => (isSkippable(child) ? skippable(visit(child)) : visit(child)));
      const fails = skippable(lookahead(true, skippable(visit(node.expression)), node.location));
      return node.negated ? fails : lookahead(true, fails, node.location);
    };
    if (abandoned.size > 0) rule.body = visit(rule.body);
  }
}
