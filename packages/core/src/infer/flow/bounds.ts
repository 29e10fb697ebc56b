// Recognises the usual bounds checks, after which reading an index cannot give `undefined`.
import type { AnyNode, ForStatement, MemberExpression } from "acorn";
import { findNode, isFunction, propertyName } from "../../js/estree.ts";
import type { Script } from "../../resolve/scripts.ts";

type Node = AnyNode | null | undefined;

const LOOPS = [
  "WhileStatement",
  "DoWhileStatement",
  "ForStatement",
  "ForInStatement",
  "ForOfStatement",
] as const;
export type Loop = Extract<AnyNode, { type: (typeof LOOPS)[number] }>;
export const isLoop = (node: AnyNode): node is Loop => LOOPS.some((type) => type === node.type);

const POSITION_FIELDS = new Set(["start", "end", "loc", "range", "raw"]);

/** Whether two syntax trees are equal but for their positions. */
function isSameTree(a: unknown, b: unknown): boolean {
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) return a === b;
  const fields = Object.keys({ ...a, ...b }).filter((field) => !POSITION_FIELDS.has(field));
  return fields.every((field) => isSameTree(Reflect.get(a, field), Reflect.get(b, field)));
}

const integerOf = (node: Node): number | undefined =>
  node?.type === "Literal" && Number.isInteger(node.value) ? Number(node.value) : undefined;

const isLengthOf = (object: AnyNode, node: Node): boolean =>
  node?.type === "MemberExpression" && propertyName(node) === "length" && isSameTree(node.object, object);

/** Whether `node` is `object.length - 1`. */
const isLastIndexOf = (object: AnyNode, node: Node): boolean =>
  node?.type === "BinaryExpression" &&
  node.operator === "-" &&
  isLengthOf(object, node.left) &&
  integerOf(node.right) === 1;

/** Whether `test` has the outcome `outcome` only if `object` has an item. */
function provesNonEmpty(object: AnyNode, test: AnyNode, outcome: boolean): boolean {
  if (test.type === "UnaryExpression" && test.operator === "!")
    return provesNonEmpty(object, test.argument, !outcome);
  if (test.type === "LogicalExpression" && test.operator === (outcome ? "&&" : "||"))
    return provesNonEmpty(object, test.left, outcome) || provesNonEmpty(object, test.right, outcome);
  if (test.type !== "BinaryExpression") return outcome && isLengthOf(object, test);
  const limit = integerOf(test.right);
  if (limit === undefined || !isLengthOf(object, test.left)) return false;
  const outcomesIfEmpty: Record<string, boolean> = {
    "<": 0 < limit,
    "<=": true,
    ">": false,
    ">=": limit === 0,
    "==": limit === 0,
    "===": limit === 0,
    "!=": limit !== 0,
    "!==": limit !== 0,
  };
  return outcomesIfEmpty[test.operator] === !outcome;
}

/** The value that the first clause of a `for` loop gives to `variable`. */
function initialValue({ init }: ForStatement, variable: AnyNode): Node {
  if (init?.type === "VariableDeclaration")
    return init.declarations.findLast(({ id }) => isSameTree(id, variable))?.init;
  return (init?.type === "SequenceExpression" ? init.expressions : [init])
    .filter((each) => each?.type === "AssignmentExpression")
    .findLast(({ operator, left }) => operator === "=" && isSameTree(left, variable))?.right;
}

/** Whether `node` outdates a bounds check of `member`, by changing the index or by shortening the object. */
function invalidates(member: MemberExpression, node: AnyNode): boolean {
  const { object, property } = member;
  if (node.type === "AssignmentExpression" || node.type === "UpdateExpression") {
    const target = node.type === "AssignmentExpression" ? node.left : node.argument;
    return isSameTree(target, property) || isSameTree(target, object) || isLengthOf(object, target);
  }
  if (node.type === "UnaryExpression") return node.operator === "delete" && isSameTree(node.argument, member);
  if (node.type !== "CallExpression" || node.callee.type !== "MemberExpression") return false;
  const method = propertyName(node.callee) ?? "";
  return ["pop", "shift", "splice"].includes(method) && isSameTree(node.callee.object, object);
}

/** Whether `loop` counts the index of `member` up to the length of its object, or down from the last index to 0. */
function countsWithinBounds(member: MemberExpression, loop: ForStatement): boolean {
  const { object, property: index } = member;
  const { test, update, body } = loop;
  if (test?.type !== "BinaryExpression" || !isSameTree(test.left, index)) return false;
  if (test.operator === ">=") {
    const decrements = update && findNode(update, (node) => "prefix" in node && node.operator === "--");
    return !!decrements && integerOf(test.right) === 0 && isLastIndexOf(object, initialValue(loop, index));
  }
  const goesBack = (node: AnyNode): boolean =>
    "operator" in node && ["-", "--", "-="].includes(node.operator);
  const mayBeNegative = [initialValue(loop, index), update].some((part) => part && findNode(part, goesBack));
  if (test.operator !== "<" || mayBeNegative) return false;
  if (isLengthOf(object, test.right)) return true;
  // A length that is read only once, before the loop, is outdated by a change anywhere in the body.
  return (
    isLengthOf(object, initialValue(loop, test.right)) && !findNode(body, (node) => invalidates(member, node))
  );
}

/** `isNeverEmpty` tells whether the object that is indexed is known to have an item. */
export function isInBounds(member: MemberExpression, script: Script, isNeverEmpty: () => boolean): boolean {
  const { object, property: index } = member;
  const isFirstOrLast = integerOf(index) === 0 || isLastIndexOf(object, index);
  if (isFirstOrLast && isNeverEmpty()) return true;

  /** Whether `parent` runs its `child` only with the index in bounds. */
  function guards(parent: AnyNode, child: AnyNode): boolean {
    if (parent.type === "ForStatement") return child === parent.body && countsWithinBounds(member, parent);
    if (parent.type === "ForInStatement") {
      const key = parent.left.type === "VariableDeclaration" ? parent.left.declarations[0]!.id : parent.left;
      return isSameTree(parent.right, object) && isSameTree(key, index);
    }
    if (parent.type !== "IfStatement" && parent.type !== "ConditionalExpression") return false;
    return (
      isFirstOrLast &&
      child !== parent.test &&
      provesNonEmpty(object, parent.test, child === parent.consequent)
    );
  }

  const { parentOf } = script.scopes;
  // Code that ends before this offset may run between the check and the read. In a loop, all of the body may.
  let limit = member.start;
  for (let child: AnyNode = member; parentOf.has(child) && !isFunction(child); child = parentOf.get(child)!) {
    if (isLoop(child)) limit = child.end;
    if (guards(parentOf.get(child)!, child))
      return !findNode(child, (node) => node.end <= limit && invalidates(member, node));
  }
  return false;
}
