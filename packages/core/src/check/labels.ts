import { type Diagnostic, diagnostic } from "../diagnostics/diagnostic.ts";
import type { GrammarFile } from "../link/files.ts";
import type { Expression } from "../syntax/ast.ts";
import type { LocationRange } from "../syntax/location.ts";
import { subexpressions } from "../syntax/walk.ts";

export function reportDuplicateLabels({ grammar }: GrammarFile): Diagnostic[] {
  const diagnostics: Diagnostic[] = [];
  const inScope = new Map<string, LocationRange>();

  /** Checks expressions that each see the labels of those before them. */
  function checkInOrder(nodes: Expression[]): void {
    const added = [];
    for (const node of nodes) {
      if (node.type === "sequence") checkInOrder(node.elements);
      else for (const part of subexpressions(node)) checkInOrder([part]);
      if (node.type !== "labeled" || !node.label) continue;
      const original = inScope.get(node.label);
      if (original) {
        const notes = [{ message: "Original label location", location: original }];
        diagnostics.push(diagnostic("duplicate-label", node.labelLocation, { name: node.label }, notes));
      } else {
        inScope.set(node.label, node.labelLocation);
        added.push(node.label);
      }
    }
    for (const name of added) inScope.delete(name);
  }

  for (const rule of grammar.rules) checkInOrder([rule.expression]);
  return diagnostics;
}
