// In 0.7, null is how a match fails.
//
//   { return ok ? x : null; }   =>   { return ok ? x : peg$FAILED; }
//   { return find(x); }         =>   { return (peg$given = find(x), peg$given === null ? peg$FAILED : peg$given); }
//
// An action that can fail has to run even where its value is unused, so those that cannot are left alone.
import type { AnyNode, Identifier } from "acorn";
import { enclosingFunction } from "../../js/context.ts";
import { propertyName } from "../../js/estree.ts";
import type { Block } from "./block.ts";

const NEVER_NULL =
  /^((Array|ArrowFunction|Binary|Class|Function|New|Object|Unary|Update)Expression|TemplateLiteral)$/;
const STANDARD_METHODS =
  /^(charAt|charCodeAt|concat|fromCharCode|join|map|slice|substr|substring|to\w+Case|trim)$/;
const STANDARD_FUNCTIONS = /^(Boolean|Number|String|parseFloat|parseInt)$/;

/** Tells whether the action can fail. `shared` holds the names that the initializers declare. */
export function failOnNull(block: Block, shared: Set<string>): boolean {
  const { parentOf, variableOf, references, free } = block.scopes;
  const followed = new Map<unknown, boolean>();
  const isGlobal = (node: Identifier): boolean =>
    !variableOf.has(node) && !block.labels.has(node.name) && !shared.has(node.name);

  /** Whether an expression may give null. In doubt, the answer is yes. */
  function mayBeNull(node: AnyNode | null | undefined): boolean {
    switch (node?.type) {
      case undefined:
        return false;
      case "Literal":
        return node.raw === "null";
      case "Identifier":
        return isGlobal(node) ? node.name !== "undefined" : mayHoldNull(node);
      case "ConditionalExpression":
        return mayBeNull(node.consequent) || mayBeNull(node.alternate);
      case "LogicalExpression":
        return mayBeNull(node.right) || (node.operator === "&&" && mayBeNull(node.left));
      case "AssignmentExpression":
        return node.operator !== "+=" && (node.operator !== "=" || mayBeNull(node.right));
      case "CallExpression": {
        const { callee } = node;
        if (callee.type === "Identifier") return !isGlobal(callee) || !STANDARD_FUNCTIONS.test(callee.name);
        const name = callee.type === "MemberExpression" && propertyName(callee);
        return !STANDARD_METHODS.test(name || "");
      }
      default:
        return !NEVER_NULL.test(node!.type);
    }
  }

  /** Only an assignment can put null in a label: had its expression given null, the match would have failed. */
  function mayHoldNull(use: Identifier): boolean {
    const variable = variableOf.get(use);
    if ((!variable && !block.labels.has(use.name)) || free.has("eval") || free.has("arguments")) return true;
    const key = variable ?? use.name;
    if (followed.has(key)) return followed.get(key)!;
    followed.set(key, true);
    const occurrences = variable?.occurrences ?? free.get(use.name)!.map(({ identifier }) => identifier);
    const reads = new Set(references.flatMap(({ identifier, isWrite }) => (isWrite ? [] : identifier)));
    const result = occurrences.some((occurrence) => {
      if (reads.has(occurrence)) return false;
      const writer = parentOf.get(occurrence)!;
      if (writer.type !== "VariableDeclarator") return mayBeNull(writer);
      return parentOf.get(parentOf.get(writer)!)!.type === "ForOfStatement" || mayBeNull(writer.init);
    });
    followed.set(key, result);
    return result;
  }

  let checks = 0;
  function guard(node: AnyNode): void {
    if (!mayBeNull(node)) return;
    if (node.type === "Literal") return block.replace(node, "peg$FAILED");
    if (node.type === "SequenceExpression") return guard(node.expressions.at(-1)!);
    if (node.type === "ConditionalExpression") return [node.consequent, node.alternate].forEach(guard);
    if (checks++ === 0) block.declare("peg$given");
    block.surround(node, "(peg$given = ", ", peg$given === null ? peg$FAILED : peg$given)");
  }

  const results = [...parentOf.keys()].flatMap((node) =>
    node.type === "ReturnStatement" && node.argument && !enclosingFunction(node, block.scopes)
      ? node.argument
      : [],
  );
  results.forEach(guard);
  return results.some(mayBeNull);
}
