// `&{ n < 3 }` and `{ Number(n) }`: a block is the body of a function, and its last expression is not its value.
import type { AnyNode, ExpressionStatement } from "acorn";
import { analyzeEffects } from "../analyze/effects/index.ts";
import { diagnostic, type Diagnostic, withFix } from "../diagnostics/diagnostic.ts";
import type { Code } from "../ir/nodes.ts";
import { nodesOf } from "../ir/program.ts";
import { forEachChild, isFunction } from "../js/estree.ts";
import type { Environment } from "../resolve/environment.ts";
import { locateInScript, type Script } from "../resolve/scripts.ts";
import { lazy } from "../support/collections.ts";
import type { ReadGrammar } from "./index.ts";

export function* reportMissingReturns({ program, resolved }: ReadGrammar): Iterable<Diagnostic> {
  // Few grammars have a block that needs the analysis.
  const effects = lazy(() => analyzeEffects(program));
  function findDropped(code: Code): AnyNode | undefined {
    const ends = lastStatements(code.script.program);
    const calls = ends.filter((end) => end.type === "ExpressionStatement" && isCall(end.expression));
    const plain = ends.find(isOnlyAValue);
    if (plain || calls.length === 0 || returnsValue(code.script.program)) return plain;
    return effects().of(code) === "pure" && effects().isDispensable(code) ? calls[0] : undefined;
  }

  for (const { code } of nodesOf(program, "action")) {
    const dropped = findDropped(code);
    if (!dropped) continue;
    const location = locateInScript(code.script, dropped);
    yield withReturn(diagnostic("dropped-value", location, {}), code.script);
  }
  for (const { code, negated, location } of nodesOf(program, "predicate")) {
    const { script } = code;
    if (returnsValue(script.program) || throwsAtEnd(script.program, script, resolved.environment())) continue;
    // `!{ count++; }` always matches, and is the usual way to run code in the middle of a sequence.
    if (negated && !findDropped(code)) continue;
    yield withReturn(diagnostic("predicate-without-return", location, { negated }), script);
  }
}

function returnsValue(node: AnyNode): boolean {
  if (node.type === "ReturnStatement") return Boolean(node.argument);
  let found = false;
  if (!isFunction(node)) forEachChild(node, (child) => (found ||= returnsValue(child)));
  return found;
}

/** The statements that the code can end with. */
function lastStatements(node: AnyNode | null | undefined): AnyNode[] {
  if (node?.type === "Program" || node?.type === "BlockStatement")
    return lastStatements(
      node.body.findLast(({ type }) => !/^(EmptyStatement|FunctionDeclaration)$/.test(type)),
    );
  if (node?.type === "IfStatement") return [node.consequent, node.alternate].flatMap(lastStatements);
  return node ? [node] : [];
}

/** Whether the expression is a call, or may choose between calls as `a ? f(a) : 0` does. */
const isCall = ({ type }: AnyNode): boolean => /^(Call|Chain|Conditional|Logical)Expression$/.test(type);

/** Whether nobody would write the statement for its effects. `{ type: "x" }` is read as a statement with a label. */
function isOnlyAValue(statement: AnyNode): boolean {
  if (statement.type === "LabeledStatement") return statement.body.type === "ExpressionStatement";
  return (
    statement.type === "ExpressionStatement" &&
    statement.directive !== "use strict" &&
    isValue(statement.expression)
  );
}

function isValue(node: AnyNode): boolean {
  if (node.type === "Identifier") return node.name !== "undefined";
  if (node.type === "UnaryExpression") return node.operator !== "void" && node.operator !== "delete";
  if (node.type === "LogicalExpression") return isValue(node.right);
  if (node.type === "ConditionalExpression") return isValue(node.consequent) && isValue(node.alternate);
  return /^((Template)?Literal|(Array|Binary|Member|New|Object)Expression)$/.test(node.type);
}

/** Whether `body` ends in `throw`, `error()` or `expected()` on every path, be it through the grammar's functions. */
function throwsAtEnd(body: AnyNode, script: Script, environment: Environment, seen: AnyNode[] = []): boolean {
  const throws = (node: AnyNode | null | undefined): boolean => {
    if (node?.type === "Program" || node?.type === "BlockStatement") return node.body.some(throws);
    if (node?.type === "IfStatement") return throws(node.consequent) && throws(node.alternate);
    if (node?.type === "ExpressionStatement") return throws(node.expression);
    if (node?.type === "ReturnStatement") return throws(node.argument);
    if (node?.type !== "CallExpression" || node.callee.type !== "Identifier")
      return node?.type === "ThrowStatement";
    const callee = environment.bindingOf(script, node.callee);
    if (callee?.kind !== "shared") return callee?.kind === "helper" && /^(error|expected)$/.test(callee.name);
    const { definition } = callee;
    if (!isFunction(definition) || seen.includes(definition)) return false;
    seen.push(definition);
    return throwsAtEnd(definition.body, callee.script, environment, seen);
  };
  return throws(body);
}

/** Adds the fix, if the block ends in just one expression. */
function withReturn(found: Diagnostic, script: Script): Diagnostic {
  const { body } = script.program;
  const last = body.at(-1);
  const isExpression = (node: AnyNode | undefined): node is ExpressionStatement =>
    node?.type === "ExpressionStatement" && !/^(Assignment|Update)Expression$/.test(node.expression.type);
  // If a line break has ended an earlier `return`, a second `return` would not be reached.
  if (!isExpression(last) || body.at(-2)?.type === "ReturnStatement" || script.locate) return found;
  const { offset } = locateInScript(script, last).start;
  return withFix(found, 'Add "return"', offset, offset, "return ");
}
