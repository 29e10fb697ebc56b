// State changes only through `%with`, which does nothing else. That is what lets backtracking restore it.
import type { AnyNode } from "acorn";
import { type Diagnostic, diagnostic } from "../diagnostics/diagnostic.ts";
import { isState } from "../resolve/environment.ts";
import type { ResolvedGrammar } from "../resolve/index.ts";
import { locateInScript, type Script } from "../resolve/scripts.ts";
import type { LocationRange } from "../support/location.ts";

const OBJECTS = new Set([
  "ArrayExpression",
  "ArrowFunctionExpression",
  "FunctionExpression",
  "NewExpression",
  "ObjectExpression",
]);

export function* reportBadState(grammar: ResolvedGrammar): Iterable<Diagnostic> {
  const scripts = [...grammar.scripts.values()];
  if (!scripts.some(({ role, declaresState }) => declaresState || role === "binding")) return;
  const { bindingOf, shared } = grammar.environment();
  const place = (script: Script, { start, end }: AnyNode): LocationRange =>
    locateInScript(script, start, end);
  const fault = (script: Script, node: AnyNode, message: string): Diagnostic =>
    diagnostic("invalid-state", place(script, node), { message });
  const bound = new Set<AnyNode>();

  for (const script of scripts) {
    // Code that does not parse has been reported, and is empty here.
    const isFaulty = script.javascript === "" && script.text !== "";
    const parts = isFaulty || (script.role !== "binding" && !script.declaresState) ? [] : partsOf(script);
    for (const { node, target, value } of parts) {
      if (target?.type !== "Identifier" || (script.declaresState && parts.length > 1))
        yield fault(
          script,
          node,
          `Expected %${script.declaresState ? "state name = value" : "with(name = value)"}`,
        );
      else if (script.role === "binding" && !isState(bindingOf(script, target)))
        yield fault(
          script,
          target,
          `"${target.name}" is not state here; declare it before the rules with %state, and give no label its name`,
        );
      else if (value && OBJECTS.has(value.type))
        yield fault(script, value, "State has to be a primitive, such as a number or a string");
      if (target) bound.add(target);
    }
  }

  for (const script of scripts) {
    for (const { identifier, isWrite } of script.scopes.references) {
      const { name } = identifier;
      if (isWrite && !bound.has(identifier) && isState(bindingOf(script, identifier)))
        yield fault(
          script,
          identifier,
          `Code cannot assign to the state "${name}"; bind it for an expression with %with(${name} = …)`,
        );
    }
  }
  for (const { name, script: first } of shared.filter(({ script }) => script.role === "initializer")) {
    const all = grammar.initializers.filter(
      ({ role, file, scopes }) => role === "initializer" && file === first.file && scopes.declared.has(name),
    );
    const again = all.some(({ declaresState }) => declaresState) && all[1];
    if (again)
      yield fault(
        again,
        again.scopes.declared.get(name)!.occurrences[0]!,
        `"${name}" is declared twice, and is state`,
      );
  }
}

/** What a `%state` or a `%with` consists of. A part that is no assignment has no target. */
function partsOf({
  program,
}: Script): { node: AnyNode; target?: AnyNode; value?: AnyNode | null | undefined }[] {
  return (program.body.length === 1 ? program.body : [program]).flatMap((statement) => {
    if (statement.type === "VariableDeclaration")
      return statement.declarations.map((node) => ({ node, target: node.id, value: node.init }));
    const whole = statement.type === "ExpressionStatement" ? statement.expression : statement;
    return (whole.type === "SequenceExpression" ? whole.expressions : [whole]).map(
      (node): ReturnType<typeof partsOf>[number] => {
        if (node.type === "AssignmentExpression") return { node, target: node.left, value: node.right };
        return node.type === "UpdateExpression" ? { node, target: node.argument } : { node };
      },
    );
  });
}
