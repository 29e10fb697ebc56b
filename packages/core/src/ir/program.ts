// Searches and rewrites over all rules.
import { memoizeWeakly } from "../support/collections.ts";
import { reachable } from "../support/graph.ts";
import type { Kind, NodeOf } from "./kinds.ts";
import type { Code, Expression, Label, Program, Rule, RuleSet } from "./nodes.ts";
import { calledRules, codeOf, descendants, transform } from "./walk.ts";

// Expressions are immutable, so what is found in a body holds until the rule gets another body.
const nodesInBody = memoizeWeakly(descendants);
const calleesOfBody = memoizeWeakly(calledRules);
const codeInBody = memoizeWeakly((body: Expression) => nodesInBody(body).flatMap(codeOf));

/** The descendants of a rule's body. */
export const nodesIn = ({ body }: Rule): readonly Expression[] => nodesInBody(body);

/** The rules that a rule calls, with one entry for each call. */
export const callees = ({ body }: Rule): Rule[] => calleesOfBody(body);

export const holds = (rule: Rule, kind: Kind): boolean => nodesIn(rule).some((node) => node.kind === kind);

export const uses = ({ rules }: RuleSet, kind: Kind): boolean => rules.some((rule) => holds(rule, kind));

export const allExpressions = ({ rules }: RuleSet): Expression[] => rules.flatMap(nodesIn);

/** The code that a rule's own body runs. */
export const codeIn = ({ body }: Rule): readonly Code[] => codeInBody(body);

export const allCode = ({ rules }: RuleSet): Code[] => [...new Set(rules.flatMap(codeIn))];

/** All the nodes of one kind. */
export function nodesOf<K extends Kind>({ rules }: RuleSet, kind: K): NodeOf<K>[] {
  return rules.flatMap((rule) => nodesIn(rule).filter((node): node is NodeOf<K> => node.kind === kind));
}

/**
 * Applies `rewrite` to every node of the given kinds, children first. Rules that `rewrite` adds are left as they are.
 */
export function rewriteRules<K extends Kind>(
  { rules }: RuleSet,
  kinds: readonly K[],
  rewrite: (node: NodeOf<K>) => Expression,
): void {
  const apply = (node: Expression): Expression =>
    kinds.includes(node.kind as K) ? rewrite(node as NodeOf<K>) : node;
  for (const rule of rules.filter((each) => kinds.some((kind) => holds(each, kind))))
    rule.body = transform(rule.body, apply);
}

/** For a label that only one block reads, and that is passed to no rule, gives that block. */
export function soleReaders(program: RuleSet): (label: Label) => Code | undefined {
  const readers = new Map<Label, Code | undefined>();
  for (const code of allCode(program))
    for (const label of code.labels) readers.set(label, readers.has(label) ? undefined : code);
  for (const { labels } of nodesOf(program, "call")) for (const label of labels) readers.delete(label);
  return (label) => readers.get(label);
}

export function removeUnusedRules(program: Program): void {
  const used = reachable(program.startRules.values(), callees);
  program.rules = program.rules.filter((rule) => used.has(rule));
}

/**
 * Whether the rule is the twin of a left-recursive rule, so that its match depends on a seed. See
 * normalize/left-recursion.ts.
 */
export const grows = ({ cycle }: Rule): boolean => cycle !== undefined;
