// Reading and writing variables, flow-sensitively. Where the state has no fact, a read gives all that is ever assigned.
import type { AnyNode, Identifier } from "acorn";
import { ancestors } from "../../js/context.ts";
import { isFunction, propertyName } from "../../js/estree.ts";
import { HELPERS } from "../../js/provided.ts";
import type { Variable } from "../../js/scope.ts";
import type { Binding } from "../../resolve/environment.ts";
import type { Script } from "../../resolve/scripts.ts";
import { getOrCreate } from "../../support/collections.ts";
import type { Activation } from "./activation.ts";
import type { Cell } from "./solver.ts";
import { VOLATILE, withFact } from "./state.ts";
import {
  filter,
  isNullish,
  NEVER,
  NUMBER,
  only,
  STRING,
  type TypeSet,
  UNDEFINED,
  union,
  unionOf,
} from "./values.ts";

interface Slot {
  key: string;
  cell: Cell;
}

const bindingOf = ({ world, frame }: Activation, identifier: Identifier): Binding | undefined =>
  world.environment.bindingOf(frame.script, identifier);

/** The slot of a variable. A name that the grammar does not declare has none. */
export function slotOf(run: Activation, identifier: Identifier): Slot | undefined {
  const binding = bindingOf(run, identifier);
  if (!binding) return localSlot(run, run.frame.script.scopes.variableOf.get(identifier) ?? identifier.name);
  if (binding.kind !== "shared") return undefined;
  const key = `${binding.definition ? "" : VOLATILE}${run.world.identify(binding)}`;
  return { key, cell: run.world.variable(binding) };
}

/** A label is given by its name, as no code declares it. */
export function localSlot(run: Activation, variable: Variable | string): Slot {
  const owner = typeof variable === "string" ? undefined : variable.owner;
  let { frame } = run;
  while (frame.node !== owner && frame.outer) frame = frame.outer;
  return {
    key: `${getOrCreate(volatiles, frame.script, volatileIn).has(variable) ? VOLATILE : ""}${run.world.identify(variable)}`,
    cell: getOrCreate(frame.variables, variable, () => run.heap.cell()),
  };
}

export function store(run: Activation, { key, cell }: Slot, value: TypeSet): void {
  cell.add(value);
  if (key.startsWith(VOLATILE) && run.world.implicit.read().size > 0) return run.forget();
  run.forgetPaths();
  run.state = withFact(run.state, key, value);
}

export function write(run: Activation, identifier: Identifier, value: TypeSet): void {
  const slot = slotOf(run, identifier);
  if (!slot) return run.escape(value);
  const declared = declaredType(run, identifier);
  const isPlain = (atom: { kind: string }): boolean => atom.kind === "primitive";
  const objects = declared && filter(declared, (atom) => !isNullish(atom));
  const typed = (): TypeSet =>
    unionOf(value, (atom) => (isPlain(atom) ? only(atom) : atom.kind === "unknown" ? declared! : objects!));
  if (declared) run.block.lent.add(value);
  store(run, slot, declared ? typed() : value);
}

/** The annotation of a variable. A parameter's annotation is ignored, as the arguments of each call are known. */
function declaredType(run: Activation, identifier: Identifier): TypeSet | undefined {
  const binding = bindingOf(run, identifier);
  const script = binding?.kind === "shared" ? binding.script : run.frame.script;
  const { declared, variableOf } = script.scopes;
  const variable = binding ? declared.get(binding.name) : variableOf.get(identifier);
  if (!variable || variable.kind === "parameter") return undefined;
  const declaration = variable.occurrences[0]!;
  return run.declared(run.world.annotations.typeOf(script, declaration), declaration);
}

export function read(run: Activation, identifier: Identifier): TypeSet {
  const { name } = identifier;
  const binding = bindingOf(run, identifier);
  if (binding?.kind === "helper" || (binding?.kind === "internal" && name === "peg$computeLocation"))
    return run.heap.builtin(HELPERS.has(name) ? name : "location");
  if (binding?.kind === "argument") return argument(run, identifier);
  if (binding?.kind === "internal") {
    if (name === "peg$FAILED") return NEVER;
    return name.endsWith("Pos") ? NUMBER : run.unknown(identifier, "it uses the parser's internals");
  }
  if (binding?.kind === "global") {
    if (name === "undefined") return UNDEFINED;
    if (name === "NaN" || name === "Infinity") return NUMBER;
    if (name === "arguments" || binding.writes.length > 0)
      return run.unknown(identifier, `"${name}" has no type`);
  }
  const slot = slotOf(run, identifier);
  const fact = slot && run.state?.get(slot.key);
  if (fact) return fact;
  if (!slot || isExternal(run, identifier)) return run.ask(identifier) ?? NEVER;
  return union(slot.cell.read(), run.block.undeclared.has(slot.cell) ? UNDEFINED : NEVER);
}

export function argument(run: Activation, node: AnyNode & { name: string }): TypeSet {
  if (node.name === "input") return STRING;
  const { options } = run.world;
  return options.size > 0
    ? options
    : run.unknown(node, "it comes from the options, whose type /** @options {T} */ can give");
}

/** Whether a name, or a path from it, means something that only TypeScript knows: a global, an import or a class. */
export function isExternal(run: Activation, node: AnyNode): boolean {
  if (run.world.annotations.castOf(run.frame.script, node)) return false;
  if (node.type === "MemberExpression")
    return propertyName(node) !== undefined && isExternal(run, node.object);
  if (node.type !== "Identifier") return false;
  const binding = bindingOf(run, node);
  if (binding?.kind === "global") return binding.writes.length === 0 && node.name !== "arguments";
  const variable =
    binding?.kind === "shared"
      ? binding.script.scopes.declared.get(binding.name)
      : run.frame.script.scopes.variableOf.get(node);
  return variable?.kind === "import" || variable?.kind === "class";
}

/** The dotted name of a global, such as "Math.max", if the grammar has no `Math` of its own. */
export function globalPath(run: Activation, node: AnyNode): string | undefined {
  if (node.type === "Identifier") return bindingOf(run, node)?.kind === "global" ? node.name : undefined;
  if (node.type !== "MemberExpression") return undefined;
  const [owner, name] = [globalPath(run, node.object), propertyName(node)];
  return owner && name && `${owner}.${name}`;
}

const volatiles = new WeakMap<Script, Set<Variable | string>>();

/** The variables and labels that are written by an inner function, or where an exception may cut in. */
function volatileIn(script: Script): Set<Variable | string> {
  const { references, variableOf } = script.scopes;
  const writes = [
    ...references.filter(({ isWrite }) => isWrite).map(({ identifier }) => identifier),
    ...[...variableOf]
      .filter(([id, { kind, occurrences }]) => kind === "var" && id === occurrences[0])
      .map(([id]) => id),
  ];
  const found = new Set<Variable | string>();
  for (const identifier of writes) {
    const variable = variableOf.get(identifier);
    const around = ancestors(identifier, script.scopes).find(
      (node) => isFunction(node) || node.type === "TryStatement",
    );
    if (around !== variable?.owner) found.add(variable ?? identifier.name);
  }
  return found;
}
