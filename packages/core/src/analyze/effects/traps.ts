// Code that runs without being called: getters, setters, conversions and proxies.
import type { AnyNode } from "acorn";
import { isFunction, propertyName } from "../../js/estree.ts";
import type { Script } from "../../resolve/scripts.ts";
import { isHarmlessMethod, type World } from "./interpreter.ts";

const CONVERSION = /^(toString|valueOf|toJSON)$/;
const MAKES_TRAPS = /^(Proxy|defineProperty|defineProperties|__define[GS]etter__|toPrimitive|hasInstance)$/;
/** Spares most scripts a closer look. */
const MENTIONS_TRAPS = /\b([gs]et|toString|toJSON|toPrimitive|valueOf|Proxy|_*define\w+|hasInstance)\b/;

/** Whether merely touching one of the grammar's own objects may have an effect. Imported objects count as plain. */
export function hasTraps(world: World): boolean {
  const isHarmful = (node: AnyNode | null | undefined, script: Script): boolean =>
    !isFunction(node) || !isHarmlessMethod(node, script, world);

  function isTrap(node: AnyNode, script: Script): boolean {
    if (node.type === "Identifier") return MAKES_TRAPS.test(node.name);
    if (node.type === "Property" || node.type === "MethodDefinition" || node.type === "PropertyDefinition") {
      const kind = "kind" in node ? node.kind : "";
      const isImplicit = kind === "get" || CONVERSION.test(propertyName(node.key, node.computed) ?? "");
      return kind === "set" || (isImplicit && isHarmful(node.value, script));
    }
    if (node.type !== "AssignmentExpression" || node.left.type !== "MemberExpression") return false;
    return (
      CONVERSION.test(propertyName(node.left.property, node.left.computed) ?? "") &&
      isHarmful(node.right, script)
    );
  }

  return world.environment.scripts.some(
    (script) =>
      MENTIONS_TRAPS.test(script.javascript) &&
      [...script.scopes.parentOf.keys()].some((node) => isTrap(node, script)),
  );
}
