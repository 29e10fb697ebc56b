// Finds the lists that code only ever joins into a string.
import type { AnyNode, Identifier } from "acorn";
import type { Code, Label } from "../../ir/nodes.ts";
import { readsOwnArguments } from "../../js/context.ts";
import type { Edit } from "../../js/edits.ts";
import { isFunction, methodCall, stringValue } from "../../js/estree.ts";
import type { Scopes } from "../../js/scope.ts";
import { type Environment, findProvided } from "../../resolve/environment.ts";
import type { Script } from "../../resolve/scripts.ts";

/** The `x` of `x.join("")`. */
export function joinedName(node: AnyNode | undefined): Identifier | undefined {
  const call = methodCall(node, "join");
  if (!call || call.callee.optional || call.callee.object.type !== "Identifier") return undefined;
  return call.arguments.length === 1 && stringValue(call.arguments[0]) === ""
    ? call.callee.object
    : undefined;
}

/**
 * The edits that let `code` take the joined string for `label`. Undefined if the code does anything else with the list.
 */
export function editsForJoined(
  { script }: Code,
  { name }: Label,
  environment: Environment,
): Edit[] | undefined {
  const { scopes } = script;
  const references = scopes.free.get(name);
  if (!references || scopes.free.has("eval") || readsOwnArguments(scopes)) return undefined;
  const edits: Edit[] = [];
  for (const { identifier } of references) {
    const join = joinOf(identifier, scopes);
    if (join) edits.push({ start: join.start, end: join.end, text: name });
    else if (isJoinedByHelper(identifier, script, environment))
      edits.push({ start: identifier.start, end: identifier.end, text: `[${name}]` });
    else return undefined;
  }
  return edits;
}

/** The `list.join("")` that `list` stands in. */
function joinOf(list: Identifier, { parentOf }: Scopes): AnyNode | undefined {
  const call = parentOf.get(parentOf.get(list)!);
  return joinedName(call) === list ? call : undefined;
}

/** Whether `list` is passed to a function of an initializer that does nothing but join it. */
function isJoinedByHelper(list: Identifier, script: Script, environment: Environment): boolean {
  const call = script.scopes.parentOf.get(list)!;
  if (call.type !== "CallExpression" || call.callee.type !== "Identifier") return false;
  const helper = environment.bindingOf(script, call.callee);
  if (helper?.kind !== "shared" || !isFunction(helper.definition)) return false;
  const { scopes } = helper.script;
  const parameter = helper.definition.params[call.arguments.indexOf(list)];
  return (
    parameter?.type === "Identifier" &&
    call.arguments.every(({ type }) => type !== "SpreadElement") &&
    !scopes.free.has("arguments") &&
    !findProvided(environment, "global", "eval") &&
    scopes.variableOf.get(parameter)!.occurrences.every((use) => use === parameter || joinOf(use, scopes))
  );
}
