import { diagnostic, type Diagnostic } from "../diagnostics/diagnostic.ts";
import { firstInEachScript } from "../resolve/environment.ts";
import type { ResolvedGrammar } from "../resolve/index.ts";
import { locateInScript } from "../resolve/scripts.ts";

const isRuleFunction = (name: string): boolean => name.startsWith("peg$parse");

/**
 * Reports uses of Peggy's `peg$parseRule` functions. In our parsers such a function may not exist, or has other
 * arguments and results, so a call would go wrong silently.
 */
export function reportRuleFunctions(grammar: ResolvedGrammar): Iterable<Diagnostic> {
  return report(grammar, "rule-function", isRuleFunction);
}

export function reportUnknownInternals(grammar: ResolvedGrammar): Iterable<Diagnostic> {
  return report(grammar, "unknown-internal", (name) => name.startsWith("peg$"));
}

/** Reports an internal name once for each block that uses it. */
function* report(
  { environment }: ResolvedGrammar,
  code: "rule-function" | "unknown-internal",
  isInternal: (name: string) => boolean,
): Iterable<Diagnostic> {
  for (const binding of environment().provided) {
    const { kind, name } = binding;
    if (kind !== "global" || !isInternal(name)) continue;
    for (const { script, identifier } of firstInEachScript(binding))
      yield diagnostic(code, locateInScript(script, identifier), { name });
  }
}
