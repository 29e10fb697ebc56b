// Reading, writing and iterating over any value.
import type { AnyNode, MemberExpression } from "acorn";
import { type Keyed, keyIn, propertyName } from "../../js/estree.ts";
import type { Activation } from "./activation.ts";
import { isInBounds } from "./bounds.ts";
import { isIndex, type Key, lookUp, own, watched } from "./heap.ts";
import {
  UNSET_PROPERTY,
  type Atom,
  collectionOf,
  filter,
  isDefined,
  isNullish,
  isSite,
  type List,
  MAX_SMALL_SET,
  OUT_OF_BOUNDS,
  NEVER,
  NONEMPTY_STRING,
  NUMBER,
  only,
  present,
  some,
  STRING,
  type Struct,
  type TypeSet,
  UNDEFINED,
  union,
  unionOf,
} from "./values.ts";
import { TOO_COSTLY } from "./widening.ts";

const orUndefined = (value: TypeSet): TypeSet =>
  value.has(UNSET_PROPERTY) ? union(present(value), OUT_OF_BOUNDS) : value;

/** The keys that a value may stand for. */
export function toKeys(value: TypeSet): Key[] {
  const keys = [...value].map((atom) =>
    atom.kind === "primitive" && atom.literal !== undefined ? String(atom.literal) : undefined,
  );
  return keys.includes(undefined) ? [undefined] : keys;
}

export const keysOf = (run: Activation, node: Keyed): Key[] => evaluateKey(run, node).keys;

/** `mayBeAnyName` tells a key that is not known from an index that is not known. */
function evaluateKey(run: Activation, node: Keyed): { keys: Key[]; mayBeAnyName: boolean } {
  const [key, name] = [keyIn(node), propertyName(node)];
  if (name !== undefined || !node.computed) return { keys: [name], mayBeAnyName: false };
  // A counter is a literal only on the first pass of its loop.
  const value = run.evaluate(key);
  const isCounter = key.type === "Identifier" && changes(run, key) && some(value, isNumber);
  const keys = isCounter ? [undefined] : toKeys(value);
  return { keys, mayBeAnyName: keys.includes(undefined) && some(value, (atom) => !isNumber(atom)) };
}

const isNumber = (atom: Atom): boolean => atom.kind === "primitive" && atom.type === "number";

const changes = ({ frame }: Activation, identifier: AnyNode & { type: "Identifier" }): boolean =>
  frame.script.scopes.variableOf.get(identifier)?.writes !== 1;

export function getMember(run: Activation, node: MemberExpression, value: TypeSet): TypeSet {
  if (node.optional && some(value, isNullish)) run.mayShortCircuit = true;
  const object = run.lookInto(value);
  const { keys, mayBeAnyName } = evaluateKey(run, node);
  const inBounds = node.computed && isInBounds(node, run.frame.script, () => !mayBeEmpty(object));
  const isAsked = (atom: Atom): boolean => atom.kind === "named" && !node.computed && !collectionOf(atom);
  const named = filter(object, isAsked);
  return union(
    unionOf(object, (atom) =>
      isAsked(atom) ? NEVER : unionOf(keys, (key) => get(run, node, atom, key, inBounds)),
    ),
    unionOf(mayBeAnyName ? object : NEVER, (atom) =>
      atom.kind === "list" ? present(own(atom, undefined)) : NEVER,
    ),
    named.size > 0 ? (run.ask(node, [[node.object, named]]) ?? NEVER) : NEVER,
  );
}

export function get(run: Activation, node: AnyNode, atom: Atom, key: Key, inBounds = false): TypeSet {
  const method = (): TypeSet => run.unknown(node, "it uses a method as a value");
  const isItem = key === undefined || isIndex(key);
  switch (atom.kind) {
    case "unknown":
      return run.after(atom, node);
    case "named":
      return collectionOf(atom) && key === "size" ? NUMBER : run.askPart(node, "property", atom, key);
    case "primitive":
      if (isNullish(atom)) return NEVER;
      if (atom.type === "string" && key === "length") return NUMBER;
      if (atom.type === "string" && isItem)
        return inBounds || (key === "0" && (atom.literal || NONEMPTY_STRING.has(atom)))
          ? STRING
          : union(STRING, OUT_OF_BOUNDS);
      return key !== undefined && key in (atom.type === "string" ? String : Number).prototype
        ? method()
        : UNDEFINED;
    case "list":
      if (key === "length") return NUMBER;
      if (isItem) return run.heap.item(atom, key, inBounds);
      return key in Array.prototype ? method() : orUndefined(own(atom, key));
    case "struct": {
      const value = lookUp(atom, key);
      const inherits = key !== undefined && key in Object.prototype && value.has(UNSET_PROPERTY);
      return inherits ? method() : inBounds ? present(value) : orUndefined(value);
    }
    case "closure":
    case "builtin":
      if (atom.kind === "closure" && key === "prototype") return run.prototypeOf(atom).read();
      return run.unknown(node, "it reads a property of a function");
  }
}

/** The language itself calls these methods. A key that is not known may be a symbol such as `Symbol.iterator`. */
export const isCalledImplicitly = (key: Key): boolean =>
  key === undefined || ["toJSON", "toString", "valueOf"].includes(key);

const hasProperties = ({ kind }: Atom): boolean => kind === "struct" || kind === "list";
const isUnmodelled = (atom: Atom): boolean => atom.kind !== "primitive" && !hasProperties(atom);

export function set(run: Activation, object: TypeSet, keys: Key[], given: TypeSet): void {
  const { heap } = run;
  run.forgetPaths();
  for (const atom of filter(object, isUnmodelled)) {
    // A declared type is trusted to allow what is assigned to its properties.
    if (atom.kind === "named") run.block.lent.add(given);
    else if (atom.kind === "closure" && keys.every((key) => key === "prototype"))
      run.prototypeOf(atom).add(given);
    else run.escape(atom.kind === "unknown" ? only(atom) : NEVER, given);
  }
  if (keys.some(isCalledImplicitly)) run.callsImplicitly(given);
  const objects = filter(object, hasProperties);
  if (keys.includes("__proto__")) run.escape(objects, given);
  const isTooCostly = objects.size > MAX_SMALL_SET && some(given, isSite) && run.world.solver.widens();
  const value = isTooCostly ? run.world.solver.absorb(given, TOO_COSTLY) : given;
  // The heap only grows, so the same write need not be made twice.
  const written = run.heap.keysWritten(objects, value);
  for (const key of keys.filter((each) => each !== "__proto__" && !written.has(each))) {
    written.add(key);
    for (const site of objects as ReadonlySet<Struct | List>) {
      if (site.kind === "list" && key === "length") heap.shrink(site);
      else if (site.kind === "list" && (key === undefined || isIndex(key))) heap.setItem(site, key, value);
      else heap.set(site, key, value);
    }
  }
}

export function remove(run: Activation, object: TypeSet, keys: Key[]): void {
  run.forgetPaths();
  for (const atom of object) {
    if (atom.kind === "struct") for (const key of keys) run.heap.remove(atom, key);
    else if (atom.kind === "list") set(run, only(atom), keys, UNDEFINED);
    else if (atom.kind === "unknown") run.escape(only(atom));
  }
}

/** Up to so many, the keys of a `for … in` are interpreted one by one. */
const MAX_UNROLLED_KEYS = 16;

/** The keys of a `for … in`, kept apart where they are known, so that `copy[key] = source[key]` keeps each type. */
export function enumerableKeys(run: Activation, value: TypeSet): TypeSet[] {
  const names = new Set<string>();
  for (const atom of filter(value, isDefined)) {
    if (atom.kind !== "struct" || atom.prototype || atom.rest.read().size > 0) return [STRING];
    for (const name of atom.properties.keys()) names.add(name);
    if (names.size > MAX_UNROLLED_KEYS) return [STRING];
  }
  return names.size > 0 ? [...names].map(run.heap.literal) : [NEVER];
}

/** What `for … of` gives. */
export function itemsOf(run: Activation, node: AnyNode, value: TypeSet): TypeSet {
  return unionOf(run.lookInto(value), (atom) => {
    if (atom.kind === "list") return atom.items.read();
    if (atom.kind === "primitive") return atom.type === "string" ? STRING : NEVER;
    if (atom.kind === "unknown") return run.after(atom, node);
    if (atom.kind !== "named") return run.unknown(node, "it iterates over an object");
    const collection = collectionOf(atom);
    if (!collection) return run.askPart(node, "item", atom);
    const holes = atom.holes.map((hole) => hole.read());
    return collection === "Map" ? run.heap.tuple(run.place(node, "entry"), holes) : holes[0]!;
  });
}

/** The items of the arrays in `value`, together with the atoms of `value` that are no arrays. */
export function flatten(run: Activation, node: AnyNode, value: TypeSet): TypeSet {
  return unionOf(value, (atom) => {
    if (atom.kind === "named" && !collectionOf(atom)) return run.askPart(node, "flat", atom);
    return atom.kind === "list" ? atom.items.read() : only(atom);
  });
}

/** What `await` gives. */
export function awaited(run: Activation, node: AnyNode, value: TypeSet): TypeSet {
  return unionOf(value, (atom) => {
    if (atom.kind !== "named" || collectionOf(atom)) return only(atom);
    return atom.text[0] === "Promise<" ? atom.holes[0]!.read() : run.askPart(node, "awaited", atom);
  });
}

/** Whether an array made of all of `value` may have no items. */
export function mayBeEmpty(value: TypeSet): boolean {
  return some(value, (atom) => atom.kind !== "list" || watched(atom).mayBeEmpty);
}
