// What a rule name means in a file.
import { memoize } from "../support/collections.ts";
import type * as ast from "../syntax/ast.ts";
import type { GrammarFile, Library } from "./files.ts";

export interface Definition {
  kind: "rule";
  file: GrammarFile;
  node: ast.Rule;
}

export type Target =
  | Definition
  /** A start rule of a compiled parser. Without a name, the parser's default start rule is meant. */
  | { kind: "foreign"; library: Library; name: string | undefined }
  /** The built-in `recover<E, Sync>`. */
  | { kind: "recover" }
  /** An import that failed, which is reported where it stands and not at each use. */
  | { kind: "broken" };

/** What an import leads to; nothing for a grammar that was not found. */
export type Origin = GrammarFile | Library | undefined;

interface Imported {
  from: Origin;
  binding: ast.ImportBinding;
}

interface Table {
  rules: Map<string, Definition | Imported>;
  namespaces: Map<string, Imported>;
}

/** The name that a binding has in the file that it comes from. A default import has no such name. */
export function importedName(binding: ast.ImportBinding): string | undefined {
  if (binding.type === "import_binding_default") return undefined;
  return binding.type === "import_binding_rename" ? binding.rename : binding.binding;
}

const RECOVER: Target = { kind: "recover" };

export class RuleNames {
  readonly #tableOf = memoize(buildTable);

  resolve(file: GrammarFile, reference: ast.Reference): Target | undefined {
    if (reference.type === "rule_ref")
      return this.lookUp(file, reference.name) ?? (reference.name === "recover" ? RECOVER : undefined);
    const namespace = this.#tableOf(file).namespaces.get(reference.library);
    return namespace && this.exported(namespace.from, reference.name);
  }

  /** A rule that `file` defines or imports. */
  lookUp(file: GrammarFile, name: string): Target | undefined {
    const entry = this.#tableOf(file).rules.get(name);
    if (!entry || "node" in entry) return entry;
    return this.exported(entry.from, importedName(entry.binding)) ?? { kind: "broken" };
  }

  /** What an importer of `origin` gets for `wanted`. A file passes on the rules that it imports. */
  exported(origin: Origin, wanted: string | undefined): Target | undefined {
    const seen = new Set<Imported>();
    for (let from = origin, name = wanted; from;) {
      if (from.kind === "library") return { kind: "foreign", library: from, name };
      const entry = this.#tableOf(from).rules.get(name ?? from.grammar.rules[0]?.name ?? "");
      if (!entry) return from.isIntact && seen.size === 0 ? undefined : { kind: "broken" };
      if ("node" in entry) return entry;
      if (seen.has(entry)) return undefined;
      seen.add(entry);
      [from, name] = [entry.from, importedName(entry.binding)];
    }
    return { kind: "broken" };
  }

  ruleNames(file: GrammarFile): Iterable<string> {
    return this.#tableOf(file).rules.keys();
  }

  namespaces(file: GrammarFile): ReadonlyMap<string, Imported> {
    return this.#tableOf(file).namespaces;
  }
}

/** As in Peggy without its checks, the last of two rules with one name counts, and the first of two imports. */
function buildTable(file: GrammarFile): Table {
  const table: Table = { rules: new Map(), namespaces: new Map() };
  for (const node of file.grammar.rules) table.rules.set(node.name, { kind: "rule", file, node });
  for (const declaration of file.grammar.imports) {
    for (const binding of declaration.what) {
      const names: Map<string, unknown> =
        binding.type === "import_binding_all" ? table.namespaces : table.rules;
      if (!names.has(binding.binding))
        names.set(binding.binding, { from: file.imports.get(declaration), binding });
    }
  }
  return table;
}
