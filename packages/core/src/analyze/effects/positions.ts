// Which code needs the span of its match, and whether any can ask for it after the parse.
import type { AnyNode, Identifier } from "acorn";
import { ancestors } from "../../js/context.ts";
import { isFunction, propertyName } from "../../js/estree.ts";
import { POSITIONS } from "../../js/provided.ts";
import {
  type Environment,
  findProvided,
  type Occurrence,
  runsDuringMatch,
} from "../../resolve/environment.ts";
import type { Script } from "../../resolve/scripts.ts";
import { memoize } from "../../support/collections.ts";
import { METHODS } from "./standard-library.ts";

export interface Positions {
  /** Whether `peg$savedPos` and `peg$currPos` have to be set before the script runs. */
  reads(script: Script): boolean;
  /** Whether the script may change `peg$currPos`, or the input. */
  moves(script: Script): boolean;
  /** A function that reads the parser's state may outlive the parse, so that state cannot be used again. */
  escapes: boolean;
  /** Some code reads a span that other code left behind, so all code has to run just as written. */
  readsLeftoverSpan: boolean;
  /** Code assigns to `input` while rules are being matched. */
  replacesInput: boolean;
}

/** Follows each helper to the functions that call it, and those to their callers. In doubt, a function escapes. */
export function analyzePositions(environment: Environment): Positions {
  const readers = new Set<Script>();
  /** Expressions and declarations whose value is a function that reads positions. */
  const pending: [Script, AnyNode][] = [];
  const seen = memoize((_script: Script) => new Set<AnyNode>());
  const usesEval = findProvided(environment, "global", "eval") !== undefined;
  const replacesInput = findProvided(environment, "argument", "input")?.writes.some(runsDuringMatch) ?? false;
  let escapes = usesEval || replacesInput;

  function runsAt(script: Script, node: AnyNode): void {
    const owner = ancestors(node, script.scopes).find(
      (each) => isFunction(each) || each.type === "PropertyDefinition",
    );
    if (!owner) readers.add(script);
    else if (!seen(script).has(owner)) pending.push([script, owner]);
    if (owner) seen(script).add(owner);
  }

  const followed = new Set<unknown>();
  function storedIn(script: Script, name: Identifier): void {
    const shared = environment.bindingOf(script, name);
    const local = script.scopes.variableOf.get(name);
    if (followed.has(shared ?? local)) return;
    followed.add(shared ?? local);
    const uses: Occurrence[] =
      shared?.occurrences ?? local!.occurrences.map((identifier) => ({ script, identifier }));
    for (const use of uses) if (use.identifier !== name) pending.push([use.script, use.identifier]);
  }

  for (const { kind, name, occurrences } of environment.provided) {
    for (const { script, identifier } of occurrences) {
      if (POSITIONS.has(name)) runsAt(script, identifier);
      else if (kind === "helper" || name === "peg$computeLocation") pending.push([script, identifier]);
    }
  }
  for (const [script, node] of pending) {
    const parent = script.scopes.parentOf.get(node)!;
    if (isFunction(node) && node.id) storedIn(script, node.id);
    if (isFunction(node) && (node.async || node.generator)) escapes = true;
    else if (isCalledAtOnce(node, parent)) runsAt(script, parent);
    else if (parent.type === "VariableDeclarator" && parent.id.type === "Identifier")
      storedIn(script, parent.id);
    else if (node.type !== "FunctionDeclaration") escapes = true;
  }

  const isMoved =
    replacesInput || (findProvided(environment, "internal", "peg$currPos")?.writes.length ?? 0) > 0;
  const reads = (script: Script): boolean => escapes || readers.has(script);
  return {
    reads,
    moves: (script) => isMoved && reads(script),
    escapes,
    readsLeftoverSpan: usesEval || [...readers].some(({ role }) => role === "bound"),
    replacesInput,
  };
}

/** Whether `node` is called right there: directly, or as the callback of a standard method such as `map`. */
export function isCalledAtOnce(node: AnyNode, parent: AnyNode): boolean {
  if (parent.type !== "CallExpression" && parent.type !== "NewExpression") return false;
  if (parent.callee === node) return true;
  if (parent.callee.type !== "MemberExpression") return false;
  const method = METHODS.get(propertyName(parent.callee) ?? "");
  // The second argument of `reduce` is a value.
  return method?.callsBack === true && (method.gives !== "accumulator" || parent.arguments[0] === node);
}
