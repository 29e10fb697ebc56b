import { diagnostic, type Diagnostic } from "../diagnostics/diagnostic.ts";
import type { GrammarFile } from "../resolve/files.ts";
import type { LocationRange } from "../support/location.ts";

type Declared = { name: string; location: LocationRange };

export function* reportDuplicateNames({ grammar }: GrammarFile): Iterable<Diagnostic> {
  const rules: Declared[] = [];
  const namespaces: Declared[] = [];
  for (const { type, binding, location } of grammar.imports.flatMap(({ what }) => what))
    (type === "import_binding_all" ? namespaces : rules).push({ name: binding, location });
  for (const { name, nameLocation, parameters } of grammar.rules) {
    rules.push({ name, location: nameLocation ?? grammar.location });
    if (parameters) yield* repeats(parameters, "duplicate-rule", "parameter");
  }
  yield* repeats(rules, "duplicate-rule", "rule");
  yield* repeats(namespaces, "duplicate-import", "module");
}

function* repeats(
  names: Declared[],
  code: "duplicate-rule" | "duplicate-import",
  what: string,
): Iterable<Diagnostic> {
  const first = new Map<string, LocationRange>();
  for (const { name, location } of names) {
    const original = first.get(name);
    const notes = original && [{ message: `Original ${what} location`, location: original }];
    if (notes) yield diagnostic(code, location, { name }, notes);
    else first.set(name, location);
  }
}
