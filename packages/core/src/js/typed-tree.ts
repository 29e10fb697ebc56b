// Code with its types. The rest of the compiler sees them blanked, at the same offsets.
import { tsPlugin } from "@sveltejs/acorn-typescript";
import { type AnyNode, type Options, Parser, type Program } from "acorn";
import { getOrCreate, lazy } from "../support/collections.ts";
import { reachable } from "../support/graph.ts";
import { tryOrUndefined } from "../support/try.ts";
import { forEachChild } from "./estree.ts";

type Flag = "abstract" | "computed" | "declare" | "definite" | "optional" | "shorthand";
// prettier-ignore
type Child =
  | "argument" | "body" | "callee" | "declaration" | "elementType" | "exported" | "exprName" | "expression" | "id"
  | "imported" | "key" | "left" | "literal" | "local" | "object" | "property" | "returnType" | "right" | "source"
  | "typeAnnotation" | "typeArguments" | "typeName";
// prettier-ignore
type Children =
  | "declarations" | "elements" | "elementTypes" | "implements" | "members" | "params" | "properties" | "specifiers"
  | "types";

/**
 * A node of any type, with the fields that the compiler uses. acorn's TypeScript extension has no types for its nodes.
 */
export type TypedNode = { type: string; start: number; end: number; value?: unknown } & {
  [Field in "name" | "raw" | "importKind" | "exportKind"]?: string;
} & { [Field in Flag]?: boolean } & { [Field in Child]?: TypedNode } & { [Field in Children]?: TypedNode[] };

const parser = lazy(() => Parser.extend(tsPlugin()));

export function parseWithTypes(text: string, options: Options): Program {
  return parser().parse(text, { ...options, locations: true, preserveParens: true });
}

/** The statements of a module, of a declaration file or of a function's body. Undefined if the text does not parse. */
export function parseTyped(text: string): TypedNode[] | undefined {
  const options = { ecmaVersion: "latest", sourceType: "module", allowReturnOutsideFunction: true } as const;
  return tryOrUndefined(() => parseWithTypes(text, options).body as TypedNode[]);
}

/** The offsets in `tree` are into `source`. */
export function parseType(type: string): { tree: TypedNode; source: string } | undefined {
  const source = `type T = ${type}\n;`;
  const [statement, ...others] = parseTyped(source) ?? [];
  return statement && others.length === 0 ? { tree: statement.typeAnnotation!, source } : undefined;
}

type Script = { text: string; javascript: string; program: Program };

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

/** A node and all the nodes below it. */
export function descendantsOf(node: TypedNode): TypedNode[] {
  return [...reachable([node], childrenOf)];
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
