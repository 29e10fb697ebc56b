// $(a:A B { return [a]; })   =>   $(A B)
//
// Builds no value that nobody reads. A small rule that is read in some places and not in others gets a second copy.
import type { Effects } from "../analyze/effects/index.ts";
import type { Facts } from "../analyze/facts.ts";
import { after, constant } from "../ir/build.ts";
import { callGraph } from "../ir/call-graph.ts";
import { isEmptyMatch, isTerminal } from "../ir/kinds.ts";
import type { Call, Expression, Label, Program, Repeat, Rule } from "../ir/nodes.ts";
import { nodesIn, removeUnusedRules } from "../ir/program.ts";
import { descendants, isPicked, labelsRead, mapChildren, transform } from "../ir/walk.ts";
import { memoize } from "../support/collections.ts";

type ValueFacts = Pick<Effects, "isDispensable" | "itemsRead">;

const BUILDS_A_VALUE = new Set(["repeat", "action", "sequence", "text"]);

/** The size, in nodes, of the largest rule that gets a second copy. */
const MAX_COPY = 40;

export function dropUnusedValues(program: Program, { effects, tuning: { specializes } }: Facts): void {
  // Copies of rules and blanked items both cost bytes.
  const facts = specializes ? effects : { isDispensable: effects.isDispensable, itemsRead: () => undefined };
  const { rules } = program;
  const originals = new Map(rules.map((rule) => [rule, rule.body]));
  const nesting = specializes ? callGraph(program).nesting : new Set(rules);
  const read = new Set(program.startRules.values());
  /** The calls whose value is not read. */
  const unreadCalls = new Set<Expression>();

  // Callers come first, so a rule is pruned twice only where recursion shows later that it is read.
  const pending = new Set(callGraph(program).postorder.toReversed());
  const settle = (rule: Rule, body: Expression): void => {
    rule.hasValue = read.has(rule);
    rule.body = prune(body, rule.hasValue, facts, (node, isRead) => {
      if (!isRead) {
        // Nodes are shared, and the same call may be read elsewhere, so this use gets a node of its own.
        const unread = { ...node };
        unreadCalls.add(unread);
        return unread;
      }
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
    if (!read.has(rule) || rule.layers.length > 0 || nesting.has(rule)) return false;
    const nodes = descendants(originals.get(rule)!);
    return nodes.length <= MAX_COPY && nodes.some(({ kind }) => BUILDS_A_VALUE.has(kind));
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
    if (!nodesIn(rule).some(redirect)) continue;
    rule.body = transform(rule.body, (node) => (redirect(node) ? { ...node, rule: redirect(node)! } : node));
  }
  removeUnusedRules(program);
}

function prune(
  body: Expression,
  hasValue: boolean,
  { isDispensable, itemsRead }: ValueFacts,
  meetCall: (node: Call, isRead: boolean) => Call,
): Expression {
  const labels = new Set<Label>();
  const noteRead = (label: Label): unknown => labels.add(label);
  const visitUnread = (node: Expression): Expression => visit(node, false);
  let isSeedRead = false;

  // The walk goes from right to left, so that a label's readers are known by the time the label is reached.
  function visit(node: Expression, isRead: boolean): Expression {
    if (node.kind === "action" && !isRead && isDispensable(node.code))
      return inPlaceOf(node, visit(node.expression, false));
    if (node.kind === "held" && !isRead) return { ...node, label: undefined };
    if (node.kind === "seed") isSeedRead ||= isRead;
    labelsRead(node).forEach(noteRead);
    if (node.kind === "call") return meetCall(node, isRead);
    if (isTerminal(node) || isEmptyMatch(node)) return node;
    switch (node.kind) {
      case "sequence": {
        const items = node.items.slice();
        for (let index = items.length - 1; index >= 0; index--)
          items[index] = visit(items[index]!, isRead && isPicked(node, index));
        return mapChildren(node, (_, index) => items[index]!);
      }
      case "repeat": {
        const loop = mapChildren(node, (child, index) => visit(child, isRead && index === 0)) as Repeat;
        return isRead ? loop : { ...loop, collects: "nothing" };
      }
      case "bind": {
        const { label, expression } = node;
        if (!labels.has(label)) return inPlaceOf(node, visit(expression, isRead));
        const needed = isRead
          ? expression
          : blankUnreadItems(expression, 0, (depth) => itemsRead({ label, depth }));
        return mapChildren(node, () => visit(needed, true));
      }
      case "text":
        return isRead ? mapChildren(node, visitUnread) : inPlaceOf(node, visitUnread(node.expression));
      case "action":
      case "lookahead":
        return mapChildren(node, visitUnread);
      case "recover":
        return mapChildren(node, (child, index) => visit(child, isRead && index === 0));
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
      case "choice":
      case "foreign":
      case "intrinsic":
      case "named":
      case "predicate":
      case "skippable":
      case "with":
        return mapChildren(node, (child) => visit(child, isRead));
    }
  }
  return visit(body, hasValue);
}

/** In `tail:(_ "," _ Item)*`, code that only ever reads `tail[i][3]` gets null for the blanks. */
function blankUnreadItems(
  node: Expression,
  depth: 0 | 1,
  itemsRead: (depth: 0 | 1) => Set<number> | undefined,
): Expression {
  if (node.kind === "choice")
    return mapChildren(node, (alternative) => blankUnreadItems(alternative, depth, itemsRead));
  if (node.kind === "repeat")
    return depth === 0 && node.collects === "array"
      ? { ...node, item: blankUnreadItems(node.item, 1, itemsRead) }
      : node;
  const isTuple =
    node.kind === "sequence" && typeof node.pick !== "number" && node.pick.length === node.items.length;
  const read = isTuple ? itemsRead(depth) : undefined;
  if (!read) return node;
  return mapChildren(node, (item, index) => {
    const { kind, location } = item;
    return read.has(index) || kind === "literal" || kind === "bind"
      ? item
      : after(item, constant(null, location));
  });
}

function inPlaceOf({ inlined }: Expression, node: Expression): Expression {
  return inlined ? { ...node, inlined } : node;
}
