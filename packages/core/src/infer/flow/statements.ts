// Follows the state through statements.
import type {
  AnyNode,
  ModuleDeclaration,
  Program,
  Statement,
  StaticBlock,
  SwitchStatement,
  TryStatement,
} from "acorn";
import type { Variable } from "../../js/scope.ts";
import { getOrCreate } from "../../support/collections.ts";
import type { Activation } from "./activation.ts";
import { isLoop, type Loop } from "./bounds.ts";
import { compare, evaluateSubject } from "./conditions.ts";
import { enumerableKeys, itemsOf } from "./members.ts";
import { isStable, join, type State, VOLATILE, withFact, withoutFacts } from "./state.ts";
import { NEVER, type TypeSet, UNDEFINED } from "./values.ts";
import { slotOf } from "./variables.ts";

/** A statement that `break` or `continue` can leave. */
export interface JumpTarget {
  node: AnyNode;
  break: State;
  continue: State;
}

const hoisted = new WeakMap<AnyNode, Variable[]>();

/** A `var` is undefined until its declaration runs. */
export function hoist(run: Activation, body: AnyNode): void {
  const { script, node } = run.frame;
  const { variableOf, parentOf } = script.scopes;
  const variables = getOrCreate(hoisted, body, () =>
    [...new Set(variableOf.values())].filter(({ kind, owner }) => kind === "var" && owner === node),
  );
  for (const { occurrences } of variables) {
    const { key, cell } = slotOf(run, occurrences[0]!)!;
    const declaration = parentOf.get(parentOf.get(occurrences[0]!)!)!;
    const isSureToRun = parentOf.get(declaration) === body;
    if (isSureToRun) run.block.undeclared.add(cell);
    else cell.add(UNDEFINED);
    if (!key.startsWith(VOLATILE)) run.state = withFact(run.state, key, UNDEFINED);
  }
}

type Executable = Program | Statement | StaticBlock | ModuleDeclaration | null | undefined;

export function execute(run: Activation, node: Executable): void {
  if (!node || !run.state) return;
  switch (node.type) {
    case "Program":
    case "BlockStatement":
    case "StaticBlock":
      declareFunctions(run, node.body);
      for (const statement of node.body) execute(run, statement);
      return;
    case "ExpressionStatement":
      return void run.evaluate(node.expression);
    case "VariableDeclaration":
      for (const { id, init } of node.declarations) {
        if (init) run.assign(id, run.evaluate(init));
        else if (node.kind !== "var") run.assign(id, UNDEFINED);
        else if (id.type === "Identifier") slotOf(run, id)!.cell.add(UNDEFINED);
        if (id.type === "Identifier") run.block.undeclared.delete(slotOf(run, id)!.cell);
      }
      return;
    case "ClassDeclaration":
      return void run.evaluate(node);
    case "ExportNamedDeclaration":
      return execute(run, node.declaration);
    case "ExportDefaultDeclaration":
      return run.block.lent.add(run.evaluate(node.declaration));
    case "ReturnStatement":
      return run.leave(node.argument ? run.evaluate(node.argument) : UNDEFINED);
    case "ThrowStatement": {
      const thrown = run.evaluate(node.argument);
      // A `catch` sees the thrown value as unknown, and may change that value.
      if (run.block.tryDepth > 0) run.escape(thrown);
      run.state = undefined;
      return;
    }
    case "IfStatement": {
      const { yes, no } = run.branch(node.test);
      run.state = join(from(run, yes, node.consequent), from(run, no, node.alternate));
      return;
    }
    case "SwitchStatement":
      return withTarget(run, node, () => executeSwitch(run, node));
    case "TryStatement":
      return executeTry(run, node);
    case "LabeledStatement":
      return withTarget(run, node, () => execute(run, node.body));
    case "BreakStatement":
    case "ContinueStatement":
      return jump(run, node.type === "BreakStatement" ? "break" : "continue", node.label?.name);
    case "WhileStatement":
    case "DoWhileStatement":
    case "ForStatement":
    case "ForInStatement":
    case "ForOfStatement":
      return withTarget(run, node, (target) => executeLoop(run, node, target));
    case "WithStatement": // Not allowed in strict code.
    case "FunctionDeclaration":
    case "ImportDeclaration":
    case "ExportAllDeclaration":
    case "EmptyStatement":
    case "DebuggerStatement":
      return;
    default:
      node satisfies never;
  }
}

/** Executes `node` in `state`, and gives the state after it. */
function from(run: Activation, state: State, node: Executable): State {
  run.state = state;
  execute(run, node);
  return run.state;
}

function declareFunctions(run: Activation, statements: AnyNode[]): void {
  for (const statement of statements) {
    const node = ("declaration" in statement && statement.declaration) || statement;
    if (node.type === "FunctionDeclaration" && node.id) run.assign(node.id, run.evaluate(node));
  }
}

function withTarget(run: Activation, node: AnyNode, work: (target: JumpTarget) => void): void {
  const target: JumpTarget = { node, break: undefined, continue: undefined };
  run.targets.push(target);
  work(target);
  run.targets.pop();
  run.state = join(run.state, target.break);
}

function jump(run: Activation, kind: "break" | "continue", label: string | undefined): void {
  const { targets } = run;
  const labelled = targets.findIndex(
    ({ node }) => node.type === "LabeledStatement" && node.label.name === label,
  );
  const takes = ({ node }: JumpTarget): boolean =>
    isLoop(node) || (kind === "break" && (label !== undefined || node.type === "SwitchStatement"));
  const target = (label === undefined ? targets.findLast(takes) : targets.slice(labelled).find(takes))!;
  target[kind] = join(target[kind], run.state);
  run.state = undefined;
}

function executeLoop(run: Activation, loop: Loop, target: JumpTarget): void {
  if (loop.type === "ForStatement" && loop.init) {
    if (loop.init.type === "VariableDeclaration") execute(run, loop.init);
    else run.evaluate(loop.init);
  }
  const subject = "right" in loop ? run.evaluate(loop.right) : undefined;

  function test(key: TypeSet): void {
    if ("right" in loop) {
      target.break = join(target.break, run.state);
      const variable = loop.left.type === "VariableDeclaration" ? loop.left.declarations[0]!.id : loop.left;
      run.assign(variable, loop.type === "ForInStatement" ? key : itemsOf(run, loop, subject!));
    } else if (loop.test) {
      const { yes, no } = run.branch(loop.test);
      target.break = join(target.break, no);
      run.state = yes;
    }
  }

  const keys = loop.type === "ForInStatement" ? enumerableKeys(run, subject!) : [NEVER];
  // Interprets the body again until the state at the head of the loop stops growing.
  let previous: State;
  let head = run.state;
  while (!isStable(previous, head)) {
    previous = head;
    for (const key of keys) {
      run.state = head;
      if (loop.type !== "DoWhileStatement") test(key);
      execute(run, loop.body);
      run.state = join(run.state, target.continue);
      if (loop.type === "DoWhileStatement") test(key);
      if (loop.type === "ForStatement" && loop.update) run.evaluate(loop.update);
      head = join(head, run.state);
    }
  }
  run.state = undefined;
}

function executeSwitch(run: Activation, { discriminant, cases }: SwitchStatement): void {
  declareFunctions(
    run,
    cases.flatMap(({ consequent }) => consequent),
  );
  const entries = cases.map(({ test }) => {
    if (!test) return undefined;
    // Evaluating the discriminant again picks up what the earlier cases have ruled out.
    const { yes, no } = compare(run, discriminant, evaluateSubject(run, discriminant), test, true);
    run.state = no;
    return yes;
  });
  if (cases.every(({ test }) => !test)) run.evaluate(discriminant);
  const unmatched = run.state;
  run.state = undefined;
  cases.forEach(({ test, consequent }, index) => {
    run.state = join(run.state, test ? entries[index] : unmatched);
    for (const statement of consequent) execute(run, statement);
  });
  if (cases.every(({ test }) => test)) run.state = join(run.state, unmatched);
}

/** Variables that are assigned inside a `try` count as volatile, so the other facts hold wherever it may throw. */
function executeTry(run: Activation, { block, handler, finalizer }: TryStatement): void {
  const before = withoutFacts(run.state, VOLATILE);
  run.block.tryDepth++;
  let after = from(run, run.state, block);
  run.block.tryDepth--;
  if (handler) {
    run.state = before;
    if (handler.param) run.assign(handler.param, run.unknown(handler.param, "it uses what was thrown"));
    after = join(after, from(run, run.state, handler.body));
  }
  const finalizerEnds = from(run, before, finalizer) !== undefined;
  run.state = finalizerEnds ? withoutFacts(after, VOLATILE) : undefined;
}
