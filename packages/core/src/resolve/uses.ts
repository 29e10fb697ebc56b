// Every place where a name stands, for tools that go from a use to its declaration and back.
import type { Identifier } from "acorn";
import { isShorthand } from "../js/context.ts";
import { descendantsOf, rootName, statementsOf } from "../js/typed-tree.ts";
import type { LocationRange } from "../support/location.ts";
import type * as ast from "../syntax/ast.ts";
import type { ResolvedCode, ResolvedRule } from "./bodies.ts";
import type { GrammarFile } from "./files.ts";
import type { ResolvedGrammar } from "./index.ts";
import type { Definition, Target } from "./rules.ts";
import { locateInScript, type Script } from "./scripts.ts";

/** A declaration is a use of itself. */
export interface Use {
  kind: "rule" | "parameter" | "label" | "state" | "variable" | "namespace";
  name: string;
  /** The location of the name alone. */
  location: LocationRange;
  /** The location of the name in its declaration. All uses of one thing share this object. */
  declaration: LocationRange;
  /** For a rule that replaces another: the declaration of the first rule in that line of replacements. */
  original?: LocationRange | undefined;
  /** The import that gave the thing this name, if the thing is declared under another name. */
  alias?: LocationRange | undefined;
  /** What has to stand before another name in this place, as `left: ` in `{ left }`. */
  prefix?: string | undefined;
}

export function findUses(grammar: ResolvedGrammar): Use[] {
  const uses = [
    ...grammar.files.flatMap((file) => [...importUses(file, grammar)]),
    ...[...grammar.rules.values()].flatMap((rule) => [...ruleUses(rule, grammar), ...labelUses(rule)]),
    ...variableUses(grammar),
  ];
  // Plugins and dialects make nodes that have no location.
  return uses.filter(({ location, declaration }) => location && declaration);
}

function* ruleUses(
  { definition: { file, node: rule }, references }: ResolvedRule,
  grammar: ResolvedGrammar,
): Iterable<Use> {
  const { names } = grammar;
  yield* useOfRule(grammar, file, rule.name, rule.nameLocation, { kind: "rule", file, node: rule });
  for (const { name, location } of rule.parameters ?? []) yield declare("parameter", name, location);
  for (const { node, meaning } of references.values()) {
    const { name, location } = node;
    if (!location) continue;
    if (node.type === "library_ref") {
      const { binding, from } = names.namespaces(file).get(node.library) ?? {};
      const head = partOf(location, 0, node.library.length);
      if (binding) yield { ...declare("namespace", node.library, binding.location), location: head };
      if (from?.kind === "grammar" && meaning?.kind !== "parameter")
        yield* useOfRule(
          grammar,
          from,
          name,
          partOf(location, node.library.length + 1, name.length),
          meaning,
        );
      continue;
    }
    const own = node.arguments ? partOf(location, 0, name.length) : location;
    if (meaning?.kind === "parameter")
      yield { ...declare("parameter", name, meaning.node.location), location: own };
    else yield* useOfRule(grammar, file, name, own, meaning);
  }
}

function declare(kind: Use["kind"], name: string, location: LocationRange): Use {
  return { kind, name, location, declaration: location };
}

/** The location of a part of a range's first line. */
function partOf({ source, start }: LocationRange, skip: number, length: number): LocationRange {
  const at = (by: number) => ({ offset: start.offset + by, line: start.line, column: start.column + by });
  return { source, start: at(skip), end: at(skip + length) };
}

/** `name` is what `file` calls the rule. A rule of a compiled parser counts as declared where it is imported. */
function useOfRule(
  grammar: ResolvedGrammar,
  file: GrammarFile,
  name: string,
  location: LocationRange,
  target: Target | undefined,
): Use[] {
  const alias = aliasOf(grammar, file, name);
  if (target?.kind !== "rule")
    return target?.kind === "foreign" && alias ? [{ kind: "rule", name, location, declaration: alias }] : [];
  const { node } = target;
  const first = firstReplaced(grammar, target);
  const original = first.kind === "rule" ? first.node.nameLocation : alias;
  return [
    {
      kind: "rule",
      name,
      location,
      declaration: node.nameLocation,
      alias,
      ...(first !== target && { original }),
    },
  ];
}

/** The rule that a line of replacements began with. */
function firstReplaced({ rules }: ResolvedGrammar, last: Definition): Target {
  const line = new Set<Target>([last]);
  for (const each of line) {
    const replaces = each.kind === "rule" && rules.get(each.node)!.replaces;
    if (replaces && (replaces.kind === "rule" || replaces.kind === "foreign")) line.add(replaces);
  }
  return [...line].at(-1)!;
}

/** Follows bases, and imports that keep the name, and gives the location of the first import that does not. */
function aliasOf({ names }: ResolvedGrammar, start: GrammarFile, name: string): LocationRange | undefined {
  const isIt = ({ type, binding }: ast.ImportBinding): boolean =>
    binding === name && type !== "import_binding_all";
  const files = new Set([start]);
  for (const file of files) {
    const declaration = file.grammar.imports.find(({ what }) => what.some(isIt));
    if (!declaration) {
      for (const source of names.sourcesOf(file, name)) files.add(source);
      continue;
    }
    const [{ type, location }, from] = [declaration.what.find(isIt)!, file.imports.get(declaration)];
    if (type !== "import_binding" || from?.kind !== "grammar") return location;
    files.add(from);
  }
  return undefined;
}

function* importUses(file: GrammarFile, grammar: ResolvedGrammar): Iterable<Use> {
  const { names } = grammar;
  for (const [declaration, from] of file.imports) {
    for (const binding of declaration.what) {
      const { type, binding: name, location } = binding;
      if (type === "import_binding_all") {
        yield declare("namespace", name, location);
        continue;
      }
      const prefix = type === "import_binding" && from.kind === "library" ? `${name} as ` : undefined;
      for (const use of useOfRule(grammar, file, name, location, names.lookUp(file, name)))
        yield { ...use, prefix };
      if (type !== "import_binding_rename" || from.kind !== "grammar") continue;
      const { rename, renameLocation: whole } = binding;
      const isQuoted = whole.end.offset - whole.start.offset === rename.length + 2;
      const own = isQuoted ? partOf(whole, 1, rename.length) : whole;
      yield* useOfRule(grammar, from, rename, own, names.exported(file, from, rename));
    }
  }
}

function* labelUses({ labels, code }: ResolvedRule): Iterable<Use> {
  for (const { name, node } of labels) yield declare("label", name, node.labelLocation);
  for (const block of code.values()) {
    for (const { name, node } of block.visible)
      for (const { location, prefix } of placesIn(block, name))
        yield { kind: "label", name, location, declaration: node.labelLocation, prefix };
  }
}

type UseSite = Pick<Use, "location" | "prefix">;

/** The places where a block uses `name` to mean something from outside the block. */
function placesIn({ node, script }: ResolvedCode, name: string): UseSite[] {
  const { free, declared } = script.scopes;
  if (node.type === "variable") return free.has(name) ? [{ location: node.location }] : [];
  const own = declared.get(name);
  if (own && own.kind !== "var") return [];
  const identifiers = own?.occurrences ?? free.get(name)?.map(({ identifier }) => identifier) ?? [];
  return [...identifiers.map((identifier) => placeOf(script, identifier)), ...typeQueries(script, name)];
}

function placeOf(script: Script, identifier: Identifier): UseSite {
  const prefix = isShorthand(identifier, script.scopes) ? `${identifier.name}: ` : undefined;
  return { location: locateInScript(script, identifier), prefix };
}

/**
 * The places of `typeof name` in types. Scopes do not cover them, as scopes are made from code whose types are blanked.
 */
function typeQueries(script: Script, name: string): UseSite[] {
  if (script.text === script.javascript) return [];
  const queries = statementsOf(script)
    .flatMap(descendantsOf)
    .filter((node) => node.exprName && rootName(node) === name);
  return queries.map(({ exprName }) => {
    const { start } = exprName!;
    return { location: locateInScript(script, { start, end: start + name.length }) };
  });
}

function* variableUses({ environment }: ResolvedGrammar): Iterable<Use> {
  for (const { name, occurrences, script: home } of environment().shared) {
    const kind = home.declaresState ? "state" : "variable";
    const places = occurrences.map(({ script, identifier }) => placeOf(script, identifier));
    for (const { location, prefix } of places)
      yield { kind, name, location, declaration: places[0]!.location, prefix };
  }
}
