// head:Item tail:More* { return [head].concat(tail); }   =>   … { return [head, ...tail]; }
//
// `concat` is slow for short lists. The two are the same for the array of a loop that no other code has seen.
import type { Facts } from "../analyze/facts.ts";
import type { Program } from "../ir/nodes.ts";
import { rewriteRules, soleReaders } from "../ir/program.ts";
import { elementsOf } from "../ir/walk.ts";
import { onlyUse } from "../js/context.ts";
import type { Edit } from "../js/edits.ts";
import { methodCall } from "../js/estree.ts";
import type { Script } from "../resolve/scripts.ts";

export function spreadLists(program: Program, { settings }: Facts): void {
  // In TypeScript, the edit could swallow a cast.
  if (settings.language === "ts") return;
  const readerOf = soleReaders(program);
  rewriteRules(program, ["action"], (node) => {
    const edits = elementsOf(node.expression).flatMap((item) =>
      item.kind === "bind" && item.expression.kind === "repeat" && readerOf(item.label) === node.code
        ? spread(item.label.name, node.code.script)
        : [],
    );
    return edits.length > 0 ? { ...node, edits: [...(node.edits ?? []), ...edits] } : node;
  });
}

function spread(name: string, { scopes, javascript }: Script): Edit[] {
  const list = onlyUse(name, scopes);
  const call = methodCall(list && scopes.parentOf.get(list), "concat");
  if (!call || call.arguments.length !== 1 || call.arguments[0] !== list) return [];
  const front = call.callee.object;
  const head = front.type === "ArrayExpression" && front.elements.length === 1 && front.elements[0];
  // The edit would swallow a bracket around the array or around its element.
  const isBare = head && front.start === call.start && javascript.slice(head.end, front.end).trim() === "]";
  return isBare ? [{ start: head.end, end: call.end, text: `, ...${name}]` }] : [];
}
