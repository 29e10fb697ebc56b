// A group that takes no part in a match gives `undefined`, which the types of TypeScript's library leave out.
import type { AnyNode } from "acorn";
import type { Activation } from "./activation.ts";
import { type Atom, isOpaque, NULL, some, type TypeSet, union } from "./values.ts";

/** The `text` of the type of a pattern whose groups, if it has any, take part in every match. */
const TOTAL_REGEXP = ["RegExp"];

/** Whether a match may skip a group of the pattern. In doubt, the answer is yes. */
function hasOptionalGroup(pattern: string): boolean {
  const operators = pattern.replace(/\\.|\[(?:\\.|[^\]\\])*\]/gs, "x");
  const hasGroup = /\((?!\?)|\(\?<(?![=!])/.test(operators);
  // A choice inside an innermost pair of parentheses has no group in it to skip.
  const outer = operators.replace(/\([^()]*\)/g, (group) =>
    /^\((?!\?)|^\(\?<(?![=!])/.test(group) ? "()" : "x",
  );
  return hasGroup && /\||\)(?:[?*]|\{0)|\(\?<?!/.test(outer);
}

export function regExpOf(run: Activation, node: AnyNode, pattern: string): TypeSet {
  if (hasOptionalGroup(pattern)) return run.declared("RegExp", node)!;
  return run.heap.named({ id: run.world.identify(TOTAL_REGEXP), rule: undefined }, TOTAL_REGEXP, []);
}

export const maySkipGroup = (atom: Atom): boolean =>
  isOpaque(atom) && !(atom.kind === "named" && atom.text === TOTAL_REGEXP);

const MATCH =
  '(string | undefined)[] & { "0": string; index: number; input: string; groups?: { [name: string]: string | undefined } }';

/** The result of `match`, `matchAll` or `exec`. Undefined where TypeScript's own type for it is true. */
export function matchOf(
  run: Activation,
  site: AnyNode,
  method: string,
  pattern: TypeSet,
): TypeSet | undefined {
  // These methods make a regular expression of a string.
  const isRisky = (atom: Atom): boolean =>
    atom.kind === "primitive"
      ? atom.type === "string" && hasOptionalGroup(String(atom.literal ?? "()?"))
      : maySkipGroup(atom);
  if (!some(pattern, isRisky)) return undefined;
  if (method === "matchAll") return run.declared(`IterableIterator<${MATCH}>`, site);
  // With the flag `g`, `match` gives only whole matches, and no index.
  const type = method === "match" ? MATCH.replace("index:", "index?:").replace("input:", "input?:") : MATCH;
  return union(run.declared(type, site)!, NULL);
}
