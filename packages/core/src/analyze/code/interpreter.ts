// Runs a code block on abstract objects, regardless of order and conditions, until nothing new is learnt.
// Whatever it does not understand is an effect.
import type { AnyNode, Identifier, MemberExpression, Pattern } from "acorn";
import { forEachChild, type FunctionNode, propertyName } from "../../code/estree.ts";
import type { Code } from "../../ir/nodes.ts";
import type { Script } from "../../link/scripts.ts";
import { Calls, type Evaluator, type Frame } from "./calls.ts";
import { type Constancy, functionsIn } from "./constants.ts";
import type { Binding, Environment, Shared } from "./environment.ts";
import { EFFECT, Heap, PRIMITIVE, union, type Value } from "./heap.ts";
import { GLOBAL_OBJECTS, GLOBAL_PRIMITIVES, METHODS } from "./vocabulary.ts";

export interface Outcome {
  heap: Heap;
  returned: Value;
  throws: boolean;
  /** It reads something that other code could change. */
  readsState: boolean;
}

export interface World {
  environment: Environment;
  constancy(variable: Shared): Constancy;
}

/** Nodes visited for one block, helpers included. This bound keeps the compiler linear. */
const MOST_STEPS = 50_000;

/** Undefined for a block with effects. */
export function interpretBlock({ script, labels }: Code, world: World): Outcome | undefined {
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
  return interpreter.run(() => calls.enter(node, script, [], heap.outer)) !== undefined;
}

class Interpreter implements Evaluator {
  readonly heap = new Heap();
  readonly calls: Calls = new Calls(this);
  frame: Frame;
  readonly #world: World;
  #steps = 0;
  #throws = false;
  #readsState = false;

  constructor(script: Script, world: World) {
    this.#world = world;
    this.frame = { script, result: {}, self: {} };
  }

  run(begin?: () => void): Outcome | undefined {
    const { heap, calls } = this;
    const { result } = this.frame;
    try {
      begin?.();
      do {
        heap.changed = calls.hasBlindCall = false;
        for (const [node, frame] of calls.frames) {
          this.frame = frame;
          heap.store(frame.result, this.evaluate(node.type === "Program" ? node : node.body));
        }
      } while (heap.changed);
    } catch (error) {
      if (error === EFFECT) return undefined;
      throw error;
    }
    if (calls.hasBlindCall) return undefined;
    return {
      heap,
      returned: heap.load(result),
      throws: this.#throws || calls.mayThrow,
      readsState: this.#readsState,
    };
  }

  evaluate(node: AnyNode | null | undefined): Value {
    if (!node) return PRIMITIVE;
    if (++this.#steps > MOST_STEPS) throw EFFECT;
    const heap = this.heap;
    switch (node.type) {
      case "Literal":
        return node.regex ? heap.allocate(node) : PRIMITIVE;
      case "Identifier":
        return this.#read(node);
      case "ThisExpression":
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
        if (node.operator !== "=" && !isLogical) heap.closure(union(before, value));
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
        heap.store("thrown value", heap.closure(this.evaluate(node.argument)));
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

  /** The slot of a local variable or a label. A variable of code that is not running here has outlived it. */
  #slot(identifier: Identifier): unknown {
    const { scopes, program } = this.frame.script;
    const variable = scopes.variableOf.get(identifier);
    if (!this.calls.frames.has(variable?.owner ?? program)) throw EFFECT;
    return variable ?? identifier.name;
  }

  #read(identifier: Identifier): Value {
    const binding = this.#binding(identifier);
    if (!binding) return this.heap.load(this.#slot(identifier));
    const { name } = binding;
    if (name === "arguments" && this.frame.args) return this.heap.allocate(this.frame.args);
    if (binding.kind === "shared") {
      const constancy = this.#world.constancy(binding);
      if (constancy === "primitive") return PRIMITIVE;
      if (constancy === "table") return this.heap.allocate(binding);
      if (constancy === "namespace") return this.heap.allocate(binding, this.#functionsIn(binding), "record");
      if (constancy === "function") return this.heap.function(binding.definition!, binding.script, true);
      this.#readsState = true;
      return constancy === "collection" ? this.heap.collection : this.heap.outer;
    }
    if (binding.writes.length > 0) throw EFFECT;
    if (binding.kind === "argument") {
      this.#readsState ||= name === "options";
      return name === "options" ? this.heap.outer : PRIMITIVE;
    }
    if (name === "peg$FAILED" || GLOBAL_PRIMITIVES.has(name)) return PRIMITIVE;
    if (binding.kind === "helper" || GLOBAL_OBJECTS.has(name))
      return this.heap.builtin(binding.kind === "helper" ? `helper ${name}` : name);
    throw EFFECT;
  }

  knownMethods({ object, property, computed }: MemberExpression): Value {
    const binding = object.type === "Identifier" ? this.#binding(object) : undefined;
    if (binding?.kind !== "shared" || this.#world.constancy(binding) !== "namespace") return PRIMITIVE;
    if (computed) this.#convert(property);
    return this.#functionsIn(binding, propertyName(property, computed));
  }

  #functionsIn(namespace: Shared, name?: string): Value {
    return union(
      ...functionsIn(namespace, name).map((node) => this.heap.function(node, namespace.script, true)),
    );
  }

  #member({ property, computed }: MemberExpression, object: Value): Value {
    const heap = this.heap;
    if (computed) this.#convert(property);
    const name = propertyName(property, computed) ?? "";
    const indexes = computed ? this.indexes(property) : PRIMITIVE;
    // Through these, any object leads to the standard library's own.
    let result =
      name === "constructor" || name === "__proto__" || METHODS.get(name)?.mutates ? heap.outer : PRIMITIVE;
    for (const thing of object) {
      if (thing.origin === "function") this.#readsState = true;
      if (thing.origin === "label" && name === "length") result = union(result, heap.deepest(thing.label));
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

  /** Turning an array into a primitive reads all that is in it. */
  #convert(node: AnyNode): Value {
    this.heap.closure(this.evaluate(node));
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
        if (this.#binding(target)) throw EFFECT;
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
          this.assign(part.type === "Property" ? part.value : part, heap.contents(value));
        }
        return;
      default:
        throw EFFECT;
    }
  }
}

const ONLY_RUNS_ITS_PARTS = new Set(
  `BlockStatement DoWhileStatement EmptyStatement ExpressionStatement ForStatement IfStatement Program
   SwitchCase SwitchStatement TryStatement VariableDeclaration WhileStatement`.split(/\s+/),
);
