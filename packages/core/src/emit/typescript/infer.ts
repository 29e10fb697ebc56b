// Finds what each rule and label can hold. The grammar's structure and the code that builds values are followed here,
// since TypeScript can neither solve recursion nor see a change made elsewhere. An oracle is asked about the rest.
import { buildEnvironment, type Environment, type Shared } from "../../analyze/code/environment.ts";
import type { Code, Expression, Label, Rule } from "../../ir/nodes.ts";
import {
  allCode,
  allExpressions,
  callees,
  codeOf,
  descendants,
  isTerminal,
  leastCount,
} from "../../ir/walk.ts";
import type { GrammarFile } from "../../link/files.ts";
import { locateInScript } from "../../link/scripts.ts";
import type { ReadGrammar } from "../../read.ts";
import { getOrCreate, memoize, numbering } from "../../support/collections.ts";
import { postorder } from "../../support/graph.ts";
import type * as ast from "../../syntax/ast.ts";
import type { Annotations } from "./annotations.ts";
import { readRuleComments, type RuleComment } from "./declared-types.ts";
import { Blocks } from "./flow/blocks.ts";
import { Heap } from "./flow/heap.ts";
import { type Cell, OutOfSteps, Solver } from "./flow/solver.ts";
import { NONEMPTY_STRING, NULL, only, STRING, UNDEFINED, union, unionOf, type Value } from "./flow/values.ts";
import type { Oracle, Question, World } from "./flow/world.ts";
import { readType } from "./flow/written-types.ts";
import { pascalCase } from "./print/names.ts";

export interface Solution {
  ofRule(rule: Rule): Value;
  ofLabel(label: Label): Value;
  ofExpression(node: Expression, rule: Rule): Value;
  /** What an initializer returns, which ends the parse. */
  early: Value;
  questions: Question[];
}

/** Work for each character of code and each expression, beyond which the code is left alone. */
const STEPS = { base: 2_000_000, each: 200 };

const STANDARD_TYPE =
  /^(BigInt|Boolean|Date|Error|Function|Location|LocationRange|Number|Object|RegExp|String|Symbol|URL|\w+\dArray)$/;

export class Inference {
  readonly grammar: ReadGrammar;
  readonly annotations: Annotations;
  readonly comments: Map<ast.Rule, RuleComment>;
  readonly environment: Environment;
  readonly #number = numbering<unknown>();

  constructor(grammar: ReadGrammar, annotations: Annotations) {
    this.grammar = grammar;
    this.annotations = annotations;
    this.comments = readRuleComments(grammar, annotations);
    this.environment = buildEnvironment(grammar.program.initializers, allCode(grammar.program));
  }

  get recovers(): boolean {
    return allExpressions(this.grammar.program).some(({ kind }) => kind === "recover");
  }

  /** The rule that `name` stands for in the type that is declared for `owner`, if it does not mean a type. */
  ruleNamedIn(type: string, owner: Rule, name: string): Rule | undefined {
    const rule = this.#rulesIn(owner.definition!.file).get(name);
    const isType =
      this.annotations.declares(name) || STANDARD_TYPE.test(name) || (rule === owner && type === name);
    return isType ? undefined : rule;
  }

  readonly #rulesIn = memoize((file: GrammarFile): Map<string, Rule> => {
    const own = this.grammar.program.rules.filter(
      ({ definition }) => definition?.file === file && !definition.node.parameters,
    );
    return new Map([
      ...own.map((rule) => [pascalCase(rule.name), rule] as const),
      ...own.map((rule) => [rule.name, rule] as const),
    ]);
  });

  /** With `recovers`, the values are those under `tryParse`. */
  solve(oracle: Oracle, recovers: boolean): Solution {
    const size = this.environment.scripts.reduce(
      (sum, { text }) => sum + text.length,
      allExpressions(this.grammar.program).length,
    );
    try {
      return this.#solve(new Solver(STEPS.base + STEPS.each * size), oracle, recovers, true);
    } catch (error) {
      if (!(error instanceof OutOfSteps)) throw error;
      return this.#solve(new Solver(Infinity), oracle, recovers, false);
    }
  }

  #solve(solver: Solver, oracle: Oracle, recovers: boolean, followsCode: boolean): Solution {
    const { program, settings } = this.grammar;
    const heap = new Heap(solver);
    const unknowns = new Map<number, Value>();
    const identify = (...parts: unknown[]): number =>
      this.#number(
        parts.reduce<string>(
          (key, part) => `${key} ${typeof part === "object" ? `#${this.#number(part)}` : String(part)}`,
          "",
        ),
      );
    const world: World = {
      solver,
      heap,
      environment: this.environment,
      annotations: this.annotations,
      oracle,
      questions: new Map(),
      identify,
      variable: memoize((_binding: Shared) => heap.cell()),
      unknown: (reason, rule, script, node) =>
        getOrCreate(unknowns, identify(reason, rule), () =>
          only({
            kind: "unknown",
            reason,
            rule,
            ...(script && node && { location: locateInScript(script, node.start, node.end) }),
          }),
        ),
    };
    const ruleCell = memoize((_rule: Rule) => heap.cell());
    const labelCell = memoize((_label: Label) => heap.cell());
    const blocks = new Blocks(world, (label) => labelCell(label).read());
    const results = new Map<Code, Cell>();
    const tooMuch = (rule: Rule): Value =>
      world.unknown("the grammar's code is too involved to follow", rule);

    function valueOf(node: Expression, rule: Rule): Value {
      const place = (): { id: number; rule: Rule } => ({ id: identify(node), rule });
      const of = (child: Expression): Value => valueOf(child, rule);
      switch (node.kind) {
        case "literal":
          return node.ignoreCase && node.text.toLowerCase() !== node.text.toUpperCase()
            ? STRING
            : heap.literal(node.text);
        case "constant":
          return node.value === null ? NULL : heap.literal(node.value);
        case "class":
        case "any":
          return NONEMPTY_STRING;
        case "text":
          return consumes(node.expression) ? NONEMPTY_STRING : STRING;
        case "sequence":
          if (typeof node.pick === "number") return of(node.items[node.pick]!);
          return heap.tuple(
            place(),
            node.pick.map((index) => of(node.items[index]!)),
          );
        case "choice":
          return unionOf(node.alternatives, of);
        case "repeat":
          return heap.list(place(), of(node.item), leastCount(node) === 0);
        case "named":
        case "bind":
          return of(node.expression);
        case "action":
          return results.get(node.code)?.read() ?? tooMuch(rule);
        case "call":
          return ruleCell(node.rule).read();
        case "recover":
          return recovers ? union(of(node.attempt), NULL) : of(node.attempt);
        case "foreign":
          return world.unknown("it uses a rule of a compiled parser", rule);
        default:
          return UNDEFINED;
      }
    }

    const declaredValue = (rule: Rule): Value | undefined => {
      const node = rule.definition?.node;
      const declared = node && this.comments.get(node)?.declared;
      if (!declared) return undefined;
      const lookUp = (name: string): Value | undefined => {
        if (node.parameters?.some((each) => each.name === name)) return world.unknown("");
        const other = this.ruleNamedIn(declared.type, rule, name);
        return other && ruleCell(other).read();
      };
      return readType(world, declared.type, { id: identify(rule), rule }, () => world.unknown(""), lookUp);
    };

    const early = followsCode ? program.initializers.map((script) => blocks.addInitializer(script)) : [];
    for (const rule of postorder(program.rules, callees)) {
      for (const node of descendants(rule.body).toReversed()) {
        if (node.kind === "bind")
          solver.schedule(() =>
            labelCell(node.label).add(followsCode ? valueOf(node.expression, rule) : tooMuch(rule)),
          );
        if (node.kind === "call")
          node.labels.forEach((label, index) =>
            solver.schedule(() => labelCell(node.rule.parameters[index]!).add(labelCell(label).read())),
          );
      }
      for (const node of followsCode ? descendants(rule.body).toReversed() : []) {
        for (const code of codeOf(node))
          getOrCreate(results, code, () => blocks.addCode(code, rule, !settings.cache && ownsLabels(node)));
      }
      solver.schedule(() =>
        ruleCell(rule).add(
          declaredValue(rule) ??
            (followsCode || !mayBeChanged(rule) ? valueOf(rule.body, rule) : tooMuch(rule)),
        ),
      );
    }
    const shown = (): Value[] => [...program.rules.map(ruleCell), ...early].map((cell) => cell.read());
    while (solver.run()) blocks.settle(shown());
    return {
      ofRule: (rule) => ruleCell(rule).read(),
      ofLabel: (label) => labelCell(label).read(),
      ofExpression: valueOf,
      early: unionOf(early, (cell) => cell.read()),
      questions: [...world.questions.values()],
    };
  }
}

/** In doubt, as for a call, it does not. */
function consumes(node: Expression): boolean {
  if (node.kind === "sequence") return node.items.some(consumes);
  if (node.kind === "choice") return node.alternatives.every(consumes);
  return node.kind === "repeat" ? leastCount(node) > 0 && consumes(node.item) : isTerminal(node);
}

/** Code that is not followed may have changed any array. */
const mayBeChanged = ({ body }: Rule): boolean =>
  body.kind !== "text" && descendants(body).some(({ kind }) => kind === "sequence" || kind === "repeat");

/** An action is the last to see the labels of its own sequence. */
function ownsLabels(node: Expression): boolean {
  if (node.kind !== "action") return false;
  const items = node.expression.kind === "sequence" ? node.expression.items : [node.expression];
  return node.code.labels.every((label) =>
    items.some((item) => item.kind === "bind" && item.label === label),
  );
}
