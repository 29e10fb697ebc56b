// Which state a piece of code names, and which it changes, as far as its syntax shows. Unlike the abstract
// interpreter, this goes on past an unknown call, which it takes to change nothing.
import type { AnyNode, Identifier } from "acorn";
import { enclosingFunction } from "../../js/context.ts";
import { forEachChild, propertyName } from "../../js/estree.ts";
import type { Binding, Environment } from "../../resolve/environment.ts";
import type { Script } from "../../resolve/scripts.ts";
import { FUNCTIONS, METHODS } from "./standard-library.ts";

/** A variable from outside the code, or one of its properties, as in `options.depth`. */
export interface Access {
  binding: Binding;
  property: string | undefined;
  identifier: Identifier;
  /** The assignment or the call that changes it, if this access does. */
  change: AnyNode | undefined;
  /** False for `count++;` and `list.push(x);`, whose results are not used. */
  isRead: boolean;
}

export interface Accesses {
  outer: Access[];
  /** The names of the properties that it reads, on any object. */
  propertiesRead: string[];
  /** The names of those that it changes through a label, and through any local name. An array's is `length`. */
  labelPropertiesChanged: string[];
  localPropertiesChanged: string[];
  /** It changes something through a parameter, `this` or another alias, so that may be any state that it can reach. */
  changesAlias: boolean;
}

export function findAccesses(root: AnyNode, script: Script, environment: Environment): Accesses {
  const { parentOf, variableOf } = script.scopes;
  const found: Accesses = {
    outer: [],
    propertiesRead: [],
    labelPropertiesChanged: [],
    localPropertiesChanged: [],
    changesAlias: false,
  };

  /** Whether the object that `base.a.b` changes was made by the function itself. */
  function isOwnObject(base: AnyNode, depth: number): boolean {
    const owner = enclosingFunction(base, script.scopes);
    if (base.type !== "Identifier") {
      const member = owner && parentOf.get(owner);
      return member?.type === "MethodDefinition" && member.kind === "constructor";
    }
    const variable = variableOf.get(base);
    // A closure that an initializer has made keeps its captured variables from one call to the next.
    const mayLast = script.role === "initializer" || script.role === "top-level";
    if (!variable || (mayLast && variable.owner !== owner)) return depth === 0 && !mayLast;
    return depth === 0 || (depth === 1 && NEW_OBJECTS.has(variable.definition?.type ?? ""));
  }

  function visitBase(base: AnyNode): void {
    const { names, change } = followPath(base, script);
    const binding = base.type === "Identifier" ? environment.bindingOf(script, base) : undefined;
    if (binding && base.type === "Identifier") {
      const isRead = !change || parentOf.get(change)!.type !== "ExpressionStatement";
      found.outer.push({ binding, property: names[0], identifier: base, change, isRead });
    } else if (change && !isOwnObject(base, names.length)) {
      found.changesAlias = true;
      const isLabel = base.type === "Identifier" && !variableOf.has(base);
      (isLabel ? found.labelPropertiesChanged : found.localPropertiesChanged).push(names.at(-1) ?? "length");
    }
  }

  (function visit(node: AnyNode): void {
    if (node.type === "Identifier" || node.type === "ThisExpression") visitBase(node);
    if (node.type === "MemberExpression") found.propertiesRead.push(propertyName(node) ?? "length");
    if (node.type === "Property" && parentOf.get(node)!.type === "ObjectPattern")
      found.propertiesRead.push(propertyName(node) ?? "length");
    forEachChild(node, visit);
  })(root);
  return found;
}

const NEW_OBJECTS = new Set(["ArrayExpression", "NewExpression", "ObjectExpression"]);

/**
 * Goes outwards from the `a` of `a.b.at(-1).c = 1`, to the properties that are named and to what changes the last of
 * them. A name is undefined where it is computed, or stands for all that a method changes.
 */
function followPath(base: AnyNode, script: Script): { names: (string | undefined)[]; change?: AnyNode } {
  const names: (string | undefined)[] = [];
  for (let node = base; ;) {
    const parent = script.scopes.parentOf.get(node)!;
    if (parent.type === "MemberExpression" && parent.object === node) {
      names.push(propertyName(parent));
    } else if (parent.type === "CallExpression" && parent.callee === node) {
      const method = METHODS.get(names.at(-1) ?? "");
      if (method) names[names.length - 1] = undefined;
      if (method?.mutates && !(node.type === "MemberExpression" && PATTERN_METHODS.has(propertyName(node))))
        return { names, change: parent };
    } else if (
      parent.type === "CallExpression" &&
      parent.arguments[0] === node &&
      changesArgument(parent.callee)
    ) {
      return { names: [...names, undefined], change: parent };
    } else if (parent.type !== "ChainExpression") {
      return { names, change: assignmentTo(node, script) };
    }
    node = parent;
  }
}

/** These change only a pattern that is global or sticky, which is rare and not counted. */
const PATTERN_METHODS = new Set<string | undefined>(["test", "exec"]);

function changesArgument(callee: AnyNode): boolean {
  if (callee.type !== "MemberExpression" || callee.object.type !== "Identifier") return false;
  return FUNCTIONS.get(`${callee.object.name}.${propertyName(callee)}`)?.mutates === true;
}

/** The expression that gives `target` a value or deletes it, through any pattern that it is a part of. */
function assignmentTo(target: AnyNode, script: Script): AnyNode | undefined {
  const parent = script.scopes.parentOf.get(target)!;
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
      return parent.left === target ? assignmentTo(parent, script) : undefined;
    case "Property":
      return parent.value === target ? assignmentTo(parent, script) : undefined;
    case "ArrayPattern":
    case "ObjectPattern":
    case "RestElement":
      return assignmentTo(parent, script);
    default:
      return undefined;
  }
}
