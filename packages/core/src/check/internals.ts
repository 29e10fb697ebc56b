import { diagnostic, type Diagnostic } from "../diagnostics/diagnostic.ts";
import { firstInEachScript } from "../resolve/environment.ts";
import type { ResolvedGrammar } from "../resolve/index.ts";
import { locateInScript } from "../resolve/scripts.ts";

/** Once for each block that uses one. */
export function* reportUnknownInternals({ environment }: ResolvedGrammar): Iterable<Diagnostic> {
  for (const binding of environment().provided) {
    const { kind, name } = binding;
    if (kind !== "global" || !name.startsWith("peg$")) continue;
    for (const { script, identifier } of firstInEachScript(binding))
      yield diagnostic("unknown-internal", locateInScript(script, identifier), { name });
  }
}
