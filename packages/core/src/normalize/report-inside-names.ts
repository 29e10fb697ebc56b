// Item "item" = "let" Name   =>   Item = "let" Name / ("item": fail)                                (readable errors)
//                            =>   Item = enter-name ("let" Name leave-name / leave-name ("item": fail))   (Peggy's)
//
// `recover` skips from the furthest failure of its attempt, even if that is inside a rule with a display name, where
// failures are otherwise muted. A readable error is reported there, so the rule simply stops muting. Peggy's error is
// reported where the rule begins, so the runtime decides for each match whether the failures inside are hidden.
import type { Facts } from "../analyze/facts.ts";
import { analyzeBlanks } from "../analyze/grammar/blanks.ts";
import { after, choice, constant, intrinsic, lookahead, sequence } from "../ir/build.ts";
import type { Expression, Named, Program } from "../ir/nodes.ts";
import { uses } from "../ir/program.ts";
import { cannotFail } from "../ir/walk.ts";

export function reportInsideNames(program: Program, { settings }: Facts): void {
  if (!uses(program, "recover")) return;
  const rewrite = settings.errors === "readable" ? showFailures : hideFailures;
  // Optional blanks stay muted: they are matched all the time, and what follows them fails at the same place.
  const { isBlank } = analyzeBlanks(program, settings.tokens);
  const isOptionalBlank = (node: Expression): boolean => cannotFail(node) && isBlank(node);
  for (const rule of program.rules)
    if (rule.body.kind === "named" && !isOptionalBlank(rule.body)) rule.body = rewrite(rule.body);
}

function showFailures(node: Named): Expression {
  return choice([node.expression, failAs(node)], node.location);
}

function hideFailures(node: Named): Expression {
  const { expression, location } = node;
  const step = (name: "enter-name" | "leave-name"): Expression => intrinsic({ name }, location);
  const matched = sequence([expression, step("leave-name")], 0, location);
  return after(step("enter-name"), choice([matched, after(step("leave-name"), failAs(node))], location));
}

/** Always fails, and reports the display name. */
function failAs(node: Named): Expression {
  const { location } = node;
  return { ...node, expression: lookahead(true, constant("", location), location) };
}
