// The standard methods through which the grammar's own values pass. TypeScript is asked about the others.
import type { AnyNode } from "acorn";
import { reachable } from "../../support/graph.ts";
import type { Activation } from "./activation.ts";
import { passing } from "./closures.ts";
import { argumentAt, type Arguments, argumentsFrom } from "./frame.ts";
import { type Key, lookUp, own, watched } from "./heap.ts";
import { flatten, itemsOf, mayBeEmpty } from "./members.ts";
import { matchOf, maySkipGroup } from "./regexps.ts";
import {
  UNSET_PROPERTY,
  type Atom,
  BOOLEAN,
  closuresIn,
  collectionOf,
  COLLECTIONS,
  filter,
  isNullish,
  type List,
  OUT_OF_BOUNDS,
  type Named,
  NEVER,
  NUMBER,
  only,
  present,
  type Primitive,
  some,
  STRING,
  type Struct,
  UNDEFINED,
  union,
  unionOf,
  type TypeSet,
} from "./values.ts";

export function resultTable(...rows: [TypeSet, string][]): Map<string, TypeSet> {
  return new Map(rows.flatMap(([value, names]) => names.split(/\s+/).map((name) => [name, value] as const)));
}

const OF_ANY_OBJECT = resultTable(
  [BOOLEAN, "hasOwnProperty isPrototypeOf"],
  [STRING, "toString toLocaleString"],
);

const OF_STRINGS = resultTable(
  [
    STRING,
    `charAt concat normalize padEnd padStart repeat replace replaceAll slice substr substring toLocaleLowerCase
     toLocaleUpperCase toLowerCase toUpperCase trim trimEnd trimLeft trimRight trimStart`,
  ],
  [NUMBER, "charCodeAt indexOf lastIndexOf localeCompare search"],
  [BOOLEAN, "endsWith includes startsWith"],
  [union(NUMBER, UNDEFINED), "codePointAt"],
  [union(STRING, UNDEFINED), "at"],
);

const OF_NUMBERS = resultTable([STRING, "toExponential toFixed toPrecision"]);

const OF_ARRAYS = resultTable(
  [STRING, "join"],
  [NUMBER, "findIndex findLastIndex indexOf lastIndexOf push unshift"],
  [BOOLEAN, "every includes some"],
  [UNDEFINED, "forEach"],
);

const TAKES_CALLBACK =
  /^(every|some|filter|find(Last)?(Index)?|forEach|map|flatMap|sort|toSorted|reduce(Right)?)$/;

/** Gives the result of the call, or undefined for a method that is not known here. */
export function callMethod(
  run: Activation,
  site: AnyNode,
  receiver: Atom,
  name: Key,
  args: Arguments,
): TypeSet | undefined {
  if (receiver.kind === "struct") return callOwn(run, site, receiver, name, args);
  if (isNullish(receiver)) return NEVER;
  if (name === undefined) return undefined;
  if (receiver.kind === "named") return callOnCollection(run, site, receiver, name, args);
  if (receiver.kind === "list" && watched(receiver).properties.has(name)) {
    const before = run.state;
    const result = run.invoke(site, present(own(receiver, name)), args, only(receiver));
    run.state ??= before;
    const inherited =
      OF_ANY_OBJECT.get(name) ?? (name in [] ? callOnList(run, site, receiver, name, args) : NEVER);
    return inherited && union(result, inherited);
  }
  if (OF_ANY_OBJECT.has(name)) return OF_ANY_OBJECT.get(name);
  if (receiver.kind === "primitive") return callOnPrimitive(run, site, receiver, name, args);
  return receiver.kind === "list" ? callOnList(run, site, receiver, name, args) : undefined;
}

/** A method that is missing throws, and so gives nothing. */
function callOwn(
  run: Activation,
  site: AnyNode,
  struct: Struct,
  name: Key,
  args: Arguments,
): TypeSet | undefined {
  const methods = lookUp(struct, name);
  if (some(methods, ({ kind }) => kind === "named")) return undefined;
  const inherited =
    methods.has(UNSET_PROPERTY) && (name === "valueOf" ? only(struct) : OF_ANY_OBJECT.get(name ?? ""));
  return union(run.invoke(site, present(methods), args, only(struct)), inherited || NEVER);
}

/** A callback may never be called, so the code after the call is reached even if the callback throws. */
function callBack(run: Activation, site: AnyNode, callback: TypeSet, ...list: TypeSet[]): TypeSet {
  const before = run.state;
  const result = run.invoke(site, callback, { list });
  run.state ??= before;
  return result;
}

function callOnPrimitive(
  run: Activation,
  site: AnyNode,
  receiver: Primitive,
  name: string,
  args: Arguments,
): TypeSet | undefined {
  const { list } = args;
  const first = argumentAt(args, 0);
  const isString = receiver.type === "string";
  if (isString && (name === "match" || name === "matchAll")) return matchOf(run, site, name, first);
  if (isString && name === "split") {
    const mayGiveNone = (atom: Atom): boolean => atom.kind !== "primitive" || !atom.literal;
    const items = union(STRING, some(first, maySkipGroup) ? OUT_OF_BOUNDS : NEVER);
    return run.heap.list(
      run.place(site, name),
      items,
      list.length !== 1 || !!args.rest || some(first, mayGiveNone),
    );
  }
  if (isString && name.startsWith("replace")) {
    const groups = run.unknown(site, "it uses the groups of a pattern");
    const before = run.state;
    run.invoke(site, closuresIn(argumentAt(args, 1)), { list: [STRING], rest: groups });
    run.state ??= before;
  }
  const belongsElsewhere =
    (name in [] || name in String.prototype) && !(name in (isString ? String : Number).prototype);
  return (isString ? OF_STRINGS : OF_NUMBERS).get(name) ?? (belongsElsewhere ? NEVER : undefined);
}

function callOnList(
  run: Activation,
  site: AnyNode,
  list: List,
  name: string,
  args: Arguments,
): TypeSet | undefined {
  const { heap } = run;
  const self = only(list);
  const first = argumentAt(args, 0);
  const from = (index: number): TypeSet => argumentsFrom(args, index);
  if (TAKES_CALLBACK.test(name) && !/sort/i.test(name) && some(first, ({ kind }) => kind === "named"))
    return undefined;

  if (/^(push|unshift|fill|splice|pop|shift|sort|reverse|copyWithin)$/.test(name)) {
    run.forgetPaths();
    if (/^(splice|pop|shift)$/.test(name)) heap.shrink(list);
    const added =
      name === "splice" ? from(2) : name === "fill" ? first : /push|unshift/.test(name) ? from(0) : NEVER;
    heap.setItem(list, undefined, added);
    if (name === "push" || name === "unshift") return NUMBER;
  }
  const items = list.items.read();
  const fresh = (contents: TypeSet, isEmpty = true): TypeSet =>
    heap.list(run.place(site, name), contents, isEmpty);
  const each = (): TypeSet => callBack(run, site, first, items, NUMBER, self);
  const kept = (): TypeSet => {
    each();
    return passing(run, site, first, items);
  };
  switch (name) {
    case "sort":
    case "toSorted":
      callBack(run, site, closuresIn(first), items, items);
      return name === "sort" ? self : fresh(items, list.mayBeEmpty);
    case "fill":
    case "reverse":
    case "copyWithin":
      return self;
    case "pop":
    case "shift":
    case "at":
      return union(items, UNDEFINED);
    case "find":
    case "findLast":
      return union(kept(), UNDEFINED);
    case "filter":
      return fresh(kept());
    case "slice":
    case "splice":
    case "toReversed":
      return fresh(items);
    case "toSpliced":
    case "with":
      return fresh(union(items, from(name === "with" ? 1 : 2)));
    case "concat":
      return fresh(union(items, flatten(run, site, from(0))), list.mayBeEmpty && args.list.every(mayBeEmpty));
    case "map":
      return fresh(each(), list.mayBeEmpty);
    case "flatMap":
      return fresh(flatten(run, site, each()));
    case "flat":
      return fresh(
        args.list.length === 0 && !args.rest ? flatten(run, site, items) : flattenBy(run, site, items, first),
      );
    case "reduce":
    case "reduceRight": {
      const accumulator = heap.tuple(run.place(site, name), [
        args.list[1] ?? union(items, args.rest ?? NEVER),
      ]);
      const cell = ([...accumulator][0] as List).items;
      cell.add(callBack(run, site, first, cell.read(), items, NUMBER, self));
      return cell.read();
    }
    case "keys":
    case "values":
    case "entries":
      return iterator(run, site, name, NUMBER, items);
    default:
      if (TAKES_CALLBACK.test(name)) each();
      return OF_ARRAYS.get(name) ?? (name in String.prototype && !(name in []) ? NEVER : undefined);
  }
}

function flattenBy(run: Activation, site: AnyNode, items: TypeSet, depth: TypeSet): TypeSet {
  const [atom] = depth;
  if (depth.size === 1 && atom!.kind === "primitive" && Number(atom!.literal) < 8)
    return Array.from({ length: Number(atom!.literal) }).reduce<TypeSet>(
      (each) => flatten(run, site, each),
      items,
    );
  const all = reachable(items, (each) => flatten(run, site, only(each)));
  const [argument] = site.type === "CallExpression" ? site.arguments : [];
  const isFull = argument?.type === "Identifier" && argument.name === "Infinity";
  return isFull ? filter(all, ({ kind }) => kind !== "list") : all;
}

function iterator(run: Activation, site: AnyNode, name: string, keys: TypeSet, values: TypeSet): TypeSet {
  const items =
    name === "entries"
      ? run.heap.tuple(run.place(site, "entry"), [keys, values])
      : name === "keys"
        ? keys
        : values;
  return run.heap.named(run.place(site, name), COLLECTIONS.IterableIterator, [items]);
}

function callOnCollection(
  run: Activation,
  site: AnyNode,
  named: Named,
  name: string,
  args: Arguments,
): TypeSet | undefined {
  const collection = collectionOf(named);
  if (named.text[0] === "RegExp" && name === "test") return BOOLEAN;
  if (named.text[0] === "RegExp" && name === "exec") return matchOf(run, site, name, only(named));
  if (collection !== "Map" && collection !== "Set") return undefined;
  if (name === "set" || name === "add") {
    named.holes.forEach((hole, index) => hole.add(argumentAt(args, index)));
    return only(named);
  }
  const [keys, values = keys!] = named.holes.map((hole) => hole.read());
  if (name === "forEach") callBack(run, site, argumentAt(args, 0), values, keys!, only(named));
  if (/^(keys|values|entries)$/.test(name)) return iterator(run, site, name, keys!, values);
  return resultTable(
    [union(values, UNDEFINED), "get"],
    [BOOLEAN, "has delete"],
    [UNDEFINED, "clear forEach"],
  ).get(name);
}

/** The keys and values of a list of pairs. */
export function pairsOf(run: Activation, site: AnyNode, entries: TypeSet): [TypeSet, TypeSet] {
  const pairs = itemsOf(run, site, entries);
  const at = (index: string): TypeSet =>
    unionOf(pairs, (pair) =>
      pair.kind === "list" ? run.heap.item(pair, index, true) : itemsOf(run, site, only(pair)),
    );
  return [at("0"), at("1")];
}
