import type { Nullable } from "../analyze/nullable.ts";
import { type Diagnostic, diagnostic } from "../diagnostics/diagnostic.ts";
import type { Program } from "../ir/nodes.ts";
import { allExpressions, children } from "../ir/walk.ts";

export function* reportEmptyLoops(program: Program, nullable: Nullable): Iterable<Diagnostic> {
  for (const node of allExpressions(program)) {
    if (node.kind !== "repeat" || !children(node).every(nullable)) continue;
    yield diagnostic(node.max === Infinity ? "empty-loop" : "empty-repetition", node.location, {});
  }
}
