import { concatenate } from "../support/collections.ts";
import { cycles, postorder, reachable, reversed } from "../support/graph.ts";
import type { Rule, RuleSet } from "./nodes.ts";
import { callees } from "./walk.ts";

export class CallGraph {
  readonly #rules: readonly Rule[];
  readonly #edges: Rule[][];
  #order: Rule[] | undefined;
  #callers: ((rule: Rule) => Rule[]) | undefined;
  #groups: Rule[][] | undefined;
  #nesting: ReadonlySet<Rule> | undefined;

  constructor(rules: readonly Rule[]) {
    this.#rules = rules;
    this.#edges = rules.map(callees);
  }

  /** Each rule after the rules that it calls, as far as recursion allows. */
  get order(): Rule[] {
    return (this.#order ??= postorder(this.#rules, callees));
  }

  get callers(): (rule: Rule) => Rule[] {
    return (this.#callers ??= reversed(this.#rules, callees));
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

  describes(rules: readonly Rule[]): boolean {
    return (
      rules === this.#rules &&
      this.#rules.length === this.#edges.length &&
      this.#rules.every((rule, index) => areSame(callees(rule), this.#edges[index]!))
    );
  }
}

function areSame(a: Rule[], b: Rule[]): boolean {
  return a === b || (a.length === b.length && a.every((rule, index) => rule === b[index]));
}

/** Shared by all analyses, until a rewrite changes a call. */
export function callGraph(set: RuleSet): CallGraph {
  return set.graph?.describes(set.rules) ? set.graph : (set.graph = new CallGraph(set.rules));
}
