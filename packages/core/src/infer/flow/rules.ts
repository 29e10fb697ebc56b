// The values that a grammar's structure makes, and how they get to its labels and its code.
import { isTerminal } from "../../ir/kinds.ts";
import type { Code, Expression, Label, Program, Rule } from "../../ir/nodes.ts";
import { callees } from "../../ir/program.ts";
import { children, codeOf, descendants, elementsOf, leastCount } from "../../ir/walk.ts";
import { getOrCreate, memoize } from "../../support/collections.ts";
import { depthFirst } from "../../support/graph.ts";
import { Blocks } from "./blocks.ts";
import type { SiteOrigin } from "./heap.ts";
import type { Cell, Task } from "./solver.ts";
import { NONEMPTY_STRING, NULL, STRING, type TypeSet, UNDEFINED, union, unionOf } from "./values.ts";
import { TOO_COSTLY } from "./widening.ts";
import type { Question, TypeWorld } from "./world.ts";

export interface Mode {
  /** The values are those under `tryParse`. */
  recovers: boolean;
  /** A value may be handed out again after code has had it. */
  caches: boolean;
  /** Otherwise all code gives `unknown`, and may have changed anything. */
  followsCode: boolean;
}

/** The value that has been declared for a rule, which may be made of those of others. */
export type DeclaredValue = (rule: Rule, ofRule: (other: Rule) => TypeSet) => TypeSet | undefined;

/** What every rule and label can hold, given the answers that the world's oracle has. */
export class Solution {
  /** What an initializer returns, which ends the parse. */
  readonly early: TypeSet;
  readonly questions: Question[];
  /** The declared type of `options`. Empty if there is none that can be used. */
  readonly options: TypeSet;
  readonly observed: TypeWorld["observed"];
  readonly #world: TypeWorld;
  readonly #mode: Mode;
  readonly #rules = memoize((_rule: Rule) => this.#world.heap.cell());
  readonly #labels = memoize((_label: Label) => this.#world.heap.cell());
  readonly #results = new Map<Code, Cell>();

  constructor(world: TypeWorld, { rules, initializers }: Program, mode: Mode, declared: DeclaredValue) {
    this.#world = world;
    this.options = world.options;
    this.observed = world.observed;
    this.#mode = mode;
    const blocks = new Blocks(world, this.ofLabel);
    const early = mode.followsCode ? initializers.map((script) => blocks.addInitializer(script)) : [];
    // In this order, most tasks find their inputs complete.
    for (const rule of depthFirst(rules, callees).postorder) {
      this.#schedule(rule, blocks);
      const inferred = (): TypeSet =>
        mode.followsCode || !mayBeChanged(rule) ? this.ofExpression(rule.body, rule) : TOO_COSTLY;
      world.solver.add(() => this.#rules(rule).add(declared(rule, this.ofRule) ?? inferred()));
    }
    while (world.solver.run())
      blocks.settle([...rules.map(this.ofRule), ...early.map((cell) => cell.read())]);
    this.early = unionOf(early, (cell) => cell.read());
    this.questions = [...world.questions.values()];
  }

  readonly ofRule = (rule: Rule): TypeSet => this.#rules(rule).read();
  readonly ofLabel = (label: Label): TypeSet => this.#labels(label).read();

  ofExpression(node: Expression, rule: Rule): TypeSet {
    const world = this.#world;
    const { heap } = world;
    const place = (): SiteOrigin => ({ id: world.identify(node), rule });
    const of = (child: Expression): TypeSet => this.ofExpression(child, rule);
    switch (node.kind) {
      case "literal":
        return node.ignoreCase && node.text.toLowerCase() !== node.text.toUpperCase()
          ? STRING
          : heap.literal(node.text);
      case "constant":
        return node.value === null ? NULL : heap.literal(node.value);
      case "class":
      case "any":
        return NONEMPTY_STRING;
      case "text":
        return consumes(node.expression) ? NONEMPTY_STRING : STRING;
      case "sequence":
        if (typeof node.pick === "number") return of(node.items[node.pick]!);
        return heap.tuple(
          place(),
          node.pick.map((index) => of(node.items[index]!)),
        );
      case "choice":
        return unionOf(node.alternatives, of);
      case "repeat":
        return heap.list(place(), of(node.item), leastCount(node) === 0);
      case "named":
      case "skippable":
      case "with":
      case "bind":
        return of(node.expression);
      case "action":
        return this.#results.get(node.code)?.read() ?? TOO_COSTLY;
      case "call":
        return this.ofRule(node.rule);
      case "recover":
        return this.#mode.recovers ? union(of(node.attempt), NULL) : of(node.attempt);
      case "foreign":
        return world.unknown("it uses a rule of a compiled parser", rule);
      case "lookahead":
      case "predicate":
      case "intrinsic":
      case "report":
        return UNDEFINED;
      case "fold":
      case "held":
      case "seed":
        throw new Error(`Types are inferred before the rewrite that makes a ${node.kind} node`);
    }
  }

  /** Makes tasks of the labels and the code in a rule. */
  #schedule(rule: Rule, blocks: Blocks): void {
    const { followsCode, caches } = this.#mode;
    const feed = (label: Label, value: () => TypeSet): Task =>
      this.#world.solver.add(() => this.#labels(label).add(value()));
    for (const node of depthFirst([rule.body], children).postorder) {
      if (node.kind === "bind")
        feed(node.label, () => (followsCode ? this.ofExpression(node.expression, rule) : TOO_COSTLY));
      if (node.kind === "call")
        node.labels.forEach((label, index) => feed(node.rule.parameters[index]!, () => this.ofLabel(label)));
      for (const code of followsCode ? codeOf(node) : [])
        getOrCreate(this.#results, code, () => blocks.addCode(code, rule, !caches && ownsLabels(node)));
    }
  }
}

/** Whether every match takes at least one character. False when in doubt, as for a call. */
function consumes(node: Expression): boolean {
  if (node.kind === "sequence") return node.items.some(consumes);
  if (node.kind === "choice") return node.alternatives.every(consumes);
  return node.kind === "repeat" ? leastCount(node) > 0 && consumes(node.item) : isTerminal(node);
}

/** Code that is not followed may have changed any array. */
const mayBeChanged = ({ body }: Rule): boolean =>
  body.kind !== "text" && descendants(body).some(({ kind }) => kind === "sequence" || kind === "repeat");

/** Whether `node` is an action that reads only the labels of its own sequence, which no later code can see. */
function ownsLabels(node: Expression): boolean {
  if (node.kind !== "action") return false;
  const items = elementsOf(node.expression);
  return node.code.labels.every((label) =>
    items.some((item) => item.kind === "bind" && item.label === label),
  );
}
