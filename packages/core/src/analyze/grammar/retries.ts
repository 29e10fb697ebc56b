// Finds where a grammar plainly tries a rule twice at one position, as in `A "x" / A "y"`. Less plain cases are missed.
import { structuralKey } from "../../ir/key.ts";
import { flowOf } from "../../ir/kinds.ts";
import type { Call, Choice, Expression, Rule } from "../../ir/nodes.ts";
import { nodesIn } from "../../ir/program.ts";
import { children } from "../../ir/walk.ts";
import { getOrCreate, memoize, numbering } from "../../support/collections.ts";
import type { FirstOf } from "./first.ts";

export interface Retry {
  /** The rule that backtracks. */
  within: Rule;
  /** `branch` is given up after its call `first` of a rule, and the call `again` repeats that work. */
  branch: Expression;
  first: Call;
  again: Call;
  /** The branch is given up even when it matches. */
  isLookahead: boolean;
}

type InputPosition = Map<number | Rule, InputPosition>;

/** Nodes looked at in one branch. This bound keeps the compiler linear. */
const MAX_STEPS = 150;
/** How many of the items after an optional one count as what is tried instead. */
const MAX_FOLLOWERS = 4;

/** Only rules that are `costly` are looked for, and looked into. */
export function findRetries(
  abandoned: Map<Rule, Set<Expression>>,
  firstOf: FirstOf,
  costly: ReadonlySet<Rule>,
): Retry[] {
  const retries: Retry[] = [];
  const identify = numbering<unknown>();
  const identifyShape = numbering<unknown>();
  const shapeOf = memoize((node: Expression): number =>
    identifyShape(
      node.kind === "call" && node.labels.length === 0 ? node.rule : structuralKey([node], identify),
    ),
  );
  /** An `InputPosition` is a node in a trie of the expressions matched before it. */
  const after = (place: InputPosition, step: number | Rule): InputPosition =>
    getOrCreate(place, step, () => new Map());
  const beginning: InputPosition = new Map();
  const isCostly = memoize((node: Expression): boolean =>
    node.kind === "call" ? costly.has(node.rule) : children(node).some(isCostly),
  );

  const costlyAlternatives = memoize(({ alternatives }: Choice) => alternatives.filter(isCostly));

  /**
   * Calls `meet` on each call, with an `InputPosition` for its rule and position. Walks into the rule if `meet` returns true.
   */
  function walk(items: readonly Expression[], meet: (call: Call, place: InputPosition) => boolean): void {
    let steps = 0;
    const entered = new Set<InputPosition>();
    const inOrder = (nodes: readonly Expression[], from: InputPosition): void => {
      let before = from;
      const last = nodes.slice(0, MAX_STEPS).findLastIndex(isCostly);
      for (let index = 0; index <= last && steps < MAX_STEPS; index++) {
        const node = nodes[index]!;
        visit(node, before);
        // Optional parts, which are mostly blanks, do not tell positions apart.
        if (index < last && firstOf(node).otherwise === "fails")
          before = after(before, shapeOf(spelledOut(unlabeled(node))));
      }
    };
    const visit = (node: Expression, before: InputPosition): void => {
      if (steps >= MAX_STEPS || !isCostly(node)) return;
      steps++;
      const { kind } = node;
      if (kind === "sequence") return inOrder(node.items, before);
      if (kind === "choice") {
        for (const each of costlyAlternatives(node))
          if (steps < MAX_STEPS) visit(each, before);
          else break;
        return;
      }
      if (kind !== "call") return visit(children(node)[0]!, before);
      const place = after(before, node.rule);
      if (!meet(node, place) || entered.has(place)) return;
      entered.add(place);
      visit(node.rule.body, before);
    };
    inOrder(items, beginning);
  }

  for (const [within, given] of abandoned) {
    if (![...given].some(isCostly)) continue;
    const compare = (branches: (readonly Expression[])[], isLookahead = false): void => {
      if (branches.filter((items) => items.some(isCostly)).length < 2) return;
      const tried = new Map<InputPosition, Pick<Retry, "branch" | "first">>();
      for (const items of branches) {
        const branch = items[0]!;
        if (tried.size === 0 && !given.has(branch)) continue;
        const made = new Map<InputPosition, Call>();
        walk(items, (call, place) => {
          const earlier = tried.get(place);
          if (earlier) retries.push({ within, ...earlier, again: call, isLookahead });
          else made.set(place, call);
          return !earlier;
        });
        if (given.has(branch)) made.forEach((first, place) => tried.set(place, { branch, first }));
      }
    };
    for (const node of nodesIn(within)) {
      if (!isCostly(node)) continue;
      if (node.kind === "choice") compare(node.alternatives.map((alternative) => [alternative]));
      if (node.kind !== "sequence") continue;
      node.items.slice(0, -1).forEach((item, index) => {
        const branch = children(unlabeled(item)).find((child) => given.has(child));
        const isLookahead = flowOf(unlabeled(item)) === "lookahead";
        if (!branch || (!isLookahead && firstOf(item).otherwise === "fails")) return;
        compare([[branch], node.items.slice(index + 1, index + 1 + MAX_FOLLOWERS)], isLookahead);
      });
    }
  }
  return retries;
}

function unlabeled(node: Expression): Expression {
  return node.kind === "bind" ? node.expression : node;
}

/** Replaces a call of a rule such as `Open = "("` by the literal, so that `Open` and `"("` compare as equal. */
function spelledOut(node: Expression): Expression {
  return node.kind === "call" && node.rule.body.kind === "literal" ? node.rule.body : node;
}
