// "(" inner:Sum ")" { return inner; }   =>   "(" @Sum ")"
// [a-z]+ { return text(); }             =>   $[a-z]+
import type { AnyNode } from "acorn";
import type { Effects } from "../analyze/effects/index.ts";
import { joinedName } from "../analyze/effects/joins.ts";
import type { Facts } from "../analyze/facts.ts";
import type { Action, Expression, Program } from "../ir/nodes.ts";
import { rewriteRules } from "../ir/program.ts";
import { elementsOf } from "../ir/walk.ts";

export function removeTrivialActions(program: Program, { effects }: Facts): void {
  rewriteRules(program, ["action"], (node) => {
    if (!effects.isDispensable(node.code)) return node;
    const simpler = simplify(node, effects);
    return simpler ? { ...simpler, inlined: node.inlined ?? simpler.inlined } : node;
  });
}

function simplify(
  { code, expression, location, coversSeed }: Action,
  { environment }: Effects,
): Expression | undefined {
  const { body } = code.script.program;
  const result = body.length === 1 && body[0]!.type === "ReturnStatement" ? body[0]!.argument : undefined;
  if (!result) return undefined;

  if (
    result.type === "CallExpression" &&
    result.callee.type === "Identifier" &&
    result.arguments.length === 0
  ) {
    const binding = environment.bindingOf(code.script, result.callee);
    return binding?.kind === "helper" && binding.name === "text" && !coversSeed
      ? { kind: "text", expression, location }
      : undefined;
  }
  const [label] = code.labels;
  const isLabel = (node: AnyNode): boolean =>
    label?.isJoined ? joinedName(node) !== undefined : node.type === "Identifier";
  if (!label || !isLabel(result)) return undefined;
  const items = elementsOf(expression);
  const pick = items.findIndex((item) => item.kind === "bind" && item.label === label);
  return pick < 0 ? undefined : { kind: "sequence", items, pick, location };
}
