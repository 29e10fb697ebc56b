// Finds which values of rules the code blocks may change, by following each changed label back to its sources.
import type { Code, Expression, Label, Program, Rule } from "../../ir/nodes.ts";
import { freeLabels } from "../../ir/walk.ts";
import { reachable, reversed } from "../../support/graph.ts";
import { lastReaders } from "./feeders.ts";
import type { LabelPart } from "./heap.ts";
import type { Summary } from "./summary.ts";
import { type Part, traceValues } from "./value-flow.ts";

export interface Mutations {
  /** Whether the block is not effectful, and changes only labels that are private to it. */
  mutatesOnlyItsOwn(code: Code): boolean;
  /** The rules that may give an object which code changes later. */
  exposedRules: Set<Rule>;
  /** The mutating blocks that may change a value given by one of `rules`. */
  mutatorsOf(rules: Set<Rule>): Set<Code>;
}

/** Whether `code` is the last to see a label, as an action is for the labels of its own sequence. */
export type IsPrivate = (label: Label, code: Code) => boolean;

export function privateLabels(program: Program): IsPrivate {
  const lastReader = lastReaders(program);
  // A value that was made from the labels around it may hold one of their values.
  return (label, code) => lastReader.get(label) === code && freeLabels([label.expression]).length === 0;
}

export function analyzeMutations(
  blocks: Code[],
  summaries: Map<Code, Summary>,
  isPrivate: IsPrivate,
): Mutations {
  const flow = traceValues((code) => summaries.get(code));
  const mutatesOnlyItsOwn = (code: Code): boolean =>
    summaries.get(code)?.mutates.every(({ label }) => isPrivate(label, code)) ?? false;
  const changedBy = (code: Code): Part[] =>
    (mutatesOnlyItsOwn(code) ? summaries.get(code)!.mutates : everythingIn(code)).map(flow.ofLabel);
  const changed = reachable(blocks.flatMap(changedBy), flow.sources);
  const users = reversed(changed, flow.sources);
  const leadingTo = (test: (node: Expression) => boolean): Set<Part> =>
    reachable(
      [...changed].filter(({ node }) => test(node)),
      users,
    );
  const objects = leadingTo((node) => makesObject(node, summaries));
  const isMutating = (code: Code): boolean => (summaries.get(code)?.mutates.length ?? 0) > 0;
  return {
    mutatesOnlyItsOwn,
    exposedRules: new Set([...objects].flatMap(({ node }) => (node.kind === "call" ? node.rule : []))),
    mutatorsOf(rules) {
      const written = new Set([...rules].map((rule) => rule.original ?? rule));
      const parts = leadingTo((node) => node.kind === "call" && written.has(node.rule));
      return new Set(
        blocks.filter((code) => isMutating(code) && changedBy(code).some((part) => parts.has(part))),
      );
    },
  };
}

function everythingIn({ labels }: Code): LabelPart[] {
  return labels.map((label) => ({ label, depth: 2 }));
}

function makesObject(node: Expression, summaries: Map<Code, Summary>): boolean {
  if (node.kind === "action") return summaries.get(node.code)?.givesObject ?? true;
  return (
    node.kind === "repeat" ||
    node.kind === "foreign" ||
    (node.kind === "sequence" && typeof node.pick !== "number")
  );
}
