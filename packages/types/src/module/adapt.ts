// The changes that let the scripts of all the files of a grammar stand side by side in one TypeScript module.
import { type Edit, enclosingFunction, type Script, statementsOf, type TypedNode } from "@pegsmith/core";
import type { Inference } from "@pegsmith/core/infer";
import { classFields } from "./fields.ts";

export function adapt(inference: Inference, script: Script): Edit[] {
  return [
    ...inference.annotations.scopes.edits(script),
    ...paths(inference, script),
    ...earlyReturns(script),
    ...classFields(inference, script),
  ];
}

/** Makes paths start at the root grammar, and gives `require` the type of its module. */
function paths({ annotations, environment }: Inference, script: Script): Edit[] {
  const quoted = ({ value }: TypedNode): string =>
    JSON.stringify(annotations.repoint(script.file, String(value)));
  const calls = (script.scopes.free.get("require") ?? []).flatMap(({ identifier }) => {
    const call = script.scopes.parentOf.get(identifier)!;
    const [specifier] = call.type === "CallExpression" && call.callee === identifier ? call.arguments : [];
    if (specifier?.type !== "Literal" || environment.bindingOf(script, identifier)?.kind !== "global")
      return [];
    return { start: call.start, end: call.end, text: `peg$as<typeof import(${quoted(specifier)})>(0)` };
  });
  const sources = statementsOf(script).flatMap(({ source }) => source ?? []);
  const moved = sources.filter((source) => quoted(source) !== JSON.stringify(source.value));
  return [
    ...calls,
    ...moved.map((source) => ({ start: source.start, end: source.end, text: quoted(source) })),
  ];
}

/** An initializer may return early, which a module cannot. A `throw` stops the module just as well. */
function earlyReturns({ role, scopes }: Script): Edit[] {
  return [...(role === "initializer" ? scopes.parentOf.keys() : [])].flatMap((node) =>
    node.type === "ReturnStatement" && !enclosingFunction(node, scopes)
      ? { start: node.start, end: node.start + "return".length, text: node.argument ? "throw" : "throw 0" }
      : [],
  );
}
