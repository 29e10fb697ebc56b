// Finds the rules of which two empty matches at one position can both end up in the result, as in `A = B B`.
// No other match can be there twice, because no node keeps the value of a match that it goes back over.
import { flowOf } from "../../ir/kinds.ts";
import type { Expression, Rule, RuleSet } from "../../ir/nodes.ts";
import { children } from "../../ir/walk.ts";
import type { Nullable } from "./nullable.ts";
import { solve } from "./solve.ts";

/** The candidates that can match at the very start and at the very end of an expression, one bit for each. */
interface Edges {
  first: bigint;
  last: bigint;
}

const NONE: Edges = { first: 0n, last: 0n };

export function findAdjacentEmpty(program: RuleSet, candidates: Rule[], nullable: Nullable): Set<Rule> {
  if (candidates.length === 0) return new Set();
  const bits = new Map(candidates.map((rule, index) => [rule, 1n << BigInt(index)]));
  let adjacentEmpty = 0n;

  function inOrder(nodes: readonly Expression[], of: (node: Expression) => Edges): Edges {
    let { first, last } = NONE;
    let isAtStart = true;
    for (const node of nodes) {
      const edges = of(node);
      adjacentEmpty |= last & edges.first;
      if (isAtStart) first |= edges.first;
      last = nullable(node) ? last | edges.last : edges.last;
      isAtStart &&= nullable(node);
    }
    return { first, last };
  }

  solve<Edges>(program, NONE, (node, of, ofRule) => {
    if (node.kind === "call") {
      const own = bits.get(node.rule) ?? 0n;
      return either({ first: own, last: own }, ofRule(node.rule));
    }
    const parts = children(node);
    switch (flowOf(node)) {
      case "sequence":
        return inOrder(parts, of);
      case "loop":
        // The end of one round also touches the beginning of the next round.
        inOrder([...parts, node.kind === "fold" ? node.step : parts[0]!], of);
        return parts.map(of).reduce(either, NONE);
      case "choice":
      case "lookahead":
      case "recovery":
        return parts.map(of).reduce(either, NONE);
    }
  });
  return new Set(candidates.filter((rule) => (adjacentEmpty & bits.get(rule)!) !== 0n));
}

function either(a: Edges, b: Edges): Edges {
  return a === NONE ? b : { first: a.first | b.first, last: a.last | b.last };
}
