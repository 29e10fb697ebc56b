// Finds the rules that match one name, number or string, with or without the blanks around it.
import { solve } from "../../analyze/grammar/solve.ts";
import { flowOf } from "../../ir/kinds.ts";
import type { Expression, RuleSet } from "../../ir/nodes.ts";
import { children } from "../../ir/walk.ts";

/** What a match can hold, as bits. `TEXT` is anything but blanks. */
const TEXT = 1;
const BLANK = 2;
const TEXT_THEN_BLANK = 4;
const BLANK_THEN_TEXT = 8;
const INNER_BLANK = 16;
const CLASS = 32;
const LOOP = 64;
/** A token with a display name of its own. */
const NAMED_TOKEN = 128;

function concatenate(left: number, right: number): number {
  const when = (inLeft: number, inRight: number, bit: number): number =>
    left & inLeft && right & inRight ? bit : 0;
  return (
    left |
    right |
    when(TEXT, BLANK, TEXT_THEN_BLANK) |
    when(BLANK, TEXT, BLANK_THEN_TEXT) |
    when(TEXT_THEN_BLANK, TEXT, INNER_BLANK) |
    when(TEXT, BLANK_THEN_TEXT, INNER_BLANK)
  );
}

export function analyzeLexemes(
  program: RuleSet,
  isBlank: (node: Expression) => boolean,
): (node: Expression) => boolean {
  const contents = solve<number>(program, 0, (node, of, ofRule) => {
    // A single space may well be a character of a string.
    if ((node.kind === "repeat" || node.kind === "call") && isBlank(node)) return BLANK;
    if (node.kind === "literal" || node.kind === "foreign") return TEXT;
    if (node.kind === "class" || node.kind === "any") return isBlank(node) ? TEXT : TEXT | CLASS;
    if (node.kind === "call") {
      const bits = ofRule(node.rule);
      return node.rule.body.kind === "named" && bits & CLASS && bits & LOOP ? bits | NAMED_TOKEN : bits;
    }
    const parts = children(node).map(of);
    const once = parts.reduce(concatenate, 0);
    switch (flowOf(node)) {
      case "sequence":
      case "recovery":
        return once;
      case "choice":
        return parts.reduce((all, bits) => all | bits, 0);
      case "loop": {
        const max = node.kind === "repeat" ? node.max : Infinity;
        return (max === 1 ? once : concatenate(once, once)) | (max === Infinity ? LOOP : 0);
      }
      case "lookahead":
        return 0;
    }
  });
  return (node) => {
    const bits = contents(node);
    // `Name "=" Number _` has no blank inside either, but is made of tokens.
    const isPhrase = bits & INNER_BLANK || (bits & BLANK && bits & NAMED_TOKEN);
    return (bits & CLASS) !== 0 && !isPhrase;
  };
}
