// Finds where a grammar plainly tries a rule twice at one position, as in `A "x" / A "y"`. It misses the less plain.
import { structuralKey } from "../ir/key.ts";
import type { Call, Expression, Rule } from "../ir/nodes.ts";
import { children, descendants } from "../ir/walk.ts";
import { memoize, numbering } from "../support/collections.ts";
import type { StartOf } from "./start.ts";

export interface Retry {
  /** The rule that backtracks. */
  within: Rule;
  /** The branch that is given up, its call of the rule, and the call that repeats it. */
  branch: Expression;
  first: Call;
  again: Call;
  /** The branch is given up even when it matches. */
  isLookahead: boolean;
}

/** Nodes looked at in one branch. This bound keeps the compiler linear. */
const MOST_STEPS = 150;
/** How many of the items after an optional one count as what is tried instead. */
const MOST_FOLLOWERS = 4;

/** Only rules that are `costly` are looked for, and looked into. */
export function findRetries(
  abandoned: Map<Rule, Set<Expression>>,
  start: StartOf,
  costly: ReadonlySet<Rule>,
): Retry[] {
  const retries: Retry[] = [];
  const identify = numbering<unknown>();
  const identifyShape = numbering<string>();
  const shapeOf = memoize((node: Expression): number => identifyShape(structuralKey([node], identify)));
  const isCostly = (node: Expression): boolean =>
    descendants(node).some((each) => each.kind === "call" && costly.has(each.rule));

  /** Meets each call with a name for its position: the things matched before it. Goes into it if `meet` says so. */
  function walk(items: readonly Expression[], meet: (call: Call, place: string) => boolean): void {
    let steps = 0;
    const entered = new Set<string>();
    const inOrder = (nodes: readonly Expression[], from: string): void => {
      let before = from;
      for (const [index, node] of nodes.entries()) {
        visit(node, before);
        // Optional parts, which are mostly blanks, do not tell positions apart.
        if (index < nodes.length - 1 && start(node).otherwise === "fails")
          before += `${shapeOf(spelledOut(unlabeled(node)))} `;
      }
    };
    const visit = (node: Expression, before: string): void => {
      if (++steps > MOST_STEPS) return;
      if (node.kind === "sequence") return inOrder(node.items, before);
      if (node.kind !== "call")
        return children(node)
          .slice(0, node.kind === "choice" ? undefined : 1)
          .forEach((child) => visit(child, before));
      if (!costly.has(node.rule)) return;
      const place = `${before}#${identify(node.rule)}`;
      if (!meet(node, place) || entered.has(place)) return;
      entered.add(place);
      visit(node.rule.body, before);
    };
    inOrder(items, "");
  }

  for (const [within, given] of abandoned) {
    const compare = (branches: (readonly Expression[])[], isLookahead = false): void => {
      const tried = new Map<string, Pick<Retry, "branch" | "first">>();
      for (const items of branches) {
        const made: [string, Call][] = [];
        const branch = items[0]!;
        if (tried.size === 0 && !given.has(branch)) continue;
        walk(items, (call, place) => {
          const earlier = tried.get(place);
          if (earlier) retries.push({ within, ...earlier, again: call, isLookahead });
          else made.push([place, call]);
          return !earlier;
        });
        if (given.has(branch)) for (const [place, first] of made) tried.set(place, { branch, first });
      }
    };
    if (![...given].some(isCostly)) continue;
    for (const node of descendants(within.body)) {
      if (node.kind === "choice") compare(node.alternatives.map((alternative) => [alternative]));
      if (node.kind !== "sequence") continue;
      node.items.slice(0, -1).forEach((item, index) => {
        const branch = children(unlabeled(item)).find((child) => given.has(child));
        const isLookahead = unlabeled(item).kind === "lookahead";
        if (!branch || (!isLookahead && start(item).otherwise === "fails")) return;
        compare([[branch], node.items.slice(index + 1, index + 1 + MOST_FOLLOWERS)], isLookahead);
      });
    }
  }
  return retries;
}

function unlabeled(node: Expression): Expression {
  return node.kind === "bind" ? node.expression : node;
}

/** `Open` and `"("` are the same thing. */
function spelledOut(node: Expression): Expression {
  return node.kind === "call" && node.rule.body.kind === "literal" ? node.rule.body : node;
}
