// recover<A, ";"> "x" / B   =>   recover<A, ";"> "x" / drop-errors B
//
// Wherever the parser goes back over something that may have recovered, it forgets the errors from there on.
import { intrinsic, sequence } from "../ir/build.ts";
import { recoveringRules } from "../ir/call-graph.ts";
import { flowOf } from "../ir/kinds.ts";
import type { Expression, Program } from "../ir/nodes.ts";
import { children, descendants, mapChildren, transform } from "../ir/walk.ts";

export function dropAbandonedErrors(program: Program): void {
  const recovering = recoveringRules(program);
  if (recovering.size === 0) return;
  const mayRecover = (node: Expression): boolean =>
    descendants(node).some(
      (each) => each.kind === "recover" || (each.kind === "call" && recovering.has(each.rule)),
    );

  function addDrops(node: Expression): Expression {
    const first = children(node).findIndex(mayRecover);
    if (first < 0) return node;
    const { location } = node;
    const drop = intrinsic({ name: "drop-errors" }, location);
    switch (flowOf(node)) {
      case "choice":
        return mapChildren(node, (each, index) =>
          index > first ? sequence([drop, each], 1, location) : each,
        );
      case "loop":
      case "lookahead":
        return sequence([node, drop], 0, location);
      // The runtime forgets the errors of an attempt that fails.
      case "recovery":
      case "sequence":
        return node;
    }
  }
  for (const rule of recovering) rule.body = transform(rule.body, addDrops);
}
