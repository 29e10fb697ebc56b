// Assignment to names, properties and patterns.
import type { ArrayPattern, ObjectPattern, Pattern } from "acorn";
import type { Activation } from "./activation.ts";
import { evaluateUncast } from "./expressions.ts";
import { watched } from "./heap.ts";
import { get, itemsOf, keysOf, set } from "./members.ts";
import { copyWithout } from "./objects.ts";
import { join } from "./state.ts";
import {
  type Atom,
  filter,
  isOpaque,
  OUT_OF_BOUNDS,
  only,
  some,
  type TypeSet,
  union,
  unionOf,
} from "./values.ts";
import { write } from "./variables.ts";

const isUndefined = (atom: Atom): boolean => atom.kind === "primitive" && atom.type === "undefined";

export function assign(run: Activation, target: Pattern, value: TypeSet): void {
  if (!run.state) return;
  switch (target.type) {
    case "Identifier":
      return write(run, target, value);
    case "MemberExpression":
      return setterOf(run, target)(value);
    case "AssignmentPattern": {
      const before = run.state;
      const given = filter(value, (atom) => !isUndefined(atom));
      const fallback = given !== value || some(value, isOpaque) ? run.evaluate(target.right) : given;
      run.state = join(before, run.state);
      return assign(run, target.left, union(given, fallback));
    }
    case "RestElement":
      return assign(run, target.argument, value);
    case "ArrayPattern":
      return assignItems(run, target, run.lookInto(value));
    case "ObjectPattern":
      return assignProperties(run, target, run.lookInto(value));
  }
}

/** The object and the key are settled before the value is: `last.next = last = item` changes the earlier `last`. */
export function setterOf(run: Activation, target: Pattern): (value: TypeSet) => void {
  if (target.type !== "MemberExpression") return (value) => assign(run, target, value);
  const object = evaluateUncast(run, target.object);
  const keys = keysOf(run, target);
  return (value) => {
    if (run.state) set(run, object, keys, value);
  };
}

function assignItems(run: Activation, { elements }: ArrayPattern, value: TypeSet): void {
  elements.forEach((element, index) => {
    if (!element) return;
    if (element.type === "RestElement") {
      const items = unionOf(value, (atom) =>
        atom.kind === "list" && watched(atom).slots
          ? unionOf(atom.slots!.slice(index), (slot) => slot.read())
          : itemsOf(run, element, only(atom)),
      );
      return assign(run, element, run.heap.list(run.place(element), items));
    }
    const item = unionOf(value, (atom) => {
      if (atom.kind === "list") return run.heap.item(atom, String(index), false);
      const items = itemsOf(run, element, only(atom));
      return items.size > 0 ? union(items, OUT_OF_BOUNDS) : items;
    });
    assign(run, element, item);
  });
}

function assignProperties(run: Activation, { properties }: ObjectPattern, value: TypeSet): void {
  const taken: (string | undefined)[] = [];
  for (const part of properties) {
    if (part.type === "RestElement") return assign(run, part, copyWithout(run, part, value, taken));
    const keys = keysOf(run, part);
    taken.push(part.computed ? undefined : keys[0]);
    assign(
      run,
      part.value,
      unionOf(value, (atom) => unionOf(keys, (key) => get(run, part, atom, key))),
    );
  }
}
