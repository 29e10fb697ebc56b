// head:A tail:B* { return tail.reduce(f, head); }   =>   fold(A, head:seed tail:B { return (f)(head, tail); })
//
// No list is built. The callback now runs between the items, so neither may have an effect, throw or read state.
import type { Facts } from "../analyze/facts.ts";
import { fold, sequence } from "../ir/build.ts";
import { reaches } from "../ir/call-graph.ts";
import type { Action, Bind, Code, Expression, Program } from "../ir/nodes.ts";
import { rewriteRules, soleReaders } from "../ir/program.ts";
import { codeOf, elementsOf } from "../ir/walk.ts";
import { onlyUse } from "../js/context.ts";
import type { Edit } from "../js/edits.ts";
import { isFunction, methodCall } from "../js/estree.ts";
import type { Script } from "../resolve/scripts.ts";

export function fuseReductions(program: Program, { effects, settings }: Facts): void {
  // In TypeScript, a label has to be the array that its type says.
  if (settings.language === "ts") return;
  const readerOf = soleReaders(program);
  const isPure = (code: Code): boolean => effects.of(code) === "pure" && effects.isDispensable(code);
  const hasEffects = reaches(program, (node) => node.kind === "foreign" || !codeOf(node).every(isPure));

  function fuse(node: Action): Expression {
    const { code, location } = node;
    const items = elementsOf(node.expression);
    const binds = items.filter((item): item is Bind => item.kind === "bind");
    const [head, tail, another] = binds;
    if (!head || !tail || another || tail !== items.at(-1) || tail.expression.kind !== "repeat") return node;
    const edits = editsForOneStep(code.script, head.label.name, tail.label.name);
    const { item, min, max, delimiter, onStall, checkpoint } = tail.expression;
    const isStar = min === 0 && max === Infinity && !delimiter && !onStall;
    if (!edits || !isStar || binds.some(({ label }) => readerOf(label) !== code)) return node;
    if (!isPure(code) || effects.readsState(code) || effects.positions.reads(code.script) || hasEffects(item))
      return node;

    const base = sequence(items.slice(0, -1), items.indexOf(head), location);
    const labels = [
      { ...head, expression: { kind: "seed", location } },
      { ...tail, expression: item },
    ] as const;
    const step: Action = {
      kind: "action",
      expression: sequence(labels, [], location),
      code,
      edits,
      location,
    };
    return { ...fold(base, [step], location), checkpoint, inlined: node.inlined };
  }
  rewriteRules(program, ["action"], fuse);
}

/** Undefined unless the code only returns the `reduce`, with a callback that takes neither the index nor the list. */
function editsForOneStep({ program, scopes }: Script, head: string, tail: string): Edit[] | undefined {
  const [statement, another] = program.body;
  const call = methodCall(statement?.type === "ReturnStatement" ? statement.argument : undefined, "reduce");
  if (!call || another || call.arguments.length !== 2) return undefined;
  const [callback, initial] = call.arguments;
  if (call.callee.object !== onlyUse(tail, scopes) || initial !== onlyUse(head, scopes)) return undefined;
  if (!isFunction(callback) || callback.params.length > 2) return undefined;
  if (callback.params.some(({ type }) => type === "RestElement")) return undefined;
  return [
    { start: call.start, end: callback.start, text: "(" },
    { start: callback.end, end: call.end, text: `)(${head}, ${tail})` },
  ];
}
