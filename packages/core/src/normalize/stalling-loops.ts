// Marks the loops whose item may match nothing (a stall). If that depends on an imported parser, the loop stops at
// a stall. Any other such loop is an error unless a plugin has removed that check, and then goes on as in Peggy.
import type { SourceFacts } from "../analyze/facts.ts";
import { analyzeNullable } from "../analyze/grammar/nullable.ts";
import type { Program } from "../ir/nodes.ts";
import { rewriteRules, uses } from "../ir/program.ts";
import { children } from "../ir/walk.ts";

export function markStallingLoops(program: Program, { leftRecursion: { nullable } }: SourceFacts): void {
  const mayBeNullable = uses(program, "foreign") ? analyzeNullable(program, { foreign: true }) : nullable;
  rewriteRules(program, ["repeat"], (node) =>
    node.max === Infinity && children(node).every(mayBeNullable)
      ? { ...node, onStall: children(node).every(nullable) ? "continue" : "stop" }
      : node,
  );
}
