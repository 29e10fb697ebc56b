// Sum = Sum "-" N / %super   =>   Sum = Sum "-" N / Sum "+" N / N
//
// Up to here `%super` is a call, so that the replaced rule has a type of its own and a warning can point at the word.
// From here on the grammar is the one that merging by hand would give, with the same loops, tokens, tree and speed.
import type { LeftRecursion } from "../analyze/grammar/left-recursion.ts";
import { alternativesOf, choice, underName } from "../ir/build.ts";
import { MAX_DEPTH } from "../ir/lower-expression.ts";
import type { Call, Expression, Program, Rule } from "../ir/nodes.ts";
import { callees, nodesIn, nodesOf } from "../ir/program.ts";
import { height, transform } from "../ir/walk.ts";
import { addTo } from "../support/collections.ts";
import { depthFirst } from "../support/graph.ts";

/** A larger body is not copied, as each extension in a chain could double it. */
const MAX_COPIED_NODES = 200;

/** Gives the left recursion without the rules that are gone. */
export function inlineReplaced(program: Program, recursion: LeftRecursion): LeftRecursion {
  if (!program.rules.some(({ isReplaced }) => isReplaced)) return recursion;
  const calls = new Map<Rule, Call[]>();
  for (const node of nodesOf(program, "call")) addTo(calls, node.rule, node);
  const canInline = (rule: Rule, uses = calls.get(rule) ?? []): boolean =>
    !rule.markers &&
    height(rule.body) <= MAX_DEPTH &&
    (uses.length === 1 || nodesIn(rule).length <= MAX_COPIED_NODES) &&
    uses.every(({ labels }) => labels.every((label, index) => label === rule.parameters[index]));

  const inlined = new Set<Rule>();
  const isInlined = (node: Expression): node is Call => node.kind === "call" && inlined.has(node.rule);
  const inline = (part: Expression): Expression =>
    transform(part, (node) => (isInlined(node) ? node.rule.body : node));

  /** The replaced rule's alternatives join the rule's own, unless they have a display name that can be seen. */
  function merge({ body }: Rule): Expression {
    const spread = (node: Expression): readonly Expression[] => {
      if (!isInlined(node)) return [inline(node)];
      const inner = node.rule.body;
      return alternativesOf(inner.kind === "named" && body.kind === "named" ? inner.expression : inner);
    };
    return underName(body, (own) => choice(alternativesOf(own).flatMap(spread), own.location));
  }

  const replacedCallees = (rule: Rule): Rule[] => callees(rule).filter(({ isReplaced }) => isReplaced);
  for (const rule of depthFirst(program.rules, replacedCallees).postorder) {
    // In a rule with levels, each alternative has to keep its place.
    if (replacedCallees(rule).length > 0) rule.body = rule.markers ? inline(rule.body) : merge(rule);
    if (!rule.isReplaced) continue;
    if (canInline(rule)) inlined.add(rule);
    // A replaced rule that stays a call is still no node of a tree, and no event for a tracer.
    rule.definition = undefined;
  }
  program.rules = program.rules.filter((rule) => !inlined.has(rule));
  return {
    ...recursion,
    groups: recursion.groups.map((group) => group.filter((rule) => !inlined.has(rule))),
  };
}
