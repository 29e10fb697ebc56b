// Any value as a flat table, in which cycles, shared parts and deep nesting are no trouble.

export interface ValueNode {
  kind: "string" | "number" | "keyword" | "array" | "object" | "other";
  /** A primitive as it is written, or the name of an object's class. */
  text: string;
  /** The keys of an array or object, and the places of their values in the table. */
  entries?: [key: string, index: number][];
  /** How many entries there was no room for. */
  omitted?: number;
}

const MAX_NODES = 200_000;
const LONGEST_TEXT = 10_000;

/** The value itself comes first. */
export function inspect(root: unknown): ValueNode[] {
  const values = [root];
  const places = new Map<unknown, number>([[root, 0]]);
  const placeOf = (value: unknown): number => {
    if (typeof value !== "object") return values.push(value) - 1;
    if (!places.has(value)) places.set(value, values.push(value) - 1);
    return places.get(value)!;
  };

  const nodes: ValueNode[] = [];
  for (const value of values) {
    if (typeof value !== "object" || value === null || isAtom(value)) {
      nodes.push(describeLeaf(value));
      continue;
    }
    const room = Math.max(0, MAX_NODES - values.length);
    const { count, entries } = entriesOf(value, room);
    const name = (Object.getPrototypeOf(value) as object | null)?.constructor?.name ?? "";
    nodes.push({
      kind: Array.isArray(value) ? "array" : "object",
      text: name === "Object" || name === "Array" ? "" : String(name),
      entries: entries.map(([key, entry]) => [key, placeOf(entry)]),
      ...(count > room && { omitted: count - room }),
    });
  }
  return nodes;
}

function isAtom(value: object): boolean {
  return value instanceof Date || value instanceof RegExp || value instanceof Error;
}

function entriesOf(value: object, room: number): { count: number; entries: [string, unknown][] } {
  if (Array.isArray(value)) {
    return {
      count: value.length,
      entries: Array.from(value.slice(0, room), (item, index) => [`${index}`, item]),
    };
  }
  let all: [string, unknown][];
  if (value instanceof Set) all = [...value].map((item, index) => [`${index}`, item]);
  else if (value instanceof Map) all = [...value].map(([key, item]) => [describeLeaf(key).text, item]);
  else all = Object.keys(value).map((key) => [key, read(value, key)]);
  return { count: all.length, entries: all.slice(0, room) };
}

/** A getter may throw. */
function read(object: object, key: string): unknown {
  try {
    return Reflect.get(object, key);
  } catch (error) {
    return error;
  }
}

function describeLeaf(value: unknown): ValueNode {
  switch (typeof value) {
    case "string":
      return {
        kind: "string",
        text: JSON.stringify(value.slice(0, LONGEST_TEXT)) + (value.length > LONGEST_TEXT ? "…" : ""),
      };
    case "number":
      return { kind: "number", text: Object.is(value, -0) ? "-0" : `${value}` };
    case "bigint":
      return { kind: "number", text: `${value}n` };
    case "function":
      return { kind: "other", text: `function ${value.name}()` };
    case "symbol":
      return { kind: "other", text: value.toString() };
    default:
      if (typeof value !== "object" || value === null) return { kind: "keyword", text: `${value}` };
      if (value instanceof Date) return { kind: "other", text: value.toJSON() ?? "Invalid Date" };
      return { kind: "other", text: isAtom(value) ? String(value) : "{…}" };
  }
}
