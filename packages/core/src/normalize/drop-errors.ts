// recover<A, ";"> "x" / B   =>   recover<A, ";"> "x" / drop-errors B
//
// Wherever the parser goes back over something that may have recovered, it forgets the errors from there on.
import { recoveringRules } from "../analyze/grammar/recovery.ts";
import { amend, sequence } from "../ir/build.ts";
import type { Expression, Program } from "../ir/nodes.ts";
import { children, descendants, rewriteRules } from "../ir/walk.ts";

export function dropAbandonedErrors(program: Program): void {
  const recovering = recoveringRules(program);
  if (recovering.size === 0) return;
  const mayRecover = (node: Expression): boolean =>
    descendants(node).some(
      (each) => each.kind === "recover" || (each.kind === "call" && recovering.has(each.rule)),
    );

  rewriteRules(program, ["choice", "repeat", "lookahead", "fold"], (node) => {
    const { location } = node;
    const drop: Expression = { kind: "intrinsic", operation: { name: "drop-errors" }, location };
    if (node.kind === "choice") {
      const first = node.alternatives.findIndex(mayRecover);
      if (first < 0) return node;
      return amend(node, {
        alternatives: node.alternatives.map((each, index) =>
          index > first ? sequence([drop, each], 1, location) : each,
        ),
      });
    }
    return children(node).some(mayRecover) ? sequence([node, drop], 0, location) : node;
  });
}
