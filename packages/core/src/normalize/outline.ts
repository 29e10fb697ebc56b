import type { Facts } from "../analyze/facts.ts";
import { computeFirstSets, isSkippable } from "../analyze/grammar/first.ts";
import type { CharSet } from "../ir/char-set.ts";
import type { Program, Rule, RuleSet } from "../ir/nodes.ts";
import { transform } from "../ir/walk.ts";
import type { Settings } from "../options/options.ts";

/** The rules as the grammar has them, before they are optimized. A failed parse is retraced through these. */
export interface Outline extends RuleSet {
  starts: Rule[];
  /** The rules whose results have to be memoized for a retrace to take linear time. */
  memoized: Set<Rule>;
  /** The FIRST set of each rule that fails, without running code, on any other character. */
  firstChars: Map<Rule, CharSet>;
}

export function isRetraced({ errors, completion }: Settings): boolean {
  return errors === "readable" || completion;
}

export function takeOutline(program: Program, { settings, effects, memo }: Facts): Outline | undefined {
  if (!isRetraced(settings)) return undefined;
  const { rules, startRules } = program;
  const firstOf = computeFirstSets(program, effects);
  const copies = new Map(rules.map((rule) => [rule, { ...rule, layers: [...rule.layers] }]));
  const copy = (rule: Rule): Rule => copies.get(rule)!;
  const firstChars = new Map(
    rules
      .filter(({ body }) => isSkippable(firstOf(body)))
      .map((rule) => [copy(rule), firstOf(rule.body).chars]),
  );
  for (const rule of copies.values()) {
    rule.body = transform(rule.body, (node) =>
      node.kind === "call" ? { ...node, rule: copy(node.rule) } : node,
    );
  }
  return {
    rules: [...copies.values()],
    starts: [...startRules.values()].map(copy),
    memoized: new Set([...memo.memoized, ...memo.cached].map(copy)),
    firstChars,
  };
}
