// Prints values for people: by the names of rules where they fit, and with a name for what is shared or recursive.
import type { Expression, Rule } from "../../ir/nodes.ts";
import { callees } from "../../ir/program.ts";
import { addTo, getOrCreate, memoize, numbering } from "../../support/collections.ts";
import {
  type Atom,
  cellsOf,
  isSite,
  isUnknown,
  OUT_OF_BOUNDS,
  type Named,
  present,
  type Site,
  some,
  type TypeSet,
  type Unknown,
} from "../flow/values.ts";
import { pascalCase, type TypeName, type TypeNames } from "./names.ts";
import { distinct, spellDefinition, spellPrimitives, spellSite, spellUnion } from "./spell.ts";

/** A rule as it is written. A rule with parameters has several instances. */
export interface NamedValue {
  name: TypeName;
  instances: Rule[];
  value: TypeSet;
}

export interface Definition {
  name: TypeName;
  /** The text of the definition, from its `=` on. */
  text: string;
}

/** A shared type gets a name if its text has more characters than this. */
const MAX_REPEATED_LENGTH = 40;
/** A type inside this many others gets a name and is printed after them, so that printing needs little stack. */
const MAX_NESTING = 100;

/** Whether the atom's text is as short as any name for it would be. */
const isSimple = (atom: Atom): boolean => !isSite(atom) || (atom.kind === "named" && atom.holes.length === 0);
const isChoice = (node: Expression): boolean =>
  node.kind === "choice" || (node.kind === "named" && isChoice(node.expression));
const makes = ({ instances }: NamedValue, atom: Atom): boolean =>
  isSite(atom) && instances.includes(atom.rule!);

/**
 * Picks which of several rules with the same type gives the type its name: the one that builds the value, or else the one
 * that is called most, as among the precedence levels of an expression.
 */
function chooseOwner(rules: NamedValue[], uses: (rule: NamedValue) => number): NamedValue {
  const makers = rules.filter((rule) => some(rule.value, (atom) => makes(rule, atom)));
  const choices = rules.filter(({ instances }) => instances.some(({ body }) => isChoice(body)));
  const fitting = makers.length === 1 ? makers : makers.length === 0 && choices.length > 0 ? choices : rules;
  return fitting.reduce((best, rule) => (uses(rule) > uses(best) ? rule : best));
}

interface Folded {
  rules: NamedValue[];
  atoms: Atom[];
}

/** Strings, and the words that are neither members nor keys. */
const TOKEN = /"(?:[^"\\]|\\.)*"|(?<![\p{ID_Continue}$.])[\p{ID_Continue}$]+(?![\p{ID_Continue}$]|\??:)/gu;

export class TypePrinter {
  /** The parts of rules that needed names of their own. */
  readonly parts: Definition[] = [];
  /** What was printed as unknown, and for which rule. */
  readonly unknowns = new Map<Unknown, NamedValue | undefined>();
  readonly #names: TypeNames;
  readonly #unknown: string;
  readonly #isForCode: boolean;
  #hasMisses = false;
  readonly #owners = new Map<string, NamedValue>();
  /** An index of the rules that name a type, each under one of its atoms, to find those that a union includes. */
  readonly #anchored = new Map<Atom, NamedValue[]>();
  readonly #folded = new Map<NamedValue | TypeSet, Folded>();
  readonly #uses = new Map<Site, number>();
  /** For each site, the first property that was found to hold it. */
  readonly #keys = new Map<Atom, string>();
  readonly #texts = new Map<Site, string>();
  readonly #inProgress = new Map<Site, TypeName | undefined>();
  readonly #postponed: Site[] = [];
  #nesting = 0;
  readonly #partsByText = new Map<string, string>();
  readonly #locals: Set<string>;
  readonly #number = numbering<Atom>();
  #current: NamedValue | undefined;

  /** `others` are further values that will be printed. Types for code have `unchecked` in place of `unknown`. */
  constructor(rules: NamedValue[], others: TypeSet[], names: TypeNames, unchecked: string | undefined) {
    this.#names = names;
    this.#unknown = unchecked ?? "unknown";
    this.#isForCode = unchecked !== undefined;
    this.#locals = new Set(rules.map(({ name }) => name.local));
    const worthNaming = rules.filter(
      ({ value }) => !some(value, isUnknown) && (value.size > 3 || ![...value].every(isSimple)),
    );
    const calls = new Map<Rule, number>();
    for (const callee of rules.flatMap(({ instances }) => instances.flatMap(callees)))
      calls.set(callee, (calls.get(callee) ?? 0) + 1);
    const usesOf = ({ instances }: NamedValue): number => calls.get(instances[0]!) ?? 0;
    const alike = new Map<string, NamedValue[]>();
    for (const rule of worthNaming) addTo(alike, this.#keyOf(rule.value), rule);
    for (const [key, group] of alike) {
      const rule = chooseOwner(group, usesOf);
      this.#owners.set(key, rule);
      const atoms = [...rule.value];
      const anchor = atoms.find((atom) => makes(rule, atom)) ?? atoms.find(isSite) ?? atoms[0]!;
      addTo(this.#anchored, anchor, rule);
    }
    const pending = [
      ...rules.map((rule) => this.#fold(rule.value, rule)),
      ...others.map((value) => this.#fold(value)),
    ];
    for (const { atoms } of pending) {
      for (const site of atoms.filter(isSite)) {
        this.#uses.set(site, (this.#uses.get(site) ?? 0) + 1);
        const cells = site.kind === "list" && site.slots ? cellsOf(site).slice(1) : cellsOf(site);
        if (this.#uses.get(site) !== 1) continue;
        pending.push(...cells.map((cell) => this.#fold(present(cell.read()))));
        for (const [key, cell] of site.kind === "struct" ? site.properties : [])
          for (const atom of this.#fold(present(cell.read())).atoms) getOrCreate(this.#keys, atom, () => key);
      }
    }
  }

  define(rule: NamedValue): Definition {
    this.#current = rule;
    return { name: rule.name, text: spellDefinition(this.#members(rule.value, rule)) };
  }

  /** Prints a value for use outside the namespace that the rules are in, if they are in one. */
  print(value: TypeSet, namespace: string | undefined): string {
    this.#current = undefined;
    const text = spellUnion(this.#members(value));
    return namespace
      ? text.replace(TOKEN, (word) => (this.#locals.has(word) ? `${namespace}.${word}` : word))
      : text;
  }

  /** Whether the grammar's own code needs other types than those printed: more lenient ones, with `any`. */
  get differsInCode(): boolean {
    return (
      this.#hasMisses ||
      this.unknowns.size > 0 ||
      [...this.#texts.keys()].some(({ kind }) => kind === "closure")
    );
  }

  readonly #keyOf = memoize((value: TypeSet): string =>
    [...value]
      .map(this.#number)
      .sort((a, b) => a - b)
      .join(),
  );

  /** Splits a value into rules and the atoms that are left. A rule is not made of itself. */
  #fold(value: TypeSet, self?: NamedValue): Folded {
    return getOrCreate(this.#folded, self ?? value, () => this.#split(value, self));
  }

  #split(value: TypeSet, self: NamedValue | undefined): Folded {
    if (some(value, isUnknown)) return { rules: [], atoms: [...value].filter(isUnknown) };
    const owner = this.#owners.get(this.#keyOf(value));
    if (owner && owner !== self) return { rules: [owner], atoms: [] };
    const left = new Set(value);
    const candidates = [...value].flatMap((atom) =>
      (this.#anchored.get(atom) ?? []).map((rule) => ({ atom, rule })),
    );
    const rules = new Set<NamedValue>();
    for (const { atom, rule } of candidates.toSorted((a, b) => b.rule.value.size - a.rule.value.size)) {
      if (rule === self || !left.has(atom) || some(rule.value, (each) => !value.has(each))) continue;
      rules.add(rule);
      for (const each of rule.value) left.delete(each);
    }
    return { rules: candidates.map(({ rule }) => rule).filter((rule) => rules.has(rule)), atoms: [...left] };
  }

  #members(value: TypeSet, self?: NamedValue): string[] {
    const { rules, atoms } = this.#fold(value, self);
    const unknowns = atoms.filter(isUnknown);
    for (const atom of unknowns) getOrCreate(this.unknowns, atom, () => this.#current);
    if (unknowns.length > 0 || atoms.some(({ kind }) => kind === "builtin")) return [this.#unknown];
    this.#hasMisses ||= atoms.some((atom) => OUT_OF_BOUNDS.has(atom));
    const shown =
      this.#isForCode && value.size > 1 ? atoms.filter((atom) => !OUT_OF_BOUNDS.has(atom)) : atoms;
    return distinct([
      ...rules.map(({ name }) => name.local),
      ...atoms.filter(isSite).map((site) => this.#site(site)),
      ...spellPrimitives(shown.filter((atom) => atom.kind === "primitive")),
    ]);
  }

  #site(site: Site): string {
    const alias = aliasOf(site);
    if (alias) return this.#names.fixed(alias).local;
    if (this.#texts.has(site)) return this.#texts.get(site)!;
    if (this.#inProgress.has(site)) return this.#promiseName(site);
    if (this.#nesting === MAX_NESTING) {
      this.#postponed.push(site);
      return this.#promiseName(site);
    }
    this.#inProgress.set(site, undefined);
    const text = this.#spell(site);
    while (this.#nesting === 0 && this.#postponed.length > 0) this.#spell(this.#postponed.pop()!);
    return text;
  }

  /** A name for a site whose text is not known yet. */
  #promiseName(site: Site): string {
    if (!this.#inProgress.get(site)) this.#inProgress.set(site, this.#nameFor(site));
    return this.#inProgress.get(site)!.local;
  }

  #spell(site: Site): string {
    this.#nesting++;
    let text = spellSite(site, (value) => spellUnion(this.#members(value)), this.#unknown);
    this.#nesting--;
    const isShared = (this.#uses.get(site) ?? 2) > 1 && text.length > MAX_REPEATED_LENGTH;
    const promised = this.#inProgress.get(site);
    if (!promised && this.#partsByText.has(text)) {
      text = this.#partsByText.get(text)!;
    } else if (promised || isShared) {
      const name = promised ?? this.#nameFor(site);
      this.parts.push({ name, text: `= ${text}` });
      this.#partsByText.set(text, name.local);
      text = name.local;
    }
    this.#texts.set(site, text);
    return text;
  }

  /** Names a site after its rule, plus the first of its tag, type name, helper or key that gives an unused name. */
  #nameFor(site: Site): TypeName {
    const rule = pascalCase((site.rule ?? this.#current?.instances[0])?.name ?? "Parser");
    const traits = [
      tagOf(site),
      site.kind === "named" ? typeNameOf(site) : undefined,
      site.helper,
      this.#keys.get(site),
    ]
      .filter((each): each is string => each !== undefined && /^\p{L}/u.test(each))
      .map(pascalCase);
    const shape = site.kind === "list" && site.slots && !site.isLiteral ? "Tuple" : SHAPES[site.kind];
    const wishes = [
      ...traits.filter((trait) => !rule.endsWith(trait)),
      ...traits.map((trait) => (rule.endsWith(trait) ? shape : trait + shape)),
      shape,
    ].map((suffix) => rule + suffix);
    const name = this.#names.claim(wishes.find((wish) => this.#names.isFree(wish)) ?? wishes[0]!);
    this.#locals.add(name.local);
    return name;
  }
}

const SHAPES = { struct: "Node", list: "List", named: "Value", closure: "Function" };

/** The one string that the site's property `type` or `kind` holds. */
function tagOf(site: Site): string | undefined {
  const tags =
    site.kind === "struct"
      ? ["type", "kind"].map((key) => [...(site.properties.get(key)?.read() ?? [])])
      : [];
  const literals = tags.flatMap(([tag, ...others]) =>
    tag?.kind === "primitive" && others.length === 0 ? tag.literal : undefined,
  );
  return literals.find((literal) => typeof literal === "string");
}

/** The `Pair` of `ast.Pair<T>`, and the `pair` of `peg$Result<typeof ast.pair>`. */
const typeNameOf = ({ text }: Named): string | undefined =>
  /([\p{ID_Continue}$]+)[<>]?$/u.exec(text[0]!)?.[1];

/** The name that a location still goes by, if no code has changed it or a part of it. */
function aliasOf(site: Site): string | undefined {
  if (site.kind !== "struct" || !site.alias) return undefined;
  const parts = [...site.properties.values()].flatMap((cell) => [...cell.read()]).filter(isSite);
  return parts.every(aliasOf) ? site.alias : undefined;
}
