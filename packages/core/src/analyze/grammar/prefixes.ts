// The fixed beginnings of expressions, for telling that one alternative hides another.
import { firstChars, rangesOf } from "../../ir/char-set.ts";
import type { Code, Expression, Rule, Terminal } from "../../ir/nodes.ts";
import { isTerminal, leastCount } from "../../ir/walk.ts";
import { concatenate } from "../../support/collections.ts";
import type { Certainty } from "./certainty.ts";
import { estimate } from "./solve.ts";

/** The characters allowed at each position. `OTHERS` stands for those beyond ASCII that are not named. */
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
  /** Input that starts with one of these is sure to match. In doubt, a prefix is left out. */
  sufficient(node: Expression): Prefix[];
  /** Every match starts with one of these. In doubt, a prefix is cut short. */
  necessary(node: Expression): Prefix[];
}

export function analyzePrefixes(
  certainty: (node: Expression) => Certainty,
  canFail: (code: Code) => boolean,
  leftRecursive: Set<Rule>,
): Prefixes {
  /** A left-recursive call fails at first, whatever its rule begins with. */
  const throughRules = (
    assume: Prefix[],
    derive: (node: Expression, of: (part: Expression) => Prefix[]) => Prefix[],
  ): ((node: Expression) => Prefix[]) =>
    estimate({
      assume,
      derive: (node, of, ofRule) =>
        node.kind !== "call" ? derive(node, of) : leftRecursive.has(node.rule) ? assume : ofRule(node.rule),
    });

  const sufficient = throughRules([], (node, of) => {
    if (isTerminal(node)) return [{ steps: stepsOf(node, "certain"), isWhole: true }];
    switch (node.kind) {
      case "choice":
        return opened(concatenate(node.alternatives.map(of)).slice(0, MAX_PREFIXES));
      case "sequence": {
        let heads = EMPTY;
        for (const [index, item] of node.items.entries()) {
          if (index > 0 && node.items.slice(index).every((rest) => certainty(rest) === "always"))
            return opened(heads);
          heads =
            extend(
              heads.filter(({ isWhole }) => isWhole),
              () => of(item),
            ) ?? [];
          if (heads.length === 0) break;
        }
        return heads;
      }
      case "repeat":
        return node.min === 1 && typeof node.max === "number" ? opened(of(node.item)) : [];
      case "action":
        return canFail(node.code) ? [] : of(node.expression);
      case "text":
      case "named":
      case "bind":
        return of(node.expression);
      case "call":
      case "constant":
      case "fold":
      case "with":
      case "foreign":
      case "intrinsic":
      case "lookahead":
      case "predicate":
      case "recover":
      case "report":
      case "held":
      case "seed":
        return [];
    }
  });

  const necessary = throughRules(UNKNOWN, (node, of) => {
    if (isTerminal(node))
      return [{ steps: stepsOf(node, "possible"), isWhole: node.kind !== "class" || !node.unicode }];
    switch (node.kind) {
      case "choice": {
        const all =
          node.alternatives.length > MAX_PREFIXES ? UNKNOWN : concatenate(node.alternatives.map(of));
        return all.length > MAX_PREFIXES ? UNKNOWN : all;
      }
      case "sequence":
        return node.items.reduce((heads, item) => extend(heads, () => of(item)) ?? opened(heads), EMPTY);
      case "repeat":
        return leastCount(node) > 0 ? opened(of(node.item)) : UNKNOWN;
      case "constant":
      case "lookahead":
        return EMPTY;
      case "action":
      case "text":
      case "named":
      case "bind":
        return of(node.expression);
      case "call":
      case "fold":
      case "with":
      case "foreign":
      case "intrinsic":
      case "predicate":
      case "recover":
      case "report":
      case "held":
      case "seed":
        return UNKNOWN;
    }
  });
  return { sufficient, necessary };
}

/** Continues each whole prefix with each tail; nothing if that makes too many or too long ones. */
function extend(heads: Prefix[], getTails: () => Prefix[]): Prefix[] | undefined {
  if (!heads.some(({ isWhole }) => isWhole)) return heads;
  const tails = getTails();
  if (heads.length * tails.length > MAX_PREFIXES || heads.some(({ steps }) => steps.length > MAX_STEPS))
    return undefined;
  const continued = (head: Prefix): Prefix[] =>
    head.isWhole ? tails.map(({ steps, isWhole }) => ({ steps: head.steps.concat(steps), isWhole })) : [head];
  return heads === EMPTY ? tails : concatenate(heads.map(continued));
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
