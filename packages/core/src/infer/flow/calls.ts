// Calls: of the grammar's own functions, which are followed; of standard ones, which are known; and of the rest.
import type { AnyNode, CallExpression, MemberExpression, NewExpression } from "acorn";
import { isFunction, propertyName } from "../../js/estree.ts";
import { words } from "../../support/text.ts";
import type { Activation } from "./activation.ts";
import { callClosure } from "./closures.ts";
import { propertiesOfInstances } from "./early-properties.ts";
import { evaluateUncast } from "./expressions.ts";
import { type Arguments, argumentsFrom } from "./frame.ts";
import { callBuiltin, construct, isBuiltin, leavesArgumentsAlone } from "./globals.ts";
import { itemsOf, keysOf } from "./members.ts";
import { callMethod } from "./methods.ts";
import { instantiate } from "./objects.ts";
import {
  type Atom,
  filter,
  isNullish,
  isOpaque,
  isUnknown,
  NEVER,
  only,
  some,
  type TypeSet,
  UNDEFINED,
  union,
  unionOf,
} from "./values.ts";
import { globalPath, isExternal } from "./variables.ts";
import { isWidened } from "./widening.ts";

type Call = CallExpression | NewExpression;

interface Passed extends Arguments {
  /** The value of each argument, by its expression without any `...`. */
  operands: Map<AnyNode, TypeSet>;
}

/** The standard methods that neither change their receiver nor hand its parts to a callback. */
const READS_ONLY = new Set(
  words(
    "at concat flat hasOwnProperty includes indexOf join slice startsWith toLowerCase toString toUpperCase trim",
  ),
);

const allOf = (args: Arguments): TypeSet => argumentsFrom(args, 0);

export function evaluateCall(run: Activation, node: Call): TypeSet {
  const { callee } = node;
  const path = globalPath(run, callee);
  if (node.type === "CallExpression" && callee.type === "MemberExpression" && !(path && isBuiltin(path))) {
    if (!isExternal(run, callee) || borrowsArrayMethod(run, callee))
      return evaluateMethodCall(run, node, callee);
  }
  const isTyped = isExternal(run, callee) && !(path && isBuiltin(path) && node.type === "CallExpression");
  const functions = path && leavesArgumentsAlone(path) && isTyped ? NEVER : run.evaluate(callee);
  if (node.type === "CallExpression" && node.optional && some(functions, isNullish))
    run.mayShortCircuit = true;
  const args = evaluateArguments(run, node);
  const made = path && node.type === "NewExpression" ? construct(run, node, path, args) : undefined;
  if (made) return made;
  if (isTyped && !some(functions, isUnknown)) return askCall(run, node, args, []);

  const named = filter(functions, ({ kind }) => kind === "named");
  const others = filter(functions, ({ kind }) => kind !== "named");
  const typed = named.size > 0 ? askCall(run, node, args, [[callee, named]]) : NEVER;
  if (node.type === "CallExpression") return union(typed, invoke(run, node, others, args));
  const before = run.state;
  const instances = unionOf(others, (atom) => {
    run.state ??= before;
    return evaluateNew(run, node, atom, args);
  });
  if (functions.size > 1) run.state ??= before;
  return union(typed, instances);
}

/** Interprets `new` on a function, as code was written before there were classes. */
function evaluateNew(run: Activation, node: NewExpression, callee: Atom, args: Arguments): TypeSet {
  if (callee.kind === "unknown" || callee.kind === "builtin") {
    run.escape(allOf(args));
    return run.unknown(node, "it uses a constructor that has no type");
  }
  if (callee.kind !== "closure") return NEVER;
  const names = propertiesOfInstances(run, callee.frame.script, callee.node);
  const instance = only(instantiate(run, node, run.prototypeOf(callee).read(), names, callee.id));
  const returned = invoke(run, node, only(callee), args, instance);
  // An object that a constructor returns takes the place of the instance.
  const mayBePrimitive = (atom: Atom): boolean => atom.kind === "primitive" || isOpaque(atom);
  return union(
    filter(returned, ({ kind }) => kind !== "primitive"),
    some(returned, mayBePrimitive) ? instance : NEVER,
  );
}

function evaluateArguments(run: Activation, node: Call): Passed {
  const passed: Passed = { list: [], operands: new Map() };
  for (const argument of node.arguments) {
    const operand = argument.type === "SpreadElement" ? argument.argument : argument;
    const value = run.evaluate(operand);
    passed.operands.set(operand, value);
    if (operand === argument && !passed.rest) passed.list.push(value);
    else
      passed.rest = union(passed.rest ?? NEVER, operand === argument ? value : itemsOf(run, argument, value));
  }
  return passed;
}

/** Whether the callee is like `[].concat.apply` or `Array.prototype.slice.call`. */
function borrowsArrayMethod(run: Activation, callee: MemberExpression): boolean {
  const { object } = callee;
  if (object.type !== "MemberExpression" || !/^(call|apply)$/.test(propertyName(callee) ?? "")) return false;
  return object.object.type === "ArrayExpression" || globalPath(run, object.object) === "Array.prototype";
}

/** The receiver and arguments that `call` or `apply` passes on. */
function forwarded(
  run: Activation,
  node: Call,
  name: string,
  { list, rest }: Arguments,
): [TypeSet, Arguments] {
  const [self = rest ?? UNDEFINED, ...others] = list;
  if (name === "call") return [self, { list: others, rest }];
  return [self, { list: [], rest: itemsOf(run, node, others[0] ?? rest ?? NEVER) }];
}

function evaluateMethodCall(run: Activation, node: CallExpression, callee: MemberExpression): TypeSet {
  if (borrowsArrayMethod(run, callee)) {
    const [self, args] = forwarded(run, node, propertyName(callee)!, evaluateArguments(run, node));
    const name = propertyName(callee.object as MemberExpression);
    return unionOf(self, (atom) => {
      const value = atom.kind === "list" ? callMethod(run, node, atom, name, args) : undefined;
      return value ?? untyped(run, node, undefined, { list: [only(atom), allOf(args)] });
    });
  }
  const receivers = run.lookInto(run.evaluate(callee.object));
  const isCast = run.world.annotations.castOf(run.frame.script, callee.object) !== undefined;
  const hidden = isCast ? filter(evaluateUncast(run, callee.object), ({ kind }) => kind === "list") : NEVER;
  const keys = keysOf(run, callee);
  if (node.optional || (callee.optional && some(receivers, isNullish))) run.mayShortCircuit = true;
  const args = evaluateArguments(run, node);
  const before = run.state;
  const unmodelled = new Set<Atom>();
  const callOn = (atom: Atom): TypeSet =>
    unionOf(keys, (key) => {
      run.state ??= before;
      if (isWidened(atom) && !READS_ONLY.has(key ?? "")) run.escape(only(atom));
      if (atom.kind === "unknown") return untyped(run, node, atom, args);
      if (atom.kind === "closure" || atom.kind === "builtin") {
        if (key !== "call" && key !== "apply")
          return untyped(run, node, undefined, { list: [only(atom), allOf(args)] });
        const [self, given] = forwarded(run, node, key, args);
        return invoke(run, node, only(atom), given, self);
      }
      const result = callMethod(run, node, atom, key, args);
      if (!result) unmodelled.add(atom);
      return result ?? NEVER;
    });
  unionOf(hidden, callOn);
  const value = unionOf(receivers, callOn);
  if (receivers.size > 1) run.state ??= before;
  return unmodelled.size === 0
    ? value
    : union(value, askCall(run, node, args, [[callee.object, unmodelled]]));
}

export function invoke(
  run: Activation,
  site: AnyNode,
  callee: TypeSet,
  args: Arguments,
  self?: TypeSet,
): TypeSet {
  if (!run.state) return NEVER;
  let returns = callee.size === 0;
  const value = unionOf(callee, (atom) => {
    let result;
    if (atom.kind === "closure") result = callClosure(run, site, atom, args, self);
    else if (atom.kind === "builtin") result = callBuiltin(run, site, atom.path, args);
    else if (atom.kind !== "unknown" && atom.kind !== "named") result = NEVER;
    else result = untyped(run, site, atom, { list: [self ?? NEVER, allOf(args)] });
    returns ||= result !== undefined;
    return result ?? NEVER;
  });
  if (!returns) run.state = undefined;
  return value;
}

function untyped(run: Activation, site: AnyNode, callee: Atom | undefined, args: Arguments): TypeSet {
  run.escape(allOf(args));
  return callee && isUnknown(callee)
    ? run.after(callee, site)
    : run.unknown(site, "it calls a function that has no type");
}

/**
 * A typed function is trusted to leave its arguments true to their types, unless it is called for its effect alone.
 * `callee` gives the value that is called, or whose method is.
 */
function askCall(run: Activation, node: Call, args: Passed, callee: [AnyNode, TypeSet][]): TypeSet {
  const operands = [...args.operands].filter(([operand]) => !isFunction(operand));
  for (const [operand, value] of args.operands) {
    if (!isFunction(operand)) continue;
    const before = run.state;
    const list = operand.params.map(
      (parameter) => run.ask(parameter.type === "AssignmentPattern" ? parameter.left : parameter) ?? NEVER,
    );
    const last = operand.params.at(-1);
    const rest = last?.type === "RestElement" ? run.unknown(last, "it has a rest parameter") : undefined;
    invoke(run, operand, value, { list: rest ? list.slice(0, -1) : list, rest });
    run.state = before;
  }
  const result = run.ask(node, [...callee, ...operands]);
  const passed = union(
    ...operands.map(([, value]) => value),
    ...callee.map(([, value]) => filter(value, ({ kind }) => kind !== "named")),
  );
  const isForEffect = run.frame.script.scopes.parentOf.get(node)?.type === "ExpressionStatement";
  const isHarmless = leavesArgumentsAlone(globalPath(run, node.callee) ?? "");
  run.forget();
  run.block.lent.add(passed);
  if (!isHarmless && result && (isForEffect || some(result, isUnknown))) run.escape(passed);
  return result ?? NEVER;
}
