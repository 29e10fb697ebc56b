// digits:[0-9]+ { return f(digits.join("")); }   =>   digits:$[0-9]+ { return f(digits); }
//
// Where the items are not simply their text, as with escapes in a string, the loop appends them to a string. A helper
// that does the joining gets a list of that one string.
import type { Effects } from "../analyze/effects/index.ts";
import { editsForJoined } from "../analyze/effects/joins.ts";
import type { Facts } from "../analyze/facts.ts";
import { estimate } from "../analyze/grammar/solve.ts";
import { flowOf, isEmptyMatch, isOpaque, isTerminal, isWrapper } from "../ir/kinds.ts";
import type { Expression, Label, Program } from "../ir/nodes.ts";
import { allCode, nodesOf, rewriteRules } from "../ir/program.ts";
import { children, elementsOf } from "../ir/walk.ts";

export function joinText(program: Program, { effects, settings }: Facts): void {
  // In TypeScript, a label has to be the array that its type says.
  if (settings.language === "ts") return;
  const onlyJoined = new Map<Label, boolean>();
  const note = (label: Label, isJoined: boolean): unknown =>
    onlyJoined.set(label, isJoined && onlyJoined.get(label) !== false);
  for (const code of allCode(program))
    for (const label of code.labels)
      note(label, editsForJoined(code, label, effects.environment) !== undefined);
  if (![...onlyJoined.values()].includes(true)) return;
  // Anywhere but under an action, the label's value is also a part of the value of its sequence.
  const underActions = new Set(
    nodesOf(program, "action").flatMap(({ expression }) => elementsOf(expression)),
  );
  const isPrimitive = analyzeIsPrimitive(effects);
  for (const node of nodesOf(program, "bind")) {
    const { label, expression } = node;
    if (onlyJoined.get(label))
      note(label, underActions.has(node) && expression.kind === "repeat" && isPrimitive(expression.item));
  }
  for (const { labels } of nodesOf(program, "call")) for (const label of labels) note(label, false);
  for (const [label, isJoined] of onlyJoined) if (isJoined) label.isJoined = true;

  const isItsText = analyzeIsItsText();
  rewriteRules(program, ["bind"], (node): Expression => {
    if (!node.label.isJoined || node.expression.kind !== "repeat") return node;
    const loop = node.expression;
    const isSlice = !loop.delimiter && isItsText(loop.item);
    return {
      ...node,
      expression: isSlice
        ? { kind: "text", expression: loop, location: loop.location }
        : { ...loop, collects: "joined" },
    };
  });
}

/** Whether an expression's value is always the matched text. In doubt, the answer is no. */
function analyzeIsItsText(): (node: Expression) => boolean {
  return estimate<boolean>(false, (node, of, ofRule) => {
    if (isTerminal(node) || node.kind === "text") return true;
    if (isWrapper(node)) return node.kind !== "action" && of(node.expression);
    if (isEmptyMatch(node) || isOpaque(node)) return false;
    switch (node.kind) {
      case "call":
        return ofRule(node.rule);
      case "choice":
        return node.alternatives.every(of);
      case "sequence": {
        const { items, pick } = node;
        return (
          typeof pick === "number" &&
          items.every((item, index) => (index === pick ? of(item) : flowOf(item) === "lookahead"))
        );
      }
      case "lookahead":
      case "repeat":
        return false;
    }
  });
}

/** Whether the value is always a primitive. An object could change, or fail to convert, if it were joined early. */
function analyzeIsPrimitive(effects: Effects): (node: Expression) => boolean {
  return estimate<boolean>(false, (node, of, ofRule) => {
    if (node.kind === "call") return ofRule(node.rule);
    if (node.kind === "action") return effects.givesPrimitive(node.code);
    if (node.kind === "sequence") return typeof node.pick === "number" && of(node.items[node.pick]!);
    if (node.kind === "choice" || node.kind === "named" || node.kind === "bind")
      return children(node).every(of);
    return isTerminal(node) || node.kind === "text" || node.kind === "constant";
  });
}
