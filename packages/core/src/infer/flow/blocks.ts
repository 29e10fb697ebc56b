// Makes the solver's tasks of the grammar's code blocks, and accounts for the values that escape from them.
import type { AnyNode } from "acorn";
import type { Code, Label, Rule } from "../../ir/nodes.ts";
import { ancestors, readsOwnArguments } from "../../js/context.ts";
import { PARSE_ARGUMENTS } from "../../js/provided.ts";
import type { Script } from "../../resolve/scripts.ts";
import { memoize } from "../../support/collections.ts";
import { Activation } from "./activation.ts";
import type { Block, TypeFrame } from "./frame.ts";
import { sitesIn } from "./heap.ts";
import { get } from "./members.ts";
import type { Cell } from "./solver.ts";
import { cellsOf, type Closure, NEVER, only, type Site, type TypeSet, unionOf } from "./values.ts";
import { argument, localSlot, slotOf, store } from "./variables.ts";
import { TOO_COSTLY, topIn } from "./widening.ts";
import type { TypeWorld } from "./world.ts";

export class Blocks {
  readonly #world: TypeWorld;
  readonly #valueOf: (label: Label) => TypeSet;
  readonly #blocks: Block[] = [];
  readonly #opened = new Set<Closure>();

  constructor(world: TypeWorld, valueOf: (label: Label) => TypeSet) {
    this.#world = world;
    this.#valueOf = valueOf;
  }

  #add(
    key: unknown,
    { script, code }: Pick<TypeFrame, "script" | "code">,
    { rule, ownsLabels }: Pick<Block, "rule" | "ownsLabels">,
    work: (run: Activation) => TypeSet | undefined,
  ): Cell {
    const world = this.#world;
    const { heap } = world;
    const frame: TypeFrame = {
      id: world.identify("block", key),
      script,
      code,
      node: undefined,
      outer: undefined,
      caller: undefined,
      depth: 0,
      variables: new Map(),
      recursion: undefined,
      self: heap.cell(),
    };
    frame.self.add(world.unknown('it uses "this"', rule));
    const task = world.solver.add(() => {
      block.calls = 0;
      block.undeclared.clear();
      block.result.add(work(new Activation(world, block, frame)) ?? NEVER);
    }, frame.id);
    const block: Block = {
      rule,
      ownsLabels,
      calls: 0,
      tryDepth: 0,
      undeclared: new Set(),
      task,
      result: heap.cell(),
      escaped: heap.cell(),
      lent: heap.cell(),
    };
    this.#blocks.push(block);
    return block.result;
  }

  /** Makes a task of a code block, and gives the cell of the block's result. */
  addCode(code: Code, rule: Rule, ownsLabels: boolean): Cell {
    const { program, scopes } = code.script;
    return this.#add(code, { script: code.script, code }, { rule, ownsLabels }, (run) => {
      if (scopes.free.has("eval") || readsOwnArguments(scopes)) run.escape(...code.labels.map(this.#valueOf));
      if (scopes.free.has("eval")) return run.unknown(program, "it uses eval");
      return run.run(program, () => {
        for (const label of code.labels)
          store(run, localSlot(run, scopes.declared.get(label.name) ?? label.name), this.#valueOf(label));
      });
    });
  }

  /** Makes a task of an initializer, and gives the cell of what its own `return` statements give. */
  addInitializer(script: Script): Cell {
    const { program, scopes } = script;
    return this.#add(script, { script, code: undefined }, { rule: undefined, ownsLabels: false }, (run) => {
      const result = run.run(
        program,
        () => {
          for (const { name, kind, occurrences } of scopes.declared.values()) {
            const identifier = occurrences[0]!;
            if (kind === "var" && PARSE_ARGUMENTS.has(name))
              store(run, slotOf(run, identifier)!, argument(run, identifier));
          }
        },
        NEVER,
      );
      for (const { occurrences } of scopes.declared.values()) {
        if (occurrences.some((each) => isExported(each, script)))
          run.block.lent.add(slotOf(run, occurrences[0]!)!.cell.read());
      }
      return result;
    });
  }

  /** Interprets a call from outside the grammar, which may pass anything that the parameters allow. */
  #open(closure: Closure): void {
    if (this.#opened.has(closure)) return;
    this.#opened.add(closure);
    const { node, frame, rule } = closure;
    this.#add(closure.id, frame, { rule, ownsLabels: false }, (run) => {
      const anything = run.world.unknown("");
      const list = node.params.map((parameter, index) => {
        const value =
          run.declared(run.world.annotations.typeOf(frame.script, parameter), parameter) ?? anything;
        closure.parameters[index]!.add(value);
        return parameter.type === "RestElement"
          ? unionOf(value, (atom) => get(run, parameter, atom, undefined, true))
          : value;
      });
      const home = closure.home.read();
      closure.result.add(run.invoke(node, only(closure), { list }, home.size > 0 ? home : undefined));
      return closure.result.read();
    });
  }

  /**
   * This is called at a fixed point, and may schedule more tasks. An object that has escaped to untyped code may have
   * been changed in any way, which matters only if the object is read, kept or returned. `shown` holds the values of
   * the rules.
   */
  settle(shown: TypeSet[]): void {
    const world = this.#world;
    const shared = world.environment.shared.map((binding) => world.variable(binding).read());
    const handedOut = this.#blocks.flatMap(({ escaped, lent }) => [escaped.read(), lent.read()]);
    for (const site of sitesIn([...shown, ...handedOut])) if (site.kind === "closure") this.#open(site);

    const escapes = this.#blocks.map(({ escaped }) => escaped.read());
    const suspects = new Set(sitesIn(escapes));
    const havoc = (site: Site, unknown: TypeSet): void => {
      suspects.delete(site);
      world.heap.havoc(site, unknown);
    };
    const { absorbed } = world.solver;
    const holdsTop = (site: Site): boolean => cellsOf(site).some((cell) => topIn(cell.read()));
    if (absorbed.size > 0 && (escapes.some(topIn) || [...suspects].some(holdsTop)))
      for (const site of sitesIn([...absorbed])) havoc(site, TOO_COSTLY);

    const kept = new Set(sitesIn(shared));
    const reachedFrom = memoize((value: TypeSet) => new Set(sitesIn([value])));
    for (const { rule, task, result, escaped, ownsLabels } of this.#blocks) {
      if (suspects.size === 0) break;
      const unknown = world.unknown("code that may change its value is not in the grammar", rule);
      for (const site of reachedFrom(escaped.read())) {
        if (!suspects.has(site)) continue;
        const isSeen =
          !ownsLabels ||
          kept.has(site) ||
          site.signal.readers.has(task) ||
          reachedFrom(result.read()).has(site);
        if (isSeen) havoc(site, unknown);
      }
    }
  }
}

/** What can stand between a declared name and its `export`. */
const DECLARATION_PARTS = new Set<AnyNode["type"]>([
  "VariableDeclaration",
  "VariableDeclarator",
  "FunctionDeclaration",
  "ArrayPattern",
  "ObjectPattern",
  "AssignmentPattern",
  "Property",
  "RestElement",
]);

function isExported(identifier: AnyNode, { scopes }: Script): boolean {
  const statement = ancestors(identifier, scopes).find(({ type }) => !DECLARATION_PARTS.has(type));
  return statement?.type.startsWith("Export") ?? false;
}
