// Writes the outline of a grammar in terms of runtime/retrace-steps.ts.
import { analyzeBlanks } from "../../analyze/grammar/blanks.ts";
import { callGraph, rulesReaching } from "../../ir/call-graph.ts";
import { setPattern } from "../../ir/char-set.ts";
import { isEmptyMatch } from "../../ir/kinds.ts";
import type { Bound, Code, Expression, Rule } from "../../ir/nodes.ts";
import { grows } from "../../ir/program.ts";
import { children, codeOf } from "../../ir/walk.ts";
import type { Outline } from "../../normalize/outline.ts";
import { memoize } from "../../support/collections.ts";
import { asIdentifierPart, NameSupply } from "../../support/names.ts";
import { terminalPattern } from "../char-tests.ts";
import type { Context } from "../context.ts";
import type { SnippetName } from "../link/index.ts";
import { block, type Fragment, quote } from "../template.ts";
import { bracketFinder } from "./brackets.ts";
import { groupKeywords } from "./keywords.ts";
import { analyzeLexemes } from "./lexemes.ts";
import { ruleNoun } from "./nouns.ts";
import { ANY_CHARACTER, classPhrases, literalPhrase, type Phrase } from "./phrases.ts";
import { analyzeKeywords, testsReserved } from "./reserved.ts";

function writePhrase(phrase: Phrase): string {
  const fields = Object.entries(phrase).map(([key, value]) => `${key}: ${quote(value)}`);
  return `{ ${fields.join(", ")} }`;
}

export function writeOutline(outline: Outline, context: Context): Fragment {
  const { runtime, userCode } = context;
  const isBlank = analyzeBlanks(outline);
  const { nesting } = callGraph(outline);
  const withClass = rulesReaching(
    outline,
    (node) => (node.kind === "class" || node.kind === "any") && !isBlank(node),
  );
  const isLexeme = analyzeLexemes(outline, isBlank);
  const matchesKeywords = analyzeKeywords();
  const findBrackets = bracketFinder(isBlank);
  const names = new NameSupply();
  const nameOf = memoize((rule: Rule) => names.claim(`$${asIdentifierPart(rule.name)}`));
  const defined = new Set<Rule>();
  const called = new Set(outline.starts);
  const pos = `pos${runtime.type("number")}`;
  const step = (name: SnippetName, ...args: unknown[]): string => `${runtime.use(name)}(${args.join(", ")})`;
  const NOTHING = `(${pos}) => pos`;

  const all = (items: string[]): string => (items.length === 1 ? items[0]! : step("peg$stepAll", ...items));
  const bound = (value: Bound): string =>
    typeof value === "number"
      ? `() => ${value === Infinity ? runtime.global("Infinity") : value}`
      : step("peg$stepNumber", userCode.answerId(value), 0);
  const answer = (code: Code, test: string, ...flags: boolean[]): string =>
    step("peg$stepCode", userCode.answerId(code), `(result) => ${test}`, ...flags);

  const wording = (text: string, ignoreCase: boolean): unknown[] => [
    quote(text),
    ignoreCase,
    quote(literalPhrase(text).text),
  ];

  /** The steps for the items of a sequence. A pair of brackets with its contents is one step, and so is a keyword. */
  function writeItems(items: readonly Expression[], inBlank: boolean): string[] {
    const brackets = findBrackets(items);
    if (brackets) {
      const { open, close, first, last } = brackets;
      const enclosed = [
        write(items[first]!, inBlank),
        ...writeItems(items.slice(first + 1, last), inBlank),
        write(items[last]!, inBlank),
      ];
      return [
        ...writeItems(items.slice(0, first), inBlank),
        step("peg$stepBrackets", quote(open), quote(close), ...enclosed),
        ...writeItems(items.slice(last + 1), inBlank),
      ];
    }
    return groupKeywords(items).map(({ items: group, keyword }) => {
      const matcher = all(group.map((item) => write(item, inBlank)));
      return keyword ? step("peg$stepWord", ...wording(keyword.text, keyword.ignoreCase), matcher) : matcher;
    });
  }

  function write(node: Expression, inBlank: boolean): string {
    if (!inBlank && isBlank(node))
      return step("peg$stepRule", '{ noun: "", isBlank: true }', write(node, true));
    const part = (child: Expression): string => write(child, inBlank);
    if (isEmptyMatch(node)) return NOTHING;
    switch (node.kind) {
      case "literal":
        return step("peg$stepLiteral", ...wording(node.text, node.ignoreCase));
      case "class":
      case "any": {
        const phrases = node.kind === "any" ? [ANY_CHARACTER] : classPhrases(node);
        const expectation = context.expectations.describe(node);
        return step("peg$stepClass", terminalPattern(node), expectation, ...phrases.map(writePhrase));
      }
      case "sequence":
        return all(writeItems(node.items, inBlank));
      case "choice":
        return step("peg$stepFirst", ...node.alternatives.map(part));
      case "repeat": {
        const min = node.min === null ? "undefined" : bound(node.min);
        return step(
          "peg$stepRepeat",
          node.checkpoint ?? -1,
          min,
          bound(node.max),
          ...children(node).map(part),
        );
      }
      case "fold":
        if (node.isOnce) return all([part(node.base), step("peg$stepFirst", part(node.step), NOTHING)]);
        return step("peg$stepFold", node.checkpoint ?? -1, part(node.base), part(node.step));
      case "lookahead": {
        const { negated, expression } = node;
        if (negated && expression.kind === "any") return runtime.use("peg$stepEnd");
        return step(
          "peg$stepLookahead",
          negated,
          write(expression, true),
          negated && matchesKeywords(expression),
        );
      }
      case "with":
        return step(
          "peg$stepWith",
          part(node.expression),
          ...codeOf(node).map((code) => userCode.answerId(code)),
        );
      case "predicate":
        return answer(node.code, node.negated ? "!result" : "!!result", testsReserved(node.code));
      case "action":
        if (userCode.answerId(node.code) === undefined) return part(node.expression);
        return all([part(node.expression), answer(node.code, `result !== ${runtime.use("peg$FAILED")}`)]);
      case "text":
      case "named":
      case "skippable":
      case "bind":
        return part(node.expression);
      case "call":
        called.add(node.rule);
        return defined.has(node.rule) ? nameOf(node.rule) : `(${pos}) => ${nameOf(node.rule)}(pos)`;
      case "foreign":
        return step("peg$stepNumber", context.foreignId(node), -1);
      case "recover":
        return step("peg$stepRecover", node.site, part(node.attempt));
      case "intrinsic":
        return `(${pos}) => (${context.intrinsicAsMatch(node)})`;
    }
  }

  function describe(rule: Rule): string {
    const { body } = rule;
    const chars = outline.firstChars.get(rule);
    const { noun, category } = ruleNoun(rule.definition && !rule.definition.node.parameters ? rule.name : "");
    const facts = [
      `noun: ${quote(noun)}`,
      category && `category: ${quote(category)}`,
      body.kind === "named" && `displayName: ${quote(body.name)}`,
      isBlank(body) && "isBlank: true",
      !nesting.has(rule) && withClass.has(rule) && "isToken: true",
      !nesting.has(rule) && isLexeme(body) && "isLexeme: true",
      outline.memoized.has(rule) && "isMemoized: true",
      chars !== undefined && `startsWith: /${setPattern(chars)}/`,
    ];
    return `{ ${facts.filter(Boolean).join(", ")} }`;
  }

  const definitions = callGraph(outline).postorder.map((rule) => {
    const matcher = step("peg$stepRule", describe(rule), write(rule.body, isBlank(rule.body)));
    defined.add(rule);
    const value = grows(rule) ? `${runtime.use("peg$grow")}(${matcher}, ${rule.cycle})` : matcher;
    return `const ${nameOf(rule)}${runtime.type("peg$Rule")} = ${value};`;
  });
  return block(`function peg$outline()${runtime.type("peg$Rule", "[]")}`, [
    definitions,
    [...defined].map((rule) => !called.has(rule) && runtime.markRead(nameOf(rule))),
    `return [${outline.starts.map(nameOf).join(", ")}];`,
  ]);
}
