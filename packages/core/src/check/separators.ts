// `E = %left E "AND" E / %none E "BETWEEN" E "AND" E / …`: the operand in the middle is a whole expression, so it takes
// the "AND" that was to end it.
import { analyzeBlanks } from "../analyze/grammar/blanks.ts";
import { leadingCallees, leadingCalls } from "../analyze/grammar/left-recursion.ts";
import { estimate } from "../analyze/grammar/solve.ts";
import { diagnostic, type Diagnostic, withFix } from "../diagnostics/diagnostic.ts";
import { isOptional } from "../ir/build.ts";
import { isEmptyMatch, isWrapper } from "../ir/kinds.ts";
import { levelsOf } from "../ir/levels.ts";
import type { Call, Expression } from "../ir/nodes.ts";
import { reachable } from "../support/graph.ts";
import type { ReadGrammar } from "./index.ts";

/** The texts that an expression can match, without blanks. In doubt, a text is left out. */
type Spellings = string[];

const MAX_SPELLINGS = 64;

/** An alternative that takes its symbol, and perhaps an operand, after any expression. */
interface Operator {
  alternative: Expression;
  level: number;
  /** In lower case. */
  symbols: Set<string>;
  isBinary: boolean;
}

export function* reportSwallowedSeparators({
  program,
  settings,
  leftRecursion,
}: ReadGrammar): Iterable<Diagnostic> {
  const tables = program.rules.filter(({ markers }) => markers);
  if (tables.length === 0) return;
  const { nullable } = leftRecursion;
  const spell = analyzeSpellings(analyzeBlanks(program, settings.tokens).isBlank);
  const spellAll = (items: Expression[]): Spellings => items.map(spell).reduce(joined, [""]);

  for (const rule of tables) {
    const levels = levelsOf(rule);
    const isOperand = (node: Expression | undefined): node is Call =>
      node?.kind === "call" && (node.rule.operandOf?.rule ?? node.rule) === rule;
    const operators = levels.flatMap(({ marker, alternatives }, level): Operator[] =>
      (marker === "atom" || marker === "prefix" ? [] : alternatives).map((alternative) => {
        const items = itemsOf(alternative).slice(1);
        const isBinary = isOperand(items.at(-1));
        const symbols = spellAll(isBinary ? items.slice(0, -1) : items).map((text) => text.toLowerCase());
        return { alternative, level, symbols: new Set(symbols), isBinary };
      }),
    );
    const starts = reachable([rule], leadingCallees(nullable));
    const beginsOperand = (node: Expression | undefined): boolean =>
      node !== undefined &&
      (isOperand(node) || leadingCalls(node, nullable).some((call) => starts.has(call.rule)));

    /** The operator as which `operand` takes the first of the items that follow it. */
    function findRival(operand: Call, following: Expression[]): [Operator, separator: string] | undefined {
      const least = (operand.rule.operandOf?.level ?? -1) + 1;
      let texts = [""];
      for (const [index, item] of following.entries()) {
        texts = joined(texts, spell(item));
        for (const text of texts.filter(Boolean)) {
          const rival = operators.findLast(
            ({ level, symbols, isBinary }) =>
              level >= least &&
              symbols.has(text.toLowerCase()) &&
              (!isBinary || beginsOperand(following[index + 1])),
          );
          if (rival) return [rival, text];
        }
      }
      return undefined;
    }

    for (const [level, { marker, alternatives }] of levels.entries()) {
      for (const items of marker === "atom" ? [] : alternatives.map((each) => itemsOf(each, true))) {
        for (const [index, item] of items.entries()) {
          const found = index > 0 && isOperand(item) && findRival(item, items.slice(index + 1));
          if (!found) continue;
          const [rival, separator] = found;
          const isTighter = rival.level > level;
          const notes = [{ message: "This is the operator", location: rival.alternative.location }];
          const warning = diagnostic("swallowed-separator", item.location, { separator, isTighter }, notes);
          const { start, end } = item.location;
          yield isTighter
            ? warning
            : withFix(warning, "Change to %operand", start.offset, end.offset, "%operand");
        }
      }
    }
  }
}

/** What an alternative matches in turn. With `takesOptions`, that is when its optional sequences are there. */
function itemsOf(node: Expression, takesOptions = false): Expression[] {
  if (node.kind === "sequence") return node.items.flatMap((item) => itemsOf(item, takesOptions));
  if (node.kind === "bind" || node.kind === "action") return itemsOf(node.expression, takesOptions);
  const inner =
    takesOptions && node.kind === "choice" && isOptional(node) ? itemsOf(node.alternatives[0]!, true) : [];
  return inner.length > 1 ? inner : [node];
}

function joined(heads: Spellings, tails: Spellings): Spellings {
  return [...new Set(heads.flatMap((head) => tails.map((tail) => head + tail)))].slice(0, MAX_SPELLINGS);
}

function analyzeSpellings(isBlank: (node: Expression) => boolean): (node: Expression) => Spellings {
  return estimate<Spellings>([], (node, of, ofRule) => {
    if (isBlank(node) || isEmptyMatch(node) || node.kind === "lookahead") return [""];
    if (isWrapper(node)) return of(node.expression);
    if (node.kind === "literal") return [node.text.trim()];
    if (node.kind === "class")
      return node.inverted
        ? []
        : node.parts.filter((part) => typeof part === "string").slice(0, MAX_SPELLINGS);
    if (node.kind === "sequence") return node.items.map(of).reduce(joined, [""]);
    if (node.kind === "choice") return node.alternatives.flatMap(of).slice(0, MAX_SPELLINGS);
    return node.kind === "call" && !node.rule.markers ? ofRule(node.rule) : [];
  });
}
