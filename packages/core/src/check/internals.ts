import { INTERNALS } from "../analyze/code/vocabulary.ts";
import { type Diagnostic, diagnostic } from "../diagnostics/diagnostic.ts";
import type { LinkedGrammar } from "../link/index.ts";
import { locateInScript } from "../link/scripts.ts";

export function* reportUnknownInternals({ scripts }: LinkedGrammar): Iterable<Diagnostic> {
  const all = [...scripts.values()];
  for (const script of all) {
    for (const [name, [reference]] of script.scopes.free) {
      if (
        !name.startsWith("peg$") ||
        INTERNALS.has(name) ||
        all.some(({ scopes }) => scopes.declared.has(name))
      )
        continue;
      const { start, end } = reference!.identifier;
      yield diagnostic("unknown-internal", locateInScript(script, start, end), { name });
    }
  }
}
