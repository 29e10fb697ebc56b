import { reachable } from "../support/graph.ts";
import type { Bound, Call, Code, Expression, Label, Program, Repeat, Rule, Terminal } from "./nodes.ts";

/** In the order that they are first tried. */
export function children(node: Expression): readonly Expression[] {
  switch (node.kind) {
    case "sequence":
      return node.items;
    case "choice":
      return node.alternatives;
    case "repeat":
      return node.delimiter ? [node.item, node.delimiter] : [node.item];
    case "recover":
      return [node.attempt, node.sync];
    case "fold":
      return [node.base, node.step];
    case "lookahead":
    case "text":
    case "named":
    case "bind":
    case "action":
      return [node.expression];
    default:
      return NONE;
  }
}

const NONE: readonly Expression[] = [];

/** `node` with each child replaced, or `node` itself if none changes. */
export function mapChildren(
  node: Expression,
  map: (child: Expression, index: number) => Expression,
): Expression {
  const before = children(node);
  if (before.length === 0) return node;
  const after = before.map(map);
  if (after.every((child, index) => child === before[index])) return node;
  const [first, second] = after as [Expression, Expression];
  switch (node.kind) {
    case "sequence":
      return { ...node, items: after };
    case "choice":
      return { ...node, alternatives: after };
    case "repeat":
      return { ...node, item: first, delimiter: second };
    case "recover":
      return { ...node, attempt: first as Call, sync: second as Call };
    case "fold":
      return { ...node, base: first, step: second };
    default:
      return { ...node, expression: first } as Expression;
  }
}

/** Applies `rewrite` to every node, children first. */
export function transform(node: Expression, rewrite: (node: Expression) => Expression): Expression {
  const visit = (each: Expression): Expression => rewrite(mapChildren(each, visit));
  return visit(node);
}

export function rewriteRules({ rules }: Program, rewrite: (node: Expression) => Expression): void {
  for (const rule of rules) rule.body = transform(rule.body, rewrite);
}

const descendantsOf = new WeakMap<Expression, Expression[]>();

/** `node` and everything below it, parents first. Calls are not followed. */
export function descendants(node: Expression): readonly Expression[] {
  let all = descendantsOf.get(node);
  if (!all) {
    const found: Expression[] = (all = []);
    const visit = (each: Expression): void => {
      found.push(each);
      children(each).forEach(visit);
    };
    visit(node);
    descendantsOf.set(node, all);
  }
  return all;
}

/** One entry for each call. */
export function calledRules(node: Expression): Rule[] {
  const rules = [];
  for (const each of descendants(node)) if (each.kind === "call") rules.push(each.rule);
  return rules;
}

export function callees(rule: Rule): Rule[] {
  return calledRules(rule.body);
}

export function allExpressions({ rules }: Program): Expression[] {
  const all = [];
  for (const { body } of rules) for (const node of descendants(body)) all.push(node);
  return all;
}

export function isTerminal(node: Expression): node is Terminal {
  return node.kind === "literal" || node.kind === "class" || node.kind === "any";
}

export function isCode(bound: Bound | null): bound is Code {
  return typeof bound === "object" && bound !== null;
}

/** The code that `node` itself runs. */
export function codeOf(node: Expression): readonly Code[] {
  if (node.kind === "repeat") return [node.min, node.max].filter(isCode);
  return node.kind === "action" || node.kind === "predicate" ? [node.code] : NO_CODE;
}

const NO_CODE: readonly Code[] = [];

export function allCode(program: Program): Code[] {
  const all = new Set<Code>();
  for (const node of allExpressions(program)) for (const code of codeOf(node)) all.add(code);
  return [...all];
}

/** The labels that `node` itself reads. */
export function labelsRead(node: Expression): readonly Label[] {
  return node.kind === "call" ? node.labels : codeOf(node).flatMap(({ labels }) => labels);
}

/** The fewest items that a repetition is known to take. */
export function leastCount({ min, max }: Repeat): number {
  const least = min ?? max;
  return typeof least === "number" ? least : 0;
}

export function removeUnusedRules(program: Program): void {
  const used = reachable(program.startRules.values(), callees);
  program.rules = program.rules.filter((rule) => used.has(rule));
}
