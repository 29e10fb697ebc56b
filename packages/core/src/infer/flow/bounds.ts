// The usual ways in which code makes sure of an index, so that what it reads there is not `undefined`.
import type { AnyNode, MemberExpression } from "acorn";
import { findNode, isFunction, propertyName } from "../../code/estree.ts";
import type { Script } from "../../link/scripts.ts";

export const isLoop = ({ type }: AnyNode): boolean => /^(For|While|DoWhile)/.test(type);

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

  /** Whether `node` moves the index, or takes something out of the object. */
  function undoes(node: AnyNode): boolean {
    const isRelied = (target: AnyNode): boolean => [index, object, length].includes(source(target));
    switch (node.type) {
      case "AssignmentExpression":
        return isRelied(node.left);
      case "UpdateExpression":
        return isRelied(node.argument);
      case "UnaryExpression":
        return node.operator === "delete" && source(node.argument) === source(member);
      case "CallExpression": {
        const { callee } = node;
        if (callee.type !== "MemberExpression") return false;
        const method = propertyName(callee.property, callee.computed) ?? "";
        return /^(pop|shift|splice)$/.test(method) && source(callee.object) === object;
      }
      default:
        return false;
    }
  }

  function vouches(parent: AnyNode, child: AnyNode): boolean {
    switch (parent.type) {
      case "ForStatement": {
        const [init, test, update] = [source(parent.init), source(parent.test), source(parent.update)];
        const limit = test.startsWith(`${index}<`) ? test.slice(index.length + 1) : "";
        // A length that is taken once goes out of date through a change anywhere in the loop.
        const goesUp =
          limit === length ||
          (limit !== "" && `${init},`.includes(`${limit}=${length},`) && !findNode(parent.body, undoes));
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
  /** What ends by here may run between a test and the read. */
  let reach = member.start;
  for (let child: AnyNode = member; parentOf.has(child) && !isFunction(child); child = parentOf.get(child)!) {
    if (isLoop(child)) reach = child.end;
    if (vouches(parentOf.get(child)!, child))
      return !findNode(child, (node) => node.end <= reach && undoes(node));
  }
  return false;
}
