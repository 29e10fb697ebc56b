// Searches and rewrites over all rules. They go by an index of each rule's body, which is made again when that changes.
import { concatenate } from "../support/collections.ts";
import { reachable } from "../support/graph.ts";
import type { Kind, NodeOf } from "./kinds.ts";
import type { Code, Expression, Index, Program, Rule, RuleSet } from "./nodes.ts";
import { children, codeOf, transform } from "./walk.ts";

function indexOf(rule: Rule): Index {
  const { index, body } = rule;
  return index?.body === body ? index : (rule.index = newIndex(body));
}

function newIndex(body: Expression): Index {
  const nodes: Expression[] = [];
  const kinds: Kind[] = [];
  const callees: Rule[] = [];
  const add = (node: Expression): void => {
    const { kind } = node;
    nodes.push(node);
    kinds.push(kind);
    if (kind === "call") callees.push(node.rule);
    else children(node).forEach(add);
  };
  add(body);
  return { body, nodes, kinds, callees, code: undefined };
}

/** The descendants of a rule's body. */
export const nodesIn = (rule: Rule): readonly Expression[] => indexOf(rule).nodes;

/** One entry for each call. */
export const callees = (rule: Rule): Rule[] => indexOf(rule).callees;

export const holds = (rule: Rule, kind: Kind): boolean => indexOf(rule).kinds.includes(kind);

export const uses = ({ rules }: RuleSet, kind: Kind): boolean => rules.some((rule) => holds(rule, kind));

export const allExpressions = ({ rules }: RuleSet): Expression[] => concatenate(rules.map(nodesIn));

/** The code that a rule's own body runs. */
export function codeIn(rule: Rule): readonly Code[] {
  const index = indexOf(rule);
  return (index.code ??= concatenate(index.nodes.map(codeOf)));
}

export const allCode = ({ rules }: RuleSet): Code[] => [...new Set(concatenate(rules.map(codeIn)))];

/** All the nodes of one kind. */
export function nodesOf<K extends Kind>({ rules }: RuleSet, kind: K): NodeOf<K>[] {
  const found: NodeOf<K>[] = [];
  rules.forEach((rule) => collect(rule, kind, found));
  return found;
}

function collect<K extends Kind>(rule: Rule, kind: K, found: NodeOf<K>[]): NodeOf<K>[] {
  const { nodes, kinds } = indexOf(rule);
  for (let at = kinds.indexOf(kind); at >= 0; at = kinds.indexOf(kind, at + 1))
    found.push(nodes[at] as NodeOf<K>);
  return found;
}

/** Applies `rewrite` to every node of the given kinds, children first. */
export function rewriteRules<K extends Kind>(
  { rules }: RuleSet,
  kinds: readonly K[],
  rewrite: (node: NodeOf<K>) => Expression,
): void {
  const apply = (node: Expression): Expression =>
    kinds.includes(node.kind as K) ? rewrite(node as NodeOf<K>) : node;
  // A rewrite may add rules, which are left as it made them.
  for (const rule of [...rules])
    if (kinds.some((kind) => holds(rule, kind))) rule.body = transform(rule.body, apply);
}

export function removeUnusedRules(program: Program): void {
  const used = reachable(program.startRules.values(), callees);
  if (used.size < program.rules.length) program.rules = program.rules.filter((rule) => used.has(rule));
}

/** Whether it is the twin of a left-recursive rule, whose match depends on a seed. See normalize/left-recursion.ts. */
export const grows = ({ cycle }: Rule): boolean => cycle !== undefined;
