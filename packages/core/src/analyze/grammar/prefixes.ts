// The fixed beginnings of expressions, for telling that one alternative hides another.
import { firstChars, rangesOf } from "../../ir/char-set.ts";
import { isEmptyMatch, isOpaque, isTerminal, isWrapper } from "../../ir/kinds.ts";
import type { Code, Expression, Rule, Terminal } from "../../ir/nodes.ts";
import { leastCount } from "../../ir/walk.ts";
import type { Certainty } from "./certainty.ts";
import { estimate } from "./solve.ts";

/**
 * `steps` has the characters allowed at each position. `OTHERS` stands for the characters beyond ASCII that are not
 * named.
 */
export interface Prefix {
  steps: string[];
  /** The match ends where the steps do. */
  isWhole: boolean;
}

export const OTHERS = "\uffff";
const MAX_PREFIXES = 32;
const MAX_STEPS = 40;

const UNKNOWN: Prefix[] = [{ steps: [], isWhole: false }];
const EMPTY: Prefix[] = [{ steps: [], isWhole: true }];

const opened = (prefixes: Prefix[]): Prefix[] => prefixes.map(({ steps }) => ({ steps, isWhole: false }));

export interface Prefixes {
  /** The prefixes after which `node` is sure to match. In doubt, a prefix is left out. */
  sufficient(node: Expression): Prefix[];
  /** The prefixes of which every match of `node` starts with one. In doubt, a prefix is cut short. */
  necessary(node: Expression): Prefix[];
}

export function analyzePrefixes(
  certainty: (node: Expression) => Certainty,
  canFail: (code: Code) => boolean,
  leftRecursive: Set<Rule>,
): Prefixes {
  const sufficient = estimate<Prefix[]>([], (node, of, ofRule) => {
    if (isTerminal(node)) return [{ steps: stepsOf(node, "certain"), isWhole: true }];
    if (isWrapper(node)) return node.kind === "action" && canFail(node.code) ? [] : of(node.expression);
    if (isEmptyMatch(node) || isOpaque(node)) return [];
    switch (node.kind) {
      case "choice":
        return opened(node.alternatives.flatMap(of).slice(0, MAX_PREFIXES));
      case "sequence": {
        let heads = EMPTY;
        for (const [index, item] of node.items.entries()) {
          if (index > 0 && node.items.slice(index).every((rest) => certainty(rest) === "always"))
            return opened(heads);
          const whole = heads.filter(({ isWhole }) => isWhole);
          heads = extend(whole, () => of(item)) ?? [];
          if (heads.length === 0) break;
        }
        return heads;
      }
      case "repeat":
        return node.min === 1 && typeof node.max === "number" ? opened(of(node.item)) : [];
      case "call":
        // A left-recursive call fails at first, whatever its rule begins with.
        return leftRecursive.has(node.rule) ? [] : ofRule(node.rule);
      case "lookahead":
        return [];
    }
  });

  const necessary = estimate(UNKNOWN, (node, of, ofRule) => {
    if (isTerminal(node))
      return [{ steps: stepsOf(node, "possible"), isWhole: node.kind !== "class" || !node.unicode }];
    if (isWrapper(node)) return of(node.expression);
    if (isEmptyMatch(node)) return EMPTY;
    if (isOpaque(node)) return UNKNOWN;
    switch (node.kind) {
      case "choice": {
        const all = node.alternatives.length > MAX_PREFIXES ? UNKNOWN : node.alternatives.flatMap(of);
        return all.length > MAX_PREFIXES ? UNKNOWN : all;
      }
      case "sequence":
        return node.items.reduce((heads, item) => extend(heads, () => of(item)) ?? opened(heads), EMPTY);
      case "repeat":
        return leastCount(node) > 0 ? opened(of(node.item)) : UNKNOWN;
      case "lookahead":
        return EMPTY;
      case "call":
        return leftRecursive.has(node.rule) ? UNKNOWN : ofRule(node.rule);
    }
  });
  return { sufficient, necessary };
}

/** Continues each whole prefix with each tail. Gives undefined if the prefixes would be too many or too long. */
function extend(heads: Prefix[], getTails: () => Prefix[]): Prefix[] | undefined {
  if (!heads.some(({ isWhole }) => isWhole)) return heads;
  const tails = getTails();
  if (heads.length * tails.length > MAX_PREFIXES || heads.some(({ steps }) => steps.length > MAX_STEPS))
    return undefined;
  const continued = (head: Prefix): Prefix[] =>
    head.isWhole ? tails.map(({ steps, isWhole }) => ({ steps: head.steps.concat(steps), isWhole })) : [head];
  return heads === EMPTY ? tails : heads.flatMap(continued);
}

function stepsOf(node: Terminal, bound: "certain" | "possible"): string[] {
  if (node.kind === "literal") {
    const cases = (char: string): string =>
      char < "\x80" ? char.toLowerCase() + char.toUpperCase() : bound === "certain" ? char : OTHERS;
    return node.ignoreCase ? node.text.split("").map(cases) : node.text.split("");
  }
  let chars = "";
  for (const [first, last] of rangesOf(firstChars(node)[bound])) {
    for (let code = first; code <= last; code++) chars += code < 128 ? String.fromCharCode(code) : OTHERS;
  }
  return [chars];
}
