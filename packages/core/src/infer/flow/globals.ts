// The helpers that code blocks get, and the standard functions through which the grammar's own values pass.
import type { AnyNode } from "acorn";
import type { Activation } from "./activation.ts";
import { propertiesAddedAtOnce } from "./early-properties.ts";
import { argumentAt, type Arguments, argumentsFrom } from "./frame.ts";
import { isFilled } from "./holes.ts";
import { itemsOf, set, toKeys } from "./members.ts";
import { pairsOf, resultTable } from "./methods.ts";
import { assemble, instantiate, ownPropertiesOf, valuesOf } from "./objects.ts";
import {
  type Atom,
  BIGINT,
  BOOLEAN,
  closuresIn,
  COLLECTIONS,
  filter,
  isDefined,
  OUT_OF_BOUNDS,
  NEVER,
  NUMBER,
  only,
  present,
  some,
  STRING,
  UNDEFINED,
  union,
  unionOf,
  type TypeSet,
} from "./values.ts";
import { globalPath } from "./variables.ts";

const PRIMITIVE_RESULTS = resultTable(
  [
    STRING,
    `String String.fromCharCode String.fromCodePoint JSON.stringify decodeURI decodeURIComponent encodeURI
     encodeURIComponent escape unescape`,
  ],
  [NUMBER, "Number Number.parseFloat Number.parseInt parseFloat parseInt Date.now Date.parse Date.UTC"],
  [
    BOOLEAN,
    `Array.isArray Boolean Number.isFinite Number.isInteger Number.isNaN Number.isSafeInteger Object.hasOwn Object.is
     Object.prototype.hasOwnProperty.call isFinite isNaN`,
  ],
  [BIGINT, "BigInt"],
);

const FOLLOWED =
  /^(Array(\.(from|of))?|JSON\.parse|Object\.(assign|create|entries|freeze|fromEntries|keys|seal|values))$/;

export const STANDARD_CONSTANT = /^(Math|Number)\.([A-Z][A-Z_\d]*|NaN)$/;

function primitiveResult(path: string): TypeSet | undefined {
  return /^Math\.[a-z]\w*$/.test(path)
    ? NUMBER
    : /^console\.\w+$/.test(path)
      ? UNDEFINED
      : PRIMITIVE_RESULTS.get(path);
}

export const isBuiltin = (path: string): boolean =>
  FOLLOWED.test(path) || primitiveResult(path) !== undefined;

export const leavesArgumentsAlone = (path: string): boolean =>
  /^(Array|Date|\w*Error|Intl|JSON|Map|Number|RegExp|Set|String|Symbol|URL|\w+Array|require|structuredClone)(\.|$)/.test(
    path,
  );

/** Gives the result of the call, or undefined if the builtin never returns. */
export function callBuiltin(
  run: Activation,
  site: AnyNode,
  path: string,
  args: Arguments,
): TypeSet | undefined {
  const { heap } = run;
  const [first, second] = [argumentAt(args, 0), argumentAt(args, 1)];
  const list = (items: TypeSet): TypeSet => heap.list(run.place(site, path), items);
  const struct = (tag: string, properties: Record<string, TypeSet>, alias?: string): TypeSet =>
    only(heap.struct(run.place(site, tag), new Map(Object.entries(properties)), NEVER, alias));
  const source = run.world.unknown("");
  switch (path) {
    case "error":
    case "expected":
      return undefined;
    case "text":
      return STRING;
    case "offset":
      return NUMBER;
    case "range":
      return struct(path, { source, start: NUMBER, end: NUMBER });
    case "location": {
      const point = struct("point", { offset: NUMBER, line: NUMBER, column: NUMBER }, "Location");
      return struct(path, { source, start: point, end: point }, "LocationRange");
    }
    case "Array":
      return construct(run, site, path, args);
    case "Array.of":
      return list(argumentsFrom(args, 0));
    case "Array.from": {
      const items = unionOf(first, (atom) =>
        atom.kind === "struct"
          ? union(UNDEFINED, valuesOf(run, site, only(atom)))
          : itemsOf(run, site, only(atom)),
      );
      const mapper = filter(second, isDefined);
      const mapped = mapper.size > 0 ? run.invoke(site, mapper, { list: [items, NUMBER] }) : NEVER;
      return list(union(mapped, mapper === second ? NEVER : items));
    }
    case "JSON.stringify": {
      const replacers = closuresIn(second);
      if (replacers.size > 0) run.escape(replacers);
      return union(STRING, unionOf(first, withoutJson));
    }
    case "JSON.parse":
      run.escape(second);
      return run.unknown(site, "JSON.parse can give anything");
    case "Object.keys":
      return list(STRING);
    case "Object.values":
      return list(valuesOf(run, site, first));
    case "Object.entries":
      return list(heap.tuple(run.place(site, "entry"), [STRING, valuesOf(run, site, first)]));
    case "Object.fromEntries": {
      const [keys, values] = pairsOf(run, site, first);
      const object = struct(path, {});
      set(run, object, toKeys(keys), values);
      return object;
    }
    case "Object.create":
      if (!some(second, isDefined))
        return only(instantiate(run, site, first, propertiesAddedAtOnce(run, site)));
      run.escape(argumentsFrom(args, 0));
      return run.unknown(site, "it makes an object from property descriptors");
    case "Object.assign":
      return assignAll(run, site, args);
    default:
      return primitiveResult(path) ?? first;
  }
}

/** The `undefined` that `JSON.stringify` gives for what JSON cannot hold. */
function withoutJson(atom: Atom): TypeSet {
  if (atom.kind === "closure" || atom.kind === "builtin") return UNDEFINED;
  if (atom.kind === "unknown") return OUT_OF_BOUNDS;
  return atom.kind === "primitive" && atom.type === "undefined" ? only(atom) : NEVER;
}

function assignAll(run: Activation, site: AnyNode, args: Arguments): TypeSet {
  const target = filter(argumentAt(args, 0), isDefined);
  const isFresh =
    site.type === "CallExpression" &&
    globalPath(run, site.callee) === "Object.assign" &&
    site.arguments[0]?.type === "ObjectExpression";
  if (isFresh) {
    return assemble(run, site, [
      { layers: [...target].map((atom) => ownPropertiesOf(run, site, atom)) },
      ...args.list.slice(1).map((source) => ({ spread: run.lookInto(source) })),
      // A spread gives any number of sources, so its alternatives do not exclude each other.
      { spread: union(run.lookInto(args.rest ?? NEVER), UNDEFINED), isConditional: true },
    ]);
  }
  for (const atom of run.lookInto(argumentsFrom(args, 1))) {
    const { properties, rest } = ownPropertiesOf(run, site, atom);
    for (const [name, value] of properties) set(run, target, [name], present(value));
    if (rest.size > 0) set(run, target, [undefined], rest);
  }
  return unionOf(target, (atom) =>
    atom.kind === "primitive" ? run.unknown(site, "it assigns to a primitive") : only(atom),
  );
}

/** Gives the new object, or undefined for a constructor that is left to TypeScript. */
export function construct(
  run: Activation,
  site: AnyNode,
  path: string,
  { list, rest }: Arguments,
): TypeSet | undefined {
  const written = run.declared(run.world.annotations.instanceOf(run.frame.script, site), site);
  if (path === "Date" || path === "RegExp") return run.declared(path, site);
  if (path !== "Array" && path !== "Map" && path !== "Set") return undefined;
  if (written) return written;
  const place = run.place(site, path);
  const [first = rest ?? NEVER] = list;
  if (path === "Map") return run.heap.named(place, COLLECTIONS.Map, pairsOf(run, site, first));
  if (path === "Set") return run.heap.named(place, COLLECTIONS.Set, [itemsOf(run, site, first)]);
  const hole = isFilled(site, run.frame.script) ? NEVER : OUT_OF_BOUNDS;
  const isLength = (atom: Atom): boolean =>
    (list.length === 1 || rest !== undefined) && atom.kind === "primitive" && atom.type === "number";
  return run.heap.list(
    place,
    unionOf(union(...list, rest ?? NEVER), (atom) =>
      isLength(atom) ? union(hole, rest ? only(atom) : NEVER) : only(atom),
    ),
  );
}
