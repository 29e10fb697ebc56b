// Statement "statement" = "let" Name   =>   Statement = "let" Name
//
// Recovery skips from the place of the error. A readable error is inside the rule with the display name, so the
// parser has to know how far it got in there.
import type { Facts } from "../analyze/facts.ts";
import type { Program } from "../ir/nodes.ts";
import { cannotFail, uses } from "../ir/walk.ts";

export function reportInsideNames(program: Program, { settings }: Facts): void {
  if (settings.errors !== "readable" || !uses(program, "recover")) return;
  for (const rule of program.rules)
    if (rule.body.kind === "named" && !cannotFail(rule.body)) rule.body = rule.body.expression;
}
