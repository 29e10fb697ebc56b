// Each alternative of a rule with operator levels has to have the shape that its marker asks for.
import { leadingCalls, type LeftRecursion } from "../analyze/grammar/left-recursion.ts";
import { diagnostic, type Diagnostic } from "../diagnostics/diagnostic.ts";
import { levelsOf, operandAt, withOperand } from "../ir/levels.ts";
import type { Expression, Marker, Program, Rule } from "../ir/nodes.ts";
import { LIMITS } from "../limits.ts";

/** Whether an alternative has an operand on the left and on the right. An atom may end in anything. */
type Shape = [left: boolean, right: boolean | undefined, example: (name: string) => string];

const SHAPES: Record<Marker, Shape> = {
  left: [true, true, (name) => `a:${name} "+" b:${name}`],
  right: [true, true, (name) => `a:${name} "^" b:${name}`],
  none: [true, true, (name) => `a:${name} "<" b:${name}`],
  prefix: [false, true, (name) => `"-" a:${name}`],
  postfix: [true, false, (name) => `a:${name} "!"`],
  atom: [false, undefined, (name) => `"(" @${name} ")"`],
};

export function* reportBadLevels(
  { rules }: Program,
  { nullable, groups }: LeftRecursion,
): Iterable<Diagnostic> {
  for (const rule of rules.filter(({ markers }) => markers)) {
    const levels = levelsOf(rule);
    if (levels.length > LIMITS.operatorLevels)
      yield diagnostic("too-deep", rule.location, { what: "Operators nest", limit: LIMITS.operatorLevels });
    const cycle = new Set(groups.find((group) => group.includes(rule)));
    const recurses = (node: Expression): boolean =>
      leadingCalls(node, nullable).some((call) => cycle.has(call.rule));
    for (const { marker, alternatives } of levels) {
      for (const alternative of alternatives) {
        const message = marker
          ? misfit(alternative, marker, rule, recurses)
          : "In a rule with operator levels, the first alternative needs a marker, such as %left";
        if (message) yield diagnostic("invalid-level", alternative.location, { message });
      }
    }
  }
}

function misfit(
  node: Expression,
  marker: Marker,
  rule: Rule,
  recurses: (node: Expression) => boolean,
): string | undefined {
  const { name, location } = rule;
  const [wantsLeft, wantsRight, example] = SHAPES[marker];
  // The left operand is replaced by a node that consumes, so that the same call is not found again as the right
  // operand.
  const withoutLeft = withOperand(node, "left", rule, { kind: "any", location });
  const hasRight = withOperand(withoutLeft ?? node, "right", rule, node) !== undefined;
  const isTighter = (edge: "left" | "right"): boolean => operandAt(node, edge)?.rule.operandOf !== undefined;
  if ((marker === "left" || marker === "postfix") && isTighter("left"))
    return `An alternative under %${marker} begins with "${name}" and not with %operand, as it can follow an operator of its own level`;
  if (marker === "postfix" && withoutLeft && isTighter("right")) return undefined;
  if (wantsLeft === (withoutLeft !== undefined) && hasRight === (wantsRight ?? hasRight)) {
    return !wantsLeft && recurses(node)
      ? `This can begin with "${name}", which only an operator's level can; write it under %postfix or %left, as in ${SHAPES.postfix[2](name)}`
      : undefined;
  }
  const begins = wantsLeft ? "begins" : "does not begin";
  const ends = wantsRight === undefined ? "" : ` and ${wantsRight ? "ends" : "does not end"}`;
  return `An alternative under %${marker} ${begins}${ends} with "${name}", as in ${example(name)}`;
}
