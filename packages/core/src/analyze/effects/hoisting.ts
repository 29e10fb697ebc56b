// Which parts of the per-parse initializer come out the same every time, and can be set up once.
import type { AnyNode } from "acorn";
import { ancestors } from "../../js/context.ts";
import { findNode, isFunction } from "../../js/estree.ts";
import type { Binding, Environment, Occurrence, Shared } from "../../resolve/environment.ts";
import type { Script } from "../../resolve/scripts.ts";
import { addTo, getOrCreate } from "../../support/collections.ts";
import { reachable } from "../../support/graph.ts";
import { isRequired } from "./constants.ts";
import type { World } from "./interpreter.ts";
import { isCalledAtOnce } from "./positions.ts";

export interface Hoisting {
  /** Whether a statement at the top level of a per-parse initializer is run only once. */
  isHoisted(script: Script, statement: AnyNode): boolean;
  /** Whether a code block refers to anything that is made anew for each parse. */
  isPerParse(script: Script): boolean;
}

/** Hoists constants, lookup tables, required modules, and functions that are only ever called. In doubt, a statement stays. */
export function analyzeHoisting({ environment, constancy }: World, isAllowed: boolean): Hoisting {
  const perParse = environment.shared.filter(
    ({ script }) => script.role === "initializer" && !script.declaresState,
  );
  const usesEval = environment.provided.some(({ name }) => name === "eval");
  const isTheSameEachTime = (variable: Shared): boolean => {
    const kind = constancy(variable);
    if (isRequired(variable, environment)) return true;
    if (kind !== "function") return kind === "primitive" || kind === "table";
    return (
      isFunction(variable.definition) &&
      variable.occurrences.every((use) => isCallOrDeclaration(use, variable.definition!))
    );
  };

  const candidates = new Map<Script, Map<AnyNode, Shared[]>>();
  for (const script of environment.scripts) {
    if (script.role !== "initializer" || script.declaresState || !isAllowed || usesEval) continue;
    let hasRunCode = false;
    for (const statement of script.program.body) {
      const variables = namesDeclaredBy(statement).map(
        (name) => name.type === "Identifier" && environment.bindingOf(script, name),
      );
      const isCandidate =
        variables.length > 0 &&
        variables.every((each) => each && each.kind === "shared" && isTheSameEachTime(each));
      // A module may depend on what earlier statements have set up.
      const loads = variables.some((each) => each && each.kind === "shared" && isRequired(each, environment));
      if (isCandidate && !(loads && hasRunCode))
        getOrCreate(candidates, script, () => new Map()).set(statement, variables as Shared[]);
      else hasRunCode ||= findNode(statement, ({ type }) => RUNS_CODE.has(type)) !== undefined;
    }
  }

  const movable = new Set([...candidates.values()].flatMap((statements) => [...statements.values()].flat()));
  const stays = reachable<Binding>(
    [
      ...perParse.filter((variable) => !movable.has(variable)),
      ...environment.provided.filter(({ kind }) => kind === "argument"),
      ...[...candidates].flatMap(([script, statements]) => readTooEarly(script, statements, environment)),
    ],
    ({ occurrences }) =>
      occurrences.flatMap(
        (use) => candidates.get(use.script)?.get(statementOf(use.script, use.identifier)) ?? [],
      ),
  );
  const tied = new Set([...stays].flatMap(({ occurrences }) => occurrences.map(({ script }) => script)));
  return {
    isHoisted: (script, statement) =>
      candidates
        .get(script)
        ?.get(statement)
        ?.every((variable) => !stays.has(variable)) ?? false,
    isPerParse: (script) => tied.has(script) || usesEval || !isAllowed,
  };
}

const RUNS_CODE = new Set(["AssignmentExpression", "CallExpression", "IfStatement", "NewExpression"]);

/** The variables that a statement before their own may read, and would then find without a value. */
function readTooEarly(
  script: Script,
  candidates: Map<AnyNode, Shared[]>,
  environment: Environment,
): Shared[] {
  const mentioned = new Map<AnyNode, Shared[]>();
  for (const { identifier } of script.scopes.references) {
    const binding = environment.bindingOf(script, identifier);
    if (binding?.kind === "shared") addTo(mentioned, statementOf(script, identifier), binding);
  }

  const reached = new Set<Shared>();
  const early: Shared[] = [];
  for (const statement of script.program.body) {
    if (statement.type === "FunctionDeclaration") continue;
    // A candidate runs no code. Any other statement may call the functions that it mentions.
    const declared = candidates.get(statement);
    if (declared) early.push(...declared.filter((variable) => reached.has(variable)));
    const pending = declared ? [] : [...(mentioned.get(statement) ?? [])];
    for (const variable of pending) {
      if (reached.has(variable) || variable.script !== script) continue;
      reached.add(variable);
      const home = variable.definition && statementOf(script, variable.definition);
      for (const next of (home && mentioned.get(home)) ?? []) pending.push(next);
    }
  }
  return early;
}

function namesDeclaredBy(statement: AnyNode): AnyNode[] {
  if (statement.type === "FunctionDeclaration") return [statement.id!];
  return statement.type === "VariableDeclaration" ? statement.declarations.map(({ id }) => id) : [];
}

function isCallOrDeclaration({ script, identifier }: Occurrence, definition: AnyNode): boolean {
  const parent = script.scopes.parentOf.get(identifier)!;
  const declares =
    parent === definition || (parent.type === "VariableDeclarator" && parent.init === definition);
  return declares || (parent.type === "CallExpression" && isCalledAtOnce(identifier, parent));
}

function statementOf(script: Script, inner: AnyNode): AnyNode {
  return ancestors(inner, script.scopes).at(-2) ?? inner;
}
