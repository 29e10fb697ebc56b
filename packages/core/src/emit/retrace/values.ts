// With `editor: true`, the outline runs the code that a verdict depends on, and makes the values which that code reads.
// Each value that has to outlast further matching gets a slot. See runtime/code-steps.ts.
import type { Code, Label, Rule } from "../../ir/nodes.ts";
import { numbering } from "../../support/collections.ts";
import type { EmitContext } from "../context.ts";

/** The blocks that the outline runs, and the labels that they read. */
export interface NeededCode {
  blocks: Set<Code>;
  /** Of `blocks`, those that have a say in what matches. */
  matching: Set<Code>;
  labels: Set<Label>;
}

export function findNeededCode({ settings, sharedState }: EmitContext): NeededCode {
  const [blocks, matching] = settings.editor
    ? [sharedState().verdict.blocks, sharedState().match.blocks]
    : [[], []];
  return {
    blocks: new Set(blocks),
    matching: new Set(matching),
    labels: new Set(blocks.flatMap(({ labels }) => labels)),
  };
}

/** What a block may change that makes memoized matches out of date. With the cache, nothing does. */
export function changeBy(code: Code, { settings, sharedState }: EmitContext): "state" | "values" | undefined {
  const { writers, tallies, mutators } = sharedState();
  if (settings.cache) return undefined;
  return writers.has(code) || tallies.has(code) ? "state" : mutators.has(code) ? "values" : undefined;
}

export function changesAnything(context: EmitContext): boolean {
  return context.sharedState().verdict.blocks.some((code) => changeBy(code, context));
}

/** Whether each text that `analyze` tries needs a run of the initializer: code keeps state there, or reads `input`. */
export function needsReentry({ sharedState }: EmitContext): boolean {
  const { verdict, writers, tallies } = sharedState();
  return verdict.readsInput || verdict.blocks.some((code) => writers.has(code) || tallies.has(code));
}

/** Writes the steps that make and keep values, for one rule. */
export class Values {
  /** Whether the rule needs slots of its own. */
  hasSlots = false;
  readonly #context: EmitContext;
  readonly #needed: NeededCode;
  readonly #index = numbering<unknown>();

  constructor({ parameters }: Rule, needed: NeededCode, context: EmitContext) {
    this.#context = context;
    this.#needed = needed;
    for (const label of parameters) this.#index(label);
  }

  /** The slot of a label, or of anything else that `key` stands for. */
  slot(key: unknown = {}): string {
    this.hasSlots = true;
    return `${this.#context.runtime.use("peg$slots")}[${this.#index(key)}]`;
  }

  /** `inner`, and after it an expression that may use `_start` and `_end`. */
  after(inner: string, expression: string): string {
    return `${this.#context.runtime.use("peg$stepThen")}(${inner}, (_start, _end) => (${expression}))`;
  }

  give(inner: string, value: string): string {
    return this.after(inner, `${this.#context.runtime.use("peg$value")} = ${value}`);
  }

  keep(inner: string, slot: string): string {
    return this.after(inner, `${slot} = ${this.#context.runtime.use("peg$value")}`);
  }

  /** `inner`, and then `code` for its match, or for one that began at `from`. */
  run(inner: string, code: Code, from = "_start"): string {
    if (!this.#needed.blocks.has(code)) return inner;
    const { runtime, userCode } = this.#context;
    // The function is the parser's own, which an optimization may have given a string in the place of a list.
    const args = code.labels.map((label) => this.slot(label) + (label.isJoined ? '.join("")' : ""));
    const call = `() => ${userCode.functionFor(code)}(${args.join(", ")})`;
    const block = code.script.role === "binding" ? `() => ${runtime.use("peg$stateAfter")}(${call})` : call;
    const change = changeBy(code, this.#context);
    const flags = [!this.#needed.matching.has(code), ...(change ? [`"${change}"`] : [])];
    return this.after(inner, `${runtime.use("peg$runCode")}(${block}, ${from}, _end, ${flags.join(", ")})`);
  }
}
