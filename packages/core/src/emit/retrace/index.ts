// Writes the outline of a grammar in terms of runtime/retrace-steps.ts.
import { bracketFinder, isQuote } from "../../analyze/grammar/brackets.ts";
import { ruleNoun } from "../../analyze/grammar/nouns.ts";
import { analyzeTokens } from "../../analyze/grammar/tokens.ts";
import { callGraph } from "../../ir/call-graph.ts";
import { setPattern } from "../../ir/char-set.ts";
import { isEmptyMatch } from "../../ir/kinds.ts";
import type { Bound, Code, Expression, Rule } from "../../ir/nodes.ts";
import { grows } from "../../ir/program.ts";
import { children, codeOf } from "../../ir/walk.ts";
import type { Outline } from "../../normalize/outline.ts";
import { memoize } from "../../support/collections.ts";
import { asIdentifierPart, NameSupply } from "../../support/names.ts";
import { terminalPattern } from "../char-tests.ts";
import type { EmitContext } from "../context.ts";
import type { SnippetName } from "../link/index.ts";
import { block, type Fragment, quote } from "../template.ts";
import { groupKeywords } from "./keywords.ts";
import { ANY_CHARACTER, classPhrases, literalPhrase, type Phrase } from "./phrases.ts";
import { analyzeKeywords, testsReserved } from "./reserved.ts";

function writePhrase(phrase: Phrase): string {
  const fields = Object.entries(phrase).map(([key, value]) => `${key}: ${quote(value)}`);
  return `{ ${fields.join(", ")} }`;
}

/** What an expression is a part of. Inside a blank or a token, no other is looked for. */
type Within = "blank" | "token" | "phrase";

export function writeOutline(outline: Outline, context: EmitContext): Fragment {
  const { runtime, userCode } = context;
  const tokens = analyzeTokens(outline, context.settings.tokens);
  const { isBlank } = tokens;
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

  const token = (kind: string, inner: string): string =>
    step("peg$stepRule", `{ noun: "", kind: ${quote(kind)} }`, inner);

  const wording = (text: string, ignoreCase: boolean): unknown[] => [
    quote(text),
    ignoreCase,
    quote(literalPhrase(text).text),
  ];

  /** The steps for the items of a sequence. A pair of brackets with its contents is one step, and so is a keyword. */
  function writeItems(items: readonly Expression[], within: Within): string[] {
    const brackets = findBrackets(items);
    if (brackets) {
      const { open, close, first, last } = brackets;
      const isString =
        within === "phrase" && isQuote(brackets) && !items.slice(first, last).some(tokens.nests);
      const inside = isString ? "token" : within;
      const enclosed = [
        write(items[first]!, inside),
        ...writeItems(items.slice(first + 1, last), inside),
        write(items[last]!, inside),
      ];
      const pair = step("peg$stepBrackets", quote(open), quote(close), ...enclosed);
      return [
        ...writeItems(items.slice(0, first), within),
        isString ? token("string", pair) : pair,
        ...writeItems(items.slice(last + 1), within),
      ];
    }
    return groupKeywords(items).map(({ items: group, keyword }) => {
      const matcher = all(group.map((item) => write(item, within)));
      return keyword ? step("peg$stepWord", ...wording(keyword.text, keyword.ignoreCase), matcher) : matcher;
    });
  }

  function write(node: Expression, within: Within): string {
    if (within !== "blank" && isBlank(node))
      return step("peg$stepRule", '{ noun: "", isBlank: true }', write(node, "blank"));
    const kind = within === "phrase" && tokens.kindOf(node);
    if (kind) return token(kind, write(node, "token"));
    const part = (child: Expression): string => write(child, within);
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
        return all(writeItems(node.items, within));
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
          write(expression, "blank"),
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
        return answer(
          node.code,
          node.negated ? "!result" : "!!result",
          node.code.labels.length > 0,
          testsReserved(node.code),
        );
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
        // A line that holds only blanks so far may be about to begin a block.
        if ("how" in node.operation && node.operation.how === "deeper")
          return `(${pos}) => (${runtime.use("peg$isIndented")}(pos, "deeper", peg$retrace.isCompleting) ? pos : -1)`;
        return `(${pos}) => (${context.intrinsicAsMatch(node)})`;
    }
  }

  function describe(rule: Rule, kind: string | undefined): string {
    const { body } = rule;
    const chars = outline.firstChars.get(rule);
    const { noun, category } = ruleNoun(rule.definition && !rule.definition.node.parameters ? rule.name : "");
    const facts = [
      `noun: ${quote(noun)}`,
      category && `category: ${quote(category)}`,
      body.kind === "named" && `displayName: ${quote(body.name)}`,
      isBlank(body) && "isBlank: true",
      kind && `kind: ${quote(kind)}`,
      (kind || tokens.isLexeme(body)) && "isLexeme: true",
      outline.memoized.has(rule) && "isMemoized: true",
      chars !== undefined && `startsWith: /${setPattern(chars)}/`,
    ];
    return `{ ${facts.filter(Boolean).join(", ")} }`;
  }

  const definitions = callGraph(outline).postorder.map((rule) => {
    const kind = tokens.kindOfRule(rule);
    const within = isBlank(rule.body) ? "blank" : kind ? "token" : "phrase";
    const matcher = step("peg$stepRule", describe(rule, kind), write(rule.body, within));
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
