// The abstract domain. A value is abstracted to a set of atoms, which reads as a union type; the join is set union.
import type { FunctionNode } from "../../js/estree.ts";
import type { Rule } from "../../ir/nodes.ts";
import { getOrCreate } from "../../support/collections.ts";
import type { LocationRange } from "../../support/location.ts";
import type { TypeFrame } from "./frame.ts";
import type { Cell, Signal } from "./solver.ts";

export type TypeSet = ReadonlySet<Atom>;

export type Atom = Primitive | Unknown | KnownFunction | Site;

/** An allocation site: it stands for every object that one place makes. Sites that hold each other are recursive types. */
export type Site = Struct | List | Named | Closure;

export interface Primitive {
  kind: "primitive";
  type: "string" | "number" | "bigint" | "boolean" | "null" | "undefined";
  /** The primitive's type, as TypeScript spells it. */
  text: string;
  literal?: string | number | boolean;
}

export interface Unknown {
  kind: "unknown";
  /** Completes "The type is widened, because …". */
  reason: string;
  rule?: Rule | undefined;
  location?: LocationRange | undefined;
}

/** A helper such as `text`, or a standard function whose result is known, such as `Math.max`. */
export interface KnownFunction {
  kind: "builtin";
  path: string;
}

interface Allocation<Kind> {
  kind: Kind;
  /** A site's id is the same in every round of inference. */
  id: number;
  /** The rule that made the object. */
  rule: Rule | undefined;
  /** The helper function that made the object. */
  helper?: string | undefined;
  /** Fires when any of the site's cells grows. */
  signal: Signal;
}

interface Properties {
  /** A property that may be missing holds `UNSET_PROPERTY`. */
  properties: Map<string, Cell>;
  /** What was stored under keys that are not known until run time. */
  rest: Cell;
}

export interface Struct extends Allocation<"struct">, Properties {
  /** The name of the object's type, for as long as no code changes the object. */
  alias?: string | undefined;
  /** Only an object that `new` or `Object.create` made has a prototype here. */
  prototype?: Cell;
}

export interface List extends Allocation<"list">, Properties {
  /** For a tuple, the item at each index. Undefined once code may have moved the items. */
  slots: Cell[] | undefined;
  items: Cell;
  mayBeEmpty: boolean;
  /** Whether the list comes from an array literal, which is a tuple only if its items differ in type. */
  isLiteral?: boolean;
}

/** A type that is opaque here, such as `Pair<T>`. As in a template literal, `text` is what stands around the `holes`. */
export interface Named extends Allocation<"named"> {
  text: readonly string[];
  holes: Cell[];
}

export interface Closure extends Allocation<"closure"> {
  node: FunctionNode;
  frame: TypeFrame;
  /** The object that the function is a method of. */
  home: Cell;
  /** The function's property `prototype`, once code has used that. */
  prototype?: Cell;
  /** What the function takes and gives when code outside the grammar calls it. */
  parameters: Cell[];
  result: Cell;
}

/** Up to this size, going through a set again is cheaper than remembering anything about it. */
export const MAX_SMALL_SET = 8;

const results = new WeakMap<TypeSet, WeakMap<object, unknown>>();

/**
 * Memoizes an operation on a large set, by the identity of the set and of its other operand. In a recursive grammar,
 * hundreds of rules do the same few things to one union, which would otherwise take quadratic time.
 */
export function cached<T>(value: TypeSet, operand: object, compute: () => T): T {
  if (value.size <= MAX_SMALL_SET) return compute();
  return getOrCreate(
    getOrCreate(results, value, () => new WeakMap()),
    operand,
    compute,
  ) as T;
}

export const only = (atom: Atom): TypeSet => new Set([atom]);

const primitive = (type: Primitive["type"]): TypeSet => only({ kind: "primitive", type, text: type });
const boolean = (literal: boolean): TypeSet =>
  only({ kind: "primitive", type: "boolean", text: String(literal), literal });

export const NEVER: TypeSet = new Set();
export const STRING = primitive("string");
export const NUMBER = primitive("number");
export const BIGINT = primitive("bigint");
export const NULL = primitive("null");
export const UNDEFINED = primitive("undefined");
/** The `undefined` of an index that may be out of bounds. As in TypeScript, the grammar's code need not check for it. */
export const OUT_OF_BOUNDS = primitive("undefined");
export const NONEMPTY_STRING = primitive("string");
export const TRUE = boolean(true);
export const FALSE = boolean(false);
export const BOOLEAN = union(TRUE, FALSE);
/** Marks a property that may be missing, as opposed to one that holds `undefined`. */
export const UNSET_PROPERTY: Atom = { kind: "primitive", type: "undefined", text: "undefined" };
export const ONLY_UNSET_PROPERTY = only(UNSET_PROPERTY);

export function union(...values: TypeSet[]): TypeSet {
  return unionOf(values, (value) => value);
}

/** If one of the sets includes the others, that set itself is returned, so that equal sets are mostly identical too. */
export function unionOf<T>(sources: Iterable<T>, valueOf: (source: T) => TypeSet): TypeSet {
  let first = NEVER;
  let distinct: Set<TypeSet> | undefined;
  for (const source of sources) {
    const value = valueOf(source);
    if (value === first || value.size === 0) continue;
    if (first === NEVER) first = value;
    else if (distinct) distinct.add(value);
    else distinct = new Set([first, value]);
  }
  if (!distinct) return first;
  const values = [...distinct];
  const largest = values.reduce((a, b) => (b.size > a.size ? b : a));
  if (values.length > 2) return merge(values, largest);
  const other = largest === first ? values[1]! : first;
  return cached(largest, other, () => merge(values, largest));
}

/** Keeps the order of `values`, which is mostly that of the grammar. */
function merge(values: TypeSet[], largest: TypeSet): TypeSet {
  const isLacking = (atom: Atom): boolean => !largest.has(atom);
  if (!values.some((value) => value !== largest && some(value, isLacking))) return largest;
  const all = new Set(values[0]);
  for (const value of values.slice(1)) for (const atom of value) all.add(atom);
  return all;
}

/** `keeps` must give the same answer for an atom every time. */
export function filter(value: TypeSet, keeps: (atom: Atom) => boolean): TypeSet {
  return cached(value, keeps, () => {
    const kept = [];
    for (const atom of value) if (keeps(atom)) kept.push(atom);
    return kept.length === value.size ? value : new Set(kept);
  });
}

export function some(value: TypeSet, test: (atom: Atom) => boolean): boolean {
  for (const atom of value) if (test(atom)) return true;
  return false;
}

const isPresent = (atom: Atom): boolean => atom !== UNSET_PROPERTY;
export const present = (value: TypeSet): TypeSet =>
  value.has(UNSET_PROPERTY) ? filter(value, isPresent) : value;
export const optional = (value: TypeSet): TypeSet => union(value, ONLY_UNSET_PROPERTY);

export const closuresIn = (value: TypeSet): TypeSet => filter(value, ({ kind }) => kind === "closure");

export const isSite = (atom: Atom): atom is Site =>
  atom.kind !== "primitive" && atom.kind !== "unknown" && atom.kind !== "builtin";
export const isUnknown = (atom: Atom): atom is Unknown => atom.kind === "unknown";

/** Whether the atom could be a primitive as well as an object, for all that is known here. */
export const isOpaque = (atom: Atom): boolean =>
  atom.kind === "unknown" || (atom.kind === "named" && !collectionOf(atom));

export const isNullish = (atom: Atom): boolean =>
  atom.kind === "primitive" && (atom.type === "null" || atom.type === "undefined");

export const isDefined = (atom: Atom): boolean => !isNullish(atom);

export const mayBeTruthy = (atom: Atom): boolean =>
  atom.kind !== "primitive" || (!isNullish(atom) && Boolean(atom.literal ?? true));

export const mayBeFalsy = (atom: Atom): boolean =>
  atom.kind === "primitive" ? !atom.literal : isOpaque(atom);

export const COLLECTIONS = {
  Map: ["Map<", ", ", ">"],
  Set: ["Set<", ">"],
  IterableIterator: ["IterableIterator<", ">"],
} as const;

export type Collection = keyof typeof COLLECTIONS;

/** The named types whose contents are followed like those of an array. */
export function collectionOf({ text }: Named): Collection | undefined {
  return (Object.keys(COLLECTIONS) as Collection[]).find((name) => COLLECTIONS[name] === text);
}

/** The cells of everything that a site holds. */
export function cellsOf(site: Site): Cell[] {
  if (site.kind === "named") return site.holes;
  const inherited = site.kind !== "list" && site.prototype ? [site.prototype] : [];
  if (site.kind === "closure") return [...site.parameters, site.result, ...inherited];
  const items = site.kind === "list" ? [site.items, ...(site.slots ?? [])] : [];
  return [...items, ...site.properties.values(), site.rest, ...inherited];
}
