import { diagnostic, type Diagnostic, withSuggestion } from "../diagnostics/diagnostic.ts";
import { MAX_HINTS, suggest } from "../diagnostics/suggest.ts";
import type { Meaning, ResolvedRule } from "../resolve/bodies.ts";
import type { GrammarFile } from "../resolve/files.ts";
import { importedName, type Origin, type RuleNames } from "../resolve/rules.ts";
import type { LocationRange } from "../support/location.ts";
import type { Expression, LibraryReference, Rule, RuleReference } from "../syntax/ast.ts";
import { expressionsIn } from "../syntax/walk.ts";

/** Every name has to mean a rule, and be given as many arguments as that takes. */
export function reportBadReferences(
  file: GrammarFile,
  names: RuleNames,
  rules: ResolvedRule[],
): Diagnostic[] {
  const diagnostics: Diagnostic[] = [];
  const hint = (name: string, known: Iterable<string>): string | undefined =>
    diagnostics.length < MAX_HINTS ? suggest(name, known) : undefined;

  function reportMissing(from: Origin, name: string, location: LocationRange, library?: string): void {
    if (from?.kind !== "grammar") return;
    const module = String(from.texts[0]!.source);
    const suggestion = hint(name, names.visibleNames(from));
    const found = diagnostic("missing-export", location, { name, module, suggestion });
    const part = library === undefined ? undefined : { skip: library.length + 1, length: name.length };
    diagnostics.push(withSuggestion(found, suggestion, part));
  }

  function reportUndefined(node: RuleReference | LibraryReference, parameters: string[]): void {
    const { name, location = file.grammar.location } = node;
    if (node.type === "rule_ref") {
      const suggestion = hint(name, [...parameters, ...names.visibleNames(file)]);
      const found = diagnostic("undefined-rule", location, { name, suggestion });
      diagnostics.push(withSuggestion(found, suggestion, node.arguments && { skip: 0, length: name.length }));
    } else if (names.namespaces(file).has(node.library)) {
      reportMissing(names.namespaces(file).get(node.library)!.from, name, location, node.library);
    } else {
      const suggestion = hint(node.library, names.namespaces(file).keys());
      const found = diagnostic("unknown-module", location, { name: node.library, suggestion });
      diagnostics.push(withSuggestion(found, suggestion, { skip: 0, length: node.library.length }));
    }
  }

  for (const [declaration, from] of file.imports) {
    for (const binding of declaration.what) {
      if (binding.type === "import_binding_all" || names.exported(file, from, importedName(binding)))
        continue;
      const location = "renameLocation" in binding ? binding.renameLocation : binding.location;
      reportMissing(from, importedName(binding) ?? "default", location);
    }
  }
  for (const { definition, references } of rules) {
    for (const { node, meaning } of references.values()) {
      if (node.type === "super_ref") continue;
      const fault = meaning && checkTarget(meaning, node.name, node.arguments?.length ?? 0, node.location);
      // `%after` only names a rule, so that takes no arguments.
      if (fault && !isOperatorName(node, definition.node)) diagnostics.push(fault);
      if (!meaning) reportUndefined(node, definition.node.parameters?.map(({ name }) => name) ?? []);
    }
  }
  return diagnostics;
}

function isOperatorName(node: Expression, rule: Rule): boolean {
  return expressionsIn(rule.expression).some((each) => each.type === "after" && each.operator === node);
}

/** Checks that the name means one rule, which takes `given` arguments. */
export function checkTarget(
  target: Meaning,
  name: string,
  given: number,
  at: LocationRange,
): Diagnostic | undefined {
  if (target.kind === "ambiguous") {
    const notes = target.candidates.map(({ node }) => ({
      message: "One is defined here",
      location: node.nameLocation,
    }));
    return diagnostic("ambiguous-rule", at, { name }, notes);
  }
  const rule = target.kind === "rule" ? target.node : undefined;
  const wanted = target.kind === "recover" ? 2 : (rule?.parameters?.length ?? 0);
  if (given === wanted || target.kind === "broken") return undefined;
  const notes = rule && [{ message: `"${rule.name}" is defined here`, location: rule.nameLocation }];
  return diagnostic("wrong-argument-count", at, { name, wanted, given }, notes);
}
