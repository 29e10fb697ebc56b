// The variables of `%state`, which a parser keeps as the properties of one object. See runtime/scoped-state.ts.
import type { Code, Program } from "../../ir/nodes.ts";
import { type Environment, isState, type Shared } from "../../resolve/environment.ts";
import { NameSupply } from "../../support/names.ts";
import type { Access } from "./accesses.ts";
import type { Effects } from "./index.ts";
import { graphOfUnits } from "./units.ts";

export const INDENTATION = "peg$indentation";

/** The property of each. Two files may have state of one name. */
export function stateKeys({ shared }: Environment): Map<Shared, string> {
  const supply = new NameSupply(["__proto__"]);
  return new Map(shared.filter(isState).map((variable) => [variable, supply.claim(variable.name)]));
}

/** The blocks that may read each state, by its key. One with effects may call a closure that reads any. */
export function stateReaders(program: Program, effects: Effects): Map<string, Set<Code>> {
  const { blocks, unitOf, spread } = graphOfUnits(program, effects.environment);
  const entries = [...stateKeys(effects.environment)].map(([variable, key]) => {
    const isRead = ({ binding, change }: Access): boolean =>
      binding === variable && !(change?.type === "AssignmentExpression" && change.operator === "=");
    const reading = spread(({ outer }) => outer.some(isRead));
    return [
      key,
      new Set(blocks.filter((code) => reading.has(unitOf(code)) || effects.of(code) === "effectful")),
    ] as const;
  });
  return new Map(entries);
}
