// Peggy needs less of a tree than the compiler does, so the nodes that a pass makes may lack their locations.
import { OptionError } from "../../options/validate.ts";
import { LINE_BREAK, type LocationRange } from "../../support/location.ts";
import type { CodeBlock, Grammar, Node } from "../../syntax/ast.ts";
import { childNodes, SHAPES } from "../../syntax/walk.ts";

/** The further location that a type of node has, besides that of any code. */
const PLACES: Partial<Record<Node["type"], string>> = { rule: "nameLocation", labeled: "labelLocation" };

/** Gives each node that lacks a location the location of its parent, and refuses a node that cannot be compiled. */
export function repairTree(grammar: Grammar, owner: string): void {
  const seen = new Set<Node>();
  const pending: [Node, LocationRange][] = [[grammar, grammar.location]];
  for (const [node, outer] of pending) {
    if (seen.has(node)) continue;
    seen.add(node);
    const refuse = (what: string): Error => new OptionError(`Plugin ${owner} leaves ${what}`);
    if (!Object.hasOwn(SHAPES, node?.type))
      throw refuse(`a node of the unknown type ${JSON.stringify(node?.type)} in the tree`);
    const needs: string[] = SHAPES[node.type].needs;
    const isMissing = (field: string, value: unknown): boolean =>
      value === undefined || value === null || (field === "expression" && Array.isArray(value));
    const missing = needs.find((field) => isMissing(field, Reflect.get(node, field)));
    if (missing) throw refuse(`a node of the type "${node.type}" without its "${missing}"`);
    node.location ??= outer;
    const place = needs.includes("code") ? "codeLocation" : PLACES[node.type];
    if (place && !Reflect.get(node, place)) Reflect.set(node, place, node.location);
    if ("codeLocation" in node) placeRewrittenCode(node);
    for (const child of childNodes(node)) pending.push([child, node.location]);
  }
}

/** Code whose lines are no longer those of the grammar can only be traced to its block as a whole. */
function placeRewrittenCode(node: CodeBlock): void {
  const { code, codeLocation } = node;
  if ((code.match(LINE_BREAK)?.length ?? 0) !== codeLocation.end.line - codeLocation.start.line)
    node.locate ??= () => codeLocation;
}
