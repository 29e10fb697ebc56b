// Peggy needs less of a tree than the compiler does, so the nodes that a pass makes may lack their locations.
import { OptionError } from "../../options/validate.ts";
import type { CodeBlock, Grammar, Node } from "../../syntax/ast.ts";
import { LINE_BREAK, type LocationRange } from "../../support/location.ts";
import { childNodes } from "../../syntax/walk.ts";

/** Each type of node, with the fields that it cannot do without and the further locations that it has. */
const SHAPES: Record<Node["type"], { needs?: string[]; places?: string[] }> = {
  grammar: { needs: ["imports", "rules"] },
  grammar_import: { needs: ["what", "from"] },
  top_level_initializer: { needs: ["code"], places: ["codeLocation"] },
  initializer: { needs: ["code"], places: ["codeLocation"] },
  rule: { needs: ["name", "expression"], places: ["nameLocation"] },
  named: { needs: ["name", "expression"] },
  choice: { needs: ["alternatives"] },
  action: { needs: ["expression", "code"], places: ["codeLocation"] },
  sequence: { needs: ["elements"] },
  labeled: { needs: ["expression"], places: ["labelLocation"] },
  text: { needs: ["expression"] },
  simple_and: { needs: ["expression"] },
  simple_not: { needs: ["expression"] },
  optional: { needs: ["expression"] },
  zero_or_more: { needs: ["expression"] },
  one_or_more: { needs: ["expression"] },
  repeated: { needs: ["expression", "max"] },
  group: { needs: ["expression"] },
  semantic_and: { needs: ["code"], places: ["codeLocation"] },
  semantic_not: { needs: ["code"], places: ["codeLocation"] },
  rule_ref: { needs: ["name"] },
  library_ref: { needs: ["name", "library"] },
  literal: { needs: ["value"] },
  class: { needs: ["parts"] },
  any: {},
  state: { needs: ["name", "code"], places: ["codeLocation"] },
  level: { needs: ["marker", "expression"] },
  with: { needs: ["code", "expression"], places: ["codeLocation"] },
  lines: { needs: ["arguments"] },
  block: { needs: ["arguments"] },
  error: { needs: ["parts"] },
};

/** Gives a node without a location that of its parent, and refuses one that cannot be compiled. */
export function repairTree(grammar: Grammar, owner: string): void {
  const seen = new Set<Node>();
  const pending: [Node, LocationRange][] = [[grammar, grammar.location]];
  for (const [node, outer] of pending) {
    if (seen.has(node)) continue;
    seen.add(node);
    if (!Object.hasOwn(SHAPES, node?.type))
      throw new OptionError(
        `Plugin ${owner} leaves a node of the unknown type ${JSON.stringify(node?.type)} in the tree`,
      );
    const { needs = [], places = [] } = SHAPES[node.type];
    const missing = needs.find((field) => (Reflect.get(node, field) ?? undefined) === undefined);
    if (missing)
      throw new OptionError(
        `Plugin ${owner} leaves a node of the type "${node.type}" without its "${missing}"`,
      );
    node.location ??= outer;
    for (const field of places) if (!Reflect.get(node, field)) Reflect.set(node, field, node.location);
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
