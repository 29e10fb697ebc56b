import { analyzeCertainty, failingActions } from "../analyze/certainty.ts";
import { analyzeNullable } from "../analyze/nullable.ts";
import { analyzePrefixes } from "../analyze/prefixes.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { Program } from "../ir/nodes.ts";
import { allExpressions } from "../ir/walk.ts";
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
import { reportForegoneOutcomes } from "./unreachable.ts";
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
  const nullable = analyzeNullable(program.rules);
  yield* reportEmptyLoops(program, nullable);
  yield* reportEndlessRecursion(program, nullable);
}

/** What is allowed but probably not meant. Only for a grammar without errors, which would cause false alarms. */
export function* lint(grammar: LinkedGrammar, program: Program): Iterable<Diagnostic> {
  const canFail = failingActions(program.initializers);
  const certainty = analyzeCertainty(program.rules, canFail);
  const prefixes = analyzePrefixes(certainty, canFail);
  for (const node of allExpressions(program)) {
    if (node.kind === "choice" || node.kind === "lookahead") yield* reportForegoneOutcomes(node, certainty);
    if (node.kind === "choice") yield* reportHiddenAlternatives(node, prefixes);
  }
  yield* reportUnusedRules(grammar, program);
  yield* reportUnusedLabels(program);
  yield* reportUnknownInternals(grammar);
}
