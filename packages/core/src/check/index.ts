import { failingActions } from "../analyze/effects/deciding.ts";
import { analyzeCertainty } from "../analyze/grammar/certainty.ts";
import type { LeftRecursion } from "../analyze/grammar/left-recursion.ts";
import { analyzePrefixes } from "../analyze/grammar/prefixes.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { isOptional } from "../ir/build.ts";
import type { Program } from "../ir/nodes.ts";
import { nodesOf } from "../ir/program.ts";
import type { Settings } from "../options/options.ts";
import { blocksOf } from "../resolve/bodies.ts";
import type { ResolvedGrammar } from "../resolve/index.ts";
import { reportAmbiguousRecursion } from "./ambiguous-recursion.ts";
import { reportAwaitAsName } from "./await.ts";
import { reportDuplicateNames } from "./duplicates.ts";
import { reportGreedyRepetitions } from "./greedy.ts";
import { reportHiddenAlternatives } from "./hidden-alternatives.ts";
import { reportRuleFunctions, reportUnknownInternals } from "./internals.ts";
import { reportBadLabels } from "./labels.ts";
import { reportBadLevels } from "./levels.ts";
import { reportEmptyLoops } from "./loops.ts";
import { reportMissingReturns } from "./missing-returns.ts";
import { reportUnsupportedImports } from "./module-format.ts";
import { reportPlucksUnderActions } from "./plucks.ts";
import { reportEndlessRecursion } from "./recursion.ts";
import { reportBadReferences } from "./references.ts";
import { reportBadReplacements } from "./replacements.ts";
import { reportSwallowedSeparators } from "./separators.ts";
import { reportBadStartRules } from "./start-rules.ts";
import { reportBadState } from "./state.ts";
import { reportUndefinedNames } from "./undefined-names.ts";
import { reportUnknownTokenRules } from "./token-rules.ts";
import { reportConstantLookahead, reportUnreachableAlternatives } from "./unreachable.ts";
import { reportUnusedLabels, reportUnusedRules } from "./unused.ts";

/** What the front of the compiler gives. */
export interface ReadGrammar {
  settings: Settings;
  resolved: ResolvedGrammar;
  /** As written, before any rewrite. With errors it has gaps. */
  program: Program;
  leftRecursion: LeftRecursion;
  /** In no order, and with none silenced yet. */
  diagnostics: Diagnostic[];
}

/** The faults that the syntax tree shows. */
export function* checkNames(
  grammar: ResolvedGrammar,
  startNames: string[],
  settings: Settings,
): Iterable<Diagnostic> {
  for (const file of grammar.files) {
    // What is left of a broken rule is for tools. Faults found in it might only be the syntax error's doing.
    const whole = file.grammar.rules.filter(({ expression }) => expression.type !== "error");
    const rules = whole.map((rule) => grammar.rules.get(rule)!);
    yield* reportDuplicateNames(file);
    yield* reportBadReferences(file, grammar.names, rules);
    yield* reportBadReplacements(file, grammar.names, rules);
    const blocks = blocksOf(rules);
    yield* reportBadLabels(rules, blocks);
    yield* reportPlucksUnderActions(blocks);
  }
  yield* reportBadState(grammar);
  yield* reportAwaitAsName(grammar);
  yield* reportRuleFunctions(grammar);
  yield* reportBadStartRules(grammar, startNames);
  yield* reportUnsupportedImports(grammar, settings.format);
}

/** The faults that show once rules are linked and parameters filled in. */
export function* checkTermination(program: Program, recursion: LeftRecursion): Iterable<Diagnostic> {
  yield* reportEmptyLoops(program, recursion.nullable);
  yield* reportBadLevels(program, recursion);
  yield* reportEndlessRecursion(program, recursion);
}

/** What is allowed but probably not meant. Only for a grammar without errors, which would cause false alarms. */
export function* lint(read: ReadGrammar): Iterable<Diagnostic> {
  const { resolved: grammar, program, leftRecursion } = read;
  const canFail = failingActions(program.initializers);
  const leftRecursive = new Set(leftRecursion.groups.flat());
  const certainty = analyzeCertainty(canFail, leftRecursive);
  const prefixes = analyzePrefixes(certainty, canFail, leftRecursive);
  for (const node of nodesOf(program, "lookahead")) yield* reportConstantLookahead(node, certainty);
  for (const node of nodesOf(program, "choice")) {
    if (isOptional(node)) continue;
    yield* reportUnreachableAlternatives(node, certainty);
    yield* reportHiddenAlternatives(node, prefixes);
  }
  yield* reportGreedyRepetitions(read, prefixes, leftRecursive);
  yield* reportAmbiguousRecursion(leftRecursive);
  yield* reportSwallowedSeparators(read);
  yield* reportMissingReturns(read);
  yield* reportUndefinedNames(read);
  yield* reportUnusedRules(grammar, [...program.startRules.keys()]);
  yield* reportUnusedLabels(grammar);
  yield* reportUnknownInternals(grammar);
  yield* reportUnknownTokenRules(grammar, read.settings);
}
