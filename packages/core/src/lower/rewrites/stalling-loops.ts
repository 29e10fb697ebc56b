// Whether an imported parser can match nothing is not known, so a loop over one has to watch for that itself.
import { analyzeNullable } from "../../analyze/nullable.ts";
import type { Program } from "../../ir/nodes.ts";
import { allExpressions, children, rewriteRules } from "../../ir/walk.ts";

export function markStallingLoops(program: Program): void {
  if (!allExpressions(program).some(({ kind }) => kind === "foreign")) return;
  const nullable = analyzeNullable(program.rules, true);
  rewriteRules(program, (node) =>
    node.kind === "repeat" && node.max === Infinity && children(node).every(nullable)
      ? { ...node, mayStall: true }
      : node,
  );
}
