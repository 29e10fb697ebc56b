// Tells blanks and comments from the rest of a grammar, by their shape and not only by their names.
import { reaches } from "../../ir/call-graph.ts";
import { BEYOND_ASCII, charRange, firstChars, NO_CHARS, WHITE_SPACE } from "../../ir/char-set.ts";
import { flowOf, isTerminal, isWrapper } from "../../ir/kinds.ts";
import type { Expression, Rule, RuleSet } from "../../ir/nodes.ts";
import { children } from "../../ir/walk.ts";
import { analyzeNullable } from "./nullable.ts";
import { solve } from "./solve.ts";

/** What an expression can match, as bits. */
const SPACE = 1;
const LINE_BREAK = 2;
const COMMENT = 4;
const OTHER = 8;

const LINE_BREAKS = charRange(0x0a) | charRange(0x0d);

/** How comments begin in common languages. */
const COMMENT_OPENER = /^(\/[/*+]|#|--|;|%|!|\(\*|\(:|\{[-#!*]|<!--|rem\b)/i;

export interface Blanks {
  /** Whether the expression matches only white space and comments. In doubt it does not, and so stays in messages. */
  isBlank(node: Expression): boolean;
  /** The same for every match of a rule. */
  isBlankRule(rule: Rule): boolean;
  /** Whether the rule is a comment by its name. */
  isComment(rule: Rule): boolean;
  /** Whether the expression is an opening mark and then any text, which among blanks is a comment. */
  looksLikeComment(node: Expression): boolean;
}

/** `given` is the option `tokens`. */
export function analyzeBlanks(program: RuleSet, given: Record<string, string>): Blanks {
  const nullable = analyzeNullable(program);
  const hasAnyText = reaches(program, isWide);

  const givenKind = ({ name, definition }: Rule): string | undefined =>
    definition && Object.hasOwn(given, name) ? given[name] : undefined;
  const isComment = (rule: Rule): boolean => (givenKind(rule) ?? kindByName(rule)) === "comment";
  const isKnownBlank = (rule: Rule): boolean => isComment(rule) || givenKind(rule) === "blank";

  function looksLikeComment(node: Expression): boolean {
    const opener =
      node.kind === "sequence" && node.items.length > 1 ? openingText(node.items[0]!) : undefined;
    return opener !== undefined && COMMENT_OPENER.test(opener) && children(node).slice(1).some(hasAnyText);
  }

  const contents = solve<number>(program, 0, (node, of, ofRule) => {
    if (isTerminal(node)) {
      if (node.kind === "any" || (node.kind === "literal" && /\S/.test(node.text)))
        return node.kind === "literal" && /^\\\s*[\r\n]$/.test(node.text) ? LINE_BREAK : OTHER;
      const chars = firstChars(node).possible;
      if ((chars & ~WHITE_SPACE & ~BEYOND_ASCII) !== NO_CHARS) return OTHER;
      if (chars === BEYOND_ASCII && !isWhiteBeyondAscii(node)) return OTHER;
      return chars & LINE_BREAKS && !(chars & charRange(0x20)) ? LINE_BREAK : SPACE;
    }
    if (node.kind === "call") {
      if (isKnownBlank(node.rule)) return isComment(node.rule) ? COMMENT : SPACE;
      return givenKind(node.rule) ? OTHER : ofRule(node.rule);
    }
    if (flowOf(node) === "lookahead") return 0;
    if (looksLikeComment(node)) return COMMENT;
    // A backslash before a line break continues the line.
    const continues =
      node.kind === "sequence" && node.items.length > 1 && openingText(node.items[0]!) === "\\";
    if (continues) return node.items.slice(1).reduce((all, item) => all | of(item), 0) || OTHER;
    return node.kind === "foreign" ? OTHER : children(node).reduce((all, child) => all | of(child), 0);
  });

  function isBlank(node: Expression): boolean {
    const bits = contents(node);
    if (bits === 0 || bits & OTHER) return false;
    if (node.kind === "call")
      return isKnownBlank(node.rule) || (node.rule.body.kind !== "call" && blankShape(node.rule.body, bits));
    return blankShape(node, bits);
  }

  /**
   * Matching only white space and comments is not enough. A required line break is syntax, such as the end of a
   * statement, and `#` with a line of text is a comment only if it is an alternative to spaces: it may be a heading.
   */
  function blankShape(node: Expression, bits: number): boolean {
    if (isWrapper(node) && node.kind !== "bind") return blankShape(node.expression, bits);
    if (!(bits & COMMENT)) return (bits & SPACE) !== 0 || (nullable(node) && node.kind === "repeat");
    return (bits & SPACE) !== 0 && (nullable(node) || node.kind === "repeat" || node.kind === "choice");
  }
  const isBlankRule = (rule: Rule): boolean => isKnownBlank(rule) || (!givenKind(rule) && isBlank(rule.body));
  return { isBlank, isBlankRule, isComment, looksLikeComment };
}

function kindByName({ name, body }: Rule): "comment" | undefined {
  const isComment = /comments?$/i.test(name) || (body.kind === "named" && /comments?$/i.test(body.name));
  return isComment ? "comment" : undefined;
}

/** Whether it matches nearly any character. */
function isWide(node: Expression): boolean {
  return node.kind === "any" || (node.kind === "class" && node.inverted);
}

function isWhiteBeyondAscii(node: Expression): boolean {
  if (node.kind === "literal") return true;
  return (
    node.kind === "class" &&
    node.parts
      .flat()
      .every((part) => (typeof part === "string" ? /\s/.test(part) : part.value.startsWith("p{Z")))
  );
}

/** The text of a mark that is a literal, perhaps in a rule of its own, or the first of a few characters. */
function openingText(node: Expression, calls = 0): string | undefined {
  if (node.kind === "literal") return node.text;
  if (node.kind === "class")
    return !node.inverted && node.parts.every((part) => typeof part === "string" && /[#;%!]/.test(part))
      ? "#"
      : undefined;
  if (node.kind === "call") return calls < 2 ? openingText(node.rule.body, calls + 1) : undefined;
  const passesOn =
    node.kind === "bind" || node.kind === "named" || node.kind === "choice" || node.kind === "text";
  return passesOn ? openingText(children(node)[0]!, calls) : undefined;
}
