// Walks over one expression.
import { preorder } from "../support/graph.ts";
import { isWrapper, KINDS } from "./kinds.ts";
import type { Bound, Code, Expression, Label, Repeat, Rule, Sequence } from "./nodes.ts";

type Fields = Record<string, Expression | readonly Expression[] | undefined>;

const NONE: readonly never[] = [];
const isList = Array.isArray as (field: Fields[string]) => field is readonly Expression[];

/** The children of a node, in the order that they are first tried. */
export function children(node: Expression): readonly Expression[] {
  const [first, second] = KINDS[node.kind].fields.map((field: string) => (node as unknown as Fields)[field]);
  if (isList(first)) return first;
  return second ? [first!, second as Expression] : first ? [first] : NONE;
}

/** `node` with each child replaced, or `node` itself if none changes. */
export function mapChildren(
  node: Expression,
  rewrite: (child: Expression, index: number) => Expression,
): Expression {
  const parts = children(node);
  const rewritten = parts.map((part, index) => rewrite(part, index));
  if (rewritten.every((part, index) => part === parts[index])) return node;
  const copy = { ...node } as unknown as Fields;
  KINDS[node.kind].fields.forEach((field: string, index) => {
    copy[field] = isList(copy[field]) ? rewritten : rewritten[index];
  });
  return copy as unknown as Expression;
}

/** Applies `rewrite` to every node, children first. */
export function transform(node: Expression, rewrite: (node: Expression) => Expression): Expression {
  const visit = (each: Expression): Expression => rewrite(mapChildren(each, visit));
  return visit(node);
}

/** `node` and everything below it, parents first. Calls are not followed. */
export const descendants = (node: Expression): Expression[] => preorder(node, children);

export function height(node: Expression): number {
  return children(node).reduce((most, child) => Math.max(most, height(child)), 0) + 1;
}

/** The rules that an expression calls, with one entry for each call. */
export function calledRules(node: Expression): Rule[] {
  return descendants(node)
    .filter((each) => each.kind === "call")
    .map(({ rule }) => rule);
}

/** The items of a sequence, or else the node as the only item. */
export function elementsOf(node: Expression): readonly Expression[] {
  return node.kind === "sequence" ? node.items : [node];
}

export function isCode(bound: Bound | null): bound is Code {
  return typeof bound === "object" && bound !== null;
}

/** The code that `node` itself runs. */
export function codeOf(node: Expression): readonly Code[] {
  if (node.kind === "repeat")
    return isCode(node.min) || isCode(node.max) ? [node.min, node.max].filter(isCode) : NONE;
  const { code } = node as { code?: Code };
  return code ? [code] : NONE;
}

/** The labels that `node` itself reads. */
export function labelsRead(node: Expression): readonly Label[] {
  const { kind } = node;
  if (kind === "call") return node.labels;
  if (kind === "held") return node.label ? [node.label] : NONE;
  if (kind === "action") return node.start ? [node.start, ...node.code.labels] : node.code.labels;
  const blocks = codeOf(node);
  return blocks === NONE ? NONE : blocks.flatMap(({ labels }) => labels);
}

/** The labels that `expressions` read and do not bind themselves, in an order that equal expressions share. */
export function freeLabels(expressions: Expression[]): Label[] {
  if (expressions.length === 0) return [];
  const nodes = expressions.flatMap(descendants);
  const free = new Set(nodes.flatMap(labelsRead));
  for (const node of nodes) if (node.kind === "bind") free.delete(node.label);
  return [...free];
}

/** Whether `node` matches on every input, as far as can be seen without following calls. */
export function cannotFail(node: Expression): boolean {
  if (node.kind === "repeat") return node.min === 0;
  if (node.kind === "choice") return node.alternatives.some(cannotFail);
  if (node.kind === "sequence") return node.items.every(cannotFail);
  return isWrapper(node) ? node.kind !== "action" && cannotFail(node.expression) : node.kind === "constant";
}

/** Whether `node` is only bookkeeping, which neither fails nor moves the position. */
export function standsStill(node: Expression): boolean {
  const { kind } = node;
  return kind === "bind" ? standsStill(node.expression) : kind === "report" || kind === "held";
}

export function isPicked({ pick, items }: Sequence, index: number): boolean {
  return typeof pick === "number" ? pick === index : pick.length === items.length || pick.includes(index);
}

/** The fewest items that a repetition is known to take. */
export function leastCount({ min, max }: Repeat): number {
  const least = min ?? max;
  return typeof least === "number" ? least : 0;
}
