import type { Expression, Rule } from "../ir/nodes.ts";
import { callees } from "../ir/walk.ts";
import { concatenate } from "../support/collections.ts";
import { cycles, postorder, reachable, reversed } from "../support/graph.ts";

class CallGraph {
  readonly #rules: readonly Rule[];
  readonly #bodies: Expression[];
  #groups: Rule[][] | undefined;
  #nesting: ReadonlySet<Rule> | undefined;
  /** Each rule after the rules that it calls, as far as recursion allows. */
  readonly order: Rule[];
  readonly callers: (rule: Rule) => Rule[];

  constructor(rules: readonly Rule[]) {
    this.#rules = rules;
    this.#bodies = rules.map(({ body }) => body);
    this.order = postorder(rules, callees);
    this.callers = reversed(rules, callees);
  }

  /** The groups of rules that call each other. */
  get recursiveGroups(): Rule[][] {
    return (this.#groups ??= cycles(this.#rules, callees));
  }

  get recursiveRules(): Rule[] {
    return concatenate(this.recursiveGroups);
  }

  /** The rules that are recursive or lead to one that is, so that their input can nest. */
  nestingRules(): ReadonlySet<Rule> {
    return (this.#nesting ??= reachable(this.recursiveRules, this.callers));
  }

  get isCurrent(): boolean {
    return (
      this.#rules.length === this.#bodies.length &&
      this.#rules.every(({ body }, index) => body === this.#bodies[index])
    );
  }
}

const graphs = new WeakMap<readonly Rule[], CallGraph>();

/** Shared by the analyses that run between two rewrites. */
export function callGraph(rules: readonly Rule[]): CallGraph {
  if (!graphs.get(rules)?.isCurrent) graphs.set(rules, new CallGraph(rules));
  return graphs.get(rules)!;
}
