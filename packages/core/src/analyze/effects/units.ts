// Which parts of the initializers a code block can run, by the names that it mentions.
import type { AnyNode } from "acorn";
import type { Code, Program } from "../../ir/nodes.ts";
import { allCode } from "../../ir/program.ts";
import { ancestors } from "../../js/context.ts";
import { isFunction } from "../../js/estree.ts";
import type { Binding, Environment } from "../../resolve/environment.ts";
import type { Script } from "../../resolve/scripts.ts";
import { addTo, memoize } from "../../support/collections.ts";
import { reachable, reversed } from "../../support/graph.ts";
import { type Access, type Accesses, findAccesses } from "./accesses.ts";

/** A code block, or one declaration or statement of an initializer. */
export interface Unit extends Accesses {
  script: Script;
  /** The reads that happen once, while a parse is set up. What can happen later is in `outer`. */
  setUp: Access[];
}

export interface UnitGraph {
  blocks: Code[];
  /** The units that blocks can run. */
  units: Unit[];
  unitOf(code: Code): Unit;
  /** The units that declare a variable or set it up. */
  homesOf(binding: Binding): Unit[];
  /** The units that declare or set up the variables which `unit` names. */
  helpersOf(unit: Unit): Unit[];
  /**
   * Maps each unit to the result of `find`. A unit without a result takes the result of its nearest helper that has
   * one.
   */
  spread<T>(find: (unit: Unit) => T | undefined | false): Map<Unit, T>;
}

export function graphOfUnits(program: Program, environment: Environment): UnitGraph {
  const newUnit = (node: AnyNode, script: Script): Unit => ({
    script,
    setUp: [],
    ...findAccesses(node, script, environment),
  });
  const homes = new Map<Binding, Unit[]>();
  for (const script of program.initializers) {
    const parts = script.program.body.flatMap((node): AnyNode[] =>
      node.type === "VariableDeclaration" ? node.declarations : [node],
    );
    for (const unit of parts.map((node) => newUnit(node, script))) {
      const isSetUp = ({ identifier }: Access): boolean =>
        !ancestors(identifier, script.scopes).some((node) => isFunction(node) || node.type === "ClassBody");
      for (const access of unit.outer) {
        const { binding, identifier, change } = access;
        const declares = binding.kind === "shared" && binding.occurrences[0]!.identifier === identifier;
        if (declares || (change && isSetUp(access))) addTo(homes, binding, unit);
        else if (isSetUp(access)) unit.setUp.push(access);
      }
      unit.outer = unit.outer.filter((access) => !isSetUp(access));
    }
  }

  const blocks = allCode(program);
  const unitOfScript = memoize((script: Script) => newUnit(script.program, script));
  const unitOf = ({ script }: Code): Unit => unitOfScript(script);
  const homesOf = (binding: Binding): Unit[] => homes.get(binding) ?? [];
  const helpersOf = memoize(({ outer, setUp }: Unit) => [
    ...new Set([...outer, ...setUp].flatMap(({ binding }) => homesOf(binding))),
  ]);
  const units = [...reachable(blocks.map(unitOf), helpersOf)];
  const usersOf = reversed(units, helpersOf);

  function spread<T>(find: (unit: Unit) => T | undefined | false): Map<Unit, T> {
    const found = new Map<Unit, T>();
    for (const unit of units) {
      const value = find(unit);
      if (value) found.set(unit, value);
    }
    for (const [unit, value] of found)
      for (const user of usersOf(unit)) if (!found.has(user)) found.set(user, value);
    return found;
  }
  return { blocks, units, unitOf, homesOf, helpersOf, spread };
}
