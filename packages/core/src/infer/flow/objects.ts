// Object literals, spreads, and the like.
import type { AnyNode, ObjectExpression } from "acorn";
import { isFunction } from "../../js/estree.ts";
import type { Activation } from "./activation.ts";
import { propertiesAddedAtOnce } from "./early-properties.ts";
import { type Key, own } from "./heap.ts";
import { isCalledImplicitly, keysOf } from "./members.ts";
import {
  UNSET_PROPERTY,
  type Atom,
  NEVER,
  only,
  optional,
  present,
  some,
  STRING,
  type Struct,
  type TypeSet,
  union,
  unionOf,
} from "./values.ts";

/** The own properties of an object. */
export interface OwnProperties {
  properties: Map<string, TypeSet>;
  rest: TypeSet;
}

const noProperties = (rest = NEVER): OwnProperties => ({ properties: new Map(), rest });

/**
 * For each copy, the id of the original that it derives from. A copy's site depends on that original and not on its
 * direct source, or else a recursive rule that copies its own result would make new sites for ever.
 */
const originals = new WeakMap<Atom, number>();

const originalOf = (atom: Atom | undefined): number | string =>
  atom?.kind === "struct" ? (originals.get(atom) ?? atom.id) : (atom?.kind ?? "");

function copy(
  run: Activation,
  node: AnyNode,
  source: Atom | undefined,
  { properties, rest }: OwnProperties,
): Struct {
  const original = originalOf(source);
  const struct = run.heap.struct(run.place(node, original), properties, rest);
  if (source) originals.set(struct, typeof original === "number" ? original : run.place(node).id);
  return struct;
}

export function ownPropertiesOf(run: Activation, node: AnyNode, atom: Atom): OwnProperties {
  if (atom.kind === "primitive")
    return noProperties(atom.type === "string" && atom.literal !== "" ? STRING : NEVER);
  if (atom.kind === "unknown") return noProperties(run.after(atom, node));
  if (atom.kind !== "struct" && atom.kind !== "list")
    return noProperties(run.unknown(node, "it copies an object whose properties are not known"));
  return {
    properties: new Map([...atom.properties.keys()].map((name) => [name, own(atom, name)])),
    rest: union(atom.rest.read(), atom.kind === "list" ? atom.items.read() : NEVER),
  };
}

/** Copies properties onto `base`. `layers` are the alternatives for the object that they come from. */
function overlay(base: OwnProperties, layers: OwnProperties[]): OwnProperties {
  const rest = unionOf(layers, (layer) => layer.rest);
  const touched = rest.size > 0 ? [base, ...layers] : layers;
  const at = (shape: OwnProperties, name: string): TypeSet =>
    shape.properties.get(name) ?? optional(shape.rest);
  for (const name of new Set(touched.flatMap(({ properties }) => [...properties.keys()]))) {
    const above = unionOf(layers, (layer) => at(layer, name));
    base.properties.set(name, above.has(UNSET_PROPERTY) ? union(present(above), at(base, name)) : above);
  }
  base.rest = union(base.rest, rest);
  return base;
}

const withKey = (key: Key, value: TypeSet): OwnProperties =>
  key === undefined ? noProperties(value) : { properties: new Map([[key, value]]), rest: NEVER };

/** A part of an object literal: a value to spread, or a property, with a layer for each key that it may have. */
type Part = { spread: TypeSet; isConditional?: boolean } | { layers: OwnProperties[] };

/**
 * Gives an object for each alternative of the first spread, so that a union stays discriminated. A spread like `...(a
 * && { a })` makes properties optional instead.
 */
export function assemble(run: Activation, node: AnyNode, parts: Part[]): TypeSet {
  if (parts.some((part) => ("spread" in part ? part.spread.size : part.layers.length) === 0)) return NEVER;
  const first = parts.filter((part) => "spread" in part).find(({ isConditional }) => !isConditional);
  return unionOf(first?.spread ?? [undefined], (source) => {
    const shape = parts.reduce((base, part) => {
      if ("layers" in part) return overlay(base, part.layers);
      const atoms = part === first ? [source!] : [...part.spread];
      return overlay(
        base,
        atoms.map((atom) => ownPropertiesOf(run, node, atom)),
      );
    }, noProperties());
    return only(copy(run, node, source, shape));
  });
}

export function evaluateObject(run: Activation, node: ObjectExpression): TypeSet {
  const operands = new Map<AnyNode, TypeSet>();
  const methods: Atom[] = [];
  const parts = node.properties.map((part): Part => {
    if (part.type === "SpreadElement") {
      operands.set(part.argument, run.lookInto(run.evaluate(part.argument)));
      const isConditional = /^(Logical|Conditional)Expression$/.test(part.argument.type);
      return { spread: operands.get(part.argument)!, isConditional };
    }
    const keys = keysOf(run, part);
    let value = run.evaluate(part.value);
    if (isFunction(part.value)) methods.push(...value);
    else operands.set(part.value, value);
    if (part.kind !== "init" || keys.some(isCalledImplicitly)) run.callsImplicitly(value);
    if (part.kind !== "init" || (keys[0] === "__proto__" && !part.computed)) {
      run.escape(value);
      value = run.unknown(part, "it has an accessor or a prototype");
      if (part.kind === "init") return { layers: [noProperties(value)] };
    }
    return { layers: keys.map((key) => withKey(key, value)) };
  });
  if (parts.some((part) => "spread" in part && some(part.spread, ({ kind }) => kind === "named"))) {
    run.block.lent.add(union(...operands.values()));
    return run.ask(node, operands) ?? NEVER;
  }
  // The properties that are added at once come last, as the values that the literal gives them are overwritten before
  // any code can see them.
  const added = propertiesAddedAtOnce(run, node).map((name) => ({ layers: [withKey(name, NEVER)] }));
  const objects = assemble(run, node, [...parts, ...added]);
  for (const method of methods) if (method.kind === "closure") method.home.add(objects);
  return objects;
}

/** An object that inherits from `prototype`. The code is about to give it the properties `names`. */
export function instantiate(
  run: Activation,
  node: AnyNode,
  prototype: TypeSet,
  names: string[],
  tag = 0,
): Struct {
  const struct = run.heap.struct(
    run.place(node, `instance ${tag}`),
    new Map(names.map((name) => [name, NEVER])),
  );
  struct.prototype ??= run.heap.cell(struct.signal);
  struct.prototype.add(prototype);
  return struct;
}

/** The `others` of `const { a, ...others } = value`. */
export function copyWithout(run: Activation, node: AnyNode, value: TypeSet, taken: Key[]): TypeSet {
  return unionOf(value, (atom) => {
    const shape = ownPropertiesOf(run, node, atom);
    for (const [name, held] of shape.properties) {
      if (taken.includes(name)) shape.properties.delete(name);
      else if (taken.includes(undefined)) shape.properties.set(name, optional(held));
    }
    return only(copy(run, node, atom, shape));
  });
}

/** What `Object.values` holds. */
export function valuesOf(run: Activation, node: AnyNode, value: TypeSet): TypeSet {
  return unionOf(run.lookInto(value), (atom) => {
    const { properties, rest } = ownPropertiesOf(run, node, atom);
    return present(union(rest, ...properties.values()));
  });
}
