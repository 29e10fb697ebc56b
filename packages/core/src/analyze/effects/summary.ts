// What a code block does, taken alone.
import type { Code } from "../../ir/nodes.ts";
import type { EffectSite } from "./calls.ts";
import { type HeapObject, type LabelPart, union, type Value } from "./heap.ts";
import { interpretBlock, type World } from "./interpreter.ts";

/** What may be in a value besides plain data of the parse's own making. */
export interface Taint {
  /** The value may hold an object that was there before the block ran, so a change to the value changes outer state. */
  outer: boolean;
  /** The value may hold methods, hidden state or a function, so using the value runs unknown code. */
  behaviour: boolean;
}

export interface Summary {
  throws: boolean;
  readsState: boolean;
  mutates: LabelPart[];
  trusts: LabelPart[];
  /**
   * The indexes at which the block reads a part of a label. Undefined if the block does anything but read fixed
   * indexes.
   */
  itemsRead(part: LabelPart): number[] | undefined;
  givesObject: boolean;
  /** The block's value may itself be a part of a label, and not just hold such a part. */
  givesLabel: boolean;
  /** The taint of the returned value itself, and of all that is reachable from it or from a mutated label. */
  atTop: Taint;
  inside: Taint;
}

/**
 * Summarizes a block, or gives the site of its effect. With `hasTraps`, any use of state or of a function is an effect.
 */
export function summarize(code: Code, world: World, hasTraps: boolean): Summary | EffectSite {
  const outcome = interpretBlock(code, world);
  if (!("heap" in outcome)) return outcome;
  const { heap, returned, throws, readsState } = outcome;
  if (hasTraps && (readsState || heap.hasFunctions))
    return { script: code.script, node: code.script.program };
  const inside = taintOf(heap.readDeeply(union(returned, heap.mutated)));
  return {
    itemsRead: (part) => (hasTraps || inside.behaviour ? undefined : heap.indexesRead(part)),
    throws,
    readsState,
    mutates: [...heap.mutated],
    trusts: hasTraps ? code.labels.map((label) => ({ label, depth: 2 })) : [...heap.trusted],
    givesObject: returned.size > 0,
    givesLabel: [...returned].some(({ origin }) => origin === "label"),
    atTop: taintOf(returned),
    inside,
  };
}

function taintOf(value: Value): Taint {
  const isOuter = ({ origin }: HeapObject): boolean => origin !== "fresh" && origin !== "label";
  const hasMethods = (thing: HeapObject): boolean =>
    thing.origin === "fresh" &&
    (thing.shape === "instance" || (thing.shape === "record" && [...thing.holds].some(isOuter)));
  const things = [...value];
  const outer = things.some(isOuter);
  return { outer, behaviour: outer || things.some(hasMethods) };
}
