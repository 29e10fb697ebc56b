// digits:[0-9]+ { return f(digits.join("")); }   =>   digits:$[0-9]+ { return f(digits); }
//
// Where the items are not simply their text, as with escapes in a string, the loop appends them to a string.
import type { AnyNode, CallExpression, Identifier } from "acorn";
import type { Effects } from "../../analyze/effects.ts";
import { solve } from "../../analyze/solve.ts";
import { propertyName, stringValue } from "../../code/estree.ts";
import { readsOwnArguments } from "../../code/scope.ts";
import type { Code, Expression, Label, Program } from "../../ir/nodes.ts";
import { allExpressions, codeOf, rewriteRules } from "../../ir/walk.ts";

/** The `x` of `x.join("")`. */
export function joinCall({ callee, arguments: args }: CallExpression): Identifier | undefined {
  if (callee.type !== "MemberExpression" || callee.object.type !== "Identifier" || callee.optional)
    return undefined;
  const joins =
    propertyName(callee.property, callee.computed) === "join" &&
    args.length === 1 &&
    stringValue(args[0]) === "";
  return joins ? callee.object : undefined;
}

/** For each use of a label, the `label.join("")` that it is in, if any. */
export function joinsOf({ script }: Code, label: Label): (CallExpression | undefined)[] {
  const { free, parentOf } = script.scopes;
  return (free.get(label.name) ?? [undefined]).map((reference) => {
    const user: AnyNode | undefined = reference && parentOf.get(parentOf.get(reference.identifier)!);
    return user?.type === "CallExpression" && joinCall(user) === reference!.identifier ? user : undefined;
  });
}

export function joinText(program: Program, effects: Effects): void {
  if (effects.hasTraps) return;
  const candidates = new Set<Label>();
  const ruledOut = new Set<Label>();
  for (const node of allExpressions(program)) {
    if (node.kind === "bind") (node.expression.kind === "repeat" ? candidates : ruledOut).add(node.label);
    if (node.kind === "call") for (const label of node.labels) ruledOut.add(label);
    for (const code of codeOf(node)) {
      const { scopes } = code.script;
      const isOpaque = scopes.free.has("eval") || readsOwnArguments(scopes);
      for (const label of code.labels)
        if (isOpaque || !joinsOf(code, label).every(Boolean)) ruledOut.add(label);
    }
  }
  for (const label of ruledOut) candidates.delete(label);
  const read = new Set(
    allExpressions(program)
      .flatMap(codeOf)
      .flatMap(({ labels }) => labels),
  );
  for (const label of candidates) if (read.has(label)) label.isJoined = true;
  if (![...candidates].some(({ isJoined }) => isJoined)) return;

  const isItsText = analyzeIsItsText(program);
  rewriteRules(program, (node): Expression => {
    if (node.kind !== "bind" || !node.label.isJoined || node.expression.kind !== "repeat") return node;
    const loop = node.expression;
    const isSlice = !loop.delimiter && isItsText(loop.item);
    return {
      ...node,
      expression: isSlice
        ? { kind: "text", expression: loop, location: loop.location }
        : { ...loop, collects: "joined" },
    };
  });
}

/** Whether the value is always the matched text. In doubt, not. */
function analyzeIsItsText({ rules }: Program): (node: Expression) => boolean {
  return solve<boolean>(rules, {
    assume: false,
    derive(node, of, ofRule) {
      switch (node.kind) {
        case "literal":
        case "class":
        case "any":
        case "text":
          return true;
        case "choice":
          return node.alternatives.every(of);
        case "sequence":
          return (
            node.items.every((item, index) => (index === node.pick ? of(item) : item.kind === "lookahead")) &&
            typeof node.pick === "number"
          );
        case "named":
        case "bind":
          return of(node.expression);
        case "call":
          return ofRule(node.rule);
        default:
          return false;
      }
    },
  });
}
