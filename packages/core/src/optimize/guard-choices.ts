// Object / "true" / Number   =>   on "{": Object / on "t": report("{") "true" / report("{", "true") Number
//
// An alternative is tried only on the characters that it can start with. What the skipped ones would have reported
// is put off until one is tried, and then reported as one precomputed list.
import type { Facts } from "../analyze/facts.ts";
import { computeFirstSets, isSkippable } from "../analyze/grammar/first.ts";
import { analyzeAlwaysReports, analyzeExpected, joinExpected } from "../analyze/grammar/reporting.ts";
import { after } from "../ir/build.ts";
import { ALL_CHARS, ASCII, type CharSet, isSubset, NO_CHARS } from "../ir/char-set.ts";
import { isWrapper } from "../ir/kinds.ts";
import type { Choice, Expected, Expression, Guard, Program } from "../ir/nodes.ts";
import { children, mapChildren, standsStill } from "../ir/walk.ts";

export function guardChoices(program: Program, { effects }: Facts): void {
  const { rules } = program;
  const firstOf = computeFirstSets(program, effects);
  const alwaysReports = analyzeAlwaysReports(program, firstOf, effects.canFail);
  const expected = analyzeExpected(program, firstOf);

  /** A test that lets nearly everything through would only cost time. */
  function guardChars(node: Expression): CharSet | undefined {
    const first = firstOf(node);
    return isSkippable(first) && !isSubset(ASCII, first.chars) ? first.chars : undefined;
  }

  /**
   * A later report cannot tell whether an alternative was skipped or tried, and mostly that makes no difference. If the
   * alternative can fail without reporting, the character at the failure has to decide.
   */
  function expectedIfSkipped(alternative: Expression, chars: CharSet): Expected {
    const list = expected(alternative);
    return alwaysReports(alternative) ? list : [[{ kind: "unless", chars }, list]];
  }

  function guardChoice(node: Choice): Choice {
    const guards: (Guard | undefined)[] = [];
    let unreported: Expected = [];
    /** The characters on which `unreported` comes to nothing, as none of its alternatives was skipped. */
    let triedAll = ALL_CHARS;
    const alternatives = node.alternatives.map((alternative, index) => {
      const { location } = alternative;
      const chars = index < node.alternatives.length - 1 ? guardChars(alternative) : undefined;
      const emptyOn = triedAll & (chars ?? ALL_CHARS);
      const report: Expression = { kind: "report", expected: unreported, emptyOn, location };
      const result = unreported.length > 0 ? after(report, visit(alternative)) : visit(alternative);
      if (chars === undefined) {
        unreported = [];
        triedAll = ALL_CHARS;
      } else if (expected(alternative).length > 0) {
        unreported = joinExpected([unreported, expectedIfSkipped(alternative, chars)]);
        triedAll = alwaysReports(alternative) ? NO_CHARS : emptyOn;
      }
      guards.push(chars === undefined ? undefined : { chars, expected: [] });
      return result;
    });
    return { ...node, alternatives, guards };
  }

  /** The inside of a `*` loop or a lookahead often fails, so its FIRST set is tested before paying for a call. */
  function guardCall(node: Expression): Expression {
    const chars = firstStep(node).kind === "call" ? guardChars(node) : undefined;
    if (chars === undefined) return visit(node);
    const guards = [{ chars, expected: expected(node) }];
    return { kind: "choice", alternatives: [visit(node)], guards, location: node.location };
  }

  function visit(node: Expression): Expression {
    if (node.kind === "choice") return guardChoice(node);
    const mostlyFails = node.kind === "lookahead" || (node.kind === "repeat" && node.min === 0);
    return mapChildren(node, mostlyFails ? guardCall : visit);
  }

  const bodies = rules.map(({ body }) => visit(body));
  rules.forEach((rule, index) => (rule.body = bodies[index]!));
}

function firstStep(node: Expression): Expression {
  const first =
    (isWrapper(node) || node.kind === "sequence") && children(node).find((child) => !standsStill(child));
  return first ? firstStep(first) : node;
}
