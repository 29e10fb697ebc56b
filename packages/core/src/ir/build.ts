// Makes nodes.
import type { Definition } from "../resolve/rules.ts";
import type { LocationRange } from "../support/location.ts";
import type {
  Bound,
  Call,
  Choice,
  Constant,
  Expression,
  Fold,
  Intrinsic,
  Label,
  Recover,
  Repeat,
  Rule,
  Sequence,
} from "./nodes.ts";
import { freeLabels } from "./walk.ts";

export function call(rule: Rule, location: LocationRange, labels: readonly Label[] = rule.parameters): Call {
  return { kind: "call", rule, labels, location };
}

export function constant(value: Constant["value"], location: LocationRange): Constant {
  return { kind: "constant", value, location };
}

export function sequence(
  items: readonly Expression[],
  pick: Sequence["pick"],
  location: LocationRange,
): Sequence {
  return { kind: "sequence", items, pick, location };
}

/** A sequence that matches `first` and then `node`, and has the value of `node`. */
export function after(first: Expression, node: Expression): Sequence {
  return sequence([first, node], 1, node.location);
}

export function choice(alternatives: readonly Expression[], location: LocationRange): Expression {
  return alternatives.length === 1 ? alternatives[0]! : { kind: "choice", alternatives, location };
}

export function optional(node: Expression, location: LocationRange): Expression {
  return choice([node, constant(null, location)], location);
}

export function isOptional({ alternatives: [, second, third] }: Choice): boolean {
  return second?.kind === "constant" && second.value === null && !third;
}

export function repeat(item: Expression, min: Bound | null, location: LocationRange): Repeat {
  return { kind: "repeat", item, delimiter: undefined, min, max: Infinity, collects: "array", location };
}

export function lookahead(negated: boolean, expression: Expression, location: LocationRange): Expression {
  return { kind: "lookahead", negated, expression, location };
}

export function fold(base: Expression, steps: readonly Expression[], location: LocationRange): Fold {
  return { kind: "fold", base, step: choice(steps, location), hasValue: true, location };
}

export function intrinsic(operation: Intrinsic["operation"], location: LocationRange): Intrinsic {
  return { kind: "intrinsic", operation, location };
}

/** Adds the two rules that a `recover` calls to `rules`. */
export function recover(
  attempt: Expression,
  sync: Expression,
  location: LocationRange,
  rules: Rule[],
): Recover {
  const labels = freeLabels([attempt, sync]);
  const site = rules.length;
  const define = (name: string, body: Expression): Call => {
    rules.push(newRule(name, body, labels));
    return call(rules.at(-1)!, location);
  };
  return { kind: "recover", site, attempt: define("attempt", attempt), sync: define("sync", sync), location };
}

export function alternativesOf(node: Expression): readonly Expression[] {
  return node.kind === "choice" ? node.alternatives : [node];
}

/** Gives `rewrite` the body of a rule without its display name. */
export function underName(body: Expression, rewrite: (inner: Expression) => Expression): Expression {
  return body.kind === "named" ? { ...body, expression: rewrite(body.expression) } : rewrite(body);
}

/** A rule without a definition is one that the compiler makes up. */
export function newRule(name: string, body: Expression, parameters: Label[], definition?: Definition): Rule {
  const { location } = body;
  return { name, location, definition, parameters, body, layers: [], hasValue: true };
}
