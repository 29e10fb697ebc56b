// Flow-insensitive abstract interpretation of a code block: it is run on abstract objects up to a fixed point.
// Whatever it does not understand is an effect.
import type { AnyNode, Identifier, MemberExpression, Pattern } from "acorn";
import type { Code } from "../../ir/nodes.ts";
import { ancestors } from "../../js/context.ts";
import { forEachChild, type FunctionNode, isFunction, propertyName } from "../../js/estree.ts";
import type { Variable } from "../../js/scope.ts";
import { type Binding, type Environment, isState, type Shared } from "../../resolve/environment.ts";
import type { Script } from "../../resolve/scripts.ts";
import { memoize } from "../../support/collections.ts";
import { words } from "../../support/text.ts";
import { Calls, type EffectSite, type Evaluator, type Frame } from "./calls.ts";
import { type Classes, findPlainClasses } from "./classes.ts";
import { type Constancy, constancyOf, functionsIn } from "./constants.ts";
import { EFFECT, Heap, type HeapObject, PRIMITIVE, union, type Value } from "./heap.ts";
import { GLOBAL_OBJECTS, GLOBAL_PRIMITIVES, METHODS } from "./standard-library.ts";

export interface BlockOutcome {
  heap: Heap;
  returned: Value;
  throws: boolean;
  /** The block reads something that other code could change. */
  readsState: boolean;
}

export interface World {
  environment: Environment;
  classes: Classes;
  constancy(variable: Shared): Constancy;
  /** Whether a constant is computed without effects and holds a function or a primitive, as in `const f = make(1)`. */
  isDerived(variable: Shared): boolean;
}

export function createWorld(environment: Environment): World {
  const deciding = new Set<Shared>();
  const world: World = {
    environment,
    classes: findPlainClasses(environment),
    constancy: memoize((variable) => constancyOf(variable, environment)),
    isDerived: memoize((variable) => {
      if (!variable.isConstant || deciding.has(variable) || deciding.size > MAX_ALIASES) return false;
      deciding.add(variable);
      const interpreter = new Interpreter(variable.script, world);
      const isPure = "heap" in interpreter.run(() => interpreter.derive(variable));
      deciding.delete(variable);
      return isPure && [...interpreter.heap.load(variable)].every(isCallable);
    }),
  };
  return world;
}

const isCallable = ({ origin }: HeapObject): boolean => origin === "function" || origin === "builtin";

/** Nodes visited for one block, helpers included. This bound keeps the compiler linear. */
const MAX_STEPS = 50_000;
/** How long a chain of constants, each defined by the next, is followed. */
const MAX_ALIASES = 20;

/** Gives what a block does or, if the block has effects, the place of one effect. */
export function interpretBlock({ script, labels }: Code, world: World): BlockOutcome | EffectSite {
  const interpreter = new Interpreter(script, world);
  const { heap, calls, frame } = interpreter;
  for (const label of labels)
    heap.store(script.scopes.declared.get(label.name) ?? label.name, heap.label(label));
  calls.frames.set(script.program, frame);
  return interpreter.run();
}

/** Whether a getter or the like is free of effects, on any object. */
export function isHarmlessMethod(node: FunctionNode, script: Script, world: World): boolean {
  const interpreter = new Interpreter(script, world);
  const { heap, calls } = interpreter;
  return "heap" in interpreter.run(() => calls.enter(node, script, [], heap.outer));
}

class Interpreter implements Evaluator {
  readonly heap = new Heap();
  readonly calls: Calls = new Calls(this);
  readonly classes: Classes;
  frame: Frame;
  readonly #world: World;
  /** Factories: functions that an initializer has called, and whose closures outlive that call. */
  readonly #factories = new Set<AnyNode>();
  /** The innermost call, assignment or name that is being evaluated. */
  #site: EffectSite;
  #steps = 0;
  #throws = false;
  #readsState = false;

  constructor(script: Script, world: World) {
    this.#world = world;
    this.classes = world.classes;
    this.frame = { script, result: {}, self: {} };
    this.#site = { script, node: script.program };
  }

  run(begin?: () => void): BlockOutcome | EffectSite {
    const { heap, calls } = this;
    const { result } = this.frame;
    try {
      begin?.();
      do {
        heap.changed = false;
        calls.blindCall = undefined;
        for (const [node, frame] of calls.frames) {
          this.frame = frame;
          heap.store(frame.result, this.#runFrame(node));
        }
      } while (heap.changed);
    } catch (error) {
      if (error === EFFECT) return this.#site;
      throw error;
    }
    if (calls.blindCall) return calls.blindCall;
    return {
      heap,
      returned: heap.load(result),
      throws: this.#throws || calls.mayThrow,
      readsState: this.#readsState,
    };
  }

  #runFrame(node: AnyNode): Value {
    if (isFunction(node)) return this.evaluate(node.body);
    return node.type === "Program" ? this.evaluate(node) : this.#declaredValue(node);
  }

  /** Has the main loop evaluate a constant's declaration, as if this block had made it. */
  derive(variable: Shared): Value {
    const { script, identifier } = variable.occurrences[0]!;
    if (!this.calls.frames.has(identifier)) {
      this.calls.frames.set(identifier, { script, result: variable, self: identifier });
      this.heap.store(identifier, this.heap.outer);
    }
    return this.heap.load(variable);
  }

  /** The value that a declaration gives to a name, or to a part of an object pattern. */
  #declaredValue(target: AnyNode): Value {
    const { parentOf } = this.frame.script.scopes;
    const parent = parentOf.get(target)!;
    if (parent.type === "VariableDeclarator" && parent.init) return this.evaluate(parent.init);
    if (parent.type !== "Property" || parent.computed) throw EFFECT;
    return this.#property(this.#declaredValue(parentOf.get(parent)!), propertyName(parent));
  }

  /**
   * Adapts a value that was made during set-up. Other code may have changed its objects since, but a function is still
   * itself.
   */
  #fromSetUp(value: Value): Value {
    const aged = [...value].map((thing) => {
      if (thing.origin === "builtin") return new Set([thing]);
      this.#readsState ||= thing.origin !== "function";
      if (thing.origin !== "function") return this.heap.outer;
      for (const factory of ancestors(thing.node, thing.script.scopes).filter(isFunction))
        this.#markFactory(factory);
      return this.heap.function(thing.node, thing.script, true);
    });
    return union(...aged);
  }

  #markFactory(node: AnyNode): void {
    if (this.#factories.has(node)) return;
    this.#factories.add(node);
    this.heap.changed = true;
    // The arrow functions that a factory makes keep the factory's `this` and `arguments`.
    const frame = this.calls.frames.get(node);
    for (const slot of frame ? [frame.self, frame.args] : []) this.heap.store(slot, this.heap.outer);
  }

  evaluate(node: AnyNode | null | undefined): Value {
    if (!node) return PRIMITIVE;
    if (++this.#steps > MAX_STEPS) throw EFFECT;
    if (!ACTS.has(node.type)) return this.#evaluate(node);
    const outer = this.#site;
    this.#site = { script: this.frame.script, node };
    const value = this.#evaluate(node);
    this.#site = outer;
    return value;
  }

  #evaluate(node: AnyNode): Value {
    const heap = this.heap;
    switch (node.type) {
      case "Literal":
        return node.regex ? heap.allocate(node) : PRIMITIVE;
      case "Identifier":
        return this.#read(node);
      case "ThisExpression":
      case "Super":
        return heap.load(this.frame.self);
      case "ArrayExpression":
        return heap.allocate(node, union(...node.elements.map((element) => this.evaluate(element))));
      case "SpreadElement":
        return this.#iterate(this.evaluate(node.argument));
      case "ObjectExpression": {
        const record = heap.allocate(node, PRIMITIVE, "record");
        for (const part of node.properties) {
          if (part.type === "Property" && part.kind !== "init") throw EFFECT;
          if (part.type === "Property" && part.computed) this.#convert(part.key);
          heap.mutate(
            record,
            part.type === "Property"
              ? this.evaluate(part.value)
              : heap.contents(this.evaluate(part.argument)),
          );
        }
        return record;
      }
      case "FunctionDeclaration":
      case "FunctionExpression":
      case "ArrowFunctionExpression": {
        const value = this.heap.function(node, this.frame.script, false);
        this.calls.birthplaces.set(node, this.frame);
        if (node.id) this.assign(node.id, value);
        return node.type === "FunctionDeclaration" ? PRIMITIVE : value;
      }
      case "MemberExpression":
        return this.#member(node, this.evaluate(node.object));
      case "CallExpression":
      case "NewExpression":
        return this.calls.evaluate(node);
      case "AssignmentExpression": {
        const value = this.evaluate(node.right);
        const isLogical = /^(\|\||&&|\?\?)=$/.test(node.operator);
        const before = node.operator === "=" ? PRIMITIVE : this.evaluate(node.left);
        if (node.operator !== "=" && !isLogical) heap.readDeeply(union(before, value));
        this.assign(node.left, node.operator === "=" || isLogical ? value : PRIMITIVE);
        return isLogical ? union(before, value) : node.operator === "=" ? value : PRIMITIVE;
      }
      case "UpdateExpression":
      case "UnaryExpression":
        if (node.type === "UpdateExpression") this.#convert(node.argument);
        if (node.type === "UpdateExpression" || node.operator === "delete")
          this.assign(node.argument as Pattern, PRIMITIVE);
        else if (node.operator === "!" || node.operator === "typeof") this.evaluate(node.argument);
        else this.#convert(node.argument);
        return PRIMITIVE;
      case "BinaryExpression":
        for (const side of [node.left, node.right]) {
          if (node.operator === "===" || node.operator === "!==") this.evaluate(side);
          else this.#convert(side);
        }
        return PRIMITIVE;
      case "TemplateLiteral":
        for (const part of node.expressions) this.#convert(part);
        return PRIMITIVE;
      case "LogicalExpression":
        return union(this.evaluate(node.left), this.evaluate(node.right));
      case "ConditionalExpression":
        this.evaluate(node.test);
        return union(this.evaluate(node.consequent), this.evaluate(node.alternate));
      case "SequenceExpression":
        return node.expressions.map((each) => this.evaluate(each)).at(-1)!;
      case "ChainExpression":
        return this.evaluate(node.expression);
      case "VariableDeclarator":
        this.assign(node.id, this.evaluate(node.init));
        return PRIMITIVE;
      case "ReturnStatement":
        heap.store(this.frame.result, this.evaluate(node.argument));
        return PRIMITIVE;
      case "ThrowStatement":
        this.#throws = true;
        heap.store("thrown value", heap.readDeeply(this.evaluate(node.argument)));
        return PRIMITIVE;
      case "CatchClause":
        if (node.param) this.assign(node.param, union(heap.load("thrown value"), heap.allocate(node)));
        return this.evaluate(node.body);
      case "ForInStatement":
      case "ForOfStatement": {
        const over = this.evaluate(node.right);
        const target = node.left.type === "VariableDeclaration" ? node.left.declarations[0]!.id : node.left;
        this.assign(target, node.type === "ForOfStatement" ? this.#iterate(over) : PRIMITIVE);
        return this.evaluate(node.body);
      }
      case "LabeledStatement":
        return this.evaluate(node.body);
      case "BreakStatement":
      case "ContinueStatement":
        return PRIMITIVE;
      default:
        if (!ONLY_RUNS_ITS_PARTS.has(node.type)) throw EFFECT;
        forEachChild(node, (child) => this.evaluate(child));
        return PRIMITIVE;
    }
  }

  #binding(identifier: Identifier): Binding | undefined {
    return this.#world.environment.bindingOf(this.frame.script, identifier);
  }

  /**
   * The heap slot of a local variable or a label. Using a variable of a function that is not analyzed here is an
   * effect.
   */
  #slot(identifier: Identifier): unknown {
    const { scopes, program } = this.frame.script;
    const variable = scopes.variableOf.get(identifier);
    if (!this.calls.frames.has(variable?.owner ?? program)) throw EFFECT;
    return variable ?? identifier.name;
  }

  #read(identifier: Identifier): Value {
    const binding = this.#binding(identifier);
    if (!binding) return this.#readLocal(identifier);
    const { name } = binding;
    const { args } = this.frame;
    if (name === "arguments" && args) return union(this.heap.allocate(args), this.heap.load(args));
    if (binding.kind === "shared") {
      if (binding.script.declaresState) return PRIMITIVE;
      const constancy = this.#world.constancy(binding);
      if (constancy === "primitive") return PRIMITIVE;
      if (constancy === "table") return this.heap.allocate(binding);
      if (constancy === "namespace") return this.heap.allocate(binding, this.#functionsIn(binding), "record");
      if (constancy === "function") return this.heap.function(binding.definition!, binding.script, true);
      if (constancy === "unknown" && this.#world.isDerived(binding))
        return this.#fromSetUp(this.derive(binding));
      this.#readsState = true;
      return constancy === "collection" ? this.heap.collection : this.heap.outer;
    }
    if (binding.writes.length > 0) throw this.#effectAt(identifier);
    if (binding.kind === "argument") {
      this.#readsState ||= name === "options";
      return name === "options" ? this.heap.outer : PRIMITIVE;
    }
    if (name === "peg$FAILED" || GLOBAL_PRIMITIVES.has(name)) return PRIMITIVE;
    if (binding.kind === "helper" || GLOBAL_OBJECTS.has(name))
      return this.heap.builtin(binding.kind === "helper" ? `helper ${name}` : name);
    throw this.#effectAt(identifier);
  }

  /** Blames the name for the effect, unless it is inside a call or an assignment, which makes a better message. */
  #effectAt(node: Identifier): typeof EFFECT {
    if (this.#site.node.type === "Program") this.#site = { script: this.frame.script, node };
    return EFFECT;
  }

  #readLocal(identifier: Identifier): Value {
    const value = this.heap.load(this.#slot(identifier));
    const variable = this.#capturedFromFactory(identifier);
    if (!variable) return value;
    // Another closure of the same factory may assign to the variable.
    const { kind, writes, definition } = variable;
    const isReassigned = writes > 1 || (!definition && (kind === "let" || kind === "var"));
    return this.#fromSetUp(isReassigned ? this.heap.outer : value);
  }

  #capturedFromFactory(identifier: Identifier): Variable | undefined {
    const variable = this.frame.script.scopes.variableOf.get(identifier);
    const owner = variable?.owner;
    return owner && this.#factories.has(owner) && this.calls.frames.get(owner) !== this.frame
      ? variable
      : undefined;
  }

  knownMethods(node: MemberExpression): Value {
    const { object, property, computed } = node;
    const binding = object.type === "Identifier" ? this.#binding(object) : undefined;
    if (binding?.kind !== "shared" || this.#world.constancy(binding) !== "namespace") return PRIMITIVE;
    if (computed) this.#convert(property);
    return this.#functionsIn(binding, propertyName(node));
  }

  #functionsIn(namespace: Shared, name?: string): Value {
    return union(
      ...functionsIn(namespace, name, this.#world.environment).map(({ node, script }) =>
        this.heap.function(node, script, true),
      ),
    );
  }

  #member(node: MemberExpression, object: Value): Value {
    if (node.computed) this.#convert(node.property);
    return this.#property(
      object,
      propertyName(node),
      node.computed ? this.indexes(node.property) : PRIMITIVE,
    );
  }

  #property(object: Value, name = "", indexes = this.heap.outer): Value {
    const heap = this.heap;
    // These properties lead from any object to shared built-ins, such as a prototype, which are outer state.
    let result =
      name === "constructor" || name === "__proto__" || METHODS.get(name)?.mutates ? heap.outer : PRIMITIVE;
    for (const thing of object) {
      if (thing.origin === "function") this.#readsState = true;
      if (thing.origin === "label" && name === "length") result = union(result, heap.anythingIn(thing.label));
      else if (thing.origin !== "builtin")
        result = union(result, heap.contents(object.size === 1 ? object : new Set([thing]), indexes));
      else if (!/^[A-Z][A-Z_\d]*$/.test(name)) result = union(result, heap.builtin(`${thing.path}.${name}`));
    }
    return result;
  }

  /** The numbers that an expression can be, if it is a literal or a parameter that is only ever given literals. */
  indexes(node: AnyNode | undefined): Value {
    if (node?.type === "Literal" && typeof node.value === "number") return this.heap.index(node.value);
    const variable = node?.type === "Identifier" ? this.frame.script.scopes.variableOf.get(node) : undefined;
    const isPlainParameter =
      variable?.writes === 1 && variable.owner?.params.includes(variable.occurrences[0]!);
    return isPlainParameter ? this.heap.load(variable!.occurrences[0]) : this.heap.outer;
  }

  /** Evaluates an expression that is converted to a primitive. Converting an array reads all that is in the array. */
  #convert(node: AnyNode): Value {
    this.heap.readDeeply(this.evaluate(node));
    return PRIMITIVE;
  }

  #iterate(value: Value): Value {
    this.heap.trust(value);
    return this.heap.contents(value);
  }

  assign(target: Pattern, value: Value): void {
    const heap = this.heap;
    switch (target.type) {
      case "Identifier":
        // Only `%with` can assign to state, and what it does is undone after its expression.
        if (isState(this.#binding(target))) return;
        if (this.#binding(target) || this.#capturedFromFactory(target)) throw EFFECT;
        return heap.store(this.#slot(target), value);
      case "MemberExpression":
        if (target.computed) this.#convert(target.property);
        return heap.mutate(this.evaluate(target.object), value);
      case "AssignmentPattern":
        return this.assign(target.left, union(value, this.evaluate(target.right)));
      case "RestElement":
        return this.assign(target.argument, heap.allocate(target, value));
      case "ArrayPattern":
        heap.trust(value);
        target.elements.forEach((element, index) => {
          if (element)
            this.assign(
              element,
              heap.contents(value, element.type === "RestElement" ? heap.outer : heap.index(index)),
            );
        });
        return;
      case "ObjectPattern":
        for (const part of target.properties) {
          if (part.type === "Property" && part.computed) this.#convert(part.key);
          if (part.type === "Property") this.assign(part.value, this.#property(value, propertyName(part)));
          else this.assign(part, heap.contents(value));
        }
        return;
      default:
        throw EFFECT;
    }
  }
}

/** The nodes that can be the place of an effect. */
const ACTS = new Set(
  words("AssignmentExpression CallExpression NewExpression TaggedTemplateExpression UpdateExpression"),
);

const ONLY_RUNS_ITS_PARTS = new Set(
  words(`BlockStatement DoWhileStatement EmptyStatement ExpressionStatement ForStatement IfStatement Program
    SwitchCase SwitchStatement TryStatement VariableDeclaration WhileStatement`),
);
