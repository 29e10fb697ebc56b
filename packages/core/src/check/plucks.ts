import { diagnostic, type Diagnostic } from "../diagnostics/diagnostic.ts";
import type { ResolvedCode } from "../resolve/bodies.ts";
import type { Action, Expression } from "../syntax/ast.ts";
import { subexpressions } from "../syntax/walk.ts";

/** Reports an `@` under an action, unless the `@` is nested in a label or in the arguments of a rule. */
export function reportPlucksUnderActions(blocks: ResolvedCode[]): Diagnostic[] {
  const diagnostics: Diagnostic[] = [];

  function check(node: Expression, action: Action): void {
    if (node.type === "labeled" && node.pick) {
      const notes = [{ message: "Action block location", location: action.codeLocation }];
      diagnostics.push(diagnostic("pluck-with-action", node.labelLocation, {}, notes));
    }
    if (node.type === "labeled" || node.type === "action" || "arguments" in node) return;
    subexpressions(node).forEach((part) => check(part, action));
  }

  for (const { node } of blocks) if (node.type === "action") check(node.expression, node);
  return diagnostics;
}
