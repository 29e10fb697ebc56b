// A / (B / C)   =>   A / B / C
// A (@B)        =>   A B
import type { Expression, Program } from "../ir/nodes.ts";
import { rewriteRules } from "../ir/program.ts";

export function flatten(program: Program): void {
  rewriteRules(program, ["sequence", "choice"], (node): Expression => {
    if (node.kind === "sequence" && node.items.length === 1 && node.pick === 0) {
      return { ...node.items[0]!, inlined: node.inlined ?? node.items[0]!.inlined };
    }
    if (node.kind !== "choice" || !node.alternatives.some(({ kind }) => kind === "choice")) return node;
    return {
      ...node,
      alternatives: node.alternatives.flatMap((each) => (each.kind === "choice" ? each.alternatives : each)),
    };
  });
}
