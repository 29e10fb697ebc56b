// recover<A, ";"> "x" / B   =>   recover<A, ";"> "x" / drop-errors B
//
// Wherever the parser goes back over something that may have recovered, it forgets the errors from there on.
import { intrinsic, sequence } from "../ir/build.ts";
import { recoveringRules } from "../ir/call-graph.ts";
import { type Kind, KINDS } from "../ir/kinds.ts";
import type { Expression, Program } from "../ir/nodes.ts";
import { rewriteRules } from "../ir/program.ts";
import { children, descendants, mapChildren } from "../ir/walk.ts";

export function dropAbandonedErrors(program: Program): void {
  const recovering = recoveringRules(program);
  if (recovering.size === 0) return;
  const mayRecover = (node: Expression): boolean =>
    descendants(node).some(
      (each) => each.kind === "recover" || (each.kind === "call" && recovering.has(each.rule)),
    );

  // `recover` forgets the errors of its own attempt.
  const kinds = (Object.keys(KINDS) as Kind[]).filter(
    (kind) => KINDS[kind].backtracks !== "never" && kind !== "recover",
  );
  rewriteRules(program, kinds, (node) => {
    const first = children(node).findIndex(mayRecover);
    if (first < 0) return node;
    const { location } = node;
    const drop = intrinsic({ name: "drop-errors" }, location);
    if (node.kind !== "choice") return sequence([node, drop], 0, location);
    return mapChildren(node, (each, index) => (index > first ? sequence([drop, each], 1, location) : each));
  });
}
