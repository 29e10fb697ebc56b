// Type inference by abstract interpretation: the grammar and its code are run on sets of types in place of values, up to
// a fixed point. TypeScript could not do this, as it neither infers recursive types nor sees one rule change the value of
// another. It serves as an oracle for what is not interpreted here, such as calls of imported functions.
import type { ReadGrammar } from "../check/index.ts";
import type { Rule } from "../ir/nodes.ts";
import { allExpressions, callees, uses } from "../ir/program.ts";
import { chainOf } from "../resolve/bases.ts";
import type { Environment, Shared } from "../resolve/environment.ts";
import type { GrammarFile } from "../resolve/files.ts";
import { locateInScript } from "../resolve/scripts.ts";
import { getOrCreate, memoize } from "../support/collections.ts";
import { reachable } from "../support/graph.ts";
import type * as ast from "../syntax/ast.ts";
import type { Annotations } from "./annotations.ts";
import { type DeclaredType, readOptionsType, readRuleComments, type RuleComment } from "./declared-types.ts";
import { TypeHeap } from "./flow/heap.ts";
import { Solution } from "./flow/rules.ts";
import { OutOfSteps, Solver } from "./flow/solver.ts";
import { NEVER, only, type TypeSet } from "./flow/values.ts";
import type { WidenedCode } from "./flow/widening.ts";
import type { Oracle, TypeWorld } from "./flow/world.ts";
import { readType } from "./flow/written-types.ts";
import { pascalCase } from "./print/names.ts";

/** The budget of steps: a base, and so many for each expression and each character of code. */
const STEPS = { base: 200_000, each: 20 };

/** In a declared type, these names mean the global even where a rule has the name. */
const STANDARD_TYPE =
  /^(BigInt|Boolean|Date|Error|Function|Location|LocationRange|Number|Object|RegExp|String|Symbol|URL|\w+\dArray)$/;

interface Trie {
  id: number;
  children?: Map<unknown, Trie>;
}

/** Gives each sequence of values a number of its own. */
function tupleNumbering(): (...parts: unknown[]) => number {
  let count = 0;
  const create = (): Trie => ({ id: count++ });
  const root = create();
  return (...parts) =>
    parts.reduce((node: Trie, part) => getOrCreate((node.children ??= new Map()), part, create), root).id;
}

export interface InferenceOptions {
  /** Whether each solution keeps the values of all the expressions in the code. */
  observes?: boolean;
  /** The budget in steps. By default it grows with the size of the grammar. */
  budget?: number | undefined;
}

export class Inference {
  readonly grammar: ReadGrammar;
  readonly annotations: Annotations;
  readonly comments: Map<ast.Rule, RuleComment>;
  readonly options: DeclaredType | undefined;
  readonly environment: Environment;
  readonly #observes: boolean;
  readonly #budget: number;
  readonly #identify = tupleNumbering();
  /** These two last from round to round, which keeps a later round from running out of steps in the same way. */
  readonly #widened: WidenedCode = { tasks: new Set(), isAll: false };
  #followsCode = true;

  constructor(
    grammar: ReadGrammar,
    annotations: Annotations,
    { observes = false, budget }: InferenceOptions = {},
  ) {
    this.grammar = grammar;
    this.annotations = annotations;
    this.comments = readRuleComments(grammar, annotations);
    this.options = readOptionsType(grammar, annotations);
    this.environment = annotations.environment;
    const size = this.environment.scripts.reduce(
      (sum, { text }) => sum + text.length,
      allExpressions(grammar.program).length,
    );
    this.#budget = budget ?? STEPS.base + STEPS.each * size;
    this.#observes = observes;
  }

  /** The types that are declared for rules, with the rules' names, and the type that is declared for `options`. */
  get declaredTypes(): (DeclaredType & { name?: string })[] {
    const ofRules = [...this.comments].flatMap(([{ name }, { declared }]) =>
      declared ? { ...declared, name } : [],
    );
    return this.options ? [...ofRules, this.options] : ofRules;
  }

  /** Whether the parser has `tryParse`. A rule that no start rule leads to is no part of the parser. */
  get recovers(): boolean {
    const rules = [...reachable(this.grammar.program.startRules.values(), callees)];
    return uses({ rules }, "recover");
  }

  /** With `recovers`, the values are those under `tryParse`. */
  solve(oracle: Oracle, recovers: boolean): Solution {
    const { program, settings } = this.grammar;
    const attempt = (budget: number, followsCode: boolean): Solution => {
      const world = this.#createWorld(new Solver(budget, this.#widened), oracle);
      const mode = { recovers, caches: settings.cache, followsCode };
      return new Solution(world, program, mode, (rule, ofRule) => this.#declaredValue(world, rule, ofRule));
    };
    const widened = this.#widened;
    // The first attempt that widens some code is made again, so that the large types from before do not stay. An
    // attempt that runs out of steps even so is made again with all code widened, and at last with no code followed.
    while (this.#followsCode) {
      const [count, wasAll] = [widened.tasks.size, widened.isAll];
      try {
        const solution = attempt(this.#budget, true);
        const isFirstToWiden = count === 0 && widened.tasks.size > 0;
        if (!isFirstToWiden) return solution;
      } catch (error) {
        if (!(error instanceof OutOfSteps)) throw error;
        widened.isAll = true;
        this.#followsCode = !wasAll;
      }
    }
    return attempt(Infinity, false);
  }

  #createWorld(solver: Solver, oracle: Oracle): TypeWorld {
    const { environment, annotations } = this;
    const heap = new TypeHeap(solver);
    const unknowns = new Map<number, TypeSet>();
    const identify = this.#identify;
    const unknown: TypeWorld["unknown"] = (reason, rule, script, node) =>
      getOrCreate(unknowns, identify(reason, rule), () =>
        only({
          kind: "unknown",
          reason,
          rule,
          location: script && node && locateInScript(script, node),
        }),
      );
    const variable = memoize((_binding: Shared) => heap.cell());
    const world: TypeWorld = {
      solver,
      heap,
      environment,
      annotations,
      oracle,
      implicit: heap.cell(),
      options: NEVER,
      observed: this.#observes ? new Map() : undefined,
      questions: new Map(),
      identify,
      variable,
      unknown,
    };
    // The caller may pass more than has been declared.
    const type = this.options && `(${this.options.type}) & { [name: string]: unknown }`;
    if (type)
      world.options = readType(world, type, { id: identify("options"), rule: undefined }, () => NEVER);
    return world;
  }

  #declaredValue(world: TypeWorld, rule: Rule, ofRule: (other: Rule) => TypeSet): TypeSet | undefined {
    const { definition } = rule;
    const type = definition && this.comments.get(definition.node)?.declared?.type;
    if (type === undefined) return undefined;
    const unknown = (): TypeSet => world.unknown("");
    return readType(world, type, { id: world.identify(rule), rule }, unknown, (name) => {
      if (definition!.node.parameters?.some((each) => each.name === name)) return unknown();
      const other = this.#rulesIn(definition!.file).get(name);
      const isType =
        this.annotations.declares(name) || STANDARD_TYPE.test(name) || (other === rule && type === name);
      return other && !isType ? ofRule(other) : undefined;
    });
  }

  readonly #rulesIn = memoize((file: GrammarFile): Map<string, Rule> => {
    const homes = chainOf(file);
    const own = this.grammar.program.rules.filter(
      ({ definition, isReplaced }) =>
        definition && homes.includes(definition.file) && !definition.node.parameters && !isReplaced,
    );
    return new Map([
      ...own.map((rule) => [pascalCase(rule.name), rule] as const),
      ...own.map((rule) => [rule.name, rule] as const),
    ]);
  });
}
