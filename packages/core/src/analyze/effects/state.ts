// The variables of `%state`, which a parser keeps as the properties of one object. See runtime/scoped-state.ts.
import type { Code, Program } from "../../ir/nodes.ts";
import { type Environment, isState, type Shared } from "../../resolve/environment.ts";
import { NameSupply } from "../../support/names.ts";
import type { Access } from "./accesses.ts";
import type { Effects } from "./index.ts";
import { graphOfUnits } from "./units.ts";

export const INDENTATION = "peg$indentation";

/** The property that holds each `%state` variable. Two files may have state of one name, so some are renamed. */
export function stateKeys({ shared }: Environment): Map<Shared, string> {
  const supply = new NameSupply(["__proto__"]);
  return new Map(shared.filter(isState).map((variable) => [variable, supply.claim(variable.name)]));
}

/**
 * For the key of each state, the blocks that may read the state. An effectful block may call a closure that reads any
 * state.
 */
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
