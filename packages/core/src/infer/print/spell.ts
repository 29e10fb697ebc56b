// The text of one type, given that of its parts.
import { isIdentifier } from "../../support/names.ts";
import { quote } from "../../emit/template.ts";
import { lookUp, own } from "../flow/heap.ts";
import {
  UNSET_PROPERTY,
  type Closure,
  isDefined,
  isUnknown,
  NEVER,
  type List,
  present,
  type Primitive,
  type Site,
  some,
  type Struct,
  UNDEFINED,
  union,
  type TypeSet,
} from "../flow/values.ts";

export type Print = (value: TypeSet) => string;

const WIDTH = 90;

export const indent = (text: string): string => text.replace(/\n(?=.)/g, "\n  ");

/** The text of the types of some primitives, with none that another one includes. */
export function spellPrimitives(atoms: Primitive[]): string[] {
  const texts = new Set(atoms.map(({ text }) => text));
  if (texts.has("true") && texts.has("false")) texts.add("boolean");
  const rank = (text: string): number => ["null", "undefined"].indexOf(text);
  return [...new Set(atoms.map(({ type, text }) => (texts.has(type) ? type : text)))].sort(
    (a, b) => rank(a) - rank(b),
  );
}

const EMPTY_LIST = "never[]";
const EMPTY_STRUCT = "{ [key: string]: never }";

/** Leaves out an empty array or object where another member of the union allows for it. */
export function distinct(members: string[]): string[] {
  const all = new Set(members);
  if (members.some((text) => text !== EMPTY_LIST && text.endsWith("[]") && !hasOperator(text)))
    all.delete(EMPTY_LIST);
  if (members.some((text) => text !== EMPTY_STRUCT && /^\{\s*\[key: string\]/.test(text)))
    all.delete(EMPTY_STRUCT);
  return [...all];
}

const asMember = (text: string): string =>
  /=>|\bextends\b/.test(text) && /=>|\bextends\b/.test(outermost(text)) ? `(${text})` : text;

export function spellUnion(members: string[]): string {
  return members.length > 1 ? members.map(asMember).join(" | ") : (members[0] ?? "never");
}

/** Spells a union as the right side of a declaration, with its `=`. */
export function spellDefinition(members: string[]): string {
  const inline = spellUnion(members);
  if (members.length < 2 || (inline.length <= WIDTH && !inline.includes("\n"))) return `= ${inline}`;
  return indent(`=${members.map((text) => `\n| ${indent(asMember(text))}`).join("")}`);
}

/** The part of `text` that is outside all brackets and strings. */
function outermost(text: string): string {
  let [depth, kept] = [0, ""];
  for (const [token] of text.matchAll(/"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|=>|\w+|[^]/g)) {
    if ("([{<".includes(token)) depth++;
    else if (")]}>".includes(token)) depth--;
    else if (depth === 0 && !/^["']/.test(token)) kept += token;
  }
  return kept;
}

const hasOperator = (text: string): boolean => /[\s|&]/.test(outermost(text));
const tight = (text: string): string => (hasOperator(text) ? `(${text})` : text);

function bracket(open: string, parts: string[], separator: string, close: string): string {
  const inline = open + parts.join(`${separator} `) + close;
  if (inline.length <= WIDTH && !inline.includes("\n")) return inline;
  return `${open.trim()}${indent(parts.map((part) => `\n${part}${separator}`).join(""))}\n${close.trim()}`;
}

/** `anything` is the type of a parameter that has none. */
export function spellSite(site: Site, print: Print, anything: string): string {
  switch (site.kind) {
    case "struct":
      return (
        spellProperties(site, print) ??
        (some(site.prototype?.read() ?? NEVER, isDefined) ? "object" : EMPTY_STRUCT)
      );
    case "list": {
      const properties = spellProperties(site, print);
      return properties ? `${spellListBase(site, print)} & ${properties}` : spellList(site, print);
    }
    case "named":
      return site.text.reduce((text, next, index) => {
        const hole = print(site.holes[index - 1]!.read());
        return text + (/[<,:]\s*$/.test(text) && /^\s*[>,;)]/.test(next) ? hole : tight(hole)) + next;
      });
    case "closure":
      return spellFunction(site, print, anything);
  }
}

function spellList({ slots, items, isLiteral }: List, print: Print): string {
  const parts = slots?.map((slot) => print(slot.read()));
  if (parts && !(isLiteral && new Set(parts).size <= 1)) return bracket("[", parts, ",", "]");
  return `${tight(parts?.[0] ?? print(items.read()))}[]`;
}

/**
 * Spells an array without the methods that its own properties hide. The intersection would otherwise say that such a
 * property is both a method and a value.
 */
function spellListBase(list: List, print: Print): string {
  const hidden = [...list.properties.keys()].filter((name) => name in Array.prototype).map(quote);
  if (hidden.length === 0) return spellList(list, print);
  // The items stay out of `Omit`, where TypeScript would refuse a recursive type.
  const item = print(list.items.read());
  return `globalThis.Iterable<${item}> & { [index: number]: ${item} } & globalThis.Omit<unknown[], ${hidden.join(" | ")}>`;
}

function spellProperties(site: Struct | List, print: Print): string | undefined {
  const { kind, properties, rest } = site;
  const anywhere = rest.read();
  // An optional `unknown` says nothing that the index signature does not.
  const named = [...properties.keys()]
    .map((name) => ({ name, value: site.kind === "struct" ? lookUp(site, name) : own(site, name) }))
    .filter(({ value }) => !(some(anywhere, isUnknown) && value.has(UNSET_PROPERTY)));
  const members = named.map(({ name, value }) => {
    const isOptional = value.has(UNSET_PROPERTY);
    // Where the property is missing, a method that the object inherits under that name shows instead.
    const inherits = isOptional && name in (kind === "list" ? Array : Object).prototype;
    const type = print(present(value));
    return `${isIdentifier(name) ? name : quote(name)}${isOptional ? "?" : ""}: ${inherits ? spellUnion([type, "globalThis.Function"]) : type}`;
  });
  if (anywhere.size > 0) {
    const all = union(
      anywhere,
      ...named.map(({ value }) => (value.has(UNSET_PROPERTY) ? union(present(value), UNDEFINED) : value)),
    );
    members.push(`[key: string]: ${print(all)}`);
  }
  return members.length > 0 ? bracket("{ ", members, ";", " }") : undefined;
}

function spellFunction({ node, parameters, result }: Closure, print: Print, anything: string): string {
  const lastRequired = node.params.findLastIndex(
    ({ type }) => type !== "AssignmentPattern" && type !== "RestElement",
  );
  const parts = node.params.map((parameter, index) => {
    const value = parameters[index]!.read();
    const target = parameter.type === "RestElement" ? parameter.argument : parameter;
    const name = target.type === "Identifier" ? target.name : `argument${index + 1}`;
    const isKnown = value.size > 0 && !some(value, isUnknown);
    const type = isKnown ? print(value) : anything;
    if (parameter.type === "RestElement") return `...${name}: ${isKnown ? type : `${type}[]`}`;
    return `${name}${index > lastRequired ? "?" : ""}: ${type}`;
  });
  return `(${parts.join(", ")}) => ${print(result.read())}`;
}

/** The braces of an interface or a class, with a line for each member. */
export const spellBody = (members: string[]): string =>
  `{${indent(members.map((each) => `\n${each}`).join(""))}\n}`;
