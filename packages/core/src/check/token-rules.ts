import { diagnostic, type Diagnostic } from "../diagnostics/diagnostic.ts";
import { suggest } from "../diagnostics/suggest.ts";
import type { Settings } from "../options/options.ts";
import type { ResolvedGrammar } from "../resolve/index.ts";
import { startOf } from "../support/location.ts";

export function* reportUnknownTokenRules(
  { root, files }: ResolvedGrammar,
  { tokens }: Settings,
): Iterable<Diagnostic> {
  const rules = new Set(files.flatMap(({ grammar }) => grammar.rules.map(({ name }) => name)));
  for (const name of Object.keys(tokens).filter((each) => !rules.has(each)))
    yield diagnostic("unknown-token-rule", startOf(root.grammar.location), {
      name,
      suggestion: suggest(name, rules),
    });
}
