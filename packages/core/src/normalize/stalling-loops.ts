// Whether an imported parser can match nothing is not known, so a loop over one has to watch for that itself.
import { analyzeNullable } from "../analyze/grammar/nullable.ts";
import { amend } from "../ir/build.ts";
import type { Program } from "../ir/nodes.ts";
import { children, rewriteRules, uses } from "../ir/walk.ts";

export function markStallingLoops(program: Program): void {
  if (!uses(program, "foreign")) return;
  const nullable = analyzeNullable(program, true);
  rewriteRules(program, ["repeat"], (node) =>
    node.kind === "repeat" && node.max === Infinity && children(node).every(nullable)
      ? amend(node, { mayStall: true })
      : node,
  );
}
