// Code that runs without being called: getters, setters, conversions and proxies.
import type { AnyNode } from "acorn";
import { isFunction, propertyName } from "../../js/estree.ts";
import type { Script } from "../../resolve/scripts.ts";
import { words } from "../../support/text.ts";
import { isHarmlessMethod, type World } from "./interpreter.ts";

const CONVERSION = /^(toString|valueOf|toJSON)$/;
const MAKES_TRAPS = new Set(
  words("Proxy defineProperty defineProperties __defineGetter__ __defineSetter__ toPrimitive hasInstance"),
);

/** Whether merely touching one of the grammar's own objects may have an effect. Imported objects count as plain. */
export function hasTraps(world: World): boolean {
  const isHarmful = (node: AnyNode | null | undefined, script: Script): boolean =>
    !isFunction(node) || !isHarmlessMethod(node, script, world);

  function isTrap(node: AnyNode, script: Script): boolean {
    if (node.type === "Identifier") return MAKES_TRAPS.has(node.name);
    if (node.type === "Property" || node.type === "MethodDefinition" || node.type === "PropertyDefinition") {
      const kind = "kind" in node ? node.kind : "";
      const isImplicit = kind === "get" || CONVERSION.test(propertyName(node) ?? "");
      return kind === "set" || (isImplicit && isHarmful(node.value, script));
    }
    if (node.type !== "AssignmentExpression" || node.left.type !== "MemberExpression") return false;
    return CONVERSION.test(propertyName(node.left) ?? "") && isHarmful(node.right, script);
  }

  return world.environment.scripts.some((script) =>
    [...script.scopes.parentOf.keys()].some((node) => isTrap(node, script)),
  );
}
