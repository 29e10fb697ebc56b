// What a call into the standard library does to the abstract heap.
import { EFFECT, type Heap, PRIMITIVE, union, type Value } from "./heap.ts";
import type { Builtin } from "./standard-library.ts";

export interface BuiltinCall {
  /** The key of the abstract object that stands for all the objects that the call makes. */
  site: unknown;
  /** The object whose method is called. The receiver of a static function is its first argument. */
  receiver: Value;
  args: Value[];
  /** Calls the functions among `callee`. */
  invoke(callee: Value, args: Value[]): Value;
}

export function callBuiltin(
  builtin: Builtin,
  { site, receiver, args, invoke }: BuiltinCall,
  heap: Heap,
): Value {
  const elements = heap.contents(receiver);
  const given = union(...args);
  let returned = PRIMITIVE;

  if (builtin.gives === "accumulator") {
    heap.store(site, args.length > 1 ? args[1]! : elements);
    heap.store(site, callBack(args[0] ?? PRIMITIVE, [heap.load(site), elements, PRIMITIVE, receiver]));
    return heap.load(site);
  }
  if (builtin.callsBack) {
    // An object after the callback would be its `this`, which is not followed.
    const callback = args.findIndex((argument) => [...argument].some(({ origin }) => origin === "function"));
    if (callback >= 0 && union(...args.slice(callback + 1)).size > 0) throw EFFECT;
    returned = callBack(given, [elements, elements, receiver]);
  }
  // A callback is only called. It ends up neither in the receiver nor in the result.
  const kept = builtin.callsBack ? PRIMITIVE : union(given, heap.contents(given));
  if (builtin.mutates) heap.mutate(receiver, kept);

  switch (builtin.gives) {
    case "primitive":
      return PRIMITIVE;
    case "element":
      return elements;
    case "receiver":
      return receiver;
    case "mapped":
      return heap.allocate(site, returned);
    case "copy":
      return heap.allocate(site, union(elements, kept));
    case "flat":
    case "iterator": {
      const result = heap.allocate(
        site,
        heap.readDeeply(union(elements, kept, returned)),
        builtin.gives === "iterator" ? "instance" : "standard",
      );
      // The result may hold new objects as well, such as the pairs of `Object.entries`.
      return heap.allocate(site, result);
    }
  }

  function callBack(candidates: Value, parameters: Value[]): Value {
    const isCallable = ({ origin }: { origin: string }): boolean =>
      origin === "function" || origin === "builtin";
    heap.trust(new Set([...candidates].filter((thing) => !isCallable(thing))));
    return invoke(new Set([...candidates].filter(isCallable)), parameters);
  }
}
