// Writes the outline of a grammar in terms of runtime/retrace-steps.ts.
import { bracketFinder } from "../../analyze/grammar/brackets.ts";
import { ruleNoun } from "../../analyze/grammar/nouns.ts";
import { analyzeOutcomes } from "../../analyze/grammar/one-character.ts";
import { analyzeTokens } from "../../analyze/grammar/tokens.ts";
import { findIndependentLoops } from "../../analyze/rehearsal.ts";
import { callGraph } from "../../ir/call-graph.ts";
import { setPattern } from "../../ir/char-set.ts";
import type { Expression, Rule } from "../../ir/nodes.ts";
import { grows } from "../../ir/program.ts";
import type { Outline } from "../../normalize/outline.ts";
import { memoize } from "../../support/collections.ts";
import { asIdentifierPart, NameSupply } from "../../support/names.ts";
import type { EmitContext } from "../context.ts";
import { block, type Fragment, quote } from "../template.ts";
import { analyzeKeywords } from "./reserved.ts";
import { type OutlineContext, writeSteps } from "./steps.ts";
import { findNeededCode, Values } from "./values.ts";

export interface WrittenOutline {
  code: Fragment;
  /** With `editor: true`, the marks of the grammar's comments, as an expression. */
  comments: string | false;
}

export function writeOutline(outline: Outline, context: EmitContext): WrittenOutline {
  const { runtime, settings } = context;
  const tokens = analyzeTokens(outline, settings.tokens);
  const needed = findNeededCode(context);
  const names = new NameSupply();
  const nameOf = memoize((rule: Rule) => names.claim(`$${asIdentifierPart(rule.name)}`));
  const [defined, called] = [new Set<Rule>(), new Set(outline.starts)];
  const shared: OutlineContext = {
    context,
    outline,
    tokens,
    needed,
    findBrackets: bracketFinder(tokens.isBlank),
    matchesKeywords: analyzeKeywords(),
    outcomes: analyzeOutcomes(),
    mayCut: findCuttableLoops(context),
    refer(rule) {
      called.add(rule);
      return { name: nameOf(rule), isDefined: defined.has(rule) };
    },
  };

  function describe(rule: Rule, kind: string | undefined, isBlank: boolean): string {
    const { body, definition } = rule;
    const chars = outline.firstChars(body);
    const { noun, category } = ruleNoun(definition && !definition.node.parameters ? rule.name : "");
    const facts = [
      settings.editor && definition && (!isBlank || kind) && `name: ${quote(rule.name)}`,
      `noun: ${quote(noun)}`,
      category && `category: ${quote(category)}`,
      body.kind === "named" && `displayName: ${quote(body.name)}`,
      isBlank && "isBlank: true",
      kind && `kind: ${quote(kind)}`,
      !isBlank && (kind || tokens.isLexeme(body)) && "isLexeme: true",
      outline.memoized.has(rule) && "isMemoized: true",
      chars !== undefined && `startsWith: /${setPattern(chars)}/`,
    ];
    return `{ ${facts.filter(Boolean).join(", ")} }`;
  }

  const definitions = callGraph(outline).postorder.map((rule) => {
    const [kind, isBlank] = [tokens.kindOfRule(rule), tokens.isBlankRule(rule)];
    const values = new Values(rule, needed, context);
    const within = isBlank ? "blank" : kind ? "token" : "phrase";
    const body = writeSteps(rule.body, { within, wantsValue: outline.valued.has(rule) }, values, shared);
    let steps = `${runtime.use("peg$stepRule")}(${describe(rule, kind, isBlank)}, ${body})`;
    if (grows(rule))
      steps = `${runtime.use(settings.editor ? "peg$stepGrow" : "peg$grow")}(${steps}, ${rule.cycle})`;
    if (values.hasSlots) steps = `${runtime.use("peg$stepScope")}(${steps})`;
    defined.add(rule);
    return `const ${nameOf(rule)}${runtime.type("peg$Rule")} = ${steps};`;
  });
  const code = block(`function peg$outline()${runtime.type("peg$Rule", "[]")}`, [
    definitions,
    [...defined].map((rule) => !called.has(rule) && runtime.markRead(nameOf(rule))),
    `return [${outline.starts.map(nameOf).join(", ")}];`,
  ]);
  return { code, comments: settings.editor && JSON.stringify(tokens.commentMarks()) };
}

/** The loops whose early items an excerpt can leave out. If a match depends on state, any item may have changed that. */
function findCuttableLoops({ settings, sharedState }: EmitContext): (loop: Expression) => boolean {
  if (!settings.editor) return () => true;
  const { match, writers } = sharedState();
  return match.blocks.some((code) => writers.has(code))
    ? () => false
    : findIndependentLoops(match.expressions);
}
