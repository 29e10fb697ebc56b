// D = D "-" N / N        =>   D = fold(N, seed "-" N)
//
// E = Call / Name        =>   E = E'           E' = grow(Call' / unless-growing Name)
// Call = E "()"               Call = Call'     Call' = grow(E' "()")
//
// The primed rules are the cycle itself. Their results depend on the seed, so only the others can be memoized.
// They grow it as in Warth, Douglass and Millstein, "Packrat parsers can support left recursion" (2008).
// After a nullable prefix, as in `E = "+"? E "!"`, E' is called if the prefix matched nothing, and E otherwise.
import type { SourceFacts } from "../analyze/facts.ts";
import { leadingCalls, leadingCount } from "../analyze/grammar/left-recursion.ts";
import type { Nullable } from "../analyze/grammar/nullable.ts";
import { after, alternativesOf, call, choice, fold, intrinsic, underName } from "../ir/build.ts";
import { withOperand } from "../ir/levels.ts";
import type { Expression, Program, Rule } from "../ir/nodes.ts";
import { mapChildren } from "../ir/walk.ts";

export function resolveLeftRecursion(program: Program, { leftRecursion }: SourceFacts): void {
  const { nullable, groups } = leftRecursion;
  const inner = new Set<Rule>();
  for (const group of groups) {
    const [rule] = group as [Rule];
    if (group.some(({ markers }) => markers)) continue;
    const loop = group.length === 1 && !nullable(rule.body) ? asLoop(rule, nullable) : undefined;
    if (loop) rule.body = loop;
    else for (const each of growSeeds(group, inner.size, nullable)) inner.add(each);
  }
  program.rules.push(...inner);
}

/**
 * Rewrites a rule as a fold, if its first alternatives begin with a plain call of the rule and no later one calls it
 * first.
 */
function asLoop(rule: Rule, nullable: Nullable): Expression | undefined {
  const { location } = rule.body;
  const alternatives = alternativesOf(rule.body.kind === "named" ? rule.body.expression : rule.body);
  const seeded = alternatives.map((each) => withOperand(each, "left", rule, { kind: "seed", location }));
  const count = seeded.indexOf(undefined);
  const base = choice(alternatives.slice(count), location);
  if (count <= 0 || leadingCalls(base, nullable).some((each) => each.rule === rule)) return undefined;
  return underName(rule.body, () => fold(base, seeded.slice(0, count) as Expression[], location));
}

function growSeeds(group: Rule[], cycle: number, nullable: Nullable): Rule[] {
  const twins = new Map(group.map((rule): [Rule, Rule] => [rule, { ...rule, layers: ["grow"], cycle }]));
  const entersCycle = (node: Expression): boolean =>
    leadingCalls(node, nullable).some(({ rule }) => twins.has(rule));

  function provided(name: "unless-growing" | "if-inside" | "if-outside", node: Expression): Expression {
    return after(intrinsic({ name, cycle }, node.location), node);
  }

  function callTwins(node: Expression, mayHaveMoved: boolean): Expression {
    if (node.kind === "call") {
      if (!twins.has(node.rule)) return node;
      const inner = { ...node, rule: twins.get(node.rule)! };
      return mayHaveMoved
        ? choice([provided("if-inside", inner), provided("if-outside", node)], node.location)
        : inner;
    }
    const count = leadingCount(node, nullable);
    const comesLater = (index: number): boolean =>
      node.kind === "repeat" || (node.kind === "sequence" && !node.items.slice(0, index).every(isTest));
    // The parts of a `recover` have to stay calls.
    return mapChildren(node, (child, index) =>
      index < count
        ? callTwins(child, node.kind !== "recover" && (mayHaveMoved || comesLater(index)))
        : child,
    );
  }

  for (const [rule, twin] of twins) {
    twin.body = underName(rule.body, (body) => {
      const alternatives = alternativesOf(body);
      const lastRecursive = alternatives.findLastIndex(entersCycle);
      return choice(
        // A base case only gives the first seed. Matching it again could not get further, and would rerun its actions.
        alternatives.map((each, index) =>
          index > lastRecursive ? provided("unless-growing", each) : callTwins(each, false),
        ),
        rule.body.location,
      );
    });
  }
  for (const [rule, twin] of twins)
    Object.assign(rule, { body: call(twin, rule.location), definition: undefined });
  return [...twins.values()];
}

function isTest({ kind }: Expression): boolean {
  return kind === "lookahead" || kind === "predicate";
}
