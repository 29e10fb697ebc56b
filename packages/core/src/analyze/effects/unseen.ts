// Calls of code that the compiler cannot see: that of imported modules, of `options` and of the platform.
import { propertyName } from "../../js/estree.ts";
import type { Binding } from "../../resolve/environment.ts";
import { memoize } from "../../support/collections.ts";
import type { Access } from "./accesses.ts";
import type { World } from "./interpreter.ts";
import { GLOBAL_OBJECTS, GLOBAL_PRIMITIVES } from "./standard-library.ts";
import type { Unit, UnitGraph } from "./units.ts";

export interface UnseenCode {
  /** Whether the variable may hold something from outside the grammar. */
  isUnseen(binding: Binding): boolean;
  isCall(access: Access): boolean;
  /** Whether the access reads what an unseen object holds. A plain option, such as `options.isOn`, does not count. */
  looksInto(access: Access): boolean;
  /** The units that may call unseen code, each with the name by which the unseen code is reached. */
  callers: Map<Unit, string>;
  /** The callers that drop a result, as in `setStrict(true);`. Such a call is made for its effect. */
  commanders: Map<Unit, string>;
  /** The callers that work with the result of a call without arguments, such as `nextId()`, which can only come from state. */
  askers: Map<Unit, string>;
}

export function analyzeUnseenCode({ homesOf, spread }: UnitGraph, world: World): UnseenCode {
  const isForeign = (binding: Binding): boolean => {
    const { kind, name } = binding;
    if (kind === "shared") return binding.script.scopes.declared.get(name)?.kind === "import";
    if (kind === "argument") return name === "options";
    // The console does not count, as no code reads what is written there.
    return (
      kind === "global" && !GLOBAL_OBJECTS.has(name) && !GLOBAL_PRIMITIVES.has(name) && name !== "console"
    );
  };
  const naming = spread(({ outer, setUp }) => [...outer, ...setUp].some(({ binding }) => isForeign(binding)));
  const isUnseen = memoize(
    (binding: Binding): boolean =>
      isForeign(binding) ||
      (binding.kind === "shared" &&
        world.constancy(binding) === "unknown" &&
        homesOf(binding).some((home) => naming.has(home))),
  );

  function isCall({ binding, names, change, use, isDiscarded }: Access): boolean {
    if (
      binding.kind === "global" &&
      /^(Math\.random|Date\.(now)?)$/.test(`${binding.name}.${names[0] ?? ""}`)
    )
      return use === "called";
    if (!isUnseen(binding)) return false;
    if (!change) return use === "called" || use === "queried" || use === "passed";
    // `return nodes.add(left, right)` builds a node, whereas `nodes.add(node);` changes a set.
    const callee = change.type === "CallExpression" ? change.callee : undefined;
    return (
      !isDiscarded && callee?.type === "MemberExpression" && /^(add|set)$/.test(propertyName(callee) ?? "")
    );
  }

  const callers = spread(({ outer, callsAlias }) => {
    const access = outer.find(isCall) ?? outer.find(({ binding }) => callsAlias && isUnseen(binding));
    return access?.binding.name;
  });
  const leadsToCall = (access: Access): boolean =>
    isCall(access) || (access.use === "called" && homesOf(access.binding).some((home) => callers.has(home)));
  const commanders = spread(
    (unit) =>
      (unit.commandsAlias || unit.outer.some((access) => access.isDiscarded && leadsToCall(access))) &&
      callers.get(unit),
  );
  const askers = spread(
    ({ outer, script }) =>
      outer.find(
        (access) =>
          access.call?.type === "CallExpression" &&
          access.call.arguments.length === 0 &&
          !access.isDiscarded &&
          script.scopes.parentOf.get(access.call)!.type !== "ReturnStatement" &&
          isCall(access),
      )?.binding.name,
  );
  const looksInto = (access: Access): boolean =>
    isUnseen(access.binding) &&
    !isCall(access) &&
    access.names.length > Number(access.binding.name === "options");
  return { isUnseen, isCall, looksInto, callers, commanders, askers };
}
