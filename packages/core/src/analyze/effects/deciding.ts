// Finds the code on which a match depends. A failed parse can be repeated with only that code, to collect its failures.
import type { Code, Expression, Label } from "../../ir/nodes.ts";
import { children, codeOf, freeLabels } from "../../ir/walk.ts";
import type { Script } from "../../resolve/scripts.ts";
import { reachable, reversed } from "../../support/graph.ts";
import type { Effects } from "./index.ts";
import type { World } from "./interpreter.ts";
import { GLOBAL_PRIMITIVES } from "./standard-library.ts";

/** Whether an action can make its match fail, by giving `peg$FAILED`. */
export function failingActions(scripts: Script[]): (code: Code) => boolean {
  const mentions = ({ scopes }: Script): boolean => scopes.free.has("peg$FAILED");
  const inHelper = scripts.some(mentions);
  return ({ script }) => inHelper || mentions(script);
}

/** Whether the block itself has a say in what matches. */
export function decides(code: Code, { canFail, positions }: Pick<Effects, "canFail" | "positions">): boolean {
  return code.script.role !== "action" || canFail(code) || positions.moves(code.script);
}

/**
 * Gives `deciders`, and all the code that may make or change a value which they read. In doubt, a block is included.
 */
export function withTheirInputs(
  deciders: Code[],
  labels: Label[],
  readersOf: (label: Label) => Code[],
): Code[] {
  if (deciders.length === 0) return [];
  // In `a:X b:("" { return a; })`, code that reads `b` can change `a`.
  const holdersOf = reversed(labels, ({ expression }) => freeLabels([expression]));
  const sources = reachable<Code | Label | Expression>(deciders, (each) => {
    if ("script" in each) return each.labels;
    if (!("kind" in each)) return [each.expression, ...readersOf(each), ...holdersOf(each)];
    return each.kind === "call" ? [each.rule.body] : [...codeOf(each), ...children(each)];
  });
  return [...sources].filter((each) => "script" in each);
}

/**
 * Whether no other code can change what the block's free names mean. Even a function or `Math` can be given a property.
 */
export function namesOnlyConstants({ script }: Code, { environment, constancy }: World): boolean {
  return [...script.scopes.free.values()].every(([reference]) => {
    const binding = environment.bindingOf(script, reference!.identifier);
    if (binding?.kind === "shared") return ["primitive", "table"].includes(constancy(binding));
    return binding?.kind !== "global" || GLOBAL_PRIMITIVES.has(binding.name);
  });
}
