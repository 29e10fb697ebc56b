import { type Diagnostic, diagnostic, withSuggestion } from "../diagnostics/diagnostic.ts";
import { suggest } from "../diagnostics/suggest.ts";
import type { Meaning, ResolvedRule } from "../resolve/bodies.ts";
import type { GrammarFile, Library } from "../resolve/files.ts";
import { importedName, type RuleNames } from "../resolve/rules.ts";
import type { Reference } from "../syntax/ast.ts";
import type { LocationRange } from "../support/location.ts";

/** Each hint looks at every rule name, so a grammar with a flood of faults gets only this many. */
const MAX_HINTS = 50;

/** Every name has to mean a rule, and be given as many arguments as that takes. */
export function reportBadReferences(
  file: GrammarFile,
  names: RuleNames,
  rules: ResolvedRule[],
): Diagnostic[] {
  const diagnostics: Diagnostic[] = [];
  const hint = (name: string, known: Iterable<string>): string | undefined =>
    diagnostics.length < MAX_HINTS ? suggest(name, known) : undefined;

  function reportMissing(
    from: GrammarFile | Library | undefined,
    name: string,
    location: LocationRange,
    library?: string,
  ): void {
    if (from?.kind !== "grammar") return;
    const details = {
      name,
      module: String(from.texts[0]!.source),
      suggestion: hint(name, names.ruleNames(from)),
    };
    const part = library === undefined ? undefined : { skip: library.length + 1, length: name.length };
    diagnostics.push(
      withSuggestion(diagnostic("missing-export", location, details), details.suggestion, part),
    );
  }

  function reportUndefined(node: Reference, parameters: string[]): void {
    const { name, location = file.grammar.location } = node;
    if (node.type === "rule_ref") {
      const suggestion = hint(name, [...parameters, ...names.ruleNames(file)]);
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
      if (binding.type === "import_binding_all" || names.exported(from, importedName(binding))) continue;
      const location = "renameLocation" in binding ? binding.renameLocation : binding.location;
      reportMissing(from, importedName(binding) ?? "default", location);
    }
  }
  for (const { definition, references } of rules) {
    for (const { node, meaning } of references.values()) {
      if (meaning)
        diagnostics.push(...checkArity(meaning, node.name, node.arguments?.length ?? 0, node.location));
      else reportUndefined(node, definition.node.parameters?.map(({ name }) => name) ?? []);
    }
  }
  return diagnostics;
}

export function checkArity(
  target: Meaning | undefined,
  name: string,
  given: number,
  location: LocationRange,
): Diagnostic[] {
  const definition = target?.kind === "rule" ? target.node : undefined;
  const wanted = target?.kind === "recover" ? 2 : (definition?.parameters?.length ?? 0);
  if (given === wanted || target?.kind === "broken") return [];
  const notes = definition
    ? [{ message: `"${definition.name}" is defined here`, location: definition.nameLocation }]
    : [];
  return [diagnostic("wrong-argument-count", location, { name, wanted, given }, notes)];
}
