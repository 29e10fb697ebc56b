// An oracle that needs no TypeScript. It answers with types such as `typeof ast.pair`, which are worked out later, when
// the generated module is type-checked.
import type { AnyNode } from "acorn";
import type { Inference } from "./infer.ts";
import type { ExpressionQuestion, Oracle } from "./flow/world.ts";

export function symbolicOracle({ environment, annotations }: Inference): Oracle {
  /** The text of a path such as `ast.pair`, if the path means the same at the top of the module. */
  function pathOf(question: ExpressionQuestion, node: AnyNode): string | undefined {
    if (node.type === "Identifier") {
      const binding = environment.bindingOf(question.script, node);
      const isAtTop =
        binding?.kind === "shared" ? binding.script.role === "top-level" : binding?.kind === "global";
      return isAtTop && node.name !== "require" && question.operands.get(node) === undefined
        ? annotations.scopes.rename(question.script, node.name)
        : undefined;
    }
    if (
      node.type !== "MemberExpression" ||
      node.computed ||
      node.optional ||
      node.property.type !== "Identifier"
    )
      return undefined;
    const owner = question.operands.has(node.object) ? undefined : pathOf(question, node.object);
    return owner && `${owner}.${node.property.name}`;
  }

  return {
    answer(question) {
      if (question.kind !== "expression") return "any";
      const { node } = question;
      const path = pathOf(question, "callee" in node ? node.callee : node);
      if (!path) return "any";
      if (node.type === "NewExpression") return `InstanceType<typeof ${path}>`;
      return node.type === "CallExpression" ? `peg$Result<typeof ${path}>` : `typeof ${path}`;
    },
    accepts: () => true,
    excuse: "only TypeScript could tell it",
  };
}
