// $(a:A B { return [a]; })   =>   $(A B)
//
// Builds no value that nobody reads. A small rule that is read in some places and not in others gets a second copy.
import { callGraph } from "../../analyze/call-graph.ts";
import type { Call, Code, Expression, Label, Program, Rule } from "../../ir/nodes.ts";
import {
  descendants,
  holdsAny,
  isPicked,
  labelsRead,
  mapChildren,
  removeUnusedRules,
  transform,
} from "../../ir/walk.ts";
import { memoize } from "../../support/collections.ts";

/** `largestCopy` counts nodes. */
export function dropUnusedValues(
  program: Program,
  isDispensable: (code: Code) => boolean,
  largestCopy: number,
): void {
  const { rules } = program;
  const originals = new Map(rules.map((rule) => [rule, rule.body]));
  const nesting = largestCopy > 0 ? callGraph(rules).nestingRules() : new Set(rules);
  const read = new Set(program.startRules.values());
  /** The calls whose value is not read. */
  const unreadCalls = new Set<Expression>();

  // Callers come first, so a rule is pruned twice only where recursion shows later that it is read.
  const pending = new Set(callGraph(rules).order.toReversed());
  const settle = (rule: Rule, body: Expression): void => {
    rule.hasValue = read.has(rule);
    rule.body = prune(body, rule.hasValue, isDispensable, (node, isRead) => {
      if (!isRead) return (unreadCalls.add((node = { ...node })), node);
      if (!read.has(node.rule)) pending.add(node.rule);
      read.add(node.rule);
      return node;
    });
  };
  for (const rule of pending) {
    pending.delete(rule);
    settle(rule, originals.get(rule)!);
  }

  const isWorthCopying = (rule: Rule): boolean => {
    const body = originals.get(rule)!;
    const isCheap = rule.layers.length === 0 && !nesting.has(rule) && descendants(body).length <= largestCopy;
    return read.has(rule) && isCheap && holdsAny(body, ["repeat", "action", "sequence", "text"]);
  };
  const copyOf = memoize((rule: Rule): Rule | undefined => {
    if (!isWorthCopying(rule)) return undefined;
    const copy = { ...rule, layers: [] };
    rules.push(copy);
    settle(copy, originals.get(rule)!);
    return copy;
  });
  for (const rule of rules) {
    const redirect = (node: Expression): Rule | undefined =>
      node.kind === "call" && unreadCalls.has(node) ? copyOf(node.rule) : undefined;
    if (!descendants(rule.body).some(redirect)) continue;
    rule.body = transform(rule.body, (node) => (redirect(node) ? { ...node, rule: redirect(node)! } : node));
  }
  removeUnusedRules(program);
}

function prune(
  body: Expression,
  hasValue: boolean,
  isDispensable: (code: Code) => boolean,
  meetCall: (node: Call, isRead: boolean) => Call,
): Expression {
  const labels = new Set<Label>();
  const noteRead = (label: Label): unknown => labels.add(label);
  let isSeedRead = false;

  // Goes from right to left, so that a label's readers are known by the time it is reached.
  function visit(node: Expression, isRead: boolean): Expression {
    if (node.kind === "action" && !isRead && isDispensable(node.code))
      return inPlaceOf(node, visit(node.expression, false));
    labelsRead(node).forEach(noteRead);
    switch (node.kind) {
      case "sequence": {
        const items = [...node.items];
        for (let index = items.length - 1; index >= 0; index--)
          items[index] = visit(items[index]!, isRead && isPicked(node, index));
        return { ...node, items };
      }
      case "repeat": {
        const collects = isRead ? node.collects : "nothing";
        return {
          ...node,
          collects,
          item: visit(node.item, isRead),
          delimiter: node.delimiter && visit(node.delimiter, false),
        };
      }
      case "bind":
        return labels.has(node.label)
          ? { ...node, expression: visit(node.expression, true) }
          : inPlaceOf(node, visit(node.expression, isRead));
      case "text":
        return isRead
          ? { ...node, expression: visit(node.expression, false) }
          : inPlaceOf(node, visit(node.expression, false));
      case "action":
      case "lookahead":
        return { ...node, expression: visit(node.expression, false) };
      case "recover":
        return mapChildren(node, (child, index) => visit(child, isRead && index === 0));
      case "call":
        return meetCall(node, isRead);
      case "seed":
        isSeedRead ||= isRead;
        return node;
      case "fold": {
        const step = visit(node.step, isRead);
        const keeps = isRead || isSeedRead;
        return {
          ...node,
          hasValue: keeps,
          base: visit(node.base, keeps),
          step: keeps === isRead ? step : visit(node.step, true),
        };
      }
      default:
        return mapChildren(node, (child) => visit(child, isRead));
    }
  }
  return visit(body, hasValue);
}

function inPlaceOf({ inlined }: Expression, node: Expression): Expression {
  return inlined ? { ...node, inlined } : node;
}
