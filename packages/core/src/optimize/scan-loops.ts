// (!'"' . / Escape)*   =>   the same, but runs of characters that each make one item are taken in a tight loop
import { analyzeOutcomes } from "../analyze/grammar/one-character.ts";
import { estimate } from "../analyze/grammar/solve.ts";
import { NO_CHARS } from "../ir/char-set.ts";
import { isTerminal, isWrapper } from "../ir/kinds.ts";
import type { Expression, Program } from "../ir/nodes.ts";
import { grows, rewriteRules } from "../ir/program.ts";
import { children } from "../ir/walk.ts";

export function scanLoops(program: Program): void {
  const outcomes = analyzeOutcomes();
  const reportsFailure = analyzeReportsFailure();
  rewriteRules(program, ["repeat"], (node) => {
    if (node.collects === "array" || node.delimiter || isTerminal(node.item)) return node;
    if (node.max !== Infinity || (node.min !== 0 && node.min !== 1)) return node;
    const chars = outcomes(node.item)[node.collects === "joined" ? "givesIt" : "matchesIt"];
    if (chars === NO_CHARS) return node;
    // What the items in a run would report counts only if nothing is reported after the run.
    const leavesLast = !reportsFailure(node.item) && mayReportAndMatch(node.item);
    return { ...node, scan: { chars, leavesLast } };
  });
}

/** Whether an expression reports something whenever it fails. In doubt, not. */
function analyzeReportsFailure(): (node: Expression) => boolean {
  return estimate<boolean>(false, (node, of, ofRule) => {
    if (isTerminal(node) || node.kind === "named") return true;
    if (node.kind === "choice") return node.alternatives.some(of);
    if (node.kind === "call") return ofRule(node.rule) && !grows(node.rule);
    const failsOnlyInChild = node.kind === "sequence" || (isWrapper(node) && node.kind !== "action");
    return failsOnlyInChild && children(node).every(of);
  });
}

function mayReportAndMatch(node: Expression): boolean {
  if (node.kind === "lookahead" || node.kind === "named") return false;
  const mayGoOn = node.kind === "choice" || node.kind === "repeat" || node.kind === "call";
  return mayGoOn || children(node).some(mayReportAndMatch);
}
