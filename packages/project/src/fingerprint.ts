import { createHash } from "node:crypto";
import { inspect } from "node:util";

/** A short name for a value that is the same in every process. A function counts by its text. */
export function fingerprint(value: unknown): string {
  const seen = new Set<unknown>();
  const describe = (each: unknown): string => {
    if (typeof each === "function") return String(each);
    if (typeof each === "string") return JSON.stringify(each);
    if (typeof each !== "object" || each === null || each instanceof RegExp) return inspect(each);
    if (seen.has(each)) return "seen";
    seen.add(each);
    const parts = Object.entries(each).map(([key, part]) => `${key}:${describe(part)}`);
    // The methods of a plugin may be its class's.
    return `${String(each.constructor)}{${parts.join()}}`;
  };
  return createHash("sha256").update(describe(value)).digest("hex").slice(0, 16);
}
