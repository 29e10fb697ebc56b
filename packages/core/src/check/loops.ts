import type { Nullable } from "../analyze/grammar/nullable.ts";
import { diagnostic, type Diagnostic } from "../diagnostics/diagnostic.ts";
import type { Program } from "../ir/nodes.ts";
import { nodesOf } from "../ir/program.ts";
import { children } from "../ir/walk.ts";

export function* reportEmptyLoops(program: Program, nullable: Nullable): Iterable<Diagnostic> {
  for (const node of nodesOf(program, "repeat")) {
    if (!children(node).every(nullable)) continue;
    yield diagnostic(node.max === Infinity ? "empty-loop" : "empty-repetition", node.location, {});
  }
}
