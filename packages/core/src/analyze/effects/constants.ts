// What kind of value a variable of an initializer holds.
import type { AnyNode, Property } from "acorn";
import {
  findNode,
  type FunctionNode,
  isClass,
  isFunction,
  methodCall,
  propertyName,
} from "../../js/estree.ts";
import type { Environment, Occurrence, Shared } from "../../resolve/environment.ts";
import type { Script } from "../../resolve/scripts.ts";

/**
 * - `primitive`
 * - `table`: a collection of primitives, or a regular expression without state, that is only ever looked into
 * - `collection`: an array, map, set or regular expression, so its methods are the standard ones
 * - `namespace`: an object literal of functions and primitives, which are only ever read or called
 * - `function`: a function or a class
 * - `unknown`
 */
export type Constancy = "primitive" | "table" | "collection" | "namespace" | "function" | "unknown";

const LOOKUPS = new Set(["get", "has", "hasOwnProperty", "includes", "indexOf", "test", "exec"]);
const TAKES_PATTERN = new Set(["match", "replace", "replaceAll", "search", "split"]);

export function constancyOf(variable: Shared, environment: Environment): Constancy {
  const { definition: node, script, occurrences } = variable;
  if (!node) return "unknown";
  if (isFunction(node) || isClass(node)) return "function";
  if (isPrimitive(node)) return "primitive";

  const isGlobal = (name: AnyNode, pattern: RegExp): boolean =>
    name.type === "Identifier" &&
    pattern.test(name.name) &&
    environment.bindingOf(script, name)?.kind === "global";
  const { isCollection, isPlain, flags } = shapeOf(node, isGlobal);
  const isStateful = flags !== undefined && /[gy]/.test(flags);
  const isLookup = (use: Occurrence): boolean =>
    (!isStateful && onlyLooksInto(use, (method) => LOOKUPS.has(method))) ||
    isDefinition(use, node) ||
    (flags?.includes("y") === false && isPattern(use));
  if (isPlain && occurrences.every(isLookup)) return "table";
  if (isCollection) return "collection";

  const isMember = (item: AnyNode): boolean => {
    const named = functionAt(item, script, environment);
    return named ? !findNode(named.node, isSelf) : isPrimitive(item);
  };
  const isNamespace =
    node.type === "ObjectExpression" &&
    holdsOnly(node, isMember) &&
    occurrences.every((use) => isDefinition(use, node) || onlyLooksInto(use, () => true));
  return isNamespace ? "namespace" : "unknown";
}

/** Whether the variable is declared as a pattern that may be global or sticky. */
export function isStatefulPattern({ definition: node }: Shared): boolean {
  if (node?.type === "Literal") return /[gy]/.test(node.regex?.flags ?? "");
  const [, flags] = node?.type === "NewExpression" || node?.type === "CallExpression" ? node.arguments : [];
  return flags !== undefined && isString(flags) && /^[a-z]*[gy][a-z]*$/.test(flags.value);
}

/** Whether the variable is declared as `const name = require("module")`, which gives the same value each time. */
export function isRequired({ definition: node, script }: Shared, environment: Environment): boolean {
  if (node?.type !== "CallExpression" || node.callee.type !== "Identifier") return false;
  const callee = environment.bindingOf(script, node.callee);
  return callee?.kind === "global" && callee.name === "require" && node.arguments.every(isString);
}

export interface PlacedFunction {
  node: FunctionNode;
  script: Script;
}

/** The functions of a namespace that go by `name`, or all of them if the name is not known. */
export function functionsIn(
  { definition, script }: Shared,
  name: string | undefined,
  environment: Environment,
): PlacedFunction[] {
  const { properties } = definition as AnyNode & { properties: Property[] };
  return properties
    .filter((each) => name === undefined || propertyName(each) === name)
    .flatMap(({ value }) => functionAt(value, script, environment) ?? []);
}

/** The function that `node` is, or names. */
function functionAt(node: AnyNode, script: Script, environment: Environment): PlacedFunction | undefined {
  if (isFunction(node)) return { node, script };
  const binding = node.type === "Identifier" ? environment.bindingOf(script, node) : undefined;
  return binding?.kind === "shared" && isFunction(binding.definition)
    ? { node: binding.definition, script: binding.script }
    : undefined;
}

interface Shape {
  isCollection?: boolean;
  /** The value holds nothing but primitives. */
  isPlain?: boolean;
  /** The flags, if the value is a regular expression. */
  flags?: string;
}

function shapeOf(node: AnyNode, isGlobal: (name: AnyNode, pattern: RegExp) => boolean): Shape {
  const pattern = (flags: string): Shape => ({ isCollection: flags === "", isPlain: true, flags });
  if (node.type === "Literal" && node.regex) return pattern(node.regex.flags);
  if (node.type !== "NewExpression" && node.type !== "CallExpression")
    return { isCollection: node.type === "ArrayExpression", isPlain: holdsOnly(node, isPrimitive) };

  const { callee, arguments: args } = node;
  if (isGlobal(callee, /^(Map|Set)$/)) {
    const isItem = isGlobal(callee, /Map/) ? isPair : isPrimitive;
    const isList = (list: AnyNode): boolean => holdsOnly(list, isItem) || isSplitString(list);
    return { isCollection: true, isPlain: args.every(isList) };
  }
  if (isGlobal(callee, /^RegExp$/) && args.every(isString)) return pattern(args[1]?.value ?? "");
  if (isSplitString(node)) return { isCollection: true, isPlain: true };
  const freezes =
    callee.type === "MemberExpression" &&
    isGlobal(callee.object, /^Object$/) &&
    propertyName(callee) === "freeze";
  return freezes && args[0] ? shapeOf(args[0], isGlobal) : {};
}

function isString(node: AnyNode): node is AnyNode & { type: "Literal"; value: string } {
  return node.type === "Literal" && typeof node.value === "string";
}

/** Whether the node is a list of words written as `"if else".split(" ")`. */
function isSplitString(node: AnyNode): boolean {
  const call = methodCall(node, "split");
  if (!call) return false;
  return isPrimitive(call.callee.object) && call.arguments.every(({ type }) => type === "Literal");
}

const isSelf = ({ type }: AnyNode): boolean => type === "ThisExpression" || type === "Super";

export function isPrimitive(node: AnyNode): boolean {
  switch (node.type) {
    case "Literal":
      return !node.regex;
    case "TemplateLiteral":
      return node.expressions.every(isPrimitive);
    case "UnaryExpression":
      return isPrimitive(node.argument);
    case "BinaryExpression":
      return isPrimitive(node.left) && isPrimitive(node.right);
    default:
      return false;
  }
}

const isPair = (node: AnyNode): boolean => holdsOnly(node, isPrimitive);

function holdsOnly(node: AnyNode, test: (item: AnyNode) => boolean): boolean {
  if (node.type === "ArrayExpression") return node.elements.every((item) => !item || test(item));
  if (node.type !== "ObjectExpression") return false;
  return node.properties.every(
    (each) => each.type === "Property" && each.kind === "init" && !each.computed && test(each.value),
  );
}

function isDefinition({ script, identifier }: Occurrence, definition: AnyNode): boolean {
  const { parentOf } = script.scopes;
  const parent = parentOf.get(identifier)!;
  return (
    parent.type === "VariableDeclarator" &&
    parent.init === definition &&
    parentOf.get(parentOf.get(parent)!)?.type !== "ExportNamedDeclaration"
  );
}

function onlyLooksInto({ script, identifier }: Occurrence, mayCall: (method: string) => boolean): boolean {
  const { parentOf } = script.scopes;
  const parent = parentOf.get(identifier)!;
  if (parent.type === "BinaryExpression") return parent.operator === "in";
  if (parent.type !== "MemberExpression" || parent.object !== identifier) return false;

  const user = parentOf.get(parent)!;
  switch (user.type) {
    case "CallExpression":
      return user.callee !== parent || mayCall(propertyName(parent) ?? "");
    case "AssignmentExpression":
    case "AssignmentPattern":
    case "ForInStatement":
    case "ForOfStatement":
      return user.left !== parent;
    case "UnaryExpression":
      return user.operator !== "delete";
    case "Property":
      return parentOf.get(user)!.type !== "ObjectPattern";
    default:
      return !/^(UpdateExpression|ArrayPattern|RestElement|ChainExpression|TaggedTemplateExpression)$/.test(
        user.type,
      );
  }
}

/** Whether the use is as in `text.replace(PATTERN, …)`, which leaves no state in a pattern that is not sticky. */
function isPattern({ script, identifier }: Occurrence): boolean {
  const user = script.scopes.parentOf.get(identifier)!;
  if (user.type !== "CallExpression" || user.arguments[0] !== identifier) return false;
  return user.callee.type === "MemberExpression" && TAKES_PATTERN.has(propertyName(user.callee) ?? "");
}
