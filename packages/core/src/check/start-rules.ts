import { diagnostic, type Diagnostic } from "../diagnostics/diagnostic.ts";
import { suggest } from "../diagnostics/suggest.ts";
import type { ResolvedGrammar } from "../resolve/index.ts";
import { defaultName } from "../resolve/rules.ts";
import { startOf } from "../support/location.ts";
import { checkTarget } from "./references.ts";

/** The names that `allowedStartRules` stands for. By default, the first rule that has no parameters, or where the base starts. */
export function startRuleNames({ root, names }: ResolvedGrammar, allowed: readonly string[]): string[] {
  if (allowed.length > 0 && !allowed.includes("*")) return [...new Set(allowed)];
  const all = [...new Set([...(root.base ? [defaultName(root)] : []), ...names.ruleNames(root)])];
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
      target && checkTarget(target, name, 0, target.kind === "rule" ? target.node.nameLocation : top);
    if (fault) yield fault;
    if (!target && root.isIntact)
      yield diagnostic("unknown-start-rule", top, {
        name,
        suggestion: suggest(name, names.visibleNames(root)),
      });
  }
}
