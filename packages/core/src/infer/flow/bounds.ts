// The usual ways in which code makes sure of an index, so that what it reads there is not `undefined`.
import type { AnyNode, MemberExpression } from "acorn";
import { isFunction } from "../../code/estree.ts";
import type { Script } from "../../link/scripts.ts";

/** `isNeverEmpty` tells of the object that is indexed. */
export function isInBounds(member: MemberExpression, script: Script, isNeverEmpty: () => boolean): boolean {
  const source = (node: AnyNode | null | undefined): string =>
    node ? script.javascript.slice(node.start, node.end).replace(/\s/g, "") : "";
  const [object, index] = [source(member.object), source(member.property)];
  const length = `${object}.length`;
  const isAtEnd = index === "0" || index === `${length}-1`;
  if (isAtEnd && isNeverEmpty()) return true;

  const showsItems = (test: AnyNode): boolean =>
    test.type === "LogicalExpression"
      ? test.operator === "&&" && (showsItems(test.left) || showsItems(test.right))
      : source(test).startsWith(length) &&
        /^(>\d+|(>=|===?)[1-9]\d*|!==?0|)$/.test(source(test).slice(length.length));
  const showsNone = (test: AnyNode): boolean =>
    [`!${length}`, `${length}===0`, `${length}==0`, `${length}<1`].includes(source(test));

  function vouches(parent: AnyNode, child: AnyNode): boolean {
    switch (parent.type) {
      case "ForStatement": {
        const [init, test, update] = [source(parent.init), source(parent.test), source(parent.update)];
        const limit = test.startsWith(`${index}<`) ? test.slice(index.length + 1) : "";
        const goesUp = limit === length || (limit !== "" && `${init},`.includes(`${limit}=${length},`));
        const goesDown =
          init.endsWith(`${index}=${length}-1`) && test === `${index}>=0` && update.includes("--");
        return child === parent.body && (goesUp || goesDown);
      }
      case "ForInStatement":
        return (
          source(parent.right) === object && source(parent.left).replace(/^(var|let|const)/, "") === index
        );
      case "IfStatement":
      case "ConditionalExpression":
        return (
          isAtEnd &&
          child !== parent.test &&
          (child === parent.consequent ? showsItems : showsNone)(parent.test)
        );
      default:
        return false;
    }
  }

  const { parentOf } = script.scopes;
  for (let child: AnyNode = member; parentOf.has(child) && !isFunction(child); child = parentOf.get(child)!)
    if (vouches(parentOf.get(child)!, child)) return true;
  return false;
}
