import { concatenate } from "../support/collections.ts";
import { reachable } from "../support/graph.ts";
import { amend } from "./build.ts";
import type {
  Bound,
  Call,
  Code,
  Expression,
  Index,
  Label,
  Program,
  Repeat,
  Rule,
  Sequence,
  Terminal,
} from "./nodes.ts";

// An engine tests the cases of a switch one by one, so the commonest kinds come first.

/** In the order that they are first tried. */
export function children(node: Expression): readonly Expression[] {
  switch (node.kind) {
    case "call":
    case "literal":
      return NONE;
    case "sequence":
      return node.items;
    case "bind":
    case "action":
    case "named":
    case "lookahead":
    case "text":
    case "with":
      return [node.expression];
    case "choice":
      return node.alternatives;
    case "class":
    case "constant":
    case "report":
    case "any":
    case "foreign":
    case "intrinsic":
    case "predicate":
    case "held":
    case "seed":
      return NONE;
    case "repeat":
      return node.delimiter ? [node.item, node.delimiter] : [node.item];
    case "recover":
      return [node.attempt, node.sync];
    case "fold":
      return [node.base, node.step];
  }
}

const NONE: readonly Expression[] = [];

/** `node` with each child replaced, or `node` itself if none changes. */
export function mapChildren(
  node: Expression,
  map: (child: Expression, index: number) => Expression,
): Expression {
  switch (node.kind) {
    case "call":
    case "literal":
      return node;
    case "sequence": {
      const items = mapList(node.items, map);
      return items === node.items ? node : amend(node, { items });
    }
    case "bind":
    case "action":
    case "named":
    case "lookahead":
    case "text":
    case "with": {
      const expression = map(node.expression, 0);
      return expression === node.expression ? node : amend(node, { expression });
    }
    case "choice": {
      const alternatives = mapList(node.alternatives, map);
      return alternatives === node.alternatives ? node : amend(node, { alternatives });
    }
    case "class":
    case "constant":
    case "report":
    case "any":
    case "foreign":
    case "intrinsic":
    case "predicate":
    case "held":
    case "seed":
      return node;
    case "repeat": {
      const item = map(node.item, 0);
      const delimiter = node.delimiter && map(node.delimiter, 1);
      return item === node.item && delimiter === node.delimiter ? node : amend(node, { item, delimiter });
    }
    case "recover":
      return amend(node, { attempt: map(node.attempt, 0) as Call, sync: map(node.sync, 1) as Call });
    case "fold":
      return amend(node, { base: map(node.base, 0), step: map(node.step, 1) });
  }
}

function mapList(
  nodes: readonly Expression[],
  map: (child: Expression, index: number) => Expression,
): readonly Expression[] {
  let copy: Expression[] | undefined;
  for (let index = 0; index < nodes.length; index++) {
    const node = map(nodes[index]!, index);
    if (node !== nodes[index]) (copy ??= nodes.slice())[index] = node;
  }
  return copy ?? nodes;
}

/** Applies `rewrite` to every node, children first. */
export function transform(node: Expression, rewrite: (node: Expression) => Expression): Expression {
  const visit = (each: Expression): Expression => rewrite(mapChildren(each, visit));
  return visit(node);
}

/** Applies `rewrite` to every node of the given kinds, children first. */
export function rewriteRules(
  { rules }: Program,
  kinds: readonly Kind[],
  rewrite: (node: Expression) => Expression,
): void {
  const apply = (node: Expression): Expression => (kinds.includes(node.kind) ? rewrite(node) : node);
  const changes = (node: Expression): boolean => rewrite(node) !== node;
  for (const rule of rules) {
    // Most rules stay as they are, which the index shows sooner than a walk would.
    if (kinds.some((kind) => collect(rule, kind, []).some(changes))) rule.body = transform(rule.body, apply);
  }
}

export type Kind = Expression["kind"];

function indexOf(rule: Rule): Index {
  const { index, body } = rule;
  return index?.nodes[0] === body ? index : (rule.index = newIndex(body));
}

function newIndex(root: Expression): Index {
  const index: Index = { nodes: [], kinds: [], callees: [], code: undefined };
  addToIndex(root, index);
  return index;
}

function addToIndex(node: Expression, index: Index): void {
  const { kind } = node;
  index.nodes.push(node);
  index.kinds.push(kind);
  if (kind === "call") return void index.callees.push(node.rule);
  const parts = children(node);
  for (let at = 0; at < parts.length; at++) addToIndex(parts[at]!, index);
}

/** `node` and everything below it, parents first. Calls are not followed. */
export function descendants(node: Expression): readonly Expression[] {
  return newIndex(node).nodes;
}

/** The descendants of a rule's body. */
export function nodesIn(rule: Rule): readonly Expression[] {
  return indexOf(rule).nodes;
}

/** One entry for each call. */
export function calledRules(node: Expression): Rule[] {
  return node.kind === "call" ? [node.rule] : newIndex(node).callees;
}

export function callees(rule: Rule): Rule[] {
  return indexOf(rule).callees;
}

export function holds(rule: Rule, kind: Kind): boolean {
  return indexOf(rule).kinds.includes(kind);
}

export function uses({ rules }: Program, kind: Kind): boolean {
  return rules.some((rule) => holds(rule, kind));
}

/** All the nodes of one kind. */
export function nodesOf<K extends Kind>({ rules }: Program, kind: K): Extract<Expression, { kind: K }>[] {
  const found: Expression[] = [];
  rules.forEach((rule) => collect(rule, kind, found));
  return found as Extract<Expression, { kind: K }>[];
}

function collect(rule: Rule, kind: Kind, found: Expression[]): Expression[] {
  const { nodes, kinds } = indexOf(rule);
  for (let at = kinds.indexOf(kind); at >= 0; at = kinds.indexOf(kind, at + 1)) found.push(nodes[at]!);
  return found;
}

export function allExpressions({ rules }: Program): Expression[] {
  return concatenate(rules.map((rule) => indexOf(rule).nodes));
}

export function isTerminal(node: Expression): node is Terminal {
  const { kind } = node;
  return kind === "literal" || kind === "class" || kind === "any";
}

/** Whether it goes back after a match of its part, so that what follows reads the same input again. */
export function rewinds(node: Expression): boolean {
  return REWINDS[node.kind];
}

// prettier-ignore
const REWINDS: Record<Kind, boolean> = {
  lookahead: true,
  action: false, any: false, bind: false, call: false, choice: false, class: false, constant: false, fold: false,
  foreign: false, held: false, intrinsic: false, literal: false, named: false, predicate: false, recover: false,
  repeat: false, report: false, seed: false, sequence: false, text: false, with: false,
};

export function isCode(bound: Bound | null): bound is Code {
  return typeof bound === "object" && bound !== null;
}

/** The code that `node` itself runs. */
export function codeOf(node: Expression): readonly Code[] {
  const { kind } = node;
  if (kind === "repeat")
    return isCode(node.min) || isCode(node.max) ? [node.min, node.max].filter(isCode) : NO_CODE;
  return (kind === "action" || kind === "predicate" || kind === "with") && node.code ? [node.code] : NO_CODE;
}

const NO_CODE: readonly Code[] = [];

/** The code that a rule's own body runs. */
export function codeIn(rule: Rule): readonly Code[] {
  const index = indexOf(rule);
  return (index.code ??= concatenate(index.nodes.map(codeOf)));
}

export function allCode({ rules }: Program): Code[] {
  return [...new Set(concatenate(rules.map(codeIn)))];
}

/** The labels that `node` itself reads. */
export function labelsRead(node: Expression): readonly Label[] {
  const { kind } = node;
  if (kind === "call") return node.labels;
  if (kind === "held") return node.label ? [node.label] : NO_LABELS;
  if (kind === "action" && node.start) return [node.start, ...node.code.labels];
  if (kind === "action" || kind === "predicate") return node.code.labels;
  return kind === "repeat" || kind === "with"
    ? concatenate(codeOf(node).map(({ labels }) => labels))
    : NO_LABELS;
}

const NO_LABELS: readonly Label[] = [];

/** The labels that `expressions` read and do not bind themselves, in an order that equal expressions share. */
export function freeLabels(expressions: Expression[]): Label[] {
  if (expressions.length === 0) return [];
  const nodes = concatenate(expressions.map(descendants));
  const free = new Set(concatenate(nodes.map(labelsRead)));
  for (const node of nodes) if (node.kind === "bind") free.delete(node.label);
  return [...free];
}

/** Whether it matches on every input, as far as can be seen without following calls. */
export function cannotFail(node: Expression): boolean {
  if (node.kind === "repeat") return node.min === 0;
  if (node.kind === "choice") return node.alternatives.some(cannotFail);
  const isPassive =
    node.kind === "constant" ||
    node.kind === "sequence" ||
    node.kind === "text" ||
    node.kind === "bind" ||
    node.kind === "named";
  return isPassive && children(node).every(cannotFail);
}

/** Whether it is only bookkeeping, which neither fails nor moves the position. */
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

export function removeUnusedRules(program: Program): void {
  const used = reachable(program.startRules.values(), callees);
  if (used.size < program.rules.length) program.rules = program.rules.filter((rule) => used.has(rule));
}
