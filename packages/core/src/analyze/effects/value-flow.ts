// Where the parts of a value come from, as a graph.
import { isEmptyMatch, isTerminal } from "../../ir/kinds.ts";
import type { Code, Expression } from "../../ir/nodes.ts";
import { children } from "../../ir/walk.ts";
import { memoize } from "../../support/collections.ts";
import type { LabelPart } from "./heap.ts";
import type { Summary } from "./summary.ts";

/** The value of `node` (depth 0), what that holds (1), or anything at all in it (2). */
export interface Part {
  node: Expression;
  depth: 0 | 1 | 2;
}

export interface ValueFlow {
  ofLabel(part: LabelPart): Part;
  /** The parts of other expressions that may be the very same object as `part`. In doubt, a part is included. */
  sources(part: Part): Part[];
}

export function traceValues(summaryOf: (code: Code) => Summary | undefined): ValueFlow {
  const partsOf = memoize((node: Expression): Part[] => [
    { node, depth: 0 },
    { node, depth: 1 },
    { node, depth: 2 },
  ]);
  const part = (node: Expression, depth: Part["depth"]): Part => partsOf(node)[depth]!;

  const sources = memoize(({ node, depth }: Part): Part[] => {
    const itemsOf = (items: readonly Expression[]): Part[] =>
      depth === 0 ? [] : items.map((item) => part(item, depth === 1 ? 0 : 2));
    if (isTerminal(node) || isEmptyMatch(node)) return [];
    switch (node.kind) {
      case "sequence":
        if (typeof node.pick === "number") return [part(node.items[node.pick]!, depth)];
        return itemsOf(node.pick.map((index) => node.items[index]!));
      case "repeat":
        return itemsOf([node.item]);
      case "action": {
        const summary = summaryOf(node.code);
        const isNew = summary && (!summary.givesObject || (depth === 0 && !summary.givesLabel));
        return isNew ? [] : node.code.labels.map(({ expression }) => part(expression, 2));
      }
      case "call":
        return [part(node.rule.body, depth), ...node.labels.map(({ expression }) => part(expression, 2))];
      case "text":
      case "lookahead":
        return [];
      case "with":
      case "bind":
      case "choice":
      case "fold":
      case "foreign":
      case "intrinsic":
      case "named":
      case "predicate":
      case "recover":
      case "skippable":
        return children(node).map((child) => part(child, depth));
    }
  });
  return { ofLabel: ({ label, depth }) => part(label.expression, depth), sources };
}
