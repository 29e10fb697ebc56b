// Finds the code that changes state on which a match can depend, such as an indentation stack. Skipping a run of that
// code, or reusing a result from before it, could change what the grammar accepts.
//
// It errs towards finding too much, except that an unknown call is taken to change no such state.
import type { AnyNode } from "acorn";
import type { Code, Expression, Program } from "../../ir/nodes.ts";
import { allCode } from "../../ir/program.ts";
import { children, codeOf, isPicked } from "../../ir/walk.ts";
import { ancestors } from "../../js/context.ts";
import type { Binding } from "../../resolve/environment.ts";
import type { Script } from "../../resolve/scripts.ts";
import { getOrCreate } from "../../support/collections.ts";
import { reachable, reversed } from "../../support/graph.ts";
import type { Access } from "./accesses.ts";
import { isRequired } from "./constants.ts";
import { decides } from "./deciding.ts";
import type { Effects } from "./index.ts";
import { graphOfUnits, type Unit } from "./units.ts";

/** Gives each of those blocks with the name of the state that it changes. `mutators` may change a memoized value. */
export function findMatchStateWriters(
  program: Program,
  effects: Effects,
  mutators: Set<Code>,
): Map<Code, string> {
  const blocks = allCode(program);
  const deciders = blocks.filter((code) => decides(code, effects));
  if (deciders.length === 0) return new Map();
  const { unitOf, helpersOf } = graphOfUnits(program, effects.environment);
  const units = reachable(blocks.map(unitOf), helpersOf);
  const usersOf = reversed(units, helpersOf);

  const decidingUnits = [...reachable(deciders.map(unitOf), helpersOf)];
  const properties = new Set(decidingUnits.flatMap(({ propertiesRead }) => propertiesRead));
  const read = new Map<Binding, Set<string | undefined>>();
  const noteRead = ({ binding, property, isRead }: Access): unknown =>
    isRead && getOrCreate(read, binding, () => new Set()).add(property);
  for (const { outer } of decidingUnits) outer.forEach(noteRead);
  for (const { outer, script } of reachable(feedersOf(deciders).map(unitOf), helpersOf))
    outer.filter((access) => !goesToOtherProperty(access, script, properties)).forEach(noteRead);

  const matters = ({ binding, property }: Access): boolean => {
    const names = read.get(binding);
    // `%state` is a part of the key of a memoized result, and so never makes one stale.
    if (binding.kind === "internal" || (binding.kind === "shared" && binding.script.declaresState))
      return false;
    if (binding.kind === "argument" && binding.name === "input") return effects.positions.replacesInput;
    return names !== undefined && (property === undefined || names.has(undefined) || names.has(property));
  };
  const changesIn = ({ outer }: Unit): Access[] => outer.filter((access) => access.change && matters(access));
  // What a new value is computed from matters too, as `width` does in `stack.push(width)`.
  for (const unit of units) {
    for (const { change } of changesIn(unit))
      unit.outer.filter(({ identifier }) => isInside(identifier, change!)).forEach(noteRead);
  }

  /** Propagates each name that `find` gives from its unit to all the units that can run that unit. */
  function spread(find: (unit: Unit) => string | undefined): Map<Unit, string> {
    const names = new Map([...units].flatMap((unit) => (find(unit) ? [[unit, find(unit)!] as const] : [])));
    for (const [unit, name] of names)
      for (const user of usersOf(unit)) if (!names.has(user)) names.set(user, name);
    return names;
  }
  const canBeAliased = (access: Access): boolean =>
    (access.binding.kind === "shared" ? read.has(access.binding) : matters(access)) &&
    mayHoldState(access, effects);
  const changed = spread((unit) => changesIn(unit)[0]?.binding.name);
  const aliased = spread(({ outer }) => outer.find(canBeAliased)?.binding.name);
  const changingAliases = spread(({ changesAlias }) => (changesAlias ? "an alias" : undefined));
  const isDeciding = (name: string): boolean => properties.has(name);
  const marking = spread(({ localPropertiesChanged }) => localPropertiesChanged.find(isDeciding));
  const readsLabels = deciders.some(({ labels }) => labels.length > 0);

  function stateChangedBy(code: Code): string | undefined {
    const unit = unitOf(code);
    const mark = readsLabels ? unit.labelPropertiesChanged.find(isDeciding) : undefined;
    if (effects.of(code) === "effectful")
      return changed.get(unit) ?? (changingAliases.has(unit) ? aliased.get(unit) : undefined) ?? mark;
    return readsLabels && mutators.has(code) ? (mark ?? marking.get(unit)) : undefined;
  }
  return new Map(blocks.flatMap((code) => (stateChangedBy(code) ? [[code, stateChangedBy(code)!]] : [])));
}

/** The actions whose values can reach a label of one of `blocks`. */
function feedersOf(blocks: Code[]): Code[] {
  const inputsOf = ({ labels }: Pick<Code, "labels">): Expression[] =>
    labels.map(({ expression }) => expression);
  const sources = reachable(blocks.flatMap(inputsOf), (node): readonly Expression[] => {
    if (node.kind === "action") return inputsOf(node.code);
    if (node.kind === "call") return [node.rule.body];
    if (node.kind === "sequence") return node.items.filter((_, index) => isPicked(node, index));
    return node.kind === "text" || node.kind === "lookahead" ? [] : children(node);
  });
  return [...sources].flatMap((node) => (node.kind === "action" ? codeOf(node) : []));
}

/** In `{ id: ++count }`, the count can decide a match only if `id` is among the properties that deciding code reads. */
function goesToOtherProperty({ identifier }: Access, { scopes }: Script, properties: Set<string>): boolean {
  for (const node of ancestors(identifier, scopes))
    if (node.type === "Property" && !node.computed && node.key.type === "Identifier")
      return !properties.has(node.key.name) && properties.size > 0;
  return false;
}

function isInside(inner: AnyNode, outer: AnyNode): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

/** Whether it may be an object that the grammar keeps state in, as opposed to a constant or an imported module. */
function mayHoldState({ binding }: Access, effects: Effects): boolean {
  if (binding.kind !== "shared") return binding.kind === "argument" && binding.name === "options";
  const isImported = binding.script.scopes.declared.get(binding.name)?.kind === "import";
  if (isImported || isRequired(binding, effects.environment)) return false;
  const constancy = effects.constancy(binding);
  return constancy === "collection" || constancy === "unknown";
}
