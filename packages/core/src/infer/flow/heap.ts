// The abstract heap, with one object for each allocation site. Updates are weak: a write adds to what the site holds, and
// so shows in every type that includes the site.
import type { Rule } from "../../ir/nodes.ts";
import { getOrCreate, memoize } from "../../support/collections.ts";
import { quote } from "../../emit/template.ts";
import { reachable } from "../../support/graph.ts";
import { Cell, Signal, type Solver } from "./solver.ts";
import {
  UNSET_PROPERTY,
  type Atom,
  cellsOf,
  type Closure,
  isSite,
  type List,
  MAX_SMALL_SET,
  OUT_OF_BOUNDS,
  ONLY_UNSET_PROPERTY,
  type Named,
  NEVER,
  only,
  optional,
  present,
  type Site,
  type Struct,
  UNDEFINED,
  union,
  unionOf,
  type TypeSet,
} from "./values.ts";

/** Identifies an allocation site. */
export interface SiteOrigin {
  id: number;
  rule: Rule | undefined;
  helper?: string | undefined;
}

/** The name of a property, or undefined for one that is not known until run time. */
export type Key = string | undefined;

export const isIndex = (key: Key): key is string => key !== undefined && /^\d+$/.test(key);

const FOREIGN_PROTOTYPE = only({
  kind: "unknown",
  reason: "it inherits from an object whose properties are not known",
});

/** The cost of a new site, in steps of the budget. It is high, as a site is also printed and type-checked. */
const SITE_STEPS = 100;
const CELL_STEPS = 5;

export class TypeHeap {
  readonly #solver: Solver;
  readonly #sites = new Map<number, Site>();

  constructor(solver: Solver) {
    this.#solver = solver;
  }

  cell(signal = new Signal(this.#solver)): Cell {
    this.#solver.spend(CELL_STEPS);
    return new Cell(signal);
  }

  /** For each id, a cell that holds the site of that id once the site exists. */
  readonly byId = memoize((_id: number) => this.cell());

  /** A number in code keeps its value for use as an index, but its type is `number`. */
  readonly literal = memoize((literal: string | number): TypeSet =>
    typeof literal === "string"
      ? only({ kind: "primitive", type: "string", text: quote(literal), literal })
      : only({ kind: "primitive", type: "number", text: "number", literal }),
  );

  readonly exactNumber = memoize((literal: number) =>
    only({ kind: "primitive", type: "number", text: String(literal), literal }),
  );

  readonly builtin = memoize((path: string) => only({ kind: "builtin", path }));

  #site<S extends Site>(
    place: SiteOrigin,
    make: (cell: () => Cell) => Omit<S, keyof SiteOrigin | "signal">,
  ): S {
    return getOrCreate(this.#sites, place.id, () => {
      this.#solver.spend(SITE_STEPS);
      const signal = new Signal(this.#solver);
      const site = { ...place, signal, ...make(() => this.cell(signal)) } as S;
      this.byId(place.id).add(only(site));
      return site;
    }) as S;
  }

  /**
   * Gives the object of a site. A site may be evaluated many times, and a property that is ever missing is optional.
   */
  struct(place: SiteOrigin, properties: Map<string, TypeSet>, rest = NEVER, alias?: string): Struct {
    const struct = this.#site<Struct>(place, (cell) => ({
      kind: "struct",
      properties: new Map([...properties.keys()].map((name) => [name, cell()])),
      rest: cell(),
      alias,
    }));
    for (const [name, cell] of struct.properties) if (!properties.has(name)) cell.add(ONLY_UNSET_PROPERTY);
    for (const [name, value] of properties) this.#property(struct, name).add(value);
    struct.rest.add(rest);
    return struct;
  }

  list(place: SiteOrigin, items: TypeSet, mayBeEmpty = true): TypeSet {
    const list = this.#list(place, undefined);
    list.items.add(items);
    if (mayBeEmpty) this.shrink(list);
    return only(list);
  }

  tuple(place: SiteOrigin, items: TypeSet[], isLiteral = false): TypeSet {
    const list = this.#list(place, items.length);
    list.isLiteral = isLiteral;
    list.mayBeEmpty ||= items.length === 0;
    items.forEach((item, index) => (list.slots?.[index] ?? list.items).add(item));
    list.items.add(union(...items));
    return only(list);
  }

  #list(place: SiteOrigin, length: number | undefined): List {
    return this.#site<List>(place, (cell) => ({
      kind: "list",
      slots: length === undefined ? undefined : Array.from({ length }, cell),
      items: cell(),
      mayBeEmpty: false,
      properties: new Map(),
      rest: cell(),
    }));
  }

  named(place: SiteOrigin, text: readonly string[], holes: TypeSet[]): TypeSet {
    const named = this.#site<Named>(place, (cell) => ({ kind: "named", text, holes: holes.map(cell) }));
    holes.forEach((value, index) => named.holes[index]!.add(value));
    return only(named);
  }

  closure(place: SiteOrigin, node: Closure["node"], frame: Closure["frame"]): Closure {
    return this.#site<Closure>(place, (cell) => ({
      kind: "closure",
      node,
      frame,
      home: this.cell(),
      parameters: node.params.map(cell),
      result: cell(),
    }));
  }

  #property(site: Struct | List, name: string): Cell {
    return getOrCreate(site.properties, name, () => {
      const cell = this.cell(site.signal);
      cell.add(ONLY_UNSET_PROPERTY);
      return cell;
    });
  }

  /** The cell of a function's `prototype`, which starts with an empty object at `place`. */
  prototypeOf(closure: Closure, place: SiteOrigin): Cell {
    if (!closure.prototype) {
      closure.prototype = this.cell(closure.signal);
      closure.prototype.add(only(this.struct(place, new Map())));
    }
    return closure.prototype;
  }

  item(list: List, key: Key, isInBounds: boolean): TypeSet {
    const items = list.items.read();
    if (list.slots && key !== undefined) return list.slots[Number(key)]?.read() ?? UNDEFINED;
    return isInBounds || (key === "0" && !list.mayBeEmpty) ? items : union(items, OUT_OF_BOUNDS);
  }

  set(site: Struct | List, key: Key, value: TypeSet): void {
    if (site.kind === "struct") site.alias = undefined;
    (key === undefined ? site.rest : this.#property(site, key)).add(value);
  }

  /** The keys under which `value` has been written to all of `objects`. The caller adds to the set. */
  keysWritten(objects: TypeSet, value: TypeSet): Set<Key> {
    return objects.size > MAX_SMALL_SET ? this.#writes(objects)(value) : new Set();
  }

  readonly #writes = memoize((_objects: TypeSet) => memoize((_value: TypeSet) => new Set<Key>()));

  setItem(list: List, key: Key, value: TypeSet): void {
    const slot = list.slots?.[Number(key)];
    if (slot) slot.add(value);
    else this.rearrange(list);
    list.items.add(value);
  }

  remove(struct: Struct, key: Key): void {
    struct.signal.watch();
    for (const name of struct.properties.keys())
      if ((key ?? name) === name) this.set(struct, name, ONLY_UNSET_PROPERTY);
  }

  /** Notes that the list's items no longer have fixed places. */
  rearrange(list: List): void {
    if (list.slots) list.signal.fire();
    list.slots = undefined;
  }

  shrink(list: List): void {
    this.rearrange(list);
    if (!list.mayBeEmpty) list.signal.fire();
    list.mayBeEmpty = true;
  }

  /** Assumes that code which cannot be seen has changed `site` in any way. */
  havoc(site: Site, unknown: TypeSet): void {
    if (site.kind === "struct") {
      this.set(site, undefined, unknown);
      this.remove(site, undefined);
    } else if (site.kind === "list") {
      this.shrink(site);
      for (const cell of [site.items, ...site.properties.values()]) cell.add(unknown);
    } else if (site.kind === "named") {
      for (const hole of site.holes) hole.add(unknown);
    } else {
      site.prototype?.add(unknown);
    }
  }
}

/** The value of an own property. It includes `UNSET_PROPERTY` if the property may be missing. */
export function own(site: Struct | List, key: Key): TypeSet {
  const rest = site.rest.read();
  if (key === undefined)
    return optional(
      union(
        unionOf(site.properties.values(), (cell) => cell.read()),
        rest,
      ),
    );
  const cell = site.properties.get(key);
  return cell ? union(cell.read(), rest) : optional(rest);
}

/** The value of a property, own or inherited along the chain of prototypes. */
export function lookUp(struct: Struct, key: Key): TypeSet {
  if (!struct.prototype) return own(struct, key);
  const lacksKey = (site: Struct): boolean => own(site, key).has(UNSET_PROPERTY);
  const chain = reachable<Atom>([struct], (atom) =>
    atom.kind === "struct" && lacksKey(atom) ? (atom.prototype?.read() ?? []) : [],
  );
  return unionOf(chain, (atom) => {
    if (atom.kind === "struct") return atom.prototype ? present(own(atom, key)) : own(atom, key);
    if (atom.kind === "primitive") return ONLY_UNSET_PROPERTY;
    return atom.kind === "unknown" ? only(atom) : FOREIGN_PROTOTYPE;
  });
}

/** Makes the current task depend on `slots` and `mayBeEmpty`, as reading a cell would. */
export function watched(list: List): List {
  list.signal.watch();
  return list;
}

/** The sites in `values`, and all that they lead to. */
export function sitesIn(values: TypeSet[]): Site[] {
  const sites = new Set<Site>();
  const pending = new Set(values);
  for (const value of pending) {
    for (const atom of value) {
      if (!isSite(atom) || sites.has(atom)) continue;
      sites.add(atom);
      for (const cell of cellsOf(atom)) pending.add(cell.read());
    }
  }
  return [...sites];
}
