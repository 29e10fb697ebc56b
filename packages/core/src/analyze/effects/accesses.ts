// Finds which state a piece of code names, and what the code does with that state, as far as syntax shows. Unlike the
// abstract interpreter, this search goes on past a call that it cannot follow.
import type { AnyNode, Identifier } from "acorn";
import { enclosingFunction } from "../../js/context.ts";
import { forEachChild, isFunction, propertyName } from "../../js/estree.ts";
import type { Binding, Environment } from "../../resolve/environment.ts";
import type { Script } from "../../resolve/scripts.ts";
import { isStatefulPattern } from "./constants.ts";
import { followPath, type Path } from "./paths.ts";

/** A use of a variable from outside the code. */
export interface Access extends Path {
  binding: Binding;
  identifier: Identifier;
}

export interface Accesses {
  outer: Access[];
  /** The names of the properties that the code reads, on any object. A computed name counts as `length`. */
  propertiesRead: string[];
  /** The code changes an object that it did not make, through a label, a parameter, `this` or another alias. */
  changesAlias: boolean;
  /** That object may be another than the very value of a label. */
  changesPart: boolean;
  /** The code calls a function that it got through a label or another alias, and that is not a standard method. */
  callsAlias: boolean;
  /** The code calls an alias that may stand for an outer variable, and leaves the result unused. */
  commandsAlias: boolean;
  throws: boolean;
}

export function findAccesses(root: AnyNode, script: Script, environment: Environment): Accesses {
  const { parentOf, variableOf } = script.scopes;
  const found: Accesses = {
    outer: [],
    propertiesRead: [],
    changesAlias: false,
    changesPart: false,
    callsAlias: false,
    commandsAlias: false,
    throws: false,
  };

  /** Whether the object that `base.a.b` changes was made by the function itself. */
  function isOwnObject(base: AnyNode, depth: number): boolean {
    const owner = enclosingFunction(base, script.scopes);
    if (base.type === "ThisExpression") {
      const member = owner && parentOf.get(owner);
      return depth <= 1 && member?.type === "MethodDefinition" && member.kind === "constructor";
    }
    if (base.type !== "Identifier") return depth <= 1 && NEW_OBJECTS.has(base.type);
    const variable = variableOf.get(base);
    // A closure that an initializer has made keeps its captured variables from one call to the next.
    const mayLast = script.role === "initializer" || script.role === "top-level";
    if (!variable || (mayLast && variable.owner !== owner)) return depth === 0 && !mayLast;
    const isNew = variable.writes === 1 && NEW_OBJECTS.has(variable.definition?.type ?? "");
    return depth === 0 || (depth === 1 && isNew);
  }

  function visitAlias(base: AnyNode, { names, change, use, isDiscarded }: Path): void {
    const variable = base.type === "Identifier" ? variableOf.get(base) : undefined;
    if (change && !isOwnObject(base, names.length)) {
      found.changesAlias = true;
      found.changesPart ||= names.length > 1 || variable !== undefined || base.type !== "Identifier";
    }
    if (use !== "called" || isFunction(variable?.definition)) return;
    found.callsAlias = true;
    // In `const node = make(); node.add(x);` and in `(node) => { node.add(x); }`, the call is about a value.
    const isValue =
      !variable ||
      (names.length > 0 && variable.kind === "parameter") ||
      /^(Call|New)Expression$/.test(variable.definition?.type ?? "");
    found.commandsAlias ||= isDiscarded && !isValue;
  }

  (function visit(node: AnyNode): void {
    if (node.type === "Identifier" || node.type === "ThisExpression") {
      const binding = node.type === "Identifier" ? environment.bindingOf(script, node) : undefined;
      const path = followPath(node, script.scopes, binding?.kind === "shared" && isStatefulPattern(binding));
      if (binding) found.outer.push({ ...path, binding, identifier: node as Identifier });
      else visitAlias(node, path);
    }
    if (node.type === "MemberExpression" && CHOOSES.test(node.object.type))
      visitAlias(node.object, followPath(node.object, script.scopes));
    if (node.type === "MemberExpression") found.propertiesRead.push(propertyName(node) ?? "length");
    if (node.type === "Property" && parentOf.get(node)!.type === "ObjectPattern")
      found.propertiesRead.push(propertyName(node) ?? "length");
    found.throws ||= node.type === "ThrowStatement";
    forEachChild(node, visit);
  })(root);
  return found;
}

/** The expressions other than names that can lead to an object from elsewhere, as in `(a || b).c = 1`. */
const CHOOSES = /^(Logical|Conditional|Sequence|Assignment|Array|Object)Expression$/;

const NEW_OBJECTS = new Set(["ArrayExpression", "NewExpression", "ObjectExpression"]);
