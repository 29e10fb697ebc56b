// Finds the brackets of a sequence: an opening mark, and the closing one that the same sequence then requires.
// A `<` or a quote that has no such partner is no bracket. In doubt there is none, and an error gets no note.
import { estimate } from "./solve.ts";
import { isWrapper } from "../../ir/kinds.ts";
import type { Expression } from "../../ir/nodes.ts";

export interface Brackets {
  open: string;
  close: string;
  /** The indexes of the two marks among the items. */
  first: number;
  last: number;
}

const CLOSERS: Record<string, string> = { "(": ")", "[": "]", "{": "}", "<": ">" };

export const isQuote = ({ close }: Pick<Brackets, "close">): boolean => /^["'`]+$/.test(close);

function isPair(open: string, close: string): boolean {
  if (open.startsWith("/*")) return close.endsWith("*/");
  if (isQuote({ close })) return open.endsWith(close);
  const isOperator = /^<[-=]$/.test(open) || /^[-=]>$/.test(close);
  const closer = CLOSERS[/[([{<]/.exec(open)?.[0] ?? ""];
  return !isOperator && closer !== undefined && close.endsWith(closer) && !open.includes(closer);
}

/** Gives a function that finds the first pair among the items of a sequence. */
export function bracketFinder(
  isBlank: (node: Expression) => boolean,
): (items: readonly Expression[]) => Brackets | undefined {
  /** The one text that an expression matches, apart from blanks. Null if there is no such text. */
  const markOf = estimate<string | null>(null, (node, of, ofRule) => {
    if (node.kind === "literal") return node.text;
    if (node.kind === "call") return ofRule(node.rule);
    if (node.kind === "lookahead" || node.kind === "predicate" || node.kind === "intrinsic") return "";
    if (node.kind === "class") {
      const [only, ...others] = node.parts;
      return typeof only === "string" && others.length === 0 && !node.inverted ? only : null;
    }
    if (node.kind === "sequence") {
      const marks = node.items
        .filter((item) => !isBlank(item))
        .map(of)
        .filter((mark) => mark !== "");
      return marks.length === 1 ? marks[0]! : null;
    }
    return isWrapper(node) ? of(node.expression) : null;
  });

  return (items) => {
    const marks = items.map((item) => markOf(item) ?? "");
    const open: number[] = [];
    let found: Brackets | undefined;
    for (const [last, close] of marks.entries()) {
      const depth = open.findLastIndex((index) => isPair(marks[index]!, close));
      if (depth < 0) {
        if (/[([{<"'`]|^\/\*/.test(close)) open.push(last);
        continue;
      }
      const [first] = open.splice(depth) as [number];
      // Two marks with nothing in between, such as a doubled quote, enclose nothing.
      if (last > first + 1 && (!found || first < found.first))
        found = { open: marks[first]!, close, first, last };
    }
    return found;
  };
}
