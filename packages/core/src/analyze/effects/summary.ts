// What a code block does, taken alone.
import type { Code } from "../../ir/nodes.ts";
import type { EffectSite } from "./calls.ts";
import { type HeapObject, type LabelPart, union, type Value } from "./heap.ts";
import { interpretBlock, type World } from "./interpreter.ts";

/** What may be in a value besides plain data of the parse's own making. */
export interface Taint {
  /** An object that was there before: changing it changes outer state. */
  outer: boolean;
  /** Methods, hidden state, or a function: using it runs unknown code. */
  behaviour: boolean;
}

export interface Summary {
  throws: boolean;
  readsState: boolean;
  mutates: LabelPart[];
  trusts: LabelPart[];
  /** If it does nothing with that part of a label but read items at fixed indexes, those indexes. */
  itemsRead(part: LabelPart): number[] | undefined;
  givesObject: boolean;
  /** Its value itself may be a part of a label, and not just hold one. */
  givesLabel: boolean;
  /** The taint of the returned value itself, and of all that is reachable from it or from a mutated label. */
  atTop: Taint;
  inside: Taint;
}

/** For an effectful block, gives the site of an effect. With `hasTraps`, using state or a function is one. */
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
