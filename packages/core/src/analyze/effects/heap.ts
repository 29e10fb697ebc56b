// The abstract objects that a code block can handle, and what it does to them.
import type { AnyNode } from "acorn";
import type { Label } from "../../ir/nodes.ts";
import type { Script } from "../../resolve/scripts.ts";
import { getOrCreate } from "../../support/collections.ts";
import { reachable } from "../../support/graph.ts";

/** A part of a label's value: the value itself, what that holds, or anything further in. */
export interface LabelPart {
  label: Label;
  depth: 0 | 1 | 2;
}

/** A `record` comes from an object literal or a plain class. An `instance` has unknown methods or hidden state. */
export type Shape = "standard" | "record" | "instance";

export type HeapObject = { holds: Set<HeapObject> } & (
  | {
      /**
       * The object is made while the block runs. One abstract object stands for all the objects of an allocation site.
       */
      origin: "fresh";
      shape: Shape;
    }
  | ({ origin: "label" } & LabelPart)
  /** The object was there before the block ran. A collection is known to have the standard methods. */
  | { origin: "outer" | "collection" }
  | { origin: "function"; node: AnyNode; script: Script }
  | { origin: "builtin"; path: string }
  /** An index is a number that a parameter is known to hold. It is not an object, and never part of a value. */
  | { origin: "index"; index: number }
);

/** The objects that an expression may give. Primitives are left out. */
export type Value = ReadonlySet<HeapObject>;

export const PRIMITIVE: Value = new Set();

export function union(...values: Value[]): Value {
  return values.reduce(either, PRIMITIVE);
}

function either(a: Value, b: Value): Value {
  if (a.size === 0 || b.size === 0 || a === b) return a.size === 0 ? b : a;
  const both = new Set(a);
  for (const thing of b) both.add(thing);
  return both;
}

/** The interpreter throws this symbol to end the analysis of a block that may have an effect. */
export const EFFECT = Symbol("effect");

export class Heap {
  /** Whether a set grew after it was read, which means that the fixed point is not reached yet. */
  changed = false;
  /** The parts of labels that the block changes. */
  readonly mutated = new Set<HeapObject & LabelPart>();
  /** The parts of labels that the block takes to be plain data with the standard methods. */
  readonly trusted = new Set<HeapObject & LabelPart>();
  readonly outer: Value;
  readonly collection: Value;
  readonly #objects = new Map<unknown, Value>();
  readonly #observed = new Set<Value>();
  readonly #slots = new Map<unknown, Set<HeapObject>>();

  constructor() {
    const outer: HeapObject = { origin: "outer", holds: new Set() };
    this.outer = outer.holds.add(outer);
    this.collection = new Set([{ origin: "collection", holds: outer.holds }]);
  }

  /** Whether the block has made or met a function. */
  get hasFunctions(): boolean {
    return [...this.#objects.values()].some(([thing]) => thing!.origin === "function");
  }

  /** The one object that stands for `key`. */
  #intern(key: unknown, make: () => HeapObject): Value {
    return getOrCreate(this.#objects, key, () => new Set<HeapObject>().add(make()));
  }

  allocate(site: unknown, contents: Value = PRIMITIVE, shape: Shape = "standard"): Value {
    const value = this.#intern(site, () => ({ origin: "fresh", shape, holds: new Set() }));
    if (contents.size > 0) value.forEach(({ holds }) => this.#include(holds, contents));
    return value;
  }

  label(label: Label): Value {
    return this.#intern(label, () => {
      const deep: HeapObject = { origin: "label", label, depth: 2, holds: new Set() };
      deep.holds.add(deep);
      const inner: HeapObject = { origin: "label", label, depth: 1, holds: new Set([deep]) };
      return { origin: "label", label, depth: 0, holds: new Set([inner]) };
    });
  }

  /** The object for a function. If the function is shared, other code may have given it properties. */
  function(node: AnyNode, script: Script, isShared: boolean): Value {
    const value = this.#intern(node, () => ({ origin: "function", node, script, holds: new Set() }));
    if (isShared) value.forEach(({ holds }) => this.#include(holds, this.outer));
    return value;
  }

  builtin(path: string): Value {
    return this.#intern(`builtin ${path}`, () => ({ origin: "builtin", path, holds: new Set(this.outer) }));
  }

  /** Everything ever put in a slot, which is a variable or the like. */
  load(slot: unknown): Value {
    return this.#observe(this.#slot(slot));
  }

  store(slot: unknown, value: Value): void {
    if (value.size > 0) this.#include(this.#slot(slot), value);
  }

  #slot(slot: unknown): Set<HeapObject> {
    return getOrCreate(this.#slots, slot, () => new Set());
  }

  #observe(set: Set<HeapObject>): Value {
    this.#observed.add(set);
    return set;
  }

  /** What `value` holds at `indexes`. The default, `outer`, stands for any index. */
  contents(value: Value, indexes: Value = this.outer): Value {
    let all = PRIMITIVE;
    value.forEach((thing) => (all = either(all, this.#look(thing, indexes))));
    return all;
  }

  #look(thing: HeapObject, indexes: Value): Value {
    if (thing.origin === "label") this.store(thing, indexes);
    return this.#observe(thing.holds);
  }

  /** `value` and everything that it leads to. */
  readDeeply(value: Value): Value {
    return value.size === 0 ? value : reachable(value, (thing) => this.#look(thing, this.outer));
  }

  /** Any object deep in a label's value. Unlike `contents`, this does not count as a read of the value's items. */
  anythingIn(label: Label): Value {
    const [top] = this.label(label);
    const [inner] = top!.holds;
    return new Set([...inner!.holds].slice(0, 1));
  }

  index(index: number): Value {
    return this.#intern(index, () => ({ origin: "index", index, holds: new Set() }));
  }

  indexesRead({ label, depth }: LabelPart): number[] | undefined {
    const [top] = this.label(label);
    const reads = [...this.load(depth === 0 ? top : [...top!.holds][0])];
    return reads.every((read) => read.origin === "index") ? reads.map(({ index }) => index) : undefined;
  }

  mutate(target: Value, stored: Value): void {
    for (const thing of target) {
      if (thing.origin === "label") this.mutated.add(thing);
      else if (thing.origin !== "fresh") throw EFFECT;
      this.#include(thing.holds, stored);
    }
  }

  /** The block is about to run whatever methods or iterator `value` has, which have to be the standard ones. */
  trust(value: Value): void {
    for (const thing of value) {
      if (thing.origin === "label") this.trusted.add(thing);
      else if (thing.origin !== "fresh" && thing.origin !== "collection") throw EFFECT;
    }
  }

  #include(set: Set<HeapObject>, value: Value): void {
    const { size } = set;
    value.forEach((thing) => set.add(thing));
    if (set.size > size && this.#observed.has(set)) this.changed = true;
  }
}
