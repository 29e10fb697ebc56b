// How code blocks affect each other through outer state. Past the budget for backtracking, a branch that has failed is
// left out when it is tried again, which is right only if no code could tell.
//
// One thing is taken on trust. Where an action uses the result of an unseen call for a value that is read, the callee is
// a builder: its result is new, and only deciding code that asks unseen code, or looks into the callee's object, can tell
// that it has run.
import { isEmptyMatch } from "../../ir/kinds.ts";
import type { Code, Program } from "../../ir/nodes.ts";
import { allExpressions, nodesOf, uses } from "../../ir/program.ts";
import type { Script } from "../../resolve/scripts.ts";
import { reachable } from "../../support/graph.ts";
import type { Access } from "./accesses.ts";
import { analyzeChanges, keyOf, overlapping, type Slot } from "./changes.ts";
import { decides } from "./deciding.ts";
import { type Feeders, findFeeders } from "./feeders.ts";
import type { Effects } from "./index.ts";
import { FUNCTIONS } from "./standard-library.ts";
import { graphOfUnits, type Unit } from "./units.ts";
import { analyzeUnseenCode } from "./unseen.ts";

export interface SharedState {
  /** The blocks that may change what other code sees, each with the name of what it changes or calls. */
  writers: Map<Code, string>;
  /** The blocks that only add to a counter or a list, which flows into the result and decides nothing. */
  tallies: Map<Code, string>;
  /** What it takes to tell whether the input is accepted: the blocks that decide, and all that those depend on. */
  verdict: Dependencies;
  /** The same where only `error()` and `expected()` count as ways to end a parse, and not other exceptions. */
  syntax(): Dependencies;
  /** The same for the code that decides what matches, and no other. */
  match: Dependencies;
  /** The blocks that may change a value which they were given. */
  mutators: Set<Code>;
}

/** What the results of some blocks depend on. */
export interface Dependencies extends Feeders {
  reads(slot: Slot): boolean;
  callsUnseen: boolean;
  readsInput: boolean;
  /** The blocks whose unseen calls may change what these see, though they look like builders. */
  changers: Code[];
}

/** How long a chain of variables, each computed from the next, is followed before all state is taken to be on it. */
const MAX_ROUNDS = 8;

export function analyzeSharedState(program: Program, effects: Effects): SharedState {
  const graph = graphOfUnits(program, effects.environment);
  const { blocks, units, unitOf, helpersOf, spread } = graph;
  const unseen = analyzeUnseenCode(graph, effects);
  const { changing, isOverwritten } = analyzeChanges(graph, unseen, effects);
  const feedersOf = findFeeders(program);
  const effectful = blocks.filter((code) => effects.of(code) === "effectful");
  const callers = effectful.filter((code) => unseen.callers.has(unitOf(code)));
  const commands = findCommands();
  const everything = (): Dependencies => ({
    blocks,
    expressions: allExpressions(program),
    reads: () => true,
    callsUnseen: true,
    readsInput: true,
    changers: callers,
  });
  const unitsOf = (some: Code[]): Unit[] => [...reachable(some.map(unitOf), helpersOf)];

  function dependenciesOf(some: Code[], round = 0): Dependencies {
    if (round === MAX_ROUNDS) return everything();
    const own = unitsOf(some);
    const properties = new Set(own.flatMap(({ propertiesRead }) => propertiesRead));
    const feeders = feedersOf(some.flatMap(({ labels }) => labels));
    const feeding = unitsOf(feeders.blocks);
    const accesses = [
      ...own.flatMap(({ outer }) => outer),
      ...feeding.flatMap(({ outer, script }) =>
        outer.filter((access) => !goesToOtherProperty(access, script, properties)),
      ),
    ];
    const reads = overlapping([
      ...accesses.filter(isRead),
      ...[...own, ...feeding].flatMap(({ setUp }) => setUp),
    ]);
    const readsUnseen = accesses.some(({ binding }) => unseen.isUnseen(binding));
    const changers = unseenChangers(own);
    const withWriters = new Set([
      ...some,
      ...changing(reads).keys(),
      ...changers,
      ...(readsUnseen ? commands : []),
    ]);
    if (withWriters.size > some.length) return dependenciesOf([...withWriters], round + 1);
    const callsUnseen = accesses.some(unseen.isCall) || own.some((unit) => unseen.callers.has(unit));
    const readsInput = [...own, ...feeding].some(({ outer, setUp }) => [...outer, ...setUp].some(isInput));
    return {
      ...feeders,
      blocks: [...new Set([...some, ...feeders.blocks])],
      reads,
      callsUnseen,
      readsInput,
      changers,
    };
  }

  /** `env.declare(name)` may change `env.names`, and any unseen call may change the answer of `isStrict()`. */
  function unseenChangers(readers: Unit[]): Code[] {
    if (readers.some((unit) => unseen.askers.has(unit))) return callers;
    const isLookedInto = overlapping(readers.flatMap(({ outer }) => outer.filter(unseen.looksInto)));
    const calling = spread(({ outer }) =>
      outer.some(
        (access) =>
          unseen.isCall(access) &&
          access.names.length > 0 &&
          isLookedInto({ ...access, names: access.names.slice(0, -1) }),
      ),
    );
    return callers.filter((code) => calling.has(unitOf(code)));
  }

  /** The blocks that call unseen code for its effect, if any code could notice. */
  function findCommands(): Code[] {
    const isObserved = units.some(({ outer }) =>
      outer.some((access) => unseen.isUnseen(access.binding) && !access.isDiscarded),
    );
    const values = [...program.startRules.values()].map(({ body }) => body);
    const builders = new Set(feedersOf([...values, ...blocks.flatMap(({ labels }) => labels)]).blocks);
    // An action on `""` marks a place in the grammar, and has no text to build anything from.
    const markers = new Set(
      nodesOf(program, "action").flatMap(({ expression, code }) => (isEmptyMatch(expression) ? code : [])),
    );
    const isCommand = (code: Code): boolean =>
      unseen.commanders.has(unitOf(code)) || !builders.has(code) || markers.has(code);
    return isObserved ? callers.filter(isCommand) : [];
  }

  // With `eval`, or a span that other code left behind, syntax does not show what a block touches.
  if (effects.positions.readsLeftoverSpan)
    return {
      writers: new Map(effectful.map((code) => [code, "the parser's state"])),
      tallies: new Map(),
      verdict: everything(),
      syntax: everything,
      match: everything(),
      mutators: new Set(),
    };

  const deciders = blocks.filter((code) => decides(code, effects));
  function decidersAnd(endsParse: (unit: Unit) => boolean): Dependencies {
    const ending = spread(endsParse);
    return dependenciesOf(blocks.filter((code) => decides(code, effects) || ending.has(unitOf(code))));
  }
  const verdict = decidersAnd(
    ({ throws, outer }) => throws || outer.some(raisesError) || outer.some(mayThrow),
  );
  const match = dependenciesOf(deciders);
  const matchesUnseen = uses(program, "foreign") || match.callsUnseen;
  const writers = changing(
    (slot) => isOverwritten(slot) || verdict.reads(slot) || (matchesUnseen && unseen.isUnseen(slot.binding)),
  );
  for (const code of matchesUnseen ? callers : [...commands, ...verdict.changers])
    if (!writers.has(code)) writers.set(code, unseen.callers.get(unitOf(code))!);
  const changingAliases = spread(({ changesAlias }) => changesAlias);
  const isEverRead = overlapping(units.flatMap(({ outer, setUp }) => [...outer.filter(isRead), ...setUp]));
  const asking = callers
    .filter((code) => unseen.askers.has(unitOf(code)))
    .map((code) => [code, unseen.askers.get(unitOf(code))!] as const);
  return {
    writers,
    verdict,
    syntax: () => decidersAnd(({ outer }) => outer.some(raisesError)),
    match,
    mutators: new Set(
      blocks.filter((code) => effects.of(code) !== "pure" && changingAliases.has(unitOf(code))),
    ),
    tallies: new Map([...changing(isEverRead), ...asking].filter(([code]) => !writers.has(code))),
  };
}

/** False for `count++;` and `list.push(x);`. */
const isRead = ({ change, isDiscarded }: Access): boolean => !change || !isDiscarded;

const isInput = ({ binding }: Access): boolean => binding.name === "input";

const raisesError = ({ binding: { kind, name } }: Access): boolean =>
  kind === "helper" && (name === "error" || name === "expected");

/** A standard function that throws on purpose, such as `RegExp`. */
const mayThrow = ({ binding: { kind, name }, names: [member] }: Access): boolean =>
  kind === "global" && FUNCTIONS.get(member ? `${name}.${member}` : name)?.throws === true;

/** In `{ id: ++count }`, the count can decide a match only if `id` is among the properties that deciding code reads. */
function goesToOtherProperty(access: Access, script: Script, properties: Set<string>): boolean {
  const key = keyOf(access, script);
  return key !== undefined && !properties.has(key) && properties.size > 0;
}
