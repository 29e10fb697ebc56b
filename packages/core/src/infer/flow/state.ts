// What is known at one point of a function. Undefined stands for a point that is never reached.
import { union, type Value } from "./values.ts";

/** By the key of a variable, or of a property that a condition has tested. */
export type State = ReadonlyMap<string, Value> | undefined;

/** Marks the key of a fact that any assignment or call may end. */
export const FRAGILE = "~";

export function withFact(state: State, key: string, value: Value): State {
  return state && (state.get(key) === value ? state : new Map(state).set(key, value));
}

export function withoutFragile(state: State): State {
  const lasting = state && [...state].filter(([key]) => !key.startsWith(FRAGILE));
  return lasting?.length === state?.size ? state : new Map(lasting);
}

export function join(...states: State[]): State {
  return states.reduce((a, b) => {
    if (!a || !b || a === b) return a ?? b;
    const shared = [...a].filter(([key]) => b.has(key));
    return new Map(shared.map(([key, value]) => [key, union(value, b.get(key)!)]));
  }, undefined);
}

/** For a state and one that it was joined into. */
export function isSame(before: State, after: State): boolean {
  if (!before || !after) return before === after;
  return before.size === after.size && [...after].every(([key, { size }]) => before.get(key)?.size === size);
}
