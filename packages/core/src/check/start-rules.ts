import { diagnostic, type Diagnostic } from "../diagnostics/diagnostic.ts";
import { suggest } from "../diagnostics/suggest.ts";
import type { ResolvedGrammar } from "../resolve/index.ts";
import { startOf } from "../support/location.ts";
import { checkArity } from "./references.ts";

/** The names that `allowedStartRules` stands for. By default, the first rule that has no parameters. */
export function startRuleNames({ root, names }: ResolvedGrammar, allowed: readonly string[]): string[] {
  if (allowed.length > 0 && !allowed.includes("*")) return [...new Set(allowed)];
  const all = [...names.ruleNames(root)];
  const plain = all.filter((name) => {
    const target = names.lookUp(root, name);
    return target?.kind !== "rule" || !target.node.parameters;
  });
  return plain.length === 0 ? all.slice(0, 1) : allowed.length === 0 ? plain.slice(0, 1) : plain;
}

export function* reportBadStartRules(
  { root, names }: ResolvedGrammar,
  startNames: string[],
): Iterable<Diagnostic> {
  const top = startOf(root.grammar.location);
  for (const name of startNames) {
    const target = names.lookUp(root, name);
    const fault =
      target && checkArity(target, name, 0, target.kind === "rule" ? target.node.nameLocation : top);
    if (fault) yield fault;
    if (!target && root.isIntact)
      yield diagnostic("unknown-start-rule", top, { name, suggestion: suggest(name, names.ruleNames(root)) });
  }
}
