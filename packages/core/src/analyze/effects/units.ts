// Which parts of the initializers a code block can run, by the names that it mentions.
import type { AnyNode } from "acorn";
import type { Code, Program } from "../../ir/nodes.ts";
import { enclosingFunction } from "../../js/context.ts";
import type { Binding, Environment } from "../../resolve/environment.ts";
import type { Script } from "../../resolve/scripts.ts";
import { addTo, memoize } from "../../support/collections.ts";
import { type Access, type Accesses, findAccesses } from "./accesses.ts";

/** A code block, or one declaration or statement of an initializer. */
export interface Unit extends Accesses {
  script: Script;
}

interface UnitGraph {
  unitOf(code: Code): Unit;
  /** The units that declare or set up the variables that a unit names. */
  helpersOf(unit: Unit): Unit[];
}

export function graphOfUnits({ initializers }: Program, environment: Environment): UnitGraph {
  const newUnit = (node: AnyNode, script: Script): Unit => ({
    script,
    ...findAccesses(node, script, environment),
  });
  const homes = new Map<Binding, Unit[]>();
  for (const script of initializers) {
    const parts = script.program.body.flatMap((node): AnyNode[] =>
      node.type === "VariableDeclaration" ? node.declarations : [node],
    );
    for (const unit of parts.map((node) => newUnit(node, script))) {
      const setsUp = ({ binding, identifier, change }: Access): boolean =>
        (binding.kind === "shared" && binding.occurrences[0]!.identifier === identifier) ||
        (change !== undefined && !enclosingFunction(identifier, script.scopes));
      for (const { binding } of unit.outer.filter(setsUp)) addTo(homes, binding, unit);
      unit.outer = unit.outer.filter((access) => !setsUp(access));
    }
  }
  const unitOfScript = memoize((script: Script) => newUnit(script.program, script));
  return {
    unitOf: ({ script }) => unitOfScript(script),
    helpersOf: memoize(({ outer }: Unit) => [
      ...new Set(outer.flatMap(({ binding }) => homes.get(binding) ?? [])),
    ]),
  };
}
