// "a" / [b-c] / Digit / "xy"   =>   [0-9a-c] / "xy"
//
// Peggy does this, and it shows in `expected` and in messages, so it is part of what a grammar means. Where Peggy's
// merging has quirks, such as joining astral characters by their first code unit, they are kept.
import { choice } from "../ir/build.ts";
import { callGraph } from "../ir/call-graph.ts";
import { charClass, isEscape } from "../ir/char-set.ts";
import type { CharClass, Choice, Expression, Literal, Program, Rule, Text } from "../ir/nodes.ts";
import { removeUnusedRules, rewriteRules } from "../ir/program.ts";
import { runsOf } from "../support/collections.ts";
import { spanning } from "../support/location.ts";
import type { ClassPart } from "../syntax/ast.ts";

/** A class or literal that matches exactly one of the characters that it lists. */
type Mergeable = CharClass | Literal;

export function mergeClasses(program: Program): void {
  const ofRule = new Map<Rule, Mergeable | undefined>();

  function asMergeable(node: Expression): Mergeable | undefined {
    if (node.kind === "call") return ofRule.get(node.rule);
    if (node.kind === "class") return node.inverted ? undefined : node;
    return node.kind === "literal" && /^.$/su.test(node.text) ? node : undefined;
  }

  function mergeNeighbours(node: Choice): Expression {
    const runs = runsOf(node.alternatives, (previous, next) => {
      const member = asMergeable(next);
      return member !== undefined && member.ignoreCase === asMergeable(previous)?.ignoreCase;
    });
    if (runs.length === node.alternatives.length) return node;
    const merged = runs.map((run) => (run.length > 1 ? join(run) : run[0]!));
    return choice(
      merged.map((each) => (each.kind === "class" ? tidy(each) : each)),
      node.location,
    );
  }

  function join(run: Expression[]): CharClass {
    const members = run.map((each) => asMergeable(each)!);
    const parts = members.flatMap((each) => (each.kind === "class" ? each.parts : each.text));
    const unicode = members.some((each) => (each.kind === "class" ? each.unicode : each.text.length > 1));
    const location = spanning(run[0]!.location, run.at(-1)!.location);
    return charClass({ parts, ignoreCase: members[0]!.ignoreCase, unicode }, location);
  }

  function rewrite(node: Choice | Text): Expression {
    if (node.kind === "choice") return mergeNeighbours(node);
    return node.expression.kind === "class" || node.expression.kind === "literal" ? node.expression : node;
  }

  for (const rule of callGraph(program).postorder) {
    rewriteRules({ rules: [rule] }, ["choice", "text"], rewrite);
    ofRule.set(rule, asMergeable(rule.body));
  }
  removeUnusedRules(program);
}

/** Sorts the parts and joins those that touch. A single character becomes a literal. */
function tidy(node: CharClass): Expression {
  const parts: ClassPart[] = [];
  for (const part of node.parts.toSorted(inPeggysOrder)) {
    const previous = parts.at(-1);
    if (previous === undefined || isEscape(previous) || isEscape(part)) {
      parts.push(part);
      continue;
    }
    if (lastOf(part) <= lastOf(previous)) continue;
    if (lastOf(previous).charCodeAt(0) + 1 >= firstOf(part).charCodeAt(0))
      parts[parts.length - 1] = [firstOf(previous), lastOf(part)];
    else parts.push(part);
  }
  const [text] = parts;
  if (parts.length > 1 || typeof text !== "string" || node.inverted)
    return charClass({ ...node, parts }, node.location);
  return { kind: "literal", text, ignoreCase: node.ignoreCase, location: node.location };
}

/** A property escape compares as the string of any plain object. */
const firstOf = (part: ClassPart): string => String(Array.isArray(part) ? part[0] : part);
const lastOf = (part: ClassPart): string => String(Array.isArray(part) ? part[1] : part);

function inPeggysOrder(a: ClassPart, b: ClassPart): number {
  if (firstOf(a) !== firstOf(b) || isEscape(a)) return firstOf(a) < firstOf(b) ? -1 : 1;
  return lastOf(a) === lastOf(b) ? 0 : lastOf(a) > lastOf(b) ? -1 : 1;
}

/** In a class of code points, a range leaves out the surrogates that it spans. */
export function dropSurrogates(program: Program): void {
  rewriteRules(program, ["class"], (node) => (node.unicode ? withoutSurrogates(node) : node));
}

function withoutSurrogates(node: CharClass): CharClass {
  const spans = (part: ClassPart): part is [string, string] =>
    Array.isArray(part) && part[0].codePointAt(0)! < 0xd800 && part[1].codePointAt(0)! > 0xdfff;
  const below = node.parts.map((part): ClassPart => (spans(part) ? [part[0], "\ud7ff"] : part));
  const above = node.parts.filter(spans).map((part): ClassPart => ["\ue000", part[1]]);
  return above.length === 0 ? node : charClass({ ...node, parts: [...below, ...above] }, node.location);
}
