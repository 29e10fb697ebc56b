// Numbers the loops whose progress the parser notes, so that a retrace or a rehearsal can skip their early items.
import type { Facts } from "../analyze/facts.ts";
import { callGraph, reaches } from "../ir/call-graph.ts";
import { flowOf } from "../ir/kinds.ts";
import type { Program } from "../ir/nodes.ts";
import { children, transform } from "../ir/walk.ts";
import { isRetraced } from "./outline.ts";

export function addCheckpoints(program: Program, { settings, rehearsal }: Facts): void {
  if (!isRetraced(settings) && !rehearsal) return;
  const { nesting } = callGraph(program);
  /** A loop over single characters or fixed words is quick to retrace, and too tight to slow down. */
  const canBeLong = reaches(program, (node) =>
    node.kind === "call" ? nesting.has(node.rule) : flowOf(node) === "loop" || flowOf(node) === "recovery",
  );

  let count = 0;
  for (const rule of program.rules) {
    rule.body = transform(rule.body, (node) => {
      const isUncounted =
        (node.kind === "fold" && !node.isOnce) ||
        (node.kind === "repeat" && node.max === Infinity && (node.min === 0 || node.min === 1));
      const mayBeSkipped = isUncounted && (!rehearsal || rehearsal.mayLeap(node));
      return mayBeSkipped && children(node).some(canBeLong) ? { ...node, checkpoint: count++ } : node;
    });
  }
}
