// State changes only through `%with`, and `%with` does nothing else. These two limits let backtracking restore state.
import type { AnyNode } from "acorn";
import { diagnostic, type Diagnostic } from "../diagnostics/diagnostic.ts";
import { isState } from "../resolve/environment.ts";
import type { ResolvedGrammar } from "../resolve/index.ts";
import { locateInScript, type Script } from "../resolve/scripts.ts";

const OBJECTS = new Set([
  "ArrayExpression",
  "ArrowFunctionExpression",
  "FunctionExpression",
  "NewExpression",
  "ObjectExpression",
]);

const fault = (script: Script, node: AnyNode, message: string): Diagnostic =>
  diagnostic("invalid-state", locateInScript(script, node), { message });

export function* reportBadState(grammar: ResolvedGrammar): Iterable<Diagnostic> {
  const scripts = [...grammar.scripts.values()];
  const assigning = scripts.filter(({ role, declaresState }) => declaresState || role === "binding");
  if (assigning.length === 0) return;
  const { bindingOf, shared } = grammar.environment();
  const bound = new Set<AnyNode>();

  for (const script of assigning) {
    // Code that does not parse has been reported, and is empty here.
    const parts = script.javascript === "" && script.text !== "" ? [] : partsOf(script);
    const form = script.declaresState ? "%state name = value" : "%with(name = value)";
    for (const { node, target, value } of parts) {
      if (target) bound.add(target);
      if (target?.type !== "Identifier" || (script.declaresState && parts.length > 1)) {
        yield fault(script, node, `Expected ${form}`);
      } else if (script.role === "binding" && !isState(bindingOf(script, target))) {
        const advice = "declare it before the rules with %state, and give no label its name";
        yield fault(script, target, `"${target.name}" is not state here; ${advice}`);
      } else if (value && OBJECTS.has(value.type)) {
        yield fault(script, value, "State has to be a primitive, such as a number or a string");
      }
    }
  }

  for (const script of scripts) {
    for (const { identifier, isWrite } of script.scopes.references) {
      if (!isWrite || bound.has(identifier) || !isState(bindingOf(script, identifier))) continue;
      const advice = `bind it for an expression with %with(${identifier.name} = …)`;
      yield fault(script, identifier, `Code cannot assign to the state "${identifier.name}"; ${advice}`);
    }
  }
  for (const { name, script: first } of shared.filter(({ script }) => script.role === "initializer")) {
    const all = grammar.initializers.filter(
      ({ role, file, scopes }) => role === "initializer" && file === first.file && scopes.declared.has(name),
    );
    if (all.length < 2 || !all.some(({ declaresState }) => declaresState)) continue;
    const [again] = all[1]!.scopes.declared.get(name)!.occurrences;
    yield fault(all[1]!, again!, `"${name}" is declared twice, and is state`);
  }
}

/** An assignment in a `%state` or a `%with`. A part that is not an assignment has no target. */
type Part = { node: AnyNode; target?: AnyNode; value?: AnyNode | null | undefined };

function partsOf({ program }: Script): Part[] {
  const statement = program.body.length === 1 ? program.body[0]! : program;
  if (statement.type === "VariableDeclaration")
    return statement.declarations.map((node) => ({ node, target: node.id, value: node.init }));
  const whole = statement.type === "ExpressionStatement" ? statement.expression : statement;
  return (whole.type === "SequenceExpression" ? whole.expressions : [whole]).map((node) => {
    if (node.type === "AssignmentExpression") return { node, target: node.left, value: node.right };
    return node.type === "UpdateExpression" ? { node, target: node.argument } : { node };
  });
}
