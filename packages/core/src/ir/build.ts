import type { LocationRange } from "../support/location.ts";
import type { WrittenClass } from "./char-set.ts";
import type { Call, CharClass, Expression, Label, Rule, Sequence } from "./nodes.ts";

/** A class with other members has to come from `charClass`. */
type Amendable<T> = T extends CharClass ? { [Field in keyof WrittenClass]?: never } : unknown;

/** As `{ ...node, ...changes }`, which in V8 gives each copy a hidden class of its own and slows every later pass. */
export function amend<T extends Expression>(node: T, changes: Partial<T> & Amendable<T>): T {
  return Object.assign({}, node, changes);
}

export function call(rule: Rule, location: LocationRange, labels: readonly Label[] = rule.parameters): Call {
  return { kind: "call", rule, labels, location };
}

export function sequence(
  items: readonly Expression[],
  pick: Sequence["pick"],
  location: LocationRange,
): Sequence {
  return { kind: "sequence", items, pick, location };
}

export function choice(alternatives: readonly Expression[], location: LocationRange): Expression {
  return alternatives.length === 1 ? alternatives[0]! : { kind: "choice", alternatives, location };
}

export function alternativesOf(node: Expression): readonly Expression[] {
  return node.kind === "choice" ? node.alternatives : [node];
}

/** A rule that the compiler makes up. */
export function helperRule(name: string, body: Expression, parameters: Label[]): Rule {
  return {
    name,
    location: body.location,
    definition: undefined,
    parameters,
    body,
    layers: [],
    hasValue: true,
    index: undefined,
  };
}
