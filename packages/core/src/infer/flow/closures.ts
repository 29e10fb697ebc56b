// Interprets a call of one of the grammar's own functions.
import type { AnyNode, Pattern } from "acorn";
import { getOrCreate } from "../../support/collections.ts";
import type { Activation } from "./activation.ts";
import { argumentAt, type Arguments, argumentsFrom, type TypeFrame } from "./frame.ts";
import { awaited } from "./members.ts";
import {
  type Closure,
  isUnknown,
  mayBeTruthy,
  filter,
  NEVER,
  only,
  union,
  unionOf,
  type TypeSet,
} from "./values.ts";
import { write } from "./variables.ts";

/** Each chain of calls has a frame of its own. Without limits, their number could be exponential. */
const MAX_CALL_DEPTH = 12;
const MAX_CALLS = { exact: 2000, widened: 50 };

const PROMISE = ["Promise<", ">"];

const frames = new WeakMap<Closure, Map<number, TypeFrame>>();

function nameOf({ node, frame }: Closure): string | undefined {
  const parent = frame.script.scopes.parentOf.get(node);
  const id = node.id ?? (parent?.type === "VariableDeclarator" ? parent.id : undefined);
  return id?.type === "Identifier" ? id.name : undefined;
}

function enter(run: Activation, site: AnyNode, closure: Closure, self: TypeSet | undefined): Activation {
  const { node, frame: outer } = closure;
  const id = run.world.identify(run.frame.id, site, closure.id);
  const byId = getOrCreate(frames, closure, () => new Map<number, TypeFrame>());
  const isArrow = node.type === "ArrowFunctionExpression";
  const frame = getOrCreate(byId, id, (): TypeFrame => ({
    ...outer,
    id,
    node,
    helper: nameOf(closure) ?? outer.helper,
    outer,
    caller: run.frame,
    depth: Math.max(run.frame.depth, outer.depth) + 1,
    variables: new Map(),
    recursion: undefined,
    self: isArrow ? outer.self : run.heap.cell(),
  }));
  if (!isArrow) frame.self.add(self ?? run.unknown(site, 'it uses "this"'));
  return run.enter(frame);
}

const passedTo = (args: Arguments, index: number, parameter: Pattern): TypeSet =>
  (parameter.type === "RestElement" ? argumentsFrom : argumentAt)(args, index);

function bind(inner: Activation, closure: Closure, args: Arguments): void {
  const { node, frame } = closure;
  if (node.type === "FunctionExpression" && node.id) write(inner, node.id, only(closure));
  node.params.forEach((parameter, index) => {
    let value = union(passedTo(args, index, parameter), inner.frame.recursion?.args[index]!.read() ?? NEVER);
    if (parameter.type === "RestElement") value = inner.heap.list(inner.place(parameter), value);
    const declared = inner.declared(inner.world.annotations.typeOf(frame.script, parameter), parameter);
    inner.assign(
      parameter,
      declared ? unionOf(value, (atom) => (isUnknown(atom) ? declared : only(atom))) : value,
    );
  });
}

/** Gives the result of the call, or undefined if the function never returns. */
export function callClosure(
  run: Activation,
  site: AnyNode,
  closure: Closure,
  args: Arguments,
  self?: TypeSet,
): TypeSet | undefined {
  const { node, frame: outer } = closure;
  const { annotations } = run.world;
  const declared = run.declared(annotations.resultOf(outer.script, node), node);
  run.forget();
  for (let active: TypeFrame | undefined = run.frame; active; active = active.caller) {
    if (active.node !== node || active.outer !== outer) continue;
    active.recursion ??= { args: node.params.map(() => run.heap.cell()), result: run.heap.cell() };
    active.recursion.args.forEach((cell, index) => {
      // The read makes this task depend on the cell, so that the task runs again if the new argument adds to the cell.
      cell.read();
      cell.add(passedTo(args, index, node.params[index]!));
    });
    if (self) active.self.add(self);
    return declared ?? active.recursion.result.read();
  }
  const maxCalls = run.world.solver.widens() ? MAX_CALLS.widened : MAX_CALLS.exact;
  if (Math.max(run.frame.depth, outer.depth) >= MAX_CALL_DEPTH || run.block.calls++ > maxCalls) {
    run.escape(only(closure), ...args.list, args.rest ?? NEVER);
    return declared ?? run.unknown(site, "it makes too many calls to follow");
  }
  const argumentsUses = outer.script.scopes.free.get("arguments") ?? [];
  if (argumentsUses.some(({ identifier: { start } }) => node.start < start && start < node.end))
    run.escape(...args.list, args.rest ?? NEVER);

  if (node.generator) run.world.implicit.add(only(closure));
  const inner = enter(run, site, closure, self);
  let result = inner.run(node.body, () => bind(inner, closure, args));
  if (declared || node.generator) run.block.lent.add(result ?? NEVER);
  if (node.generator) result = run.unknown(site, "it calls a generator");
  else if (node.async)
    result = run.heap.named(inner.place(node, "promise"), PROMISE, [awaited(run, site, result ?? NEVER)]);
  inner.frame.recursion?.result.add(result ?? NEVER);
  return result && (declared ?? result);
}

/** The part of `items` for which a callback may give something truthy. */
export function passing(run: Activation, site: AnyNode, callback: TypeSet, items: TypeSet): TypeSet {
  return unionOf(callback, (atom) => {
    if (atom.kind === "builtin" && atom.path === "Boolean") return filter(items, mayBeTruthy);
    if (atom.kind !== "closure" || atom.node.params.length !== 1 || run.frame.depth >= MAX_CALL_DEPTH)
      return items;
    const { params, body, async, generator } = atom.node;
    if (async || generator) return items;
    const [statement] = body.type === "BlockStatement" ? body.body : [];
    const test = statement?.type === "ReturnStatement" ? statement.argument : body;
    const variable = params[0]!.type === "Identifier" && atom.frame.script.scopes.variableOf.get(params[0]!);
    if (!test || test.type === "BlockStatement" || !variable || variable.writes !== 1) return items;
    const inner = enter(run, site, atom, undefined);
    bind(inner, atom, { list: [items] });
    inner.state = inner.branch(test).yes;
    return inner.evaluate(params[0]!);
  });
}
