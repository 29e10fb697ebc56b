// Finds the keywords that a sequence spells out, as in `[sS] [eE] [tT]`, or closes with a lookahead: `"set" !Letter`.
import { beginsWithBackslash } from "../../analyze/grammar/tokens.ts";
import { isEmptyMatch, isOpaque, isWrapper } from "../../ir/kinds.ts";
import type { Expression } from "../../ir/nodes.ts";

export interface Keyword {
  text: string;
  ignoreCase: boolean;
}

/** The items, each on its own or in the run that makes up a keyword. */
export function groupKeywords(items: readonly Expression[]): { items: Expression[]; keyword?: Keyword }[] {
  const groups: { items: Expression[]; keyword?: Keyword }[] = [];
  /** Whether the last group is a run of single letters, which one more can join. */
  let isSpelling = false;
  for (const item of items) {
    const letters = fixedLetters(item, 0);
    const last = groups.at(-1);
    if (last?.keyword && item.kind === "lookahead" && item.negated) {
      last.items.push(item);
    } else if (last?.keyword && isSpelling && letters?.text.length === 1) {
      const { text, ignoreCase } = last.keyword;
      last.items.push(item);
      last.keyword = { text: text + letters.text, ignoreCase: ignoreCase || letters.ignoreCase };
    } else {
      groups.push({ items: [item], keyword: letters });
    }
    isSpelling = letters?.text.length === 1;
  }
  return groups.map((group) => (group.items.length > 1 ? group : { items: group.items }));
}

function fixedLetters(node: Expression, calls: number): Keyword | undefined {
  if (isWrapper(node)) return node.kind === "named" ? undefined : fixedLetters(node.expression, calls);
  if (isEmptyMatch(node) || isOpaque(node)) return undefined;
  switch (node.kind) {
    case "literal":
      return /^[a-z_]\w*$/i.test(node.text) ? node : undefined;
    case "class": {
      const [first] = node.parts;
      if (node.inverted || typeof first !== "string" || !/[a-z]/i.test(first)) return undefined;
      const isOneLetter = node.parts.every(
        (part) => typeof part === "string" && part.toLowerCase() === first.toLowerCase(),
      );
      return isOneLetter ? { text: first.toLowerCase(), ignoreCase: true } : undefined;
    }
    case "choice": {
      // A letter, or one of the escapes that stand for it.
      const [letter, ...escapes] = node.alternatives as [Expression];
      return escapes.every((each) => beginsWithBackslash(each)) ? fixedLetters(letter, calls) : undefined;
    }
    case "call":
      return calls < 2 ? fixedLetters(node.rule.body, calls + 1) : undefined;
    case "any":
    case "lookahead":
    case "repeat":
    case "sequence":
      return undefined;
  }
}
