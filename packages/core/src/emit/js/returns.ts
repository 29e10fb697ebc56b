// A rule has two results: where its match ends, and its value. One is returned and the other is left in a variable.
import type { Rule } from "../../ir/nodes.ts";
import { nodesOf } from "../../ir/program.ts";
import type { EmitContext } from "../context.ts";
import type { Layering } from "../layers.ts";
import type { Fragment } from "../template.ts";

/**
 * The rules that return the value and leave the end in `peg$end`. Returning the value is faster, as storing an object
 * in a shared variable costs a GC write barrier. The runtime can call only a rule that returns the end, a `peg$Rule`.
 */
export function findValueReturners({ program, tuning }: EmitContext, layers: Layering): Set<Rule> {
  if (!tuning.returnsValues) return new Set();
  const returners = new Set(
    program.rules.filter(
      (rule) => rule.hasValue && (rule.layers.length === 0 || layers.ownLayer(rule) === "memo"),
    ),
  );
  for (const rule of program.startRules.values()) returners.delete(rule);
  for (const { attempt, sync } of nodesOf(program, "recover"))
    for (const { rule } of [attempt, sync]) returners.delete(rule);
  return returners;
}

/** Where a rule memoizes its results. */
export interface Table {
  name: string;
  layer: "memo" | "cache";
}

/** The statements that leave a rule's function. */
export interface Returns {
  /** Leaves at once if the result is memoized. */
  lookUp: Fragment;
  failure: string;
  success(value: string | undefined): Fragment;
}

export function returningValue({ runtime }: EmitContext, table: Table | undefined): Returns {
  const end = runtime.use("peg$end");
  const store = table && `${runtime.use("peg$memoReturn")}(${table.name}`;
  return {
    lookUp: table && `if (${runtime.use("peg$memoLookUp")}(${table.name}, pos)) return peg$value;`,
    failure: store ? `return ${store}, -1);` : `return (${end} = -1);`,
    success: (value) => (store ? `return ${store}, pos, ${value});` : [`${end} = pos;`, `return ${value};`]),
  };
}

export function returningEnd({ runtime }: EmitContext, table: Table | undefined): Returns {
  const result = runtime.use("peg$value");
  const store = table && `${runtime.use(`peg$${table.layer}Store`)}(${table.name}`;
  return {
    lookUp:
      table &&
      `if (${runtime.use(`peg$${table.layer}LookUp`)}(${table.name}, pos)) return ${runtime.use("peg$end")};`,
    failure: store ? `return ${store}, -1);` : "return -1;",
    // A memoized rule with no value must not seem to have an object, which could have changed.
    success: (value = store ? "undefined" : result) => [
      value !== result && `${result} = ${value};`,
      store ? `return ${store}, pos);` : "return pos;",
    ],
  };
}
