/** A `Map` or a `WeakMap`. */
type Table<K, V> = Pick<Map<K, V>, "get" | "has"> & { set(key: K, value: V): unknown };

export function getOrCreate<K, V>(map: Table<K, V>, key: K, create: (key: K) => V): V {
  let value = map.get(key);
  if (value === undefined && !map.has(key)) map.set(key, (value = create(key)));
  return value as V;
}

/** Adds to the list that a map has for `key`. */
export function addTo<K, V>(lists: Map<K, V[]>, key: K, item: V): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}

/** Computes `compute` once for each argument. */
export function memoize<K, V>(compute: (key: K) => V): (key: K) => V {
  const results = new Map<K, V>();
  return (key) => getOrCreate(results, key, compute);
}

/** As `memoize`, for a function that outlives its arguments. */
export function memoizeWeakly<K extends object, V>(compute: (key: K) => V): (key: K) => V {
  const results = new WeakMap<K, V>();
  return (key) => getOrCreate(results, key, compute);
}

/** Computes `compute` when it is first asked for. */
export function lazy<V>(compute: () => V): () => V {
  let result: V | undefined;
  return () => (result ??= compute());
}

/** Numbers things in the order that they are first seen. */
export function numbering<K>(): (key: K) => number {
  let count = 0;
  return memoize(() => count++);
}

/** As `list.push(...items)`, which overflows the stack for very many. */
export function append<T>(list: T[], items: Iterable<T>): void {
  for (const item of items) list.push(item);
}

/** Cuts a list wherever an item does not join the one before it. */
export function runsOf<T>(items: readonly T[], joins: (previous: T, next: T) => boolean): T[][] {
  const runs: T[][] = [];
  items.forEach((item, index) => {
    if (index > 0 && joins(items[index - 1]!, item)) runs.at(-1)!.push(item);
    else runs.push([item]);
  });
  return runs;
}

/** The index of the last number that is at most `limit`, or -1. A binary search. */
export function lastAtMost(sorted: readonly number[], limit: number): number {
  let low = -1;
  for (let high = sorted.length - 1; low < high;) {
    const middle = (low + high + 1) >> 1;
    if (sorted[middle]! <= limit) low = middle;
    else high = middle - 1;
  }
  return low;
}
