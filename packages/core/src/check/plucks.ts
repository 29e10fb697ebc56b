import { diagnostic, type Diagnostic } from "../diagnostics/diagnostic.ts";
import type { ResolvedRule } from "../resolve/bodies.ts";
import type { Action, Expression } from "../syntax/ast.ts";
import { subexpressions } from "../syntax/walk.ts";

/** Reports an `@` under an action, unless the `@` is nested in a label or in the arguments of a rule. */
export function reportPlucksUnderActions(rules: ResolvedRule[]): Diagnostic[] {
  const diagnostics: Diagnostic[] = [];

  function check(node: Expression, action: Action | undefined): void {
    const { type } = node;
    if (type === "labeled" && node.pick && action) {
      const notes = [{ message: "Action block location", location: action.codeLocation }];
      diagnostics.push(diagnostic("pluck-with-action", node.labelLocation, {}, notes));
    }
    const isBarrier = type === "labeled" || "arguments" in node;
    const above = type === "action" ? node : isBarrier ? undefined : action;
    subexpressions(node).forEach((part) => check(part, above));
  }

  for (const { code, definition } of rules) if (code.size > 0) check(definition.node.expression, undefined);
  return diagnostics;
}
