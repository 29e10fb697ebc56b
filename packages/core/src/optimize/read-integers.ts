// [0-9]+ { return parseInt(text(), 10); }   =>   … { return peg$integer() ?? parseInt(text(), 10); }
//
// A short run of digits becomes a number without a string in between. Any other text takes the grammar's own way.
import type { AnyNode, CallExpression } from "acorn";
import type { Facts } from "../analyze/facts.ts";
import type { Program } from "../ir/nodes.ts";
import { rewriteRules } from "../ir/program.ts";
import { type Environment, findProvided } from "../resolve/environment.ts";
import type { Script } from "../resolve/scripts.ts";

/** Where `a ?? b` can stand without brackets. */
const TAKES_ANY_EXPRESSION = /^(ReturnStatement|Property|VariableDeclarator)$/;

export function readIntegers(program: Program, { effects: { environment }, settings }: Facts): void {
  // In TypeScript, a cast would bind more tightly than the `??`. An `eval` may replace any of the functions.
  if (settings.language === "ts" || findProvided(environment, "global", "eval")) return;
  rewriteRules(program, ["action"], (node) => {
    const { script } = node.code;
    const { free, parentOf } = script.scopes;
    const edits = (free.get("text") ?? [])
      .map(({ identifier }) => parentOf.get(parentOf.get(identifier)!)!)
      .filter((call) => convertsText(call, script, environment))
      .filter((call) => TAKES_ANY_EXPRESSION.test(parentOf.get(call)!.type))
      .map(({ start }) => ({ start, end: start, text: "peg$integer() ?? " }));
    return edits.length > 0 ? { ...node, edits: [...(node.edits ?? []), ...edits] } : node;
  });
}

/** Whether the node is `Number(text())`, `parseFloat(text())`, or `parseInt(text())` in base ten. */
function convertsText(node: AnyNode, script: Script, environment: Environment): boolean {
  function calls(
    call: AnyNode | undefined,
    kind: "global" | "helper",
    names: RegExp,
  ): call is CallExpression {
    if (
      call?.type !== "CallExpression" ||
      call.callee.type !== "Identifier" ||
      call.callee.start !== call.start
    )
      return false;
    const binding = environment.bindingOf(script, call.callee);
    return binding?.kind === kind && names.test(binding.name) && binding.writes.length === 0;
  }
  if (!calls(node, "global", /^(Number|parseFloat|parseInt)$/)) return false;
  const [text, ...rest] = node.arguments;
  const isDecimal = rest.every((base) => base.type === "Literal" && base.value === 10);
  return isDecimal && calls(text, "helper", /^text$/) && text.arguments.length === 0;
}
