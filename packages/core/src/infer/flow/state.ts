// The abstract state at one point of a function. Undefined stands for a point that is unreachable.
import { union, type TypeSet } from "./values.ts";

/** The known values, by the key of a variable or of a property that a condition has tested. */
export type State = ReadonlyMap<string, TypeSet> | undefined;

/** The prefix of the keys whose facts end at every call: variables that other functions assign to, and paths. */
export const VOLATILE = "~";
/** The prefix of the keys of paths, such as `a.b`, whose facts also end at every assignment. */
export const PATH = `${VOLATILE}.`;

export function withFact(state: State, key: string, value: TypeSet): State {
  return state && (state.get(key) === value ? state : new Map(state).set(key, value));
}

export function withoutFacts(state: State, prefix: string): State {
  const lasting = state && [...state].filter(([key]) => !key.startsWith(prefix));
  return lasting?.length === state?.size ? state : new Map(lasting);
}

export function join(...states: State[]): State {
  return states.reduce((a, b) => {
    if (!a || !b || a === b) return a ?? b;
    const shared = [...a].filter(([key]) => b.has(key));
    return new Map(shared.map(([key, value]) => [key, union(value, b.get(key)!)]));
  }, undefined);
}

/** Whether a join has added nothing. `after` includes `before`, so it is enough to compare sizes. */
export function isStable(before: State, after: State): boolean {
  if (!before || !after) return before === after;
  return before.size === after.size && [...after].every(([key, { size }]) => before.get(key)?.size === size);
}
