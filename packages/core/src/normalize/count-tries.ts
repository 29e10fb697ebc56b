// R<X> = "(" R<X> "x" / X   =>   R<X> = count-try ("(" R<X> "x" / X)
//
// A rule whose result depends on more than the position cannot be memoized, so its tries are held to the budget.
import { INDENTATION } from "../analyze/effects/state.ts";
import type { Facts } from "../analyze/facts.ts";
import { after, intrinsic, underName } from "../ir/build.ts";
import type { Expression, Program } from "../ir/nodes.ts";

export function countTries({ rules }: Program, { settings, memo }: Facts): void {
  if (settings.backtracking === "exact") return;
  const counting = (node: Expression): Expression =>
    after(intrinsic({ name: "count-try" }, node.location), node);
  // Code can bind ever new states, so a result that is keyed by state may never be reused. Indentation is exempt, as it
  // comes from the input.
  const keyed = rules.filter(({ keyedBy }) => keyedBy?.some((key) => key !== INDENTATION));
  for (const rule of [...memo.counted, ...keyed]) rule.body = underName(rule.body, counting);
}
