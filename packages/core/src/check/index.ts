import { analyzeCertainty, failingActions } from "../analyze/certainty.ts";
import { findLeftRecursion } from "../analyze/left-recursion.ts";
import { analyzePrefixes } from "../analyze/prefixes.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { Program } from "../ir/nodes.ts";
import { nodesOf } from "../ir/walk.ts";
import type { LinkedGrammar } from "../link/index.ts";
import type { Settings } from "../options/options.ts";
import { reportDuplicateNames } from "./duplicates.ts";
import { reportHiddenAlternatives } from "./hidden-alternatives.ts";
import { reportUnknownInternals } from "./internals.ts";
import { reportDuplicateLabels } from "./labels.ts";
import { reportEmptyLoops } from "./loops.ts";
import { reportUnsupportedImports } from "./module-format.ts";
import { reportPlucksUnderActions } from "./plucks.ts";
import { reportEndlessRecursion } from "./recursion.ts";
import { reportBadReferences } from "./references.ts";
import { reportBadStartRules } from "./start-rules.ts";
import { reportConstantLookahead, reportUnreachableAlternatives } from "./unreachable.ts";
import { reportUnusedLabels, reportUnusedRules } from "./unused.ts";

/** The faults that the syntax tree shows. */
export function* checkNames(
  grammar: LinkedGrammar,
  startNames: string[],
  settings: Settings,
): Iterable<Diagnostic> {
  for (const file of grammar.files) {
    yield* reportDuplicateNames(file);
    yield* reportBadReferences(file, grammar.names);
    yield* reportDuplicateLabels(file);
    yield* reportPlucksUnderActions(file);
  }
  yield* reportBadStartRules(grammar, startNames);
  yield* reportUnsupportedImports(grammar, settings.format);
}

/** The faults that show once rules are linked and parameters filled in. */
export function* checkTermination(program: Program): Iterable<Diagnostic> {
  const recursion = findLeftRecursion(program);
  yield* reportEmptyLoops(program, recursion.nullable);
  yield* reportEndlessRecursion(program, recursion);
}

/** What is allowed but probably not meant. Only for a grammar without errors, which would cause false alarms. */
export function* lint(grammar: LinkedGrammar, program: Program): Iterable<Diagnostic> {
  const canFail = failingActions(program.initializers);
  const leftRecursive = new Set(findLeftRecursion(program).groups.flat());
  const certainty = analyzeCertainty(canFail, leftRecursive);
  const prefixes = analyzePrefixes(certainty, canFail, leftRecursive);
  for (const node of nodesOf(program, "lookahead")) yield* reportConstantLookahead(node, certainty);
  for (const node of nodesOf(program, "choice")) {
    const isOptional =
      node.alternatives.length === 2 &&
      node.alternatives[1]!.kind === "constant" &&
      node.alternatives[1]!.value === null;
    if (isOptional) continue;
    yield* reportUnreachableAlternatives(node, certainty);
    yield* reportHiddenAlternatives(node, prefixes);
  }
  yield* reportUnusedRules(grammar, program);
  yield* reportUnusedLabels(program);
  yield* reportUnknownInternals(grammar);
}
