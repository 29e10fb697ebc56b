// Statement "statement" = "let" Name   =>   Statement = "let" Name
//
// Recovery skips from the place of the error. A readable error is inside the rule with the display name, so the
// parser has to know how far it got in there.
import type { Program } from "../../ir/nodes.ts";
import { allExpressions } from "../../ir/walk.ts";

export function hearInsideNames(program: Program): void {
  if (!allExpressions(program).some(({ kind }) => kind === "recover")) return;
  for (const rule of program.rules) {
    const { body } = rule;
    const cannotFail =
      body.kind === "named" && body.expression.kind === "repeat" && body.expression.min === 0;
    if (body.kind === "named" && !cannotFail) rule.body = body.expression;
  }
}
