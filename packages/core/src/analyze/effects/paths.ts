// Finds what code does with a name, by reading the syntax around the name: outwards from the `a` of `a.b.at(-1).c = 1`.
import type { AnyNode, CallExpression, NewExpression } from "acorn";
import { propertyName } from "../../js/estree.ts";
import { HELPERS } from "../../js/provided.ts";
import type { Scopes } from "../../js/scope.ts";
import { type Builtin, FUNCTIONS, METHODS } from "./standard-library.ts";

type Call = CallExpression | NewExpression;

export interface Path {
  /** The properties on the way. A name is undefined where it is computed, or is that of a standard method. */
  names: (string | undefined)[];
  /** The assignment or the call that changes what the path leads to. */
  change: AnyNode | undefined;
  /**
   * - `called`: the value is a function, or has a method that is not a standard one
   * - `queried`: a standard method is called on the value
   * - `passed`: the value is an argument of a function that is not a standard one, or a callback
   * - `copied`: what the thing holds may go into another object, as in `[...list]`
   * - `inspected`: the thing is compared, converted or the like, and goes nowhere
   * - `kept`: anything else, such as being returned or stored
   */
  use: "called" | "queried" | "passed" | "copied" | "inspected" | "kept";
  /** The last call on the way of a function or a method that is not a standard one. */
  call: Call | undefined;
  /** Nothing uses the result, as in `count++;` and `log(a.b);`. */
  isDiscarded: boolean;
}

/** `isStatefulPattern` if `base` is a global or sticky pattern, which remembers where its last match ended. */
export function followPath(base: AnyNode, scopes: Scopes, isStatefulPattern = false): Path {
  const names: Path["names"] = [];
  let call: Call | undefined;
  let callUse: "called" | "queried" | undefined;
  const endAt = (node: AnyNode, use: Path["use"], change?: AnyNode): Path => ({
    names,
    change,
    use: callUse ?? use,
    call,
    isDiscarded: isDiscarded(change ?? node, scopes),
  });

  for (let node = base; ;) {
    const parent = scopes.parentOf.get(node)!;
    if (parent.type === "MemberExpression" && parent.object === node) {
      names.push(propertyName(parent));
    } else if (isCall(parent) && parent.callee === node) {
      const name = node.type === "MemberExpression" ? propertyName(node) : undefined;
      const method = METHODS.get(name ?? "");
      const mutates = PATTERN_METHODS.has(name) ? isStatefulPattern : method?.mutates;
      callUse = method ? (callUse ?? "queried") : "called";
      if (method) names[names.length - 1] = undefined;
      else call = parent;
      if (mutates) return endAt(parent, "queried", parent);
      if (ADVANCES.test(name ?? "")) {
        names[names.length - 1] = undefined;
        return endAt(parent, "called", parent);
      }
    } else if (isCall(parent) && !callUse) {
      const builtin = standardCallee(parent.callee);
      const isStatic = builtin !== undefined && FUNCTIONS.get(pathOf(parent.callee)) === builtin;
      const mutates = (isStatic && builtin.mutates) || REFLECTS.test(pathOf(parent.callee));
      if (mutates && parent.arguments[0] === node) {
        names.push(undefined);
        return endAt(parent, "kept", parent);
      }
      if (!builtin || (builtin.callsBack && !isStatic)) return endAt(parent, "passed");
      return endAt(node, builtin.mutates ? "kept" : builtin.gives === "primitive" ? "inspected" : "copied");
    } else if (parent.type === "SpreadElement") {
      return endAt(node, "copied");
    } else if (parent.type !== "ChainExpression") {
      const isInspected = INSPECTS.test(parent.type) || /^(length|size)$/.test(names.at(-1) ?? "");
      return endAt(node, isInspected ? "inspected" : "kept", assignmentTo(node, scopes));
    }
    node = parent;
  }
}

const INSPECTS =
  /^((Binary|Unary|Update|Member)Expression|TemplateLiteral|(If|While|ForIn|Switch|Expression)Statement)$/;

const PATTERN_METHODS = new Set<string | undefined>(["test", "exec"]);

/** What changes an iterator, a date or a view, and any object. The abstract interpreter knows none of these. */
const ADVANCES = /^(next|set[A-Z]\w*)$/;
const REFLECTS = /^(Object|Reflect)\.(set|define|delete)/;

function isCall(node: AnyNode): node is Call {
  return node.type === "CallExpression" || node.type === "NewExpression";
}

/** The dotted name of a callee, such as `Object.assign` or `parseInt`. */
function pathOf(node: AnyNode): string {
  if (node.type === "MemberExpression") return `${pathOf(node.object)}.${propertyName(node)}`;
  return node.type === "Identifier" ? node.name : "";
}

function standardCallee(callee: AnyNode): Builtin | undefined {
  if (HELPERS.has(pathOf(callee))) return { gives: "primitive" };
  const method = callee.type === "MemberExpression" ? METHODS.get(propertyName(callee) ?? "") : undefined;
  return FUNCTIONS.get(pathOf(callee)) ?? method;
}

function isDiscarded(node: AnyNode, scopes: Scopes): boolean {
  const parent = scopes.parentOf.get(node)!;
  switch (parent.type) {
    case "ExpressionStatement":
      return true;
    case "UnaryExpression":
      return parent.operator === "void";
    case "SequenceExpression":
      return parent.expressions.at(-1) !== node || isDiscarded(parent, scopes);
    case "LogicalExpression":
      return parent.right === node && isDiscarded(parent, scopes);
    case "ConditionalExpression":
      return parent.test !== node && isDiscarded(parent, scopes);
    case "ChainExpression":
      return isDiscarded(parent, scopes);
    case "VariableDeclarator":
      return parent.id.type === "Identifier" && scopes.variableOf.get(parent.id)?.occurrences.length === 1;
    case "ArrowFunctionExpression": {
      const user = scopes.parentOf.get(parent)!;
      return parent.body === node && isCall(user) && isDiscarded(user, scopes);
    }
    default:
      return false;
  }
}

/** The expression that gives `target` a value or deletes it, through any pattern that it is a part of. */
function assignmentTo(target: AnyNode, scopes: Scopes): AnyNode | undefined {
  const parent = scopes.parentOf.get(target)!;
  switch (parent.type) {
    case "AssignmentExpression":
    case "ForInStatement":
    case "ForOfStatement":
      return parent.left === target ? parent : undefined;
    case "UpdateExpression":
      return parent;
    case "UnaryExpression":
      return parent.operator === "delete" ? parent : undefined;
    case "AssignmentPattern":
      return parent.left === target ? assignmentTo(parent, scopes) : undefined;
    case "Property":
      return parent.value === target ? assignmentTo(parent, scopes) : undefined;
    case "ArrayPattern":
    case "ObjectPattern":
    case "RestElement":
      return assignmentTo(parent, scopes);
    default:
      return undefined;
  }
}
