// How code blocks affect each other through outer state. Past the budget for backtracking, a branch that has failed is
// left out when it is tried again, which is right only if no code could tell.
//
// One thing is taken on trust. Where an action uses the result of an unseen call for a value that is read, the callee is
// a builder: its result is new, and only a match that itself depends on an unseen call can tell that it has run.
import type { Code, Program } from "../../ir/nodes.ts";
import { allExpressions, uses } from "../../ir/program.ts";
import { ancestors } from "../../js/context.ts";
import type { Script } from "../../resolve/scripts.ts";
import { reachable } from "../../support/graph.ts";
import type { Access } from "./accesses.ts";
import { analyzeChanges, overlapping, type Slot } from "./changes.ts";
import { decides } from "./deciding.ts";
import { type Feeders, findFeeders } from "./feeders.ts";
import type { Effects } from "./index.ts";
import { graphOfUnits, type Unit } from "./units.ts";
import { analyzeUnseenCode } from "./unseen.ts";

export interface SharedState {
  /** The blocks that may change what other code sees, each with the name of what it changes or calls. */
  writers: Map<Code, string>;
  /** The blocks that only add to a counter or a list, which flows into the result and decides nothing. */
  tallies: Map<Code, string>;
  /** What it takes to tell whether the input is accepted: the blocks that decide, and all that those depend on. */
  verdict: Feeders;
}

/** What the results of some blocks depend on. */
interface Dependencies extends Feeders {
  reads(slot: Slot): boolean;
  callsUnseen: boolean;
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
    const withWriters = new Set([...some, ...changing(reads).keys(), ...(readsUnseen ? commands : [])]);
    if (withWriters.size > some.length) return dependenciesOf([...withWriters], round + 1);
    const callsUnseen = accesses.some(unseen.isCall) || own.some((unit) => unseen.callers.has(unit));
    return { ...feeders, blocks: [...new Set([...some, ...feeders.blocks])], reads, callsUnseen };
  }

  /** The blocks that call unseen code for its effect, if any code could notice. */
  function findCommands(): Code[] {
    const isObserved = units.some(({ outer }) =>
      outer.some((access) => unseen.isUnseen(access.binding) && !access.isDiscarded),
    );
    const values = [...program.startRules.values()].map(({ body }) => body);
    const builders = new Set(feedersOf([...values, ...blocks.flatMap(({ labels }) => labels)]).blocks);
    const isCommand = (code: Code): boolean => unseen.commanders.has(unitOf(code)) || !builders.has(code);
    return isObserved ? callers.filter(isCommand) : [];
  }

  // With `eval`, or a span that other code left behind, syntax does not show what a block touches.
  if (effects.positions.readsLeftoverSpan)
    return {
      writers: new Map(effectful.map((code) => [code, "the parser's state"])),
      tallies: new Map(),
      verdict: everything(),
    };

  const deciders = blocks.filter((code) => decides(code, effects));
  const throwing = spread(({ throws, outer }) => throws || outer.some(endsParse));
  const verdict = dependenciesOf(
    blocks.filter((code) => decides(code, effects) || throwing.has(unitOf(code))),
  );
  const matchesUnseen = uses(program, "foreign") || dependenciesOf(deciders).callsUnseen;
  const writers = changing(
    (slot) => isOverwritten(slot) || verdict.reads(slot) || (matchesUnseen && unseen.isUnseen(slot.binding)),
  );
  for (const code of matchesUnseen ? callers : commands)
    if (!writers.has(code)) writers.set(code, unseen.callers.get(unitOf(code))!);
  const isEverRead = overlapping(units.flatMap(({ outer, setUp }) => [...outer.filter(isRead), ...setUp]));
  return {
    writers,
    verdict,
    tallies: new Map([...changing(isEverRead)].filter(([code]) => !writers.has(code))),
  };
}

/** False for `count++;` and `list.push(x);`. */
const isRead = ({ change, isDiscarded }: Access): boolean => !change || !isDiscarded;

const endsParse = ({ binding: { kind, name } }: Access): boolean =>
  kind === "helper" && (name === "error" || name === "expected");

/** In `{ id: ++count }`, the count can decide a match only if `id` is among the properties that deciding code reads. */
function goesToOtherProperty({ identifier }: Access, { scopes }: Script, properties: Set<string>): boolean {
  for (const node of ancestors(identifier, scopes))
    if (node.type === "Property" && !node.computed && node.key.type === "Identifier")
      return !properties.has(node.key.name) && properties.size > 0;
  return false;
}
