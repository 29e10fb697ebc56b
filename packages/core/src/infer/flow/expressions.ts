// The value of each kind of expression, but for calls.
import type {
  AnyNode,
  ArrayExpression,
  AssignmentExpression,
  Class,
  Literal,
  Pattern,
  UnaryExpression,
} from "acorn";
import { forEachChild } from "../../js/estree.ts";
import type { Activation } from "./activation.ts";
import { keyOf, logical } from "./conditions.ts";
import { isBuiltin, STANDARD_CONSTANT } from "./globals.ts";
import { awaited, getMember, itemsOf, keysOf, mayBeEmpty, remove } from "./members.ts";
import { evaluateObject } from "./objects.ts";
import { binary, numeric } from "./operators.ts";
import { regExpOf } from "./regexps.ts";
import { join } from "./state.ts";
import {
  BIGINT,
  BOOLEAN,
  FALSE,
  NEVER,
  NULL,
  NUMBER,
  only,
  STRING,
  TRUE,
  type TypeSet,
  UNDEFINED,
  union,
} from "./values.ts";
import { globalPath, isExternal, read } from "./variables.ts";

export function evaluate(run: Activation, node: AnyNode): TypeSet {
  switch (node.type) {
    case "Literal":
      return literal(run, node);
    case "TemplateLiteral":
      for (const part of node.expressions) run.evaluate(part);
      return node.expressions.length === 0 ? run.heap.literal(node.quasis[0]!.value.cooked!) : STRING;
    case "Identifier":
    case "MemberExpression": {
      const path = globalPath(run, node);
      if (path && isBuiltin(path)) return run.heap.builtin(path);
      if (path && STANDARD_CONSTANT.test(path)) return NUMBER;
      if (node.type === "Identifier") return read(run, node);
      if (isExternal(run, node)) return run.ask(node) ?? NEVER;
      return run.state?.get(keyOf(run, node) ?? "") ?? getMember(run, node, run.evaluate(node.object));
    }
    case "ChainExpression": {
      const outer = run.mayShortCircuit;
      const before = run.state;
      run.mayShortCircuit = false;
      const value = union(run.evaluate(node.expression), run.mayShortCircuit ? UNDEFINED : NEVER);
      run.mayShortCircuit = outer;
      run.state = join(before, run.state);
      return value;
    }
    case "ThisExpression":
      return run.frame.self.read();
    case "ArrayExpression":
      return array(run, node);
    case "ObjectExpression":
      return evaluateObject(run, node);
    case "FunctionDeclaration":
    case "FunctionExpression":
    case "ArrowFunctionExpression":
      return only(run.heap.closure(run.place(node), node, run.frame));
    case "ClassDeclaration":
    case "ClassExpression":
      return openClass(run, node);
    case "UnaryExpression":
      return unary(run, node);
    case "UpdateExpression": {
      const value = numeric(run.evaluate(node.argument));
      run.assign(node.argument as Pattern, value);
      return value;
    }
    case "BinaryExpression":
      return binary(node.operator, run.evaluate(node.left), run.evaluate(node.right));
    case "LogicalExpression": {
      const { value, yes, no } = run.branch(node);
      run.state = join(yes, no);
      return value;
    }
    case "ConditionalExpression": {
      const { yes, no } = run.branch(node.test);
      run.state = yes;
      const first = run.evaluate(node.consequent);
      const afterFirst = run.state;
      run.state = no;
      const second = run.evaluate(node.alternate);
      run.state = join(afterFirst, run.state);
      return union(first, second);
    }
    case "AssignmentExpression":
      return assignment(run, node);
    case "SequenceExpression":
      return node.expressions.map((each) => run.evaluate(each)).at(-1)!;
    case "AwaitExpression": {
      const value = awaited(run, node, run.evaluate(node.argument));
      run.forget();
      return value;
    }
    case "TaggedTemplateExpression":
      for (const part of [node.tag, ...node.quasi.expressions]) run.escape(run.evaluate(part));
      return run.ask(node) ?? NEVER;
    default:
      // This is safe for any other syntax: the node's operands escape, and the oracle gives the node's type.
      forEachChild(node, (child) => node.type === "MetaProperty" || run.escape(run.evaluate(child)));
      return run.ask(node) ?? NEVER;
  }
}

/** Evaluates the target of a change, which a cast must not hide: `(node as Other).x = 1` changes `node`. */
export function evaluateUncast(run: Activation, node: AnyNode): TypeSet {
  return node.type === "Identifier" || node.type === "MemberExpression"
    ? evaluate(run, node)
    : run.evaluate(node);
}

function literal(run: Activation, node: Literal): TypeSet {
  const { value } = node;
  if (node.regex) return regExpOf(run, node, node.regex.pattern);
  if (typeof value === "string" || typeof value === "number") return run.heap.literal(value);
  return node.bigint ? BIGINT : value === null ? NULL : value ? TRUE : FALSE;
}

function array(run: Activation, node: ArrayExpression): TypeSet {
  const place = run.place(node);
  const spreads = node.elements.some((element) => element?.type === "SpreadElement");
  let isEmpty = true;
  const items = node.elements.map((element) => {
    const value = element
      ? run.evaluate(element.type === "SpreadElement" ? element.argument : element)
      : UNDEFINED;
    isEmpty &&= element?.type === "SpreadElement" && mayBeEmpty(value);
    return element?.type === "SpreadElement" ? itemsOf(run, element, value) : value;
  });
  if (spreads) return run.heap.list(place, union(...items), isEmpty);
  return run.heap.tuple(place, items, !run.world.annotations.isConst(run.frame.script, node));
}

function unary(run: Activation, { operator, argument }: UnaryExpression): TypeSet {
  const target = argument.type === "ChainExpression" ? argument.expression : argument;
  if (operator === "delete" && target.type === "MemberExpression") {
    remove(run, evaluateUncast(run, target.object), keysOf(run, target));
    return BOOLEAN;
  }
  const operand = run.evaluate(argument);
  if (operator === "-" || operator === "~") return numeric(operand);
  return { "+": NUMBER, "!": BOOLEAN, delete: BOOLEAN, typeof: STRING, void: UNDEFINED }[operator];
}

function assignment(run: Activation, { operator, left, right }: AssignmentExpression): TypeSet {
  const inner = operator.slice(0, -1);
  const store = run.setterOf(left);
  let value;
  if (inner === "&&" || inner === "||" || inner === "??") {
    const branches = logical(run, inner, left, right);
    run.state = join(branches.yes, branches.no);
    value = branches.value;
  } else {
    value = inner === "" ? run.evaluate(right) : binary(inner, run.evaluate(left), run.evaluate(right));
  }
  store(value);
  return value;
}

/** TypeScript knows a class. All that matters here is what its code does to the grammar's variables. */
function openClass(run: Activation, node: Class & AnyNode): TypeSet {
  if (node.superClass && !isExternal(run, node.superClass)) run.escape(run.evaluate(node.superClass));
  for (const member of node.body.body) {
    if (member.type === "StaticBlock") run.execute(member);
    else if (member.value) {
      const value = run.evaluate(member.value);
      run.callsImplicitly(value);
      run.escape(value);
    }
  }
  return node.type === "ClassExpression" ? run.unknown(node, "it uses a class that has no name") : NEVER;
}
