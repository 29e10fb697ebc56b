// E = %left E "+" E / %left E "*" E / %atom N   =>   E = fold(N, seed "*" E2 / seed "+" E1)
//                                                    E1 = fold(N, seed "*" E2)        E2 = N
//
// Precedence climbing (Clarke, "The top-down parsing of expressions", 1986), with the least level that an operand may
// have fixed at compile time: one rule for each, which takes an atom and then loops over the operators that are tight
// enough. So an operand costs two calls, however many levels there are.
import { call, choice, fold, newRule, underName } from "../ir/build.ts";
import { type Level, levelsOf, withOperand } from "../ir/levels.ts";
import type { Expression, Program, Rule } from "../ir/nodes.ts";
import { addTo, getOrCreate } from "../support/collections.ts";

export function climbLevels({ rules }: Program): void {
  const middles = new Map<Rule, Rule[]>();
  for (const rule of rules) if (rule.operandOf) addTo(middles, rule.operandOf.rule, rule);
  for (const rule of rules.filter(({ markers }) => markers))
    rules.push(...climb(rule, middles.get(rule) ?? []));
}

/** Rewrites `rule` and the rules that stand for `%operand` in it, and gives the rules that they now need. */
function climb(rule: Rule, middles: Rule[]): Rule[] {
  const { body, parameters } = rule;
  const { location } = body;
  const levels = levelsOf(rule);
  const isStep = ({ marker }: Level): boolean => marker !== "prefix" && marker !== "atom";
  const derived = (): Rule => ({ ...rule, markers: undefined, layers: [], original: rule });
  const operand = { ...newRule(`${rule.name}Operand`, body, parameters), original: rule };

  /** The climbing rules, by the first level of operators that each takes. */
  const climbers = new Map([[levels.findIndex(isStep), rule]]);
  function atLeast(least: number): Expression {
    const first = levels.findIndex((level, index) => index >= least && isStep(level));
    return call(getOrCreate(climbers, first, derived), location);
  }

  const rewritten = levels.map((level, index) =>
    level.alternatives.map((alternative) => {
      const { marker } = level;
      const seeded = isStep(level)
        ? withOperand(alternative, "left", rule, { kind: "seed", location })!
        : alternative;
      if (marker === "atom" || marker === "postfix") return seeded;
      return withOperand(seeded, "right", rule, atLeast(marker === "right" ? index : index + 1))!;
    }),
  );
  /** The alternatives of the levels that `test` accepts. */
  const pick = (test: (level: Level, index: number) => boolean): Expression[][] =>
    rewritten.filter((_, index) => test(levels[index]!, index));

  /** An expression whose operators are of the levels from `least` on. */
  function from(least: number): Expression {
    // A level that does not associate is left for good after one step, so the loop is cut in two there.
    const cut = levels.findIndex(({ marker }, index) => index >= least && marker === "none");
    const isOwn = (index: number): boolean => index >= least && (cut < 0 || index < cut);
    let base: Expression = call(operand, location);
    if (cut >= 0) {
      const prefixed = pick(({ marker }, index) => marker === "prefix" && isOwn(index)).flat();
      const once = { ...fold(from(cut + 1), rewritten[cut]!, location), isOnce: true };
      base = choice([...prefixed, once], location);
    }
    // A tighter operator can be left over only after a postfix operator.
    const hasPostfix = levels.some(({ marker }, index) => marker === "postfix" && isOwn(index));
    const steps = pick(
      (level, index) =>
        isStep(level) && level.marker !== "none" && (isOwn(index) || (hasPostfix && index >= least)),
    );
    // The tightest operators come first, as a ladder of rules would try them.
    return steps.length === 0 ? base : fold(base, steps.reverse().flat(), location);
  }

  for (const middle of middles) middle.body = atLeast(middle.operandOf!.level + 1);
  operand.body = choice(pick((level) => !isStep(level)).flat(), location);
  for (const [first, climber] of climbers) {
    // Past the last level of operators, only an operand is left.
    const least = first < 0 ? levels.length : first;
    climber.body = underName(body, () => from(climber === rule && first >= 0 ? 0 : least));
  }
  return [operand, ...[...climbers.values()].slice(1)];
}
