// What inference knows of a value: the set of things that it may be.
import type { FunctionNode } from "../../code/estree.ts";
import type { Rule } from "../../ir/nodes.ts";
import type { LocationRange } from "../../syntax/location.ts";
import type { Frame } from "./frame.ts";
import type { Cell, Signal } from "./solver.ts";

export type Value = ReadonlySet<Atom>;

export type Atom = Primitive | Unknown | Builtin | Site;

/** Stands for every object that one place in the grammar makes. Sites that hold each other are recursive types. */
export type Site = Struct | List | Named | Closure;

export interface Primitive {
  kind: "primitive";
  type: "string" | "number" | "bigint" | "boolean" | "null" | "undefined";
  /** Its type, as TypeScript spells it. */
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
export interface Builtin {
  kind: "builtin";
  path: string;
}

interface Made<Kind> {
  kind: Kind;
  /** The same in every round of inference. */
  id: number;
  /** The rule that made it. */
  rule: Rule | undefined;
  /** Shared by all its cells. */
  signal: Signal;
}

interface Properties {
  /** A property that may be missing holds `ABSENT`. */
  properties: Map<string, Cell>;
  /** What was stored under keys that only a run could tell. */
  rest: Cell;
}

export interface Struct extends Made<"struct">, Properties {
  /** The name of its type, for as long as no code changes it. */
  alias?: string | undefined;
}

export interface List extends Made<"list">, Properties {
  /** The items of a tuple, until code moves them. */
  slots: Cell[] | undefined;
  items: Cell;
  mayBeEmpty: boolean;
  /** It comes from an array literal, which is a tuple only if its items differ in type. */
  isLiteral?: boolean;
}

/** A type that only TypeScript can see into. `text` is cut where the types in `holes` go. */
export interface Named extends Made<"named"> {
  text: readonly string[];
  holes: Cell[];
}

export interface Closure extends Made<"closure"> {
  node: FunctionNode;
  frame: Frame;
  /** The object that it is a method of. */
  home: Cell;
  /** What it takes and gives when code outside the grammar calls it. */
  parameters: Cell[];
  result: Cell;
}

export const only = (atom: Atom): Value => new Set([atom]);

const primitive = (type: Primitive["type"]): Value => only({ kind: "primitive", type, text: type });
const boolean = (literal: boolean): Value =>
  only({ kind: "primitive", type: "boolean", text: String(literal), literal });

export const NEVER: Value = new Set();
export const STRING = primitive("string");
export const NUMBER = primitive("number");
export const BIGINT = primitive("bigint");
export const NULL = primitive("null");
export const UNDEFINED = primitive("undefined");
/** What an index that may miss gives. As in TypeScript, the grammar's code does not have to check for it. */
export const MISSED = primitive("undefined");
export const NONEMPTY_STRING = primitive("string");
export const TRUE = boolean(true);
export const FALSE = boolean(false);
export const BOOLEAN = union(TRUE, FALSE);
export const ABSENT: Atom = { kind: "primitive", type: "undefined", text: "undefined" };

export function union(...values: Value[]): Value {
  return unionOf(values, (value) => value);
}

/** Gives one of the values itself where that holds the others, so that equal values are mostly the same set. */
export function unionOf<T>(sources: Iterable<T>, valueOf: (source: T) => Value): Value {
  let largest = NEVER;
  let all: Set<Atom> | undefined;
  for (const source of sources) {
    const value = valueOf(source);
    if (value === largest) continue;
    const [smaller, larger] = all || value.size <= largest.size ? [value, largest] : [largest, value];
    largest = larger;
    for (const atom of smaller) if (!larger.has(atom)) (all ??= new Set(larger)).add(atom);
  }
  return all ?? largest;
}

export function filter(value: Value, keeps: (atom: Atom) => boolean): Value {
  const kept = [...value].filter(keeps);
  return kept.length === value.size ? value : new Set(kept);
}

export function some(value: Value, test: (atom: Atom) => boolean): boolean {
  for (const atom of value) if (test(atom)) return true;
  return false;
}

export const present = (value: Value): Value =>
  value.has(ABSENT) ? filter(value, (atom) => atom !== ABSENT) : value;

export const closuresIn = (value: Value): Value => filter(value, ({ kind }) => kind === "closure");

export const isSite = (atom: Atom): atom is Site => "id" in atom;
export const isUnknown = (atom: Atom): atom is Unknown => atom.kind === "unknown";

/** It could be a primitive or an object, for all that is known here. */
export const isOpaque = (atom: Atom): boolean =>
  atom.kind === "unknown" || (atom.kind === "named" && !collectionOf(atom));

export const isNullish = (atom: Atom): boolean =>
  atom.kind === "primitive" && (atom.type === "null" || atom.type === "undefined");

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
  if (site.kind === "closure") return [...site.parameters, site.result];
  const items = site.kind === "list" ? [site.items, ...(site.slots ?? [])] : [];
  return [...items, ...site.properties.values(), site.rest];
}
