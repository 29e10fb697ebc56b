// What a rule name means in a file.
import { addTo, memoize } from "../support/collections.ts";
import type * as ast from "../syntax/ast.ts";
import { chainOf, hasBrokenBase, partsOf } from "./bases.ts";
import type { GrammarFile, Library } from "./files.ts";
import { type View, Views } from "./views.ts";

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
  | { kind: "broken" }
  /** A name that the base does not have itself, and that several of its files define. */
  | { kind: "ambiguous"; candidates: Definition[] };

/** What a name means, and the view in which the body of that rule is to be read. */
export interface Found {
  target: Target;
  view: View;
}

/** What an import leads to; nothing for a grammar that was not found. */
export type Origin = GrammarFile | Library | undefined;

interface Imported {
  from: Origin;
  binding: ast.ImportBinding;
}

type Entry = Definition | Imported;

interface Table {
  rules: Map<string, Entry>;
  namespaces: Map<string, Imported>;
}

/** The name that a binding has in the file that it comes from. A default import has no such name. */
export function importedName(binding: ast.ImportBinding): string | undefined {
  if (binding.type === "import_binding_default") return undefined;
  return binding.type === "import_binding_rename" ? binding.rename : binding.binding;
}

/** `entry` is what an extension has to replace, so that the name means something else. */
type Traced = Found & { entry?: Entry };

export class RuleNames {
  readonly views = new Views();
  readonly #tableOf = memoize(buildTable);
  readonly #replacements = new Map<GrammarFile, Map<Entry | undefined, Definition>>();

  resolve(view: View, reference: ast.RuleReference | ast.LibraryReference): Found | undefined {
    const { name } = reference;
    if (reference.type === "rule_ref")
      return (
        this.find(view, name) ?? (name === "recover" ? { target: { kind: "recover" }, view } : undefined)
      );
    const home = chainOf(view.file).find((file) => this.#tableOf(file).namespaces.has(reference.library));
    if (!home) return hasBrokenBase(view.file) ? broken(view) : undefined;
    const { from } = this.#tableOf(home).namespaces.get(reference.library)!;
    return this.#exported(home === view.file ? view : this.views.from(view).get(home)!, from, name);
  }

  /** A rule that the file defines, imports or inherits, after the replacements that hold in the view. */
  find(view: View, name: string): Found | undefined {
    return this.#trace(view, name);
  }

  lookUp(file: GrammarFile, name: string): Target | undefined {
    return this.find(this.views.of(file), name)?.target;
  }

  /** What the name means in the file's base, which is what a rule of that name replaces. */
  inherited(view: View, name: string): Traced | undefined {
    const source = this.#source(view, name);
    return source && ("target" in source ? source : this.#trace(source, name, view.file));
  }

  /** Whether an extension in the view has put another rule in the place of this one. */
  isReplaced({ file, extensions }: View, { name }: ast.Rule): boolean {
    const entry = this.#tableOf(file).rules.get(name);
    return extensions.some((extension) => this.#replacementsOf(extension).has(entry));
  }

  /** What `importer` gets from `origin` for `wanted`. A file passes on the rules that it imports or inherits. */
  exported(importer: GrammarFile, origin: Origin, wanted: string | undefined): Target | undefined {
    return this.#exported(this.views.of(importer), origin, wanted)?.target;
  }

  /** The names that the file and its bases define or import, beginning with those of the first base. */
  ruleNames(file: GrammarFile): Iterable<string> {
    return new Set(
      chainOf(file)
        .toReversed()
        .flatMap((each) => [...this.#tableOf(each).rules.keys()]),
    );
  }

  /** All the names that mean a rule in the file. Those in the other files of its base come last. */
  visibleNames(file: GrammarFile): Iterable<string> {
    return new Set([...this.ruleNames(file), ...(file.base ? this.#definitionsIn(file.base).keys() : [])]);
  }

  namespaces(file: GrammarFile): ReadonlyMap<string, Imported> {
    if (!file.base) return this.#tableOf(file).namespaces;
    return new Map(
      chainOf(file)
        .toReversed()
        .flatMap((each) => [...this.#tableOf(each).namespaces]),
    );
  }

  /** The files from which `file` inherits the name. Unless a base has the name itself, there may be several. */
  sourcesOf({ base }: GrammarFile, name: string): GrammarFile[] {
    if (!base) return [];
    const nearest = chainOf(base).find((each) => this.#tableOf(each).rules.has(name));
    if (nearest) return [nearest];
    const all = this.#definitionsIn(base).get(name) ?? [];
    return all.filter((file) => !all.some((other) => other.base && partsOf(other.base).has(file)));
  }

  /** The parts of a grammar that define each name. */
  readonly #definitionsIn = memoize((whole: GrammarFile): Map<string, GrammarFile[]> => {
    const files = new Map<string, GrammarFile[]>();
    for (const file of partsOf(whole))
      for (const [name, entry] of this.#tableOf(file).rules) if ("node" in entry) addTo(files, name, file);
    return files;
  });

  #exported(view: View, origin: Origin, wanted: string | undefined): Found | undefined {
    if (!origin) return broken(view);
    if (origin.kind === "library")
      return { target: { kind: "foreign", library: origin, name: wanted }, view };
    const found = this.#trace(
      this.views.follow(view, origin, true),
      wanted ?? defaultName(origin),
      undefined,
      true,
    );
    return found ?? (origin.isIntact ? undefined : broken(view));
  }

  /** The view in which an inherited name goes on, or what the name means if there is no one such view. */
  #source(view: View, name: string): View | Found | undefined {
    const files = this.sourcesOf(view.file, name);
    if (files.length === 1) return this.views.from(view).get(files[0]!);
    if (files.length === 0) return hasBrokenBase(view.file) ? broken(view) : undefined;
    const candidates = files.map((file) => this.#tableOf(file).rules.get(name) as Definition);
    return { target: { kind: "ambiguous", candidates }, view };
  }

  /**
   * Follows a name through bases and imports. With `below`, only the extensions that this one builds on count. Imports
   * that go round in a circle are broken; with `reportsCircle` they give nothing, so that each is reported.
   */
  #trace(start: View, wanted: string, below?: GrammarFile, reportsCircle = false): Traced | undefined {
    const seen = new Set<Entry>();
    // The import at which the name leaves the rules that `below` can change.
    let exit: Entry | undefined;
    for (let view = start, name = wanted; ;) {
      const entry = this.#tableOf(view.file).rules.get(name);
      if (!entry) {
        const source = this.#source(view, name);
        if (!source) return seen.size === 0 ? undefined : broken(view);
        if ("target" in source) return source;
        view = source;
        continue;
      }
      const found = this.#replace(entry, view, below) ?? ("node" in entry && { target: entry, view, entry });
      if (found) return exit ? { ...found, entry: exit } : found;
      if (seen.has(entry)) return reportsCircle ? undefined : broken(view);
      seen.add(entry);
      const { from, binding } = entry as Imported;
      if (from?.kind !== "grammar")
        return { ...this.#exported(view, from, importedName(binding))!, entry: exit ?? entry };
      [view, name] = [this.views.follow(view, from, true), importedName(binding) ?? defaultName(from)];
      if (below && !view.extensions.includes(below)) exit ??= entry;
    }
  }

  /** The last rule that takes the place of `entry`, if any does. */
  #replace(entry: Entry, { extensions }: View, below: GrammarFile | undefined): Traced | undefined {
    let found: Traced | undefined;
    for (let index = extensions.length - 1; index >= 0 && extensions[index] !== below; index--) {
      const target = this.#replacementsOf(extensions[index]!).get(found?.entry ?? entry);
      if (target)
        found = { target, entry: target, view: this.views.under(extensions.slice(0, index), target.file) };
    }
    return found;
  }

  #replacementsOf(extension: GrammarFile): ReadonlyMap<Entry | undefined, Definition> {
    let replacements = this.#replacements.get(extension);
    if (replacements) return replacements;
    // The map is stored before it is filled, as the bases of two extensions may import each other's extension.
    this.#replacements.set(extension, (replacements = new Map()));
    for (const [name, own] of this.#tableOf(extension).rules) {
      const entry = "node" in own && this.inherited(this.views.of(extension), name)?.entry;
      if (entry) replacements.set(entry, own);
    }
    return replacements;
  }
}

const broken = (view: View): Found => ({ target: { kind: "broken" }, view });

/** The rule that a default import gives: the first of a plain grammar, and the start rule of an extension. */
export function defaultName(file: GrammarFile): string {
  if (!file.base) return file.grammar.rules[0]?.name ?? "";
  const chain = chainOf(file);
  const listed = chain
    .map(({ options }) => options.allowedStartRules ?? [])
    .find((names) => names.length > 0 && !names.includes("*"));
  const rules = chain.toReversed().flatMap(({ grammar }) => grammar.rules);
  return listed?.[0] ?? (rules.find(({ parameters }) => !parameters) ?? rules[0])?.name ?? "";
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
