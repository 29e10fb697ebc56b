// Widening keeps inference near its budget. Code that exceeds its share may still pass a large union along, which is
// cheap and stays exact, but what it reads from such a union or writes to it is unknown.
import { type Atom, only, type TypeSet } from "./values.ts";

/**
 * The tops of the lattice, which absorb all else in a cell. A top may stand for an object that other types still
 * describe, so a change that is made through a top is applied to everything that was absorbed.
 */
export const TOO_COSTLY = only({ kind: "unknown", reason: "its code takes too many steps to follow" });
export const TOO_WIDE = only({ kind: "unknown", reason: "it has too many alternatives" });

export const isWidened = (atom: Atom): boolean => TOO_COSTLY.has(atom) || TOO_WIDE.has(atom);

const TOPS = [TOO_COSTLY, TOO_WIDE].map((top) => ({ top, atom: [...top][0]! }));
export const topIn = (value: TypeSet): TypeSet | undefined => TOPS.find(({ atom }) => value.has(atom))?.top;

/** The code to widen, which lasts from one attempt to the next. */
export interface WidenedCode {
  /** The ids of the tasks that are widened. */
  tasks: Set<number>;
  isAll: boolean;
}
