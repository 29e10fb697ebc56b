// Effect analysis. Each code block is first summarized alone, by abstract interpretation (./interpreter.ts). Then the
// values that reach its labels are taken into account. In doubt, a block is effectful.
import type { Code, Label, Program } from "../../ir/nodes.ts";
import { allCode, nodesOf } from "../../ir/program.ts";
import { buildEnvironment, type Provided } from "../../resolve/environment.ts";
import { reversed } from "../../support/graph.ts";
import type { EffectSite } from "./calls.ts";
import { decides, failingActions, namesOnlyConstants, withTheirInputs } from "./deciding.ts";
import type { LabelPart } from "./heap.ts";
import { createWorld, type World } from "./interpreter.ts";
import { analyzeMutations, type IsPrivate, type Mutations, privateLabels } from "./mutations.ts";
import { analyzePositions, type Positions } from "./positions.ts";
import { summarize, type Summary } from "./summary.ts";
import { findTainted } from "./taint.ts";
import { hasTraps } from "./traps.ts";

/**
 * - `pure`: reads, and builds new values
 * - `mutating`: may change something that the parse built and a label leads to
 * - `effectful`: anything else
 */
export type Effect = "pure" | "mutating" | "effectful";

export interface Effects extends World, Pick<Mutations, "exposedRules" | "mutatorsOf"> {
  positions: Positions;
  of(code: Code): Effect;
  /** Where an effectful block has its effect. A block that is effectful only by what it is given has no such place. */
  causeOf(code: Code): EffectSite | undefined;
  /**
   * The blocks to leave out of a rematch, so that the rematch has no effects. Undefined if the match depends on
   * effects.
   */
  skippedOnRematch: Set<Code> | undefined;
  /**
   * The indexes at which code reads a part of a label. Undefined if code does anything but read items at fixed indexes.
   */
  itemsRead(part: LabelPart): Set<number> | undefined;
  /** Whether the block's result may depend on what effectful code has done. */
  readsState(code: Code): boolean;
  /** Whether the block can make its match fail. */
  canFail(code: Code): boolean;
  /** The block can be left out where its value is unused, because running it has no observable effect. */
  isDispensable(code: Code): boolean;
  givesPrimitive(code: Code): boolean;
}

/** What is known about the code blocks and their labels before any block is interpreted. */
interface CodeSurvey extends Pick<Effects, "positions" | "canFail"> {
  blocks: Code[];
  world: World;
  isPrivate: IsPrivate;
  /** Whether the label is passed to an instance of a rule with parameters. */
  isParameter(label: Label): boolean;
  readersOf(label: Label): Code[];
}

/** Takes the program before it is rewritten, as each label points at the expression that it was written on. */
export function analyzeEffects(program: Program, cache = false): Effects {
  const survey = surveyCode(program);
  const { blocks, world, positions, canFail, isPrivate } = survey;
  const { summaries, causes } = summarizeBlocks(survey);
  for (const code of findTainted(blocks, summaries)) summaries.delete(code);
  const { mutatesOnlyItsOwn, exposedRules, mutatorsOf } = analyzeMutations(blocks, summaries, isPrivate);

  const of = (code: Code): Effect =>
    !summaries.has(code) ? "effectful" : summaries.get(code)!.mutates.length > 0 ? "mutating" : "pure";
  return {
    ...world,
    positions,
    of,
    causeOf: (code) => causes.get(code),
    canFail,
    skippedOnRematch: findSkippedOnRematch(survey, summaries),
    itemsRead: (part) => findItemsRead(part, survey, summaries),
    readsState: (code) => summaries.get(code)?.readsState ?? true,
    isDispensable(code) {
      if (!mutatesOnlyItsOwn(code) || summaries.get(code)!.throws || canFail(code)) return false;
      // With the cache, a block runs once and its result is reused, so even a read of state shows when it ran.
      return !cache || (of(code) === "pure" && !summaries.get(code)!.readsState);
    },
    givesPrimitive: (code) => summaries.get(code)?.givesObject === false,
    exposedRules,
    mutatorsOf,
  };
}

function surveyCode(program: Program): CodeSurvey {
  const blocks = allCode(program);
  const environment = buildEnvironment(program.initializers, blocks);
  const parameters = new Set(nodesOf(program, "call").flatMap(({ labels }) => labels));
  return {
    blocks,
    world: createWorld(environment),
    positions: analyzePositions(environment),
    canFail: failingActions(program.initializers),
    isPrivate: privateLabels(program),
    isParameter: (label) => parameters.has(label),
    readersOf: reversed<Code | Label>(blocks, (code) => (code as Code).labels) as (label: Label) => Code[],
  };
}

/** Interprets each block alone. An effectful block gets no summary, and gets a cause if the interpreter found one. */
function summarizeBlocks({ blocks, world, positions, isPrivate, isParameter }: CodeSurvey): {
  summaries: Map<Code, Summary>;
  causes: Map<Code, EffectSite>;
} {
  const traps = hasTraps(world);
  const summaries = new Map<Code, Summary>();
  const causes = new Map<Code, EffectSite>();
  for (const code of positions.readsLeftoverSpan ? [] : blocks) {
    const summary = positions.moves(code.script) ? undefined : summarize(code, world, traps);
    if (summary && "node" in summary) causes.set(code, summary);
    if (!summary || "node" in summary) continue;
    if (summary.mutates.concat(summary.trusts).some(({ label }) => isParameter(label))) continue;
    // Value flow does not see a function or an outer object being stored into a label that other code reads later.
    const leaks = summary.inside.behaviour && summary.mutates.some(({ label }) => !isPrivate(label, code));
    if (!leaks) summaries.set(code, summary);
  }
  return { summaries, causes };
}

function findSkippedOnRematch(survey: CodeSurvey, summaries: Map<Code, Summary>): Set<Code> | undefined {
  const { blocks, world, isParameter, readersOf } = survey;
  if (summaries.size === blocks.length) return new Set();
  const seesFailures = ({ kind, name }: Provided): boolean =>
    kind === "global" && /^(eval$|peg\$)/.test(name);
  if (world.environment.provided.some(seesFailures)) return undefined;
  const deciders = blocks.filter((code) => decides(code, survey));
  const needed = withTheirInputs(
    deciders,
    blocks.flatMap(({ labels }) => labels),
    readersOf,
  );
  const canRepeat = (code: Code): boolean =>
    summaries.get(code)?.readsState === false &&
    namesOnlyConstants(code, world) &&
    !code.labels.some(isParameter);
  if (!needed.every(canRepeat)) return undefined;
  const skipped = new Set(blocks);
  for (const code of needed) skipped.delete(code);
  return skipped;
}

function findItemsRead(
  part: LabelPart,
  { readersOf, isParameter }: CodeSurvey,
  summaries: Map<Code, Summary>,
): Set<number> | undefined {
  const reads = readersOf(part.label).map((code) => summaries.get(code)?.itemsRead(part));
  if (reads.length === 0 || reads.includes(undefined) || isParameter(part.label)) return undefined;
  return new Set((reads as number[][]).flat());
}
