import { parseClass } from "./class.ts";
import { expect, expectFunction } from "./expect.ts";
import type { Closure, Shape } from "./shape.ts";

/** A string is a literal, and a regular expression is one character class. */
export type Pattern = Expression | string | RegExp;

export type ValueOf<P> = P extends Expression<infer Value> ? Value : P extends string ? P : string;

type List = readonly unknown[];

/** A part of a grammar that gives a `Value` when it matches. Its methods make new expressions. */
export interface Expression<out Value = unknown> {
  /** Gives what `action` makes of the value. */
  bind<Result>(action: (value: Value) => Result): Expression<Result>;
  /** Errors say `name` instead of what the expression consists of. */
  named(name: string): Expression<Value>;
  map<Items extends List, Result>(
    this: Expression<Items>,
    change: (item: Items[number]) => Result,
  ): Expression<Result[]>;
  /** Folds the items from the left. Every match begins with the same `start`, so `step` should not change `start`. */
  fold<Items extends List, Sum>(
    this: Expression<Items>,
    start: Sum,
    step: (sum: Sum, item: Items[number]) => Sum,
  ): Expression<Sum>;
  join(this: Expression<List>, separator?: string): Expression<string>;
  select<Items extends List, Index extends number>(
    this: Expression<Items>,
    index: Index,
  ): Expression<number extends Items["length"] | Index ? Items[number] | undefined : Items[Index]>;
}

/** The symbol is registered, so that the ES and the CommonJS build take each other's expressions. */
const SHAPE = Symbol.for("pegsmith.builder.shape");

/** The caller answers for `Value`. */
export function expression<Value>(shape: Shape): Expression<Value> {
  const after = <Result>(method: string, code: string | Closure): Expression<Result> =>
    expression({ kind: "action", code, parts: [shape], text: `%.${method}` });
  const self: Expression<Value> = {
    bind: (action) => after("bind(…)", expectFunction("bind", action)),
    named(name) {
      expect("named", "a name", name, typeof name === "string" && name !== "");
      return expression({ kind: "named", name, parts: [shape], text: `%.named(${JSON.stringify(name)})` });
    },
    map(change) {
      expectFunction("map", change);
      return after("map(…)", (items: List) => items.map((item) => change(item)));
    },
    fold(start, step) {
      expectFunction("fold", step);
      return after("fold(…)", (items: List) =>
        items.reduce<typeof start>((sum, item) => step(sum, item), start),
      );
    },
    join(separator = "") {
      expect("join", "a string", separator, typeof separator === "string");
      return after("join()", `return value.join(${JSON.stringify(separator)});`);
    },
    select(index) {
      expect("select", "an index from 0", index, Number.isInteger(index) && index >= 0);
      if (shape.kind !== "sequence" || shape.pick !== undefined)
        return after(`select(${index})`, `return value[${index}];`);
      expect("select", `an index below ${shape.parts.length}`, index, index < shape.parts.length);
      return expression({ ...shape, pick: index, text: `${shape.text}.select(${index})` });
    },
  };
  return Object.defineProperty(self, SHAPE, { value: shape });
}

/** `caller` is the public function that was given the pattern. */
export function shapeOf(caller: string, pattern: unknown): Shape {
  if (typeof pattern === "string")
    return { kind: "literal", value: pattern, parts: [], text: JSON.stringify(pattern) };
  if (pattern instanceof RegExp)
    return { kind: "class", spelling: parseClass(pattern), parts: [], text: String(pattern) };
  const shape = (pattern as { [SHAPE]?: Shape } | null | undefined)?.[SHAPE];
  const advice = pattern === undefined ? ". To use one before it is defined, write lazy(() => …)" : "";
  expect(caller, "an expression, a string or a character class", pattern, shape !== undefined, advice);
  return shape!;
}
