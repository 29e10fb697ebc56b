// Calls on abstract objects: of the grammar's own functions and classes, of helpers, and of the standard library.
import type { AnyNode, CallExpression, Class, MemberExpression, NewExpression, Pattern } from "acorn";
import { type FunctionNode, isFunction, propertyName } from "../../js/estree.ts";
import type { Script } from "../../resolve/scripts.ts";
import { memoize } from "../../support/collections.ts";
import { callBuiltin } from "./builtins.ts";
import { type Classes, memberName } from "./classes.ts";
import { EFFECT, type Heap, type HeapObject, PRIMITIVE, union, type Value } from "./heap.ts";
import { FUNCTIONS, METHODS, PASSES_ITEMS_ON } from "./standard-library.ts";

/** The analysis is context-insensitive: a function has one frame, which all its callers share. */
export interface Frame {
  script: Script;
  /** The heap's slots for what is returned, and for `this`. The frame itself is the slot for `super`. */
  result: unknown;
  self: unknown;
  /** The slot for `arguments`, where the function has its own. */
  args?: unknown;
}

/** The place of a call, an assignment or a name that may have an effect. */
export interface EffectSite {
  script: Script;
  node: AnyNode;
}

export interface Evaluator {
  readonly heap: Heap;
  readonly classes: Classes;
  frame: Frame;
  evaluate(node: AnyNode | null | undefined): Value;
  assign(target: Pattern, value: Value): void;
  indexes(node: AnyNode | undefined): Value;
  /** The functions that a member of a namespace can be. The set is empty if the object is not a namespace. */
  knownMethods(node: MemberExpression): Value;
}

/** Makes an argument list, long enough for any function, of which each argument may be `value`. */
const everywhere = (value: Value): Value[] => Array.from({ length: 32 }, () => value);

const isSpread = ({ type }: AnyNode): boolean => type === "SpreadElement";

export class Calls {
  /** The code that is known to run: a block, functions, and the names that constants are declared by. */
  readonly frames = new Map<AnyNode, Frame>();
  /** For each function, the frame that created it. An arrow function takes its `this` from there. */
  readonly birthplaces = new Map<AnyNode, Frame>();
  /** A call with no known callee, which is an effect unless a later round finds one. */
  blindCall: EffectSite | undefined;
  mayThrow = false;
  readonly #evaluator: Evaluator;
  readonly #heap: Heap;
  readonly #constructing = new Set<Class>();
  /** One call may reach several standard functions, each making objects of its own. */
  readonly #allocationSite = memoize((_site: AnyNode) => memoize((_path: string) => ({})));

  constructor(evaluator: Evaluator) {
    this.#evaluator = evaluator;
    this.#heap = evaluator.heap;
  }

  evaluate(site: CallExpression | NewExpression): Value {
    const heap = this.#heap;
    const { callee } = site;
    const { frame } = this.#evaluator;
    let args = site.arguments.map((argument) => this.#evaluator.evaluate(argument));
    if (site.arguments.some(isSpread)) args = everywhere(union(...args));
    if (callee.type === "Super") return this.#invoke(site, heap.load(frame), args, heap.load(frame.self));
    if (callee.type === "MemberExpression" && site.type === "CallExpression")
      return this.#callMember(site, callee, args);

    const functions = this.#evaluator.evaluate(callee);
    if (functions.size === 0) return this.#callBlindly(site);
    const indexes = site.arguments.some(isSpread)
      ? []
      : site.arguments.map((argument) => this.#evaluator.indexes(argument));
    const instances = site.type === "NewExpression" ? this.#instantiate(site, functions) : PRIMITIVE;
    return union(instances, this.#invoke(site, functions, args, instances, indexes));
  }

  #callBlindly(node: AnyNode): Value {
    this.blindCall = { script: this.#evaluator.frame.script, node };
    return PRIMITIVE;
  }

  #instantiate(site: AnyNode, constructors: Value): Value {
    const objects = [...constructors].map((thing) => {
      if (thing.origin !== "function") return PRIMITIVE;
      const shape = this.#evaluator.classes.isPlain(thing.node) ? "record" : "instance";
      return this.#heap.allocate(this.#allocationSite(site)(shape), PRIMITIVE, shape);
    });
    return union(...objects);
  }

  #callMember(site: CallExpression, callee: MemberExpression, args: Value[]): Value {
    const { object } = callee;
    const name = memberName(callee) ?? "";
    const known = this.#evaluator.knownMethods(callee);
    if (known.size > 0) return this.#invoke(site, known, args);
    if (name === "call" || name === "apply") {
      const [receiver = PRIMITIVE, ...rest] = args;
      const passed = name === "call" ? rest : everywhere(this.#heap.contents(rest[0] ?? PRIMITIVE));
      const method = this.#borrowedMethod(object);
      if (method === undefined) {
        const functions = this.#evaluator.evaluate(object);
        return functions.size > 0 ? this.#invoke(site, functions, passed, receiver) : this.#callBlindly(site);
      }
      return method === "hasOwnProperty"
        ? this.#callGlobal(site, "Object.hasOwn", [receiver, ...passed])
        : this.#callStandardMethod(site, method, receiver, passed);
    }
    const receiver = this.#evaluator.evaluate(object);
    const [owner] = receiver;
    if (owner?.origin === "builtin" && receiver.size === 1)
      return this.#callGlobal(site, `${owner.path}.${name}`, args);
    return this.#callMethod(site, name, receiver, args);
  }

  /**
   * The name of a standard method that is borrowed, such as the `concat` of `[].concat` or `Array.prototype.concat`.
   */
  #borrowedMethod(node: AnyNode): string | undefined {
    if (node.type !== "MemberExpression") return undefined;
    const [owner, ...others] = this.#evaluator.evaluate(node.object);
    const isStandard =
      node.object.type === "ArrayExpression" ||
      (owner?.origin === "builtin" && owner.path.endsWith(".prototype"));
    if (isStandard && others.length > 0) throw EFFECT;
    return isStandard ? (propertyName(node) ?? "") : undefined;
  }

  /** A label may be an instance of any plain class or a standard object, so it gets the methods of both. */
  #callMethod(site: AnyNode, name: string, receiver: Value, args: Value[]): Value {
    const heap = this.#heap;
    const { classes } = this.#evaluator;
    const select = (test: (thing: HeapObject) => boolean): Value => new Set([...receiver].filter(test));
    const isPlainClass = (thing: HeapObject): boolean =>
      thing.origin === "function" && classes.isPlain(thing.node);
    const isRecord = (thing: HeapObject): boolean => thing.origin === "fresh" && thing.shape === "record";
    const isStatic = receiver.size > 0 && [...receiver].every(isPlainClass);
    const own = union(
      ...classes.methods(name, isStatic).map(({ node, script }) => heap.function(node, script, true)),
    );
    if (own.size === 0) return this.#callStandardMethod(site, name, receiver, args);
    if (isStatic) return this.#invoke(site, own, args, receiver);

    const instances = select((thing) => isRecord(thing) || thing.origin === "label");
    const others = select((thing) => !isRecord(thing));
    // A property of the same name would hide the method.
    heap.trust(union(instances, heap.contents(select(isRecord))));
    if (!METHODS.has(name) && instances.size < receiver.size) throw EFFECT;
    return union(
      instances.size > 0 ? this.#invoke(site, own, args, instances) : PRIMITIVE,
      METHODS.has(name) ? this.#callStandardMethod(site, name, others, args) : PRIMITIVE,
    );
  }

  #callStandardMethod(site: AnyNode, name: string, receiver: Value, args: Value[]): Value {
    const method = METHODS.get(name);
    if (!method && receiver.size === 0) return this.#callBlindly(site);
    const mayHaveItsOwn = (thing: HeapObject): boolean =>
      thing.origin === "fresh" &&
      (thing.shape === "instance" ||
        (thing.shape === "record" && name !== "hasOwnProperty") ||
        [...this.#heap.contents(new Set([thing]))].some(({ origin }) => origin === "function"));
    if (!method || [...receiver].some(mayHaveItsOwn)) throw EFFECT;
    this.#heap.trust(receiver);
    if (!PASSES_ITEMS_ON.has(name)) this.#heap.readDeeply(union(receiver, ...args));
    this.mayThrow ||= method.throws === true;
    return callBuiltin(
      method,
      { site, receiver, args, invoke: (callee, given) => this.#callBack(site, callee, given) },
      this.#heap,
    );
  }

  #callGlobal(site: AnyNode, path: string, args: Value[]): Value {
    const heap = this.#heap;
    const made = this.#allocationSite(site)(path);
    switch (path) {
      case "helper text":
      case "helper offset":
        return PRIMITIVE;
      case "helper location":
      case "helper range":
        return heap.allocate(made, heap.allocate(made));
      case "helper error":
      case "helper expected":
        this.mayThrow = true;
        heap.readDeeply(union(...args));
        return PRIMITIVE;
      case "Date":
        // `Date()` and `new Date()` read the clock.
        if (site.type !== "NewExpression" || args.length === 0) throw EFFECT;
        return heap.allocate(made, PRIMITIVE, "instance");
    }
    const builtin = FUNCTIONS.get(path);
    if (!builtin) throw EFFECT;
    this.mayThrow ||= builtin.throws === true;
    heap.readDeeply(union(...args));
    const invoke = (callee: Value, given: Value[]): Value => this.#callBack(site, callee, given);
    return callBuiltin(builtin, { site: made, receiver: args[0] ?? PRIMITIVE, args, invoke }, heap);
  }

  /** A standard function that is called back, as in `map(Number)`, may not call back in turn. */
  #callBack(site: AnyNode, functions: Value, args: Value[]): Value {
    for (const thing of functions)
      if (thing.origin === "builtin" && FUNCTIONS.get(thing.path)?.callsBack) throw EFFECT;
    return this.#invoke(site, functions, args);
  }

  #invoke(site: AnyNode, functions: Value, args: Value[], self = PRIMITIVE, indexes: Value[] = []): Value {
    const results = [...functions].map((thing) => {
      if (thing.origin === "builtin") return this.#callGlobal(site, thing.path, args);
      if (thing.origin !== "function") throw EFFECT;
      const { node, script } = thing;
      return isFunction(node)
        ? this.enter(node, script, args, self, indexes)
        : this.#construct(site, node as Class, script, args, self);
    });
    return union(...results);
  }

  /** Binds the parameters, and gives what is known of the result. The interpreter's main loop runs the body. */
  enter(node: FunctionNode, script: Script, args: Value[], self: Value, indexes: Value[] = []): Value {
    if (node.async || node.generator) throw EFFECT;
    if (!this.frames.has(node)) {
      const own =
        node.type === "ArrowFunctionExpression" ? this.birthplaces.get(node) : { self: {}, args: {} };
      this.frames.set(node, { script, result: {}, self: own?.self ?? {}, args: own?.args });
    }
    const frame = this.frames.get(node)!;
    this.#heap.store(frame.self, self);
    if (node.type !== "ArrowFunctionExpression") this.#heap.allocate(frame.args, union(...args));
    this.#within(frame, (evaluator) => {
      if (node.type === "FunctionExpression" && node.id)
        evaluator.assign(node.id, this.#heap.function(node, script, false));
      node.params.forEach((parameter, index) => {
        this.#heap.store(parameter, indexes[index] ?? this.#heap.outer);
        evaluator.assign(
          parameter,
          parameter.type === "RestElement" ? union(...args.slice(index)) : (args[index] ?? PRIMITIVE),
        );
      });
    });
    return this.#heap.load(frame.result);
  }

  #construct(site: AnyNode, node: Class, script: Script, args: Value[], self: Value): Value {
    if (this.#constructing.has(node)) throw EFFECT;
    this.#constructing.add(node);
    this.#heap.store(node, self);
    const result = this.#within({ script, result: {}, self: node }, (evaluator) => {
      const parent = evaluator.evaluate(node.superClass);
      let constructor;
      for (const member of node.body.body) {
        if (member.type === "MethodDefinition" && member.kind === "constructor") constructor = member.value;
        if (member.type === "PropertyDefinition" && !member.static)
          this.#heap.mutate(self, evaluator.evaluate(member.value));
      }
      if (!constructor) return this.#invoke(site, parent, args, self);
      const returned = this.enter(constructor, script, args, self);
      this.#heap.store(this.frames.get(constructor), parent);
      return returned;
    });
    this.#constructing.delete(node);
    return result;
  }

  #within<T>(frame: Frame, work: (evaluator: Evaluator) => T): T {
    const caller = this.#evaluator.frame;
    this.#evaluator.frame = frame;
    const result = work(this.#evaluator);
    this.#evaluator.frame = caller;
    return result;
  }
}
