import type { ReusePlan } from "../analyze/reuse.ts";
import { isSkippable, type StartOf } from "../analyze/start.ts";
import { amend } from "../ir/build.ts";
import type { CharSet } from "../ir/char-set.ts";
import type { Program, Rule, RuleSet } from "../ir/nodes.ts";
import { transform } from "../ir/walk.ts";

/** The rules as the grammar has them, before they are tuned. A failed parse is retraced through these. */
export interface Outline extends RuleSet {
  starts: Rule[];
  /** The rules whose results have to be remembered for that to take linear time. */
  remembered: Set<Rule>;
  /** For a rule that fails on any other character. */
  firstChars: Map<Rule, CharSet>;
}

export function takeOutline(
  { rules, startRules }: Program,
  start: StartOf,
  { reused, cached }: ReusePlan,
): Outline {
  const copies = new Map(rules.map((rule) => [rule, { ...rule, layers: [...rule.layers] }]));
  const copy = (rule: Rule): Rule => copies.get(rule)!;
  const firstChars = new Map(
    rules.filter(({ body }) => isSkippable(start(body))).map((rule) => [copy(rule), start(rule.body).chars]),
  );
  for (const rule of copies.values()) {
    rule.body = transform(rule.body, (node) =>
      node.kind === "call" ? amend(node, { rule: copy(node.rule) }) : node,
    );
  }
  return {
    rules: [...copies.values()],
    starts: [...startRules.values()].map(copy),
    remembered: new Set([...reused, ...cached].map(copy)),
    firstChars,
  };
}
