// From the text of a type, written by the grammar's author or by TypeScript, to a value.
import { getOrCreate } from "../../support/collections.ts";
import { descendantsOf, parseType, rootName, type TypedNode } from "../../js/typed-tree.ts";
import type { SiteOrigin } from "./heap.ts";
import {
  UNSET_PROPERTY,
  BIGINT,
  BOOLEAN,
  COLLECTIONS,
  FALSE,
  NEVER,
  NULL,
  NUMBER,
  only,
  STRING,
  TRUE,
  UNDEFINED,
  union,
  type TypeSet,
} from "./values.ts";
import type { TypeWorld } from "./world.ts";

/** How a site is spelt in a question to TypeScript, and so in the answer. */
export const siteName = (id: number): string => `peg$t${id}`;
const SITE_NAME = /^peg\$t(\d+)$/;

const KEYWORDS: Record<string, TypeSet> = {
  TSBigIntKeyword: BIGINT,
  TSBooleanKeyword: BOOLEAN,
  TSNeverKeyword: NEVER,
  TSNullKeyword: NULL,
  TSNumberKeyword: NUMBER,
  TSStringKeyword: STRING,
  TSUndefinedKeyword: UNDEFINED,
  TSVoidKeyword: UNDEFINED,
};

type Trees = Map<string, ReturnType<typeof parseType>>;
const trees = new WeakMap<TypeWorld, Trees>();

/** `lookUp` gives the names that stand for other values. What cannot be named at the top of a module is unknown. */
export function readType(
  world: TypeWorld,
  type: string,
  place: SiteOrigin,
  unknown: () => TypeSet,
  lookUp?: (name: string) => TypeSet | undefined,
): TypeSet {
  const { heap, annotations } = world;
  const byText = getOrCreate(trees, world, (): Trees => new Map());
  const parsed = getOrCreate(byText, type, parseType);
  if (!parsed) return unknown();
  const { source } = parsed;

  const placeAt = (path: string, tag: string): SiteOrigin => ({
    ...place,
    id: world.identify(place.id, path, tag),
  });

  function variable(node: TypedNode): TypeSet | undefined {
    if (node.type === "TSAnyKeyword") return unknown();
    const name = node.type === "TSTypeReference" && !node.typeArguments ? (node.typeName!.name ?? "") : "";
    const [, id] = SITE_NAME.exec(name) ?? [];
    return id ? heap.byId(Number(id)).read() : lookUp?.(name);
  }

  function read(node: TypedNode, path: string): TypeSet {
    const at = (tag: string): SiteOrigin => placeAt(path, tag);
    const inner = (child: TypedNode, step: string | number): TypeSet => read(child, `${path}/${step}`);
    const known = KEYWORDS[node.type] ?? variable(node);
    if (known) return known;
    switch (node.type) {
      case "TSUnknownKeyword":
        return unknown();
      case "TSParenthesizedType":
        return read(node.typeAnnotation!, path);
      case "TSUnionType":
        return union(...node.types!.map(inner));
      case "TSLiteralType": {
        const { value } = node.literal!;
        if (typeof value === "boolean") return value ? TRUE : FALSE;
        if (typeof value === "string") return heap.literal(value);
        if (typeof value === "number") return heap.exactNumber(value);
        break;
      }
      case "TSArrayType":
        return heap.list(at("list"), inner(node.elementType!, "item"));
      case "TSTupleType":
        if (node.elementTypes!.some((each) => /^TS(Rest|Optional|Named)/.test(each.type))) break;
        return heap.tuple(at(`tuple ${node.elementTypes!.length}`), node.elementTypes!.map(inner));
      case "TSTypeLiteral": {
        const members = node.members!.map((member) => ({ member, name: memberName(member) }));
        if (members.length === 0 || members.some(({ name }) => name === undefined)) break;
        const properties = members.map(({ member, name }): [string, TypeSet] => [
          name!,
          union(
            inner(member.typeAnnotation!.typeAnnotation!, JSON.stringify(name)),
            member.optional ? only(UNSET_PROPERTY) : NEVER,
          ),
        ]);
        return only(heap.struct(at("struct"), new Map(properties)));
      }
      case "TSTypeReference": {
        const { name = "" } = node.typeName!;
        const args = node.typeArguments?.params ?? [];
        if (annotations.declares(name)) break;
        if (name === "Array" && args.length === 1) return heap.list(at("list"), inner(args[0]!, "item"));
        if (name === "Record" && args.length === 2 && args[0]!.type === "TSStringKeyword")
          return only(heap.struct(at("record"), new Map(), inner(args[1]!, "rest")));
        if ((name === "Map" || name === "Set") && args.length === COLLECTIONS[name].length - 1)
          return heap.named(at(name), COLLECTIONS[name], args.map(inner));
      }
    }
    return named(node, path);
  }

  function named(node: TypedNode, path: string): TypeSet {
    const isVariable = (each: TypedNode): boolean => variable(each) !== undefined;
    const args = node.typeArguments?.params ?? [];
    const applied = (argument: string): string =>
      `${annotations.withoutImport(source.slice(node.start, args[0]!.start))}${args.map(() => argument).join(", ")}>`;
    // TypeScript refuses `type T = Alias<T>` as circular. In that case the arguments become `unknown`.
    if (args.length > 0 && !world.oracle.accepts(applied("…"))) {
      const vague = applied("unknown");
      return world.oracle.accepts(vague) ? heap.named(placeAt(path, vague), [vague], []) : unknown();
    }
    // Arguments are holes, so that `Pair<Pair<…>>` ends as one recursive site.
    const inArgs = args.flatMap(descendantsOf);
    const staysAsWritten = inArgs.some(({ type }) => /^TS(VoidKeyword|UnknownKeyword|TypeQuery)$/.test(type));
    const whole = inArgs.some(isVariable) || !staysAsWritten ? args : [];
    const outside = descendantsOf(node).filter(
      (each) => !whole.some(({ start, end }) => start <= each.start && each.end <= end),
    );
    if (outside.some((each) => each.type === "TSThisType" || annotations.isHidden(rootName(each))))
      return unknown();
    const holes = [...whole, ...outside.filter(isVariable)].sort((a, b) => a.start - b.start);
    const text = [node, ...holes].map((each, index) =>
      source.slice(index === 0 ? each.start : each.end, holes[index]?.start ?? node.end),
    );
    if (whole.length > 0) text[0] = annotations.withoutImport(text[0]!);
    const spelling = text.join("…");
    if (!world.oracle.accepts(spelling)) return unknown();
    const site =
      holes.length === 0
        ? { id: world.identify("named", spelling), rule: undefined }
        : placeAt(path, spelling);
    return heap.named(
      site,
      text,
      holes.map((hole, index) => read(hole, `${path}/${index}`)),
    );
  }

  return read(parsed.tree, "");
}

function memberName({ type, key, computed, typeAnnotation }: TypedNode): string | undefined {
  if (type !== "TSPropertySignature" || computed || !typeAnnotation) return undefined;
  return key!.name ?? String(key!.value);
}
