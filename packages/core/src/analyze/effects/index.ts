// Effect analysis. Each code block is first summarized alone, by abstract interpretation (./interpreter.ts). Then the
// values that reach its labels are taken into account. In doubt, a block is effectful.
import type { Code, Expression, Label, Program, Rule } from "../../ir/nodes.ts";
import { allCode, nodesOf } from "../../ir/program.ts";
import { freeLabels } from "../../ir/walk.ts";
import { buildEnvironment, type Provided } from "../../resolve/environment.ts";
import { reachable, reversed } from "../../support/graph.ts";
import type { EffectSite } from "./calls.ts";
import { decides, failingActions, namesOnlyConstants, withTheirInputs } from "./deciding.ts";
import { lastReaders } from "./feeders.ts";
import type { LabelPart } from "./heap.ts";
import { createWorld, type World } from "./interpreter.ts";
import { analyzePositions, type Positions } from "./positions.ts";
import { summarize, type Summary, type Taint } from "./summary.ts";
import { hasTraps } from "./traps.ts";
import { type Part, traceValues, type ValueFlow } from "./value-flow.ts";

/**
 * - `pure`: reads, and builds new values
 * - `mutating`: may change something that the parse built and a label leads to
 * - `effectful`: anything else
 */
export type Effect = "pure" | "mutating" | "effectful";

export interface Effects extends World {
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
  /** The rules that may give an object which code changes later. */
  exposedRules: Set<Rule>;
  /** The mutating blocks that may change a value given by one of `rules`. */
  mutatorsOf(rules: Set<Rule>): Set<Code>;
}

/** Takes the program before it is rewritten, as each label points at the expression that it was written on. */
export function analyzeEffects(program: Program, cache = false): Effects {
  const blocks = allCode(program);
  const environment = buildEnvironment(program.initializers, blocks);
  const world = createWorld(environment);
  const positions = analyzePositions(environment);
  const canFail = failingActions(program.initializers);
  const traps = hasTraps(world);
  const isPrivate = privateLabels(program);
  const isParameter = new Set(nodesOf(program, "call").flatMap(({ labels }) => labels));

  const summaries = new Map<Code, Summary>();
  const causes = new Map<Code, EffectSite>();
  for (const code of positions.readsLeftoverSpan ? [] : blocks) {
    const summary = positions.moves(code.script) ? undefined : summarize(code, world, traps);
    if (summary && "node" in summary) causes.set(code, summary);
    if (!summary || "node" in summary) continue;
    if (summary.mutates.concat(summary.trusts).some(({ label }) => isParameter.has(label))) continue;
    // Value flow does not see a function or an outer object being stored into a label that other code reads later.
    const leaks = summary.inside.behaviour && summary.mutates.some(({ label }) => !isPrivate(label, code));
    if (!leaks) summaries.set(code, summary);
  }
  for (const code of findTainted(blocks, summaries)) summaries.delete(code);

  const flow = traceValues((code) => summaries.get(code));
  const mutatesOnlyItsOwn = (code: Code): boolean =>
    summaries.get(code)?.mutates.every(({ label }) => isPrivate(label, code)) ?? false;
  const changedBy = (code: Code): Part[] =>
    (mutatesOnlyItsOwn(code) ? summaries.get(code)!.mutates : everythingIn(code)).map(flow.ofLabel);
  const changed = reachable(blocks.flatMap(changedBy), flow.sources);
  const users = reversed(changed, flow.sources);
  const leadingTo = (test: (node: Expression) => boolean): Set<Part> =>
    reachable(
      [...changed].filter(({ node }) => test(node)),
      users,
    );
  const objects = leadingTo((node) => makesObject(node, summaries));
  const of = (code: Code): Effect =>
    !summaries.has(code) ? "effectful" : summaries.get(code)!.mutates.length > 0 ? "mutating" : "pure";

  const readers = reversed<Code | Label>(blocks, (code) => (code as Code).labels) as (label: Label) => Code[];
  const readsState = (code: Code): boolean => summaries.get(code)?.readsState ?? true;

  function findSkippedOnRematch(): Set<Code> | undefined {
    if (summaries.size === blocks.length) return new Set();
    const seesFailures = ({ kind, name }: Provided): boolean =>
      kind === "global" && /^(eval$|peg\$)/.test(name);
    if (environment.provided.some(seesFailures)) return undefined;
    const deciders = blocks.filter((code) => decides(code, { canFail, positions }));
    const needed = withTheirInputs(
      deciders,
      blocks.flatMap(({ labels }) => labels),
      readers,
    );
    const canRepeat = (code: Code): boolean =>
      !readsState(code) &&
      namesOnlyConstants(code, world) &&
      !code.labels.some((label) => isParameter.has(label));
    if (!needed.every(canRepeat)) return undefined;
    const skipped = new Set(blocks);
    for (const code of needed) skipped.delete(code);
    return skipped;
  }

  return {
    ...world,
    positions,
    of,
    causeOf: (code) => causes.get(code),
    canFail,
    skippedOnRematch: findSkippedOnRematch(),
    itemsRead(part) {
      const reads = readers(part.label).map((code) => summaries.get(code)?.itemsRead(part));
      return reads.length === 0 || reads.includes(undefined) || isParameter.has(part.label)
        ? undefined
        : new Set((reads as number[][]).flat());
    },
    readsState,
    isDispensable(code) {
      if (!mutatesOnlyItsOwn(code) || summaries.get(code)!.throws || canFail(code)) return false;
      // With the cache, a block runs once and its result is reused, so even a read of state shows when it ran.
      return !cache || (of(code) === "pure" && !summaries.get(code)!.readsState);
    },
    givesPrimitive: (code) => summaries.get(code)?.givesObject === false,
    exposedRules: new Set([...objects].flatMap(({ node }) => (node.kind === "call" ? node.rule : []))),
    mutatorsOf(rules) {
      const written = new Set([...rules].map((rule) => rule.original ?? rule));
      const parts = leadingTo((node) => node.kind === "call" && written.has(node.rule));
      return new Set(
        blocks.filter((code) => of(code) === "mutating" && changedBy(code).some((part) => parts.has(part))),
      );
    },
  };
}

function everythingIn({ labels }: Code): LabelPart[] {
  return labels.map((label) => ({ label, depth: 2 }));
}

function makesObject(node: Expression, summaries: Map<Code, Summary>): boolean {
  if (node.kind === "action") return summaries.get(node.code)?.givesObject ?? true;
  return (
    node.kind === "repeat" ||
    node.kind === "foreign" ||
    (node.kind === "sequence" && typeof node.pick !== "number")
  );
}

/** The labels that an action is the last to see: those of its own sequence. */
function privateLabels(program: Program): (label: Label, code: Code) => boolean {
  const lastReader = lastReaders(program);
  // A value that was made from the labels around it may hold one of theirs.
  return (label, code) => lastReader.get(label) === code && freeLabels([label.expression]).length === 0;
}

/**
 * Taint analysis: finds the blocks that are effectful because of what their labels may hold. They change what may be
 * an outer object, or call a method of what may not be plain data.
 */
function findTainted(blocks: Code[], summaries: Map<Code, Summary>): Code[] {
  const flow: ValueFlow = traceValues((code) => summaries.get(code));
  const reliedOn = (code: Code, ...kinds: ("mutates" | "trusts")[]): Part[] =>
    kinds.flatMap((kind) => summaries.get(code)?.[kind] ?? []).map(flow.ofLabel);
  // An action that is given such a value may return anything, so its result counts as coming from that value.
  const sources =
    (...kinds: ("mutates" | "trusts")[]) =>
    (part: Part): Part[] =>
      part.node.kind === "action"
        ? [...flow.sources(part), ...reliedOn(part.node.code, ...kinds)]
        : flow.sources(part);
  const parts = reachable(
    blocks.flatMap((code) => reliedOn(code, "mutates", "trusts")),
    sources("mutates", "trusts"),
  );
  const handedToEffects = new Set(
    blocks
      .filter((code) => !summaries.has(code))
      .flatMap(({ labels }) => labels.map(({ expression }) => expression)),
  );

  function isOrigin({ node, depth }: Part, kind: keyof Taint): boolean {
    if (node.kind === "foreign" || handedToEffects.has(node)) return true;
    if (node.kind !== "action") return false;
    const summary = summaries.get(node.code);
    return !summary || (depth === 0 && !summary.givesLabel ? summary.atTop : summary.inside)[kind];
  }

  const origins = [...parts].filter((part) => isOrigin(part, "behaviour"));
  // Every outer object also counts as having behaviour. So if no value has behaviour, none is outer either.
  if (origins.length === 0) return [];
  const withBehaviour = reachable(origins, reversed(parts, sources("mutates", "trusts")));
  const runsUnknownCode = (code: Code): boolean =>
    reliedOn(code, "trusts").some((part) => withBehaviour.has(part));
  const outer = reachable(
    [...parts].filter(
      (part) => isOrigin(part, "outer") || (part.node.kind === "action" && runsUnknownCode(part.node.code)),
    ),
    reversed(parts, sources("mutates")),
  );
  return blocks.filter(
    (code) => runsUnknownCode(code) || reliedOn(code, "mutates").some((part) => outer.has(part)),
  );
}
