import { type Diagnostic, diagnostic } from "../diagnostics/diagnostic.ts";
import type { ResolvedGrammar } from "../resolve/index.ts";
import { locateInScript } from "../resolve/scripts.ts";

/** Once for each block that uses one. */
export function* reportUnknownInternals({ environment }: ResolvedGrammar): Iterable<Diagnostic> {
  for (const { kind, name, occurrences } of environment().provided) {
    if (kind !== "global" || !name.startsWith("peg$")) continue;
    const firstUses = new Map(occurrences.toReversed().map(({ script, identifier }) => [script, identifier]));
    for (const [script, { start, end }] of firstUses)
      yield diagnostic("unknown-internal", locateInScript(script, start, end), { name });
  }
}
