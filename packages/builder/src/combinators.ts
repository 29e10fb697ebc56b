// Each combinator has the value of the grammar's form that its comment shows.
import { expect, expectFunction } from "./expect.ts";
import { type Expression, expression, type Pattern, shapeOf, type ValueOf } from "./expression.ts";
import type { Shape } from "./shape.ts";

/** The parts and the text of a call of `name`. `rest` is the text of its other arguments. */
function callOf(name: string, patterns: readonly Pattern[], rest = ""): { text: string; parts: Shape[] } {
  return { text: `${name}(%${rest})`, parts: patterns.map((pattern) => shapeOf(name, pattern)) };
}

/** `.`: any character, or any token. */
export const any: Expression<string> = expression({ kind: "any", parts: [], text: "any" });

/** `[]`: never matches. */
export const none: Expression<never> = expression({ kind: "none", parts: [], text: "none" });

/** `!.` */
export const eof: Expression<undefined> = expression({ kind: "eof", parts: [], text: "eof" });

/** `a b c` */
export function seq<const Parts extends readonly Pattern[]>(
  ...parts: Parts
): Expression<{ -readonly [Index in keyof Parts]: ValueOf<Parts[Index]> }> {
  return expression({ kind: "sequence", ...callOf("seq", parts) });
}

/** `a / b / c` */
export function or<const Parts extends readonly Pattern[]>(
  ...alternatives: Parts
): Expression<ValueOf<Parts[number]>> {
  return expression({ kind: "choice", ...callOf("or", alternatives) });
}

/** `e|min..max|` */
export function quantify<P extends Pattern>(item: P, min: number, max = Infinity): Expression<ValueOf<P>[]> {
  expect("quantify", "a whole number from 0 as its minimum", min, Number.isInteger(min) && min >= 0);
  const least = Math.max(min, 1);
  expect(
    "quantify",
    `a whole number from ${least} as its maximum`,
    max,
    max === Infinity || (Number.isInteger(max) && max >= least),
  );
  return expression({ kind: "repeated", min, max, ...callOf("quantify", [item], `, ${min}, ${max}`) });
}

/** `e?` */
export function option<P extends Pattern>(item: P): Expression<ValueOf<P> | null> {
  return expression({ kind: "optional", ...callOf("option", [item]) });
}

/** `e*` */
export function repeat<P extends Pattern>(item: P): Expression<ValueOf<P>[]> {
  return expression({ kind: "repeated", min: 0, max: Infinity, ...callOf("repeat", [item]) });
}

/** `e+` */
export function multi<P extends Pattern>(item: P): Expression<ValueOf<P>[]> {
  return expression({ kind: "repeated", min: 1, max: Infinity, ...callOf("multi", [item]) });
}

/** `&e` */
export function ensure(next: Pattern): Expression<undefined> {
  return expression({ kind: "simple_and", ...callOf("ensure", [next]) });
}

/** `!e` */
export function prevent(next: Pattern): Expression<undefined> {
  return expression({ kind: "simple_not", ...callOf("prevent", [next]) });
}

/** `@(!end @e)* &end` */
export function repeatUntil<P extends Pattern>(item: P, end: Pattern): Expression<ValueOf<P>[]> {
  return expression({ kind: "until", ...callOf("repeatUntil", [item, end]) });
}

/** A reference to an expression that is defined later, or that contains it. `build` calls `define`. */
export function lazy<P extends Pattern>(define: () => P): Expression<ValueOf<P>> {
  return expression({
    kind: "lazy",
    define: expectFunction("lazy", define),
    parts: [],
    text: "lazy(() => %)",
  });
}

export interface Extensible<Value = unknown> extends Expression<Value> {
  /** Appends alternatives. A parser that is already built stays as it is. */
  add(
    ...alternatives: (Expression<Value> | (Value & string) | (string extends Value ? RegExp : never))[]
  ): this;
}

/** A choice that begins with no alternatives. */
export function extensible<Value = unknown>(): Extensible<Value> {
  const parts: Shape[] = [];
  const self: Extensible<Value> = Object.assign(
    expression<Value>({ kind: "choice", parts, text: "extensible(%)" }),
    {
      add(...alternatives: Pattern[]) {
        parts.push(...callOf("add", alternatives).parts);
        return self;
      },
    },
  );
  return self;
}
