// The changes that let the scripts of all the files of a grammar stand side by side in one TypeScript module.
import {
  childrenOf,
  descendantsOf,
  type Inference,
  isFunction,
  type Script,
  statementsOf,
  type TypedNode,
} from "@pegsmith/core";
import type { AnyNode } from "acorn";
import { classFields } from "./fields.ts";
import type { Edit, Wrap } from "./text.ts";

export interface Adaptation {
  edits: Edit[];
  wraps: Wrap[];
}

export function adapt(inference: Inference, script: Script): Adaptation {
  const { edits, wraps } = renames(inference, script);
  const isImported = script.file !== inference.grammar.program.root;
  return {
    edits: [
      ...(isImported ? unexport(script) : []),
      ...paths(inference, script),
      ...earlyReturns(script),
      ...classFields(inference, script),
      ...edits,
    ],
    wraps,
  };
}

function renames({ annotations }: Inference, script: Script): Adaptation {
  const found: Adaptation = { edits: [], wraps: [] };
  if (!annotations.renamesIn(script.file)) return found;
  const done = new Set<number>();
  for (const parent of statementsOf(script).flatMap(descendantsOf)) {
    for (const node of childrenOf(parent)) {
      const { name, start } = node;
      const renamed = node.type === "Identifier" ? annotations.rename(script, name!) : name;
      if (renamed === name || done.has(start) || isMemberName(node, parent)) continue;
      done.add(start);
      const range = { start, end: start + name!.length };
      found.edits.push({ ...range, text: renamed! });
      if (parent.shorthand) found.wraps.push({ ...range, before: `${name}: ` });
      if (parent.imported?.start === start) found.wraps.push({ ...range, before: `${name} as ` });
      if (parent.exported?.start === start) found.wraps.push({ ...range, after: ` as ${name}` });
    }
  }
  return found;
}

function isMemberName(node: TypedNode, parent: TypedNode): boolean {
  if (parent.type.endsWith("Specifier")) return node.start !== parent.local!.start;
  if (parent.type === "TSQualifiedName") return node === parent.right;
  return (node === parent.key || node === parent.property) && !parent.computed && !parent.shorthand;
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

function unexport(script: Script): Edit[] {
  return statementsOf(script).flatMap(({ type, start, end, declaration }) => {
    if (!type.startsWith("Export")) return [];
    const isNamed = declaration?.type.endsWith("Declaration") && (declaration.id ?? declaration.declarations);
    return {
      start,
      end: declaration?.start ?? end,
      text: !declaration || isNamed ? ";" : ";peg$as<unknown>(0), ",
    };
  });
}

/** A module cannot return, but it can stop. */
function earlyReturns({ role, scopes: { parentOf } }: Script): Edit[] {
  const isInFunction = (node: AnyNode | undefined): boolean =>
    node !== undefined && (isFunction(node) || isInFunction(parentOf.get(node)));
  return [...(role === "initializer" ? parentOf.keys() : [])].flatMap((node) =>
    node.type === "ReturnStatement" && !isInFunction(node)
      ? { start: node.start, end: node.start + "return".length, text: node.argument ? "throw" : "throw 0" }
      : [],
  );
}
