// A rule of an extension has to fit the place of the rule that it replaces, and `%super` needs such a rule.
import { diagnostic, type Diagnostic, type Note, withSuggestion } from "../diagnostics/diagnostic.ts";
import { MAX_HINTS, suggest } from "../diagnostics/suggest.ts";
import type { ResolvedRule } from "../resolve/bodies.ts";
import type { GrammarFile } from "../resolve/files.ts";
import type { RuleNames, Target } from "../resolve/rules.ts";
import { getOrCreate } from "../support/collections.ts";
import type { LocationRange } from "../support/location.ts";
import type * as ast from "../syntax/ast.ts";
import { asList } from "../syntax/walk.ts";
import { checkTarget } from "./references.ts";

const fault = (location: LocationRange, message: string, notes?: Note[]): Diagnostic =>
  diagnostic("invalid-extension", location, { message }, notes);

const inBase = (target: Target): Note[] =>
  target.kind === "rule"
    ? [{ message: "The base's rule is defined here", location: target.node.nameLocation }]
    : [];

export function* reportBadReplacements(
  file: GrammarFile,
  names: RuleNames,
  rules: ResolvedRule[],
): Iterable<Diagnostic> {
  let hints = 0;
  for (const { definition, replaces, references } of rules) {
    const { name, nameLocation, parameters = [] } = definition.node;
    const supers = [...references.keys()].filter(({ type }) => type === "super_ref");
    const misfit = replaces && checkTarget(replaces, name, parameters.length, nameLocation);
    if (misfit?.code === "wrong-argument-count") {
      const wanted = (replaces!.kind === "rule" && replaces!.node.parameters?.length) || "none";
      const message = `Rule "${name}" needs as many parameters as the rule that it replaces, which has ${wanted}`;
      yield fault(nameLocation, message, inBase(replaces!));
    } else if (misfit) {
      yield misfit;
    } else if (replaces) {
      for (const { arguments: args, location } of supers)
        yield* asList(args && checkTarget(replaces, name, args.length, location));
    } else if (supers[0]) {
      const slip =
        file.base && hints++ < MAX_HINTS ? suggest(name, names.visibleNames(file.base)) : undefined;
      const reason = file.base ? `the base has no rule "${name}"` : "the grammar has no %extend";
      const found = fault(
        supers[0].location,
        `%super has nothing to replace, as ${reason}${slip ? `; did you mean "${slip}"?` : ""}`,
      );
      yield { ...withSuggestion({ ...found, location: nameLocation }, slip), location: found.location };
    }
  }
  yield* reportRivals(rules);
  yield* reportClashingImports(file, names);
}

/** The base may have one rule under two names, by importing it under another. */
function* reportRivals(rules: ResolvedRule[]): Iterable<Diagnostic> {
  const firsts = new Map<Target, ast.Rule>();
  for (const { definition, replaces } of rules) {
    const { name, nameLocation } = definition.node;
    const first = replaces?.kind === "rule" && getOrCreate(firsts, replaces, () => definition.node);
    if (!first || first.name === name) continue;
    const message = `Rules "${first.name}" and "${name}" replace the same rule of the base`;
    yield fault(nameLocation, message, inBase(replaces));
  }
}

/** An import does not replace, so a name that the base has too would mean two rules. */
function* reportClashingImports(file: GrammarFile, names: RuleNames): Iterable<Diagnostic> {
  if (!file.base) return;
  const taken = new Set(names.ruleNames(file.base));
  for (const { type, binding: name, location } of file.grammar.imports.flatMap(({ what }) => what)) {
    if (type === "import_binding_all" || !taken.has(name)) continue;
    const [own, inherited] = [names.lookUp(file, name), names.inherited(names.views.of(file), name)?.target];
    if (own === inherited || own?.kind === "broken" || inherited?.kind !== "rule") continue;
    const message = `The base has a rule "${name}" too; import this one under another name, and to replace the base's, write ${name} = ThatName`;
    yield fault(location, message, inBase(inherited));
  }
}
