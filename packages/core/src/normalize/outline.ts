import type { Facts } from "../analyze/facts.ts";
import { computeFirstSets, isSkippable } from "../analyze/grammar/first.ts";
import type { CharSet } from "../ir/char-set.ts";
import type { Expression, Program, Rule, RuleSet } from "../ir/nodes.ts";
import { transform } from "../ir/walk.ts";
import type { Settings } from "../options/options.ts";

/** The rules as the grammar has them, before they are optimized. A failed parse is retraced through these. */
export interface Outline extends RuleSet {
  starts: Rule[];
  /** The rules whose results have to be memoized for a retrace to take linear time. */
  memoized: Set<Rule>;
  /** The FIRST set of an expression, if it fails on any other character without running code. */
  firstChars(node: Expression): CharSet | undefined;
  /** With `editor: true`, the rules whose values the code that decides may read. */
  valued: Set<Rule>;
}

/** Whether a parse has to leave answers and checkpoints for a retrace. The retraces of `editor` need no parse. */
export function isRetraced({ errors, completion, editor }: Settings): boolean {
  return errors === "readable" || (completion && !editor);
}

export function takeOutline(
  program: Program,
  { settings, effects, memo, sharedState }: Facts,
): Outline | undefined {
  if (!isRetraced(settings) && !settings.editor) return undefined;
  const { rules, startRules } = program;
  const copies = new Map(rules.map((rule) => [rule, { ...rule, layers: [...rule.layers] }]));
  const copy = (rule: Rule): Rule => copies.get(rule)!;
  for (const rule of copies.values()) {
    rule.body = transform(rule.body, (node) =>
      node.kind === "call" ? { ...node, rule: copy(node.rule) } : node,
    );
  }
  const outline = { rules: [...copies.values()] };
  const firstOf = computeFirstSets(outline, effects);
  const read = new Set(
    settings.editor
      ? sharedState().verdict.expressions.flatMap((node) => (node.kind === "call" ? node.rule : []))
      : [],
  );
  return {
    ...outline,
    starts: [...startRules.values()].map(copy),
    memoized: new Set([...memo.memoized, ...memo.cached].map(copy)),
    firstChars: (node) => (isSkippable(firstOf(node)) ? firstOf(node).chars : undefined),
    valued: new Set(rules.filter((rule) => read.has(rule) || read.has(rule.original!)).map(copy)),
  };
}
