import { type Diagnostic, diagnostic } from "../diagnostics/diagnostic.ts";
import type { GrammarFile } from "../link/files.ts";
import type { Expression } from "../syntax/ast.ts";
import type { LocationRange } from "../syntax/location.ts";
import { subexpressions } from "../syntax/walk.ts";

export function reportDuplicateLabels({ grammar }: GrammarFile): Diagnostic[] {
  const diagnostics: Diagnostic[] = [];
  const inScope = new Map<string, LocationRange>();
  const declared: string[] = [];

  /** Checks an expression whose labels nothing after it can see. */
  function checkEnclosed(node: Expression): void {
    const { length } = declared;
    check(node);
    while (declared.length > length) inScope.delete(declared.pop()!);
  }

  function check(node: Expression): void {
    if (node.type === "sequence")
      return node.elements.forEach((each) => (each.type === "sequence" ? checkEnclosed(each) : check(each)));
    subexpressions(node).forEach(checkEnclosed);
    if (node.type !== "labeled" || !node.label) return;
    const original = inScope.get(node.label);
    if (original) {
      const notes = [{ message: "Original label location", location: original }];
      diagnostics.push(diagnostic("duplicate-label", node.labelLocation, { name: node.label }, notes));
    } else {
      inScope.set(node.label, node.labelLocation);
      declared.push(node.label);
    }
  }

  for (const rule of grammar.rules) checkEnclosed(rule.expression);
  return diagnostics;
}
