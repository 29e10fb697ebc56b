// Code with its types. The rest of the compiler sees them blanked, at the same offsets.
import { tsPlugin } from "@sveltejs/acorn-typescript";
import { type AnyNode, Parser } from "acorn";
import { forEachChild } from "./estree.ts";
import { getOrCreate } from "../support/collections.ts";
import type { ParsedCode } from "./parse.ts";

/** The fields that are used here, on whichever node has them. */
export interface TypedNode {
  type: string;
  start: number;
  end: number;
  name?: string;
  raw?: string;
  value?: unknown;
  computed?: boolean;
  optional?: boolean;
  shorthand?: boolean;
  body?: TypedNode;
  callee?: TypedNode;
  declaration?: TypedNode;
  elementType?: TypedNode;
  exported?: TypedNode;
  exprName?: TypedNode;
  expression?: TypedNode;
  id?: TypedNode;
  imported?: TypedNode;
  key?: TypedNode;
  left?: TypedNode;
  literal?: TypedNode;
  local?: TypedNode;
  object?: TypedNode;
  property?: TypedNode;
  returnType?: TypedNode;
  right?: TypedNode;
  source?: TypedNode;
  typeAnnotation?: TypedNode;
  typeArguments?: TypedNode;
  typeName?: TypedNode;
  declarations?: TypedNode[];
  elements?: TypedNode[];
  elementTypes?: TypedNode[];
  members?: TypedNode[];
  params?: TypedNode[];
  properties?: TypedNode[];
  specifiers?: TypedNode[];
  types?: TypedNode[];
}

let parser: typeof Parser | undefined;

/** The statements of a module, of a declaration file or of a function's body. Undefined if it does not parse. */
export function parseTyped(text: string): TypedNode[] | undefined {
  try {
    return (parser ??= Parser.extend(tsPlugin())).parse(text, {
      ecmaVersion: "latest",
      sourceType: "module",
      locations: true,
      preserveParens: true,
      allowReturnOutsideFunction: true,
    }).body as TypedNode[];
  } catch {
    return undefined;
  }
}

/** The offsets in `tree` are into `source`. */
export function parseType(type: string): { tree: TypedNode; source: string } | undefined {
  const source = `type T = ${type}\n;`;
  const [statement, ...others] = parseTyped(source) ?? [];
  return statement && others.length === 0 ? { tree: statement.typeAnnotation!, source } : undefined;
}

type Script = Pick<ParsedCode, "javascript" | "program"> & { text: string };

const statements = new WeakMap<Script, TypedNode[]>();

export function statementsOf(script: Script): TypedNode[] {
  return getOrCreate(statements, script, () => {
    const typed = script.text === script.javascript ? undefined : parseTyped(script.text);
    return typed ?? (script.program.body as TypedNode[]);
  });
}

export function childrenOf(node: TypedNode): TypedNode[] {
  const children: TypedNode[] = [];
  forEachChild(node as AnyNode, (child) => children.push(child as TypedNode));
  return children;
}

/** With the node itself. */
export function descendantsOf(node: TypedNode): TypedNode[] {
  const all = new Set([node]);
  for (const each of all) for (const child of childrenOf(each)) all.add(child);
  return [...all];
}

/** The `a` of the types `a`, `a.B` and `typeof a.b`. */
export function rootName(node: TypedNode): string | undefined {
  let name = node.typeName ?? node.exprName;
  while (name?.left) name = name.left;
  return name?.name;
}

/** The names that a statement declares, of values and of types. */
export function declaredNames(statement: TypedNode): string[] {
  const node = statement.declaration ?? statement;
  if (node.type === "ImportDeclaration") return node.specifiers!.map(({ local }) => local!.name!);
  const isNamed = /Declaration$|^TSDeclareFunction$/.test(node.type);
  return (node.declarations ?? (isNamed ? [node] : [])).flatMap(({ id }) => (id ? namesBoundBy(id) : []));
}

function namesBoundBy(node: TypedNode): string[] {
  if (node.type === "Identifier") return [node.name!];
  if (node.type === "Property") return namesBoundBy(node.value as TypedNode);
  if (node.type === "AssignmentPattern") return namesBoundBy(node.left!);
  return /^(\w+Pattern|RestElement)$/.test(node.type) ? childrenOf(node).flatMap(namesBoundBy) : [];
}
