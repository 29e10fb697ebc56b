// Whether `tryParse` can find its recoveries without running any code that has effects. See runtime/rehearsal.ts.
import type { Code, Expression, Program } from "../ir/nodes.ts";
import { allCode, uses } from "../ir/program.ts";
import { freeLabels } from "../ir/walk.ts";
import type { Dependencies, SharedState } from "./effects/shared-state.ts";
import type { SourceFacts } from "./facts.ts";

export interface Rehearsal {
  /** The blocks that a rehearsal leaves out. */
  skipped: Set<Code>;
  /** Whether a rehearsal can leap over items of a loop. */
  mayLeap(loop: Expression): boolean;
}

export function planRehearsal(
  program: Program,
  { effects, settings }: SourceFacts,
  sharedState: () => SharedState,
): Rehearsal | undefined {
  if (!uses(program, "recover") || uses(program, "foreign") || settings.trace) return undefined;
  const hasEffects = ({ blocks }: Dependencies): boolean =>
    blocks.some((code) => effects.of(code) === "effectful");
  // A `throw` beside an effect is not worth running every effect again after each error.
  const { verdict, syntax } = sharedState();
  const rehearsed = hasEffects(verdict) ? syntax() : verdict;
  if (hasEffects(rehearsed)) return undefined;
  const { blocks, expressions } = rehearsed;
  const needed = new Set(blocks);
  return {
    skipped: new Set(allCode(program).filter((code) => !needed.has(code))),
    mayLeap: findIndependentLoops(expressions),
  };
}

/** Gives a test of whether a loop's value is none of `read`, and its items depend on no label from outside. */
export function findIndependentLoops(read: Expression[]): (loop: Expression) => boolean {
  // A label points at its expression as that was written. Only the location is sure to outlast the rewrites.
  const locations = new Set(read.map(({ location }) => location));
  return (loop) => !locations.has(loop.location) && freeLabels([loop]).length === 0;
}
