// The one account of what the tokens, blanks and comments of a grammar are, for readable errors, completion and
// `analyze`. A PEG has no lexer, so this goes by the shapes of rules and by their names.
import { callGraph, reaches } from "../../ir/call-graph.ts";
import { isTerminal, isWrapper } from "../../ir/kinds.ts";
import type { Expression, Rule, RuleSet } from "../../ir/nodes.ts";
import { children, descendants } from "../../ir/walk.ts";
import { reachable } from "../../support/graph.ts";
import { analyzeBlanks, type Blanks } from "./blanks.ts";
import { bracketFinder, isQuote } from "./brackets.ts";
import { wordsOf } from "./nouns.ts";
import {
  analyzeShapes,
  CALLS_RUN,
  CALLS_WORD,
  CLASS,
  INNER_BLANK,
  LOOP,
  MARK,
  TEXT,
  WIDE,
} from "./shapes.ts";
import { estimate } from "./solve.ts";

/** The kind of a token whose text has to tell whether it is a name or a number. */
export const OPEN_ENDED = "%open";

export interface Tokens extends Blanks {
  /** If each match of the expression is one open-ended token, apart from the blanks around it: the kind of that token. */
  kindOf(node: Expression): string | undefined;
  /** The same for a rule whose name, or the option `tokens`, says more than its body. */
  kindOfRule(rule: Rule): string | undefined;
  /** Whether the expression matches one open-ended token and no other, by itself or through calls. */
  isLexeme(node: Expression): boolean;
  /** The marks of the first comment that runs to the end of its line, and of the first that has a closing mark. */
  commentMarks(): { line?: string; block?: { open: string; close: string } };
  /** Whether the expression can lead to a recursive rule, and so is no token. */
  nests(node: Expression): boolean;
}

/** What the last word of a rule's name says about its matches. */
const KINDS: [kind: string, words: RegExp][] = [
  ["string", /\b(string|str|regexp?|regular expression)$/],
  ["number", /\b(number|num|numeric|int|integer|float|decimal|real|double)$/],
  ["keyword", /\b(keyword|kw)$/],
  ["name", /\b(id|ident|identifier|name|word|variable)$/],
];

/** `given` is the option `tokens`. */
export function analyzeTokens(program: RuleSet, given: Record<string, string>): Tokens {
  const blanks = analyzeBlanks(program, given);
  const shape = analyzeShapes(program, blanks.isBlank);
  const { nesting } = callGraph(program);
  // A comment that nests makes no phrase of the token that takes it as a blank.
  const callsNesting = reaches(program, (node) => node.kind === "call" && nesting.has(node.rule));
  const nests = estimate<boolean>(true, (node, of, ofRule) => {
    if (!callsNesting(node) || blanks.isBlank(node)) return false;
    return node.kind === "call" ? ofRule(node.rule) : node.kind !== "lookahead" && children(node).some(of);
  });
  const has = (node: Expression, bits: number): boolean => (shape(node) & bits) !== 0;
  const consuming = (node: Expression): Expression[] => children(node).filter((child) => has(child, TEXT));

  /** Whether the expression matches one character of a class, or an escape in its place. */
  const isCharacter = estimate<boolean>(false, (node, of, ofRule) => {
    if (isTerminal(node)) return has(node, CLASS);
    if (node.kind === "call") return ofRule(node.rule);
    const parts = consuming(node);
    if (node.kind !== "choice") return node.kind !== "repeat" && parts.length === 1 && of(parts[0]!);
    return parts.some(of) && !parts.some((part) => has(part, LOOP) && !beginsWithBackslash(part));
  });

  /** Whether the expression is, or can be, just a call of a rule that makes a token by itself. */
  function delegates(node: Expression): boolean {
    if (node.kind === "call") return has(node, CALLS_RUN);
    const parts = consuming(node);
    if (node.kind === "choice") return parts.some(delegates);
    return (isWrapper(node) || node.kind === "sequence") && parts.length === 1 && delegates(parts[0]!);
  }

  const isRun = (node: Expression): boolean => has(node, CLASS) && !has(node, INNER_BLANK) && !nests(node);

  const findBrackets = bracketFinder(blanks.isBlank);
  function isQuoted(node: Expression): boolean {
    const parts = node.kind === "sequence" ? consuming(node) : [];
    const brackets = findBrackets(parts);
    return brackets?.first === 0 && brackets.last === parts.length - 1 && isQuote(brackets) && !nests(node);
  }

  function kindOf(node: Expression): string | undefined {
    if (isQuoted(node)) return "string";
    if (!isRun(node)) return undefined;
    const isToken =
      isTerminal(node) ||
      (node.kind === "text" && !delegates(node)) ||
      (node.kind === "repeat" && !node.delimiter && isCharacter(node.item)) ||
      (node.kind === "sequence" && consuming(node).length > 1 && isWord(node));
    return isToken ? (has(node, WIDE) ? "text" : OPEN_ENDED) : undefined;
  }

  /** `[a-z] Letter*` and `"-"? Digits ("." Digits)?`, but neither `Name "=" Name` nor `"[" [a-z]+ "]"`. */
  function isWord(node: Expression): boolean {
    const isMark = (part: Expression): boolean =>
      has(part, MARK) && !isCharacter(part) && !(part.kind === "repeat" && kindOf(part));
    return !has(node, CALLS_WORD) && !consuming(node).some(isMark);
  }

  function isString(node: Expression): boolean {
    const parts = consuming(node);
    if (isQuoted(node) || node.kind === "repeat" || parts.length === 0) return isQuoted(node);
    return (node.kind === "choice" || parts.length === 1) && parts.every(isString);
  }

  function kindOfRule(rule: Rule): string | undefined {
    const { definition, name, body } = rule;
    if (!definition) return undefined;
    if (Object.hasOwn(given, name)) return given[name] === "blank" ? undefined : given[name];
    if (blanks.isComment(rule)) return "comment";
    if (!has(body, CLASS) || nests(body) || delegates(body)) return undefined;
    const names = [name, ...(body.kind === "named" ? [body.name] : [])].map((each) =>
      wordsOf(each)
        .join(" ")
        .replace(/ (literal|lit|token)$/, ""),
    );
    const [kind] = KINDS.find(([, words]) => names.some((each) => words.test(each))) ?? [];
    if (kind === "string" || isString(body)) return "string";
    if (!isRun(body) || (kind !== "number" && has(body, CALLS_RUN))) return undefined;
    // `field:$[a-z]+ ":" value:$[0-9]+` has parts that the grammar tells apart.
    const labelled = descendants(body).filter((node) => node.kind === "bind" && has(node, LOOP));
    return (
      kind ??
      (body.kind !== "named" || labelled.length > 1 ? undefined : has(body, WIDE) ? "text" : OPEN_ENDED)
    );
  }

  /** Whether the expression can match several tokens, as `Word ":" Word` and `"use " Word` do. `"[" [^\]]* "]"` is one. */
  const isPhrase = estimate<boolean>(false, (node, of, ofRule) => {
    if (node.kind === "call") return kindOfRule(node.rule) === undefined && ofRule(node.rule);
    if (kindOf(node)) return false;
    const parts = consuming(node);
    if (node.kind !== "sequence" || parts.length === 1) return parts.some(of);
    return has(node, CALLS_WORD) || parts.filter((part) => has(part, CLASS) && has(part, LOOP)).length > 1;
  });

  const isLexeme = estimate<boolean>(false, (node, of, ofRule) => {
    if (node.kind === "call") return kindOfRule(node.rule) !== undefined || ofRule(node.rule);
    if (kindOf(node)) return true;
    const parts = consuming(node);
    if (node.kind === "choice") return isRun(node) && !isPhrase(node);
    return node.kind !== "repeat" && parts.length === 1 && of(parts[0]!);
  });

  function commentMarks(): ReturnType<Tokens["commentMarks"]> {
    const inBlanks = (node: Expression): Expression[] =>
      blanks.isBlank(node) ? descendants(node) : children(node).flatMap(inBlanks);
    const roots = program.rules.flatMap((rule) =>
      blanks.isBlankRule(rule) ? descendants(rule.body) : inBlanks(rule.body),
    );
    const nodes = [...reachable(roots, (node) => (node.kind === "call" ? [node.rule.body] : children(node)))];
    const marks = nodes.flatMap((node) => {
      const [open, ...rest] = node.kind === "sequence" ? consuming(node) : [];
      const close = rest.length > 1 ? markOf(rest.at(-1)!) : undefined;
      return open && markOf(open) && rest.some((part) => has(part, WIDE)) && has(node, LOOP)
        ? { open: markOf(open)!, close }
        : [];
    });
    const block = marks.find((mark): mark is { open: string; close: string } => mark.close !== undefined);
    return { line: marks.find(({ close }) => !close)?.open, block };
  }
  return { ...blanks, commentMarks, kindOf, kindOfRule, isLexeme, nests };
}

/** The text of a literal that is not white space, through labels and calls. */
function markOf(node: Expression, calls = 0): string | undefined {
  if (node.kind === "call") return calls < 3 ? markOf(node.rule.body, calls + 1) : undefined;
  if (node.kind === "literal") return node.text.trim() || undefined;
  return isWrapper(node) ? markOf(node.expression, calls) : undefined;
}

export function beginsWithBackslash(node: Expression, calls = 0): boolean {
  if (node.kind === "call") return calls < 3 && beginsWithBackslash(node.rule.body, calls + 1);
  const [first] = children(node);
  return first ? beginsWithBackslash(first, calls) : node.kind === "literal" && node.text.startsWith("\\");
}
