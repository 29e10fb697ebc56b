import { rebase } from "../support/paths.ts";
import { applyEdits, type Edit } from "./edits.ts";
import { descendantsOf, parseTyped } from "./typed-tree.ts";

/**
 * Rewrites the relative imports in declarations that were written for the file `from`, so that they work in `to`.
 * Text that does not parse stays as it is.
 */
export function moveDeclarations(text: string, from: string, to: string): string {
  // A parse is slow, and most declarations name no relative path.
  const nodes = /["']\./.test(text) ? (parseTyped(text) ?? []).flatMap(descendantsOf) : [];
  const edits = nodes.flatMap(({ type, source, argument }): Edit[] => {
    const literal = type === "TSImportType" ? argument : source;
    if (typeof literal?.value !== "string") return [];
    const [start, end] = [literal.start + 1, literal.end - 1];
    return [{ start, end, text: rebase(text.slice(start, end), from, to) }];
  });
  return applyEdits(text, edits).toString();
}
