// The abstract interpreter, during one pass through one frame. The files beside this one each handle a kind of syntax,
// and call each other through this class.
import type { AnyNode, Pattern, StaticBlock } from "acorn";
import { getOrCreate } from "../../support/collections.ts";
import { evaluateCall, invoke } from "./calls.ts";
import { type Branches, branch } from "./conditions.ts";
import { evaluate } from "./expressions.ts";
import type { Arguments, Block, TypeFrame } from "./frame.ts";
import type { TypeHeap, SiteOrigin } from "./heap.ts";
import { assign, setterOf } from "./patterns.ts";
import type { Cell } from "./solver.ts";
import { PATH, type State, VOLATILE, withoutFacts } from "./state.ts";
import { execute, hoist, type JumpTarget } from "./statements.ts";
import {
  type Closure,
  closuresIn,
  MAX_SMALL_SET,
  type Named,
  NEVER,
  type Unknown,
  UNDEFINED,
  union,
  type TypeSet,
} from "./values.ts";
import { isWidened, TOO_COSTLY } from "./widening.ts";
import type { ExpressionQuestion, PartQuestion, Question, TypeWorld } from "./world.ts";
import { readType } from "./written-types.ts";

const EXPRESSION_STEPS = 6;

export class Activation {
  readonly world: TypeWorld;
  readonly heap: TypeHeap;
  readonly block: Block;
  readonly frame: TypeFrame;
  state: State = new Map();
  /** What the function returns. It is undefined until a way out of the function is found. */
  returned: TypeSet | undefined;
  readonly targets: JumpTarget[] = [];
  /** The optional chain that is being evaluated may stop early. */
  mayShortCircuit = false;

  constructor(world: TypeWorld, block: Block, frame: TypeFrame) {
    this.world = world;
    this.heap = world.heap;
    this.block = block;
    this.frame = frame;
  }

  enter(frame: TypeFrame): Activation {
    return new Activation(this.world, this.block, frame);
  }

  /** Runs the body of the frame's function or script. `bind` gives the parameters their values. */
  run(body: AnyNode, bind: () => void, atEnd = UNDEFINED): TypeSet | undefined {
    hoist(this, body);
    bind();
    if (body.type !== "Program" && body.type !== "BlockStatement") this.leave(this.evaluate(body));
    else execute(this, body);
    this.leave(atEnd);
    return this.returned;
  }

  leave(value: TypeSet): void {
    if (this.state) this.returned = union(this.returned ?? NEVER, value);
    this.state = undefined;
  }

  evaluate(node: AnyNode): TypeSet {
    if (!this.state) return NEVER;
    this.world.solver.spend(EXPRESSION_STEPS);
    const isCall = node.type === "CallExpression" || node.type === "NewExpression";
    const value = isCall ? evaluateCall(this, node) : evaluate(this, node);
    const { observed } = this.world;
    observed?.set(node, union(observed.get(node) ?? NEVER, value));
    return this.declared(this.world.annotations.castOf(this.frame.script, node), node) ?? value;
  }

  execute(node: StaticBlock): void {
    execute(this, node);
  }

  branch(node: AnyNode): Branches {
    return branch(this, node);
  }

  assign(target: Pattern, value: TypeSet): void {
    assign(this, target, value);
  }

  setterOf(target: Pattern): (value: TypeSet) => void {
    return setterOf(this, target);
  }

  /** Calls the grammar's own functions and the builtins among `callee`. Anything else is untyped code. */
  invoke(site: AnyNode, callee: TypeSet, args: Arguments, self?: TypeSet): TypeSet {
    return invoke(this, site, callee, args, self);
  }

  /** Gives `value` for an operation on each of its atoms, or an unknown value if the budget does not allow for that. */
  lookInto(value: TypeSet): TypeSet {
    const { solver } = this.world;
    if (value.size > MAX_SMALL_SET && solver.widens()) return solver.absorb(value, TOO_COSTLY);
    solver.spend(value.size);
    return value;
  }

  /** Drops the facts that a call may have ended, since a call may run any code. */
  forget(): void {
    this.state = withoutFacts(this.state, VOLATILE);
  }

  /** Drops the facts about paths such as `a.b`, which an assignment may have ended. */
  forgetPaths(): void {
    this.state = withoutFacts(this.state, PATH);
  }

  place(node: AnyNode, tag: string | number = ""): SiteOrigin {
    return {
      id: this.world.identify(this.frame.id, node, tag),
      rule: this.block.rule,
      helper: this.frame.helper,
    };
  }

  prototypeOf(closure: Closure): Cell {
    return this.heap.prototypeOf(closure, {
      id: this.world.identify("prototype", closure.id),
      rule: undefined,
    });
  }

  unknown(node: AnyNode, reason: string): TypeSet {
    return this.world.unknown(reason, this.block.rule, this.frame.script, node);
  }

  /** The result of an operation on an unknown value. The first rule to use the value is blamed for it. */
  after(unknown: Unknown, node: AnyNode): TypeSet {
    return unknown.rule || !this.block.rule || isWidened(unknown)
      ? new Set([unknown])
      : this.unknown(node, unknown.reason);
  }

  escape(...values: TypeSet[]): void {
    this.block.escaped.add(union(...values));
    this.forget();
  }

  /** Notes that the language itself may call the functions in `value`, at any time. */
  callsImplicitly(value: TypeSet): void {
    this.world.implicit.add(closuresIn(value));
    this.block.lent.add(closuresIn(value));
  }

  /** The value of a type that is written in the code. */
  declared(type: string | undefined, node: AnyNode): TypeSet | undefined {
    if (type === undefined) return undefined;
    const unknown = (): TypeSet => this.unknown(node, "a type in its code cannot be named outside it");
    return readType(this.world, type, this.place(node, "declared"), unknown);
  }

  /** Asks the oracle for the type of `node`. Undefined until a later round has the answer. */
  ask(node: AnyNode, operands: Iterable<[AnyNode, TypeSet]> = []): TypeSet | undefined {
    const { script, code } = this.frame;
    const id = this.world.identify(code, node);
    const question = getOrCreate(this.world.questions, id, (): Question => {
      return { kind: "expression", id, script, code, node, operands: new Map() };
    }) as ExpressionQuestion;
    for (const [operand, value] of operands)
      question.operands.set(operand, union(question.operands.get(operand) ?? NEVER, value));
    return this.#answer(question, node);
  }

  askPart(node: AnyNode, kind: PartQuestion["kind"], subject: Named, key?: string): TypeSet {
    const id = this.world.identify(kind, subject.id, JSON.stringify(key));
    const question = getOrCreate(this.world.questions, id, (): Question => ({ kind, id, subject, key }));
    return this.#answer(question, node) ?? NEVER;
  }

  #answer(question: Question, node: AnyNode): TypeSet | undefined {
    const { oracle } = this.world;
    const type = oracle.answer(question);
    if (type === undefined) return undefined;
    const place = { id: this.world.identify("answer", question.id), rule: this.block.rule };
    return readType(this.world, type, place, () => this.unknown(node, oracle.excuse));
  }
}
