// What kind of value a variable of an initializer holds.
import type { AnyNode } from "acorn";
import { isFunction, propertyName } from "../../code/estree.ts";
import type { Environment, Occurrence, Shared } from "./environment.ts";

/**
 * - `primitive`
 * - `table`: a collection of primitives, or a regular expression without state, that is only ever looked into
 * - `collection`: an array, map, set or regular expression, so its methods are the standard ones
 * - `function`: a function or a class
 * - `unknown`
 */
export type Constancy = "primitive" | "table" | "collection" | "function" | "unknown";

const LOOKUPS = new Set(["get", "has", "hasOwnProperty", "includes", "indexOf", "test", "exec"]);
const TAKES_PATTERN = new Set(["match", "replace", "replaceAll", "search", "split"]);

export function constancyOf(variable: Shared, environment: Environment): Constancy {
  const { definition: node, script, occurrences } = variable;
  if (!node) return "unknown";
  if (isFunction(node) || node.type === "ClassDeclaration" || node.type === "ClassExpression")
    return "function";
  if (isPrimitive(node)) return "primitive";

  const isCollection =
    node.type === "NewExpression" &&
    node.callee.type === "Identifier" &&
    /^(Map|Set)$/.test(node.callee.name) &&
    environment.bindingOf(script, node.callee)?.kind === "global";
  const flags = node.type === "Literal" ? node.regex?.flags : undefined;
  const isPlain = isCollection
    ? node.arguments.every((list) =>
        holdsOnly(
          list,
          (item) =>
            isPrimitive(item) || (isPair(item) && (node.callee as AnyNode & { name: string }).name === "Map"),
        ),
      )
    : flags !== undefined || holdsOnly(node, isPrimitive);
  const isStateful = flags !== undefined && /[gy]/.test(flags);
  const isLookup = (use: Occurrence): boolean =>
    onlyLooksInto(use, node, isStateful) || (flags?.includes("y") === false && isPattern(use));
  if (isPlain && occurrences.every(isLookup)) return "table";
  return isCollection || node.type === "ArrayExpression" || flags === "" ? "collection" : "unknown";
}

function isPrimitive(node: AnyNode): boolean {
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

function isPair(node: AnyNode): boolean {
  return holdsOnly(node, isPrimitive);
}

function holdsOnly(node: AnyNode, test: (item: AnyNode) => boolean): boolean {
  if (node.type === "ArrayExpression") return node.elements.every((item) => !item || test(item));
  if (node.type !== "ObjectExpression") return false;
  return node.properties.every((each) => each.type === "Property" && !each.computed && test(each.value));
}

function onlyLooksInto(
  { script, identifier }: Occurrence,
  definition: AnyNode,
  isStateful: boolean,
): boolean {
  const { parentOf } = script.scopes;
  const parent = parentOf.get(identifier)!;
  if (parent.type === "VariableDeclarator") {
    return (
      parent.init === definition && parentOf.get(parentOf.get(parent)!)?.type !== "ExportNamedDeclaration"
    );
  }
  if (parent.type === "BinaryExpression") return parent.operator === "in";
  if (parent.type !== "MemberExpression" || parent.object !== identifier || isStateful) return false;

  const user = parentOf.get(parent)!;
  switch (user.type) {
    case "CallExpression":
      return user.callee !== parent || LOOKUPS.has(propertyName(parent.property, parent.computed) ?? "");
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

/** `text.replace(PATTERN, …)` leaves no state in a pattern that is not sticky. */
function isPattern({ script, identifier }: Occurrence): boolean {
  const user = script.scopes.parentOf.get(identifier)!;
  if (
    user.type !== "CallExpression" ||
    user.arguments[0] !== identifier ||
    user.callee.type !== "MemberExpression"
  )
    return false;
  return TAKES_PATTERN.has(propertyName(user.callee.property, user.callee.computed) ?? "");
}
