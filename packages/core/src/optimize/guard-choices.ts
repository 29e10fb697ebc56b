// Object / "true" / Number   =>   on "{": Object / on "t": report("{") "true" / report("{", "true") Number
//
// An alternative is tried only on the characters that it can start with. What the skipped ones would have reported
// is put off until one is tried, and then reported as one precomputed list.
import type { Facts } from "../analyze/facts.ts";
import { analyzeAlwaysReports, analyzeExpected, joinExpected } from "../analyze/grammar/reporting.ts";
import { computeFirstSets, isSkippable } from "../analyze/grammar/first.ts";
import { amend, sequence } from "../ir/build.ts";
import { ASCII, BEYOND_ASCII, type CharSet, firstChars, NO_CHARS, onlyChar } from "../ir/char-set.ts";
import type { Choice, Expected, Expression, Guard, Program } from "../ir/nodes.ts";
import { children, isTerminal, mapChildren } from "../ir/walk.ts";

export function guardChoices(program: Program, { settings, effects }: Facts): void {
  if (settings.optimize === "size") return;
  const { rules } = program;
  const firstOf = computeFirstSets(program, effects);
  const alwaysReports = analyzeAlwaysReports(program, firstOf, effects.canFail);
  const expected = analyzeExpected(rules, firstOf);

  /** A test that lets nearly everything through would only cost time. */
  function guardChars(node: Expression): CharSet | undefined {
    const { chars } = firstOf(node);
    return isSkippable(firstOf(node)) && (chars & ASCII) !== ASCII ? chars : undefined;
  }

  function guardChoice(node: Choice): Choice {
    const guards: (Guard | undefined)[] = [];
    let unreported: Expected = [];
    const alternatives = node.alternatives.map((alternative, index) => {
      const chars = index < node.alternatives.length - 1 ? guardChars(alternative) : undefined;
      const { location } = alternative;
      const body = chars === undefined ? visit(alternative) : afterTest(visit(alternative), chars);
      const report: Expression = { kind: "report", expected: unreported, location };
      const result = unreported.length > 0 ? sequence([report, body], 1, location) : body;
      // A later report cannot tell whether this one was skipped or tried, so it has to be right for both.
      const canWait = chars !== undefined && alwaysReports(alternative);
      guards.push(
        chars === undefined ? undefined : { chars, expected: canWait ? [] : expected(alternative) },
      );
      unreported =
        chars === undefined ? [] : canWait ? joinExpected([unreported, expected(alternative)]) : unreported;
      return result;
    });
    return amend(node, { alternatives, guards });
  }

  /** A loop or a lookahead mostly does not match, which is cheaper to see before a call than after it. */
  function guardCall(node: Expression): Expression {
    const chars = firstStep(node).kind === "call" ? guardChars(node) : undefined;
    if (chars === undefined) return visit(node);
    return {
      kind: "choice",
      alternatives: [visit(node)],
      guards: [{ chars, expected: expected(node) }],
      location: node.location,
    };
  }

  function visit(node: Expression): Expression {
    if (node.kind === "choice") return guardChoice(node);
    const mostlyFails = node.kind === "lookahead" || (node.kind === "repeat" && node.min === 0);
    return mapChildren(node, mostlyFails ? guardCall : visit);
  }

  const bodies = rules.map(({ body }) => visit(body));
  rules.forEach((rule, index) => (rule.body = bodies[index]!));
}

const PASSES_START_ON = new Set(["sequence", "action", "bind", "text", "named"]);

function firstStep(node: Expression): Expression {
  const [first] = children(node);
  return first && PASSES_START_ON.has(node.kind) ? firstStep(first) : node;
}

/** Drops the test of the first character, where the guard has made it. */
function afterTest(node: Expression, chars: CharSet): Expression {
  if (isTerminal(node)) {
    const isKnown = (chars & BEYOND_ASCII) === NO_CHARS && (chars & ~firstChars(node).certain) === NO_CHARS;
    return isKnown
      ? { kind: "advance", text: onlyChar(chars), location: node.location, inlined: node.inlined }
      : node;
  }
  return PASSES_START_ON.has(node.kind)
    ? mapChildren(node, (child, index) => (index === 0 ? afterTest(child, chars) : child))
    : node;
}
