// Finds which code blocks change which outer state. In doubt a block changes more, and overwrites rather than adds.
import type { AnyNode } from "acorn";
import type { Code } from "../../ir/nodes.ts";
import { ancestors } from "../../js/context.ts";
import { isFunction, propertyName } from "../../js/estree.ts";
import type { Binding, Shared } from "../../resolve/environment.ts";
import { isInitializer, type Script } from "../../resolve/scripts.ts";
import { getOrCreate, memoize } from "../../support/collections.ts";
import { reachable } from "../../support/graph.ts";
import type { Access } from "./accesses.ts";
import { isPrimitive } from "./constants.ts";
import type { Effects } from "./index.ts";
import { followPath } from "./paths.ts";
import { isCalledAtOnce } from "./positions.ts";
import type { Unit, UnitGraph } from "./units.ts";
import type { UnseenCode } from "./unseen.ts";

/** A variable or, if `names` has an entry, one property of the variable, as in `options.depth`. */
export type Slot = Pick<Access, "binding" | "names">;

/** Gives a test of whether a slot may be, hold or be a part of one of `slots`. */
export function overlapping(slots: Iterable<Slot>): (slot: Slot) => boolean {
  const properties = new Map<Binding, Set<string | undefined>>();
  for (const { binding, names } of slots) getOrCreate(properties, binding, () => new Set()).add(names[0]);
  return ({ binding, names: [name] }) => {
    const known = properties.get(binding);
    return known !== undefined && (name === undefined || known.has(undefined) || known.has(name));
  };
}

export interface Changes {
  /**
   * Whether code does more to the slot than add to it. A flag or a stack is overwritten; a counter or a list is not.
   */
  isOverwritten(slot: Slot): boolean;
  /** The blocks that may change a slot which `counts` accepts, each with the name of the variable. */
  changing(counts: (slot: Slot) => boolean): Map<Code, string>;
}

export function analyzeChanges(graph: UnitGraph, unseen: UnseenCode, effects: Effects): Changes {
  const { blocks, units, unitOf, homesOf, helpersOf, spread } = graph;
  const mayBeObject = memoize((binding: Binding): boolean => {
    if (binding.kind !== "shared") return unseen.isUnseen(binding);
    const constancy = effects.constancy(binding);
    return (constancy === "collection" || constancy === "unknown") && !holdsPrimitives(binding);
  });
  /** After `const { stack } = options`, a change to what is in `stack` is also one to `options`. */
  const slotsOf = (access: Access): Slot[] => [
    access,
    ...(access.names.length > 0 ? homesOf(access.binding) : [])
      .flatMap(({ setUp }) => setUp)
      .filter((other) => other.binding !== access.binding && isAliased(other)),
  ];
  const isAliased = (access: Access): boolean =>
    !access.change && access.use !== "inspected" && !unseen.isCall(access) && mayBeObject(access.binding);
  const changesIn = memoize(({ outer }: Unit): Access[] =>
    outer.filter((access) => access.change && isState(access.binding) && !unseen.isCall(access)),
  );

  const slotsThat = (test: (access: Access, script: Script) => boolean): Slot[] =>
    units.flatMap((unit) =>
      changesIn(unit)
        .filter((access) => test(access, unit.script))
        .flatMap(slotsOf),
    );
  const isChangedByName = overlapping(slotsThat(() => true));
  const isOverwrittenByName = overlapping(slotsThat((access, script) => !onlyAdds(access, script)));
  // A label can lead to an outer object that code has returned or stored, and to a method or a closure.
  const keptObjects = units.flatMap(({ outer, script }) =>
    outer
      .filter((access) => access.use === "kept" && isAliased(access))
      .map((access) => ({ ...access, key: unseen.isUnseen(access.binding) && keyOf(access, script) })),
  );
  // An imported constant in `{ type: Kind.Sum }` is out of reach of code that changes no part, or never names `type`.
  const partsChangedBy = memoize((unit: Unit): Set<string> => {
    const all = [...reachable([unit], helpersOf)];
    return new Set(
      all.some(({ changesPart }) => changesPart) ? all.flatMap((each) => each.propertiesRead) : [],
    );
  });
  const changedByMethods = slotsThat(isInStoredFunction);
  const changingAliases = spread(({ changesAlias }) => changesAlias);
  const callingAliases = spread(({ callsAlias }) => callsAlias);

  function changing(counts: (slot: Slot) => boolean): Map<Code, string> {
    const byName = spread((unit) => changesIn(unit).flatMap(slotsOf).find(counts));
    const aliased = spread(({ outer }) => outer.find((access) => isAliased(access) && counts(access)));
    const [kept, byMethod] = [keptObjects.filter(counts), changedByMethods.find(counts)];
    const keptFor = (unit: Unit): Slot | undefined =>
      kept.find(({ key }) => !key || partsChangedBy(unit).has(key));
    const found = new Map<Code, string>();
    for (const code of blocks.filter((each) => effects.of(each) === "effectful")) {
      const unit = unitOf(code);
      const slot =
        byName.get(unit) ??
        (changingAliases.has(unit) ? (aliased.get(unit) ?? (code.labels[0] && keptFor(unit))) : undefined) ??
        (callingAliases.has(unit) ? byMethod : undefined);
      if (slot) found.set(code, slot.binding.name);
    }
    return found;
  }
  // What code does through an alias is not known, and is taken to be what it does to the same object by name.
  return { isOverwritten: (slot) => isOverwrittenByName(slot) || !isChangedByName(slot), changing };
}

/**
 * Whether a change to the variable outlasts backtracking. The position and `%state` are put back, so they do not count.
 */
function isState(binding: Binding): boolean {
  return binding.kind === "shared" ? !binding.script.declaresState : binding.kind !== "internal";
}

/** Whether the variable is only ever given literals, or counted up and down. */
function holdsPrimitives({ occurrences }: Shared): boolean {
  return occurrences.every(({ script, identifier }, index) => {
    const parent = script.scopes.parentOf.get(identifier)!;
    if (parent.type === "VariableDeclarator" && parent.id === identifier)
      return !parent.init || isPrimitive(parent.init);
    if (parent.type === "AssignmentExpression" && parent.left === identifier)
      return /^[-+*]=$/.test(parent.operator) || isPrimitive(parent.right);
    return index > 0 && (parent.type === "UpdateExpression" || !followPath(identifier, script.scopes).change);
  });
}

/**
 * Whether a change only adds, as `count++`, `list.push(x)` and `seen[name] = true` do. `table.set(name, x)` adds only
 * in a code block, where the name is taken to come from the input.
 */
function onlyAdds({ change }: Access, script: Script): boolean {
  const files = (value: AnyNode): boolean =>
    value.type === "Literal" ? Boolean(value.value) : !isInitializer(script);
  if (change?.type === "UpdateExpression") return change.operator === "++";
  if (change?.type === "AssignmentExpression") {
    const { operator, left, right } = change;
    if (operator === "+=") return right.type !== "UnaryExpression";
    return left.type === "MemberExpression" && propertyName(left) === undefined && files(right);
  }
  if (change?.type !== "CallExpression" || change.callee.type !== "MemberExpression") return false;
  const [key, value] = change.arguments;
  const method = propertyName(change.callee) ?? "";
  if (method === "set") return change.arguments.length === 2 && !isPrimitive(key!) && files(value!);
  return /^(add|push|unshift)$/.test(method);
}

/** The property of an object literal that the access is a part of. */
export function keyOf({ identifier }: Access, { scopes }: Script): string | undefined {
  const property = ancestors(identifier, scopes).find(({ type }) => type === "Property");
  return property?.type === "Property" ? propertyName(property) : undefined;
}

/** Whether the access is in a method or a closure, which code can call without naming it. */
function isInStoredFunction({ identifier }: Access, { scopes }: Script): boolean {
  return ancestors(identifier, scopes).some((node) => {
    const parent = scopes.parentOf.get(node);
    const isNamed = node.type === "FunctionDeclaration" || parent?.type === "VariableDeclarator";
    return isFunction(node) && !isNamed && !isCalledAtOnce(node, parent!);
  });
}
