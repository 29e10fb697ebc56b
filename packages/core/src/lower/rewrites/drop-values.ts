// $(a:A B { return [a]; })   =>   $(A B)
//
// Builds no value that nobody reads. A small rule that is read in some places and not in others gets a second copy.
import type { Code, Expression, Label, Program, Rule } from "../../ir/nodes.ts";
import { callees, descendants, labelsRead, mapChildren, removeUnusedRules } from "../../ir/walk.ts";
import { cycles, reachable, reversed } from "../../support/graph.ts";

/** `largestCopy` counts nodes. */
export function dropUnusedValues(
  program: Program,
  isDispensable: (code: Code) => boolean,
  largestCopy: number,
): void {
  const { rules } = program;
  const read = new Set(program.startRules.values());
  const noteRead = (rule: Rule, isRead: boolean): Rule => (isRead && read.add(rule), rule);
  for (const rule of rules) prune(rule.body, false, isDispensable, noteRead);
  for (const rule of read) prune(rule.body, true, isDispensable, noteRead);

  const recursive = reachable(cycles(rules, callees).flat(), reversed(rules, callees));
  const copies = new Map<Rule, Rule>();
  const originals = new Map(rules.map((rule) => [rule, rule.body]));
  const buildsValue = ({ kind }: Expression): boolean =>
    kind === "repeat" || kind === "action" || kind === "sequence" || kind === "text";

  function variant(rule: Rule, isRead: boolean): Rule {
    if (isRead || !read.has(rule) || rule.layers.length > 0 || recursive.has(rule)) return rule;
    const body = originals.get(rule)!;
    if (descendants(body).length > largestCopy || !descendants(body).some(buildsValue)) return rule;
    if (!copies.has(rule)) {
      copies.set(rule, { ...rule, body, layers: [] });
      rules.push(copies.get(rule)!);
    }
    return copies.get(rule)!;
  }

  for (const rule of rules) {
    rule.hasValue = read.has(rule);
    rule.body = prune(rule.body, rule.hasValue, isDispensable, variant);
  }
  removeUnusedRules(program);
}

function prune(
  body: Expression,
  hasValue: boolean,
  isDispensable: (code: Code) => boolean,
  callee: (rule: Rule, isRead: boolean) => Rule,
): Expression {
  const labels = new Set<Label>();
  let isSeedRead = false;

  // Goes from right to left, so that a label's readers are known by the time it is reached.
  function visit(node: Expression, isRead: boolean): Expression {
    if (node.kind === "action" && !isRead && isDispensable(node.code))
      return inPlaceOf(node, visit(node.expression, false));
    for (const label of labelsRead(node)) labels.add(label);
    switch (node.kind) {
      case "sequence": {
        const picked = new Set([node.pick].flat());
        const items = [...node.items];
        for (let index = items.length - 1; index >= 0; index--)
          items[index] = visit(items[index]!, isRead && picked.has(index));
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
        return { ...node, rule: callee(node.rule, isRead) };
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
