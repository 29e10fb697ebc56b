// The one way that code is written: js`…` strips its own margin, a nested fragment takes the indentation of its
// slot, a list is one fragment a line, and a slot that is left empty takes its line with it.
import { getOrCreate } from "../support/collections.ts";
import type { LocationRange } from "../support/location.ts";
import { unicodeEscape } from "../support/text.ts";

export type Fragment =
  | string
  | number
  | false
  | undefined
  | readonly Fragment[]
  | Template
  | Block
  | Located
  | Verbatim
  | Deferred;

export interface Template {
  kind: "template";
  lines: readonly Line[];
  slots: readonly Fragment[];
}

/** A number among the `parts` is the index of a slot. */
interface Line {
  indent: string;
  parts: readonly (string | number)[];
}

/** `head { body }`, which is the commonest shape by far. */
export interface Block {
  kind: "block";
  head: string;
  body: Fragment;
}

export interface Located {
  kind: "located";
  location: LocationRange;
  fragment: Fragment;
}

/** The user's own code. `marks` gives, for each line, where in the grammar the text at some columns came from. */
export interface Verbatim {
  kind: "verbatim";
  lines: readonly string[];
  /** This is false where indenting a line would change a string. */
  canIndent: boolean;
  source: unknown;
  marks(): readonly (readonly Mark[])[];
}

export type Mark = [column: number, grammarLine: number, grammarColumn: number];

/** A fragment that is decided after the code around it is written. */
export interface Deferred {
  kind: "deferred";
  fragment: Fragment;
}

const layouts = new WeakMap<TemplateStringsArray, Line[]>();

export function js(strings: TemplateStringsArray, ...slots: Fragment[]): Fragment {
  return { kind: "template", lines: getOrCreate(layouts, strings, layOut), slots };
}

function layOut(strings: TemplateStringsArray): Line[] {
  const marked = strings.reduce((text, next, index) => `${text}\0${index - 1}\0${next}`);
  const rows = marked.replace(/^\n|\n *$/g, "").split("\n");
  const margin = Math.min(...rows.filter((row) => row.trim()).map((row) => row.search(/\S/)));
  return rows.map((row) => ({
    indent: " ".repeat(Math.max(0, row.search(/\S/) - margin)),
    parts: row
      .trimStart()
      .split("\0")
      .map((part, index) => (index % 2 === 1 ? Number(part) : part))
      .filter((part) => part !== ""),
  }));
}

/** Maps the lines of `fragment` to a place in the grammar, except for lines that have a place of their own. */
export function at(location: LocationRange, fragment: Fragment): Fragment {
  return { kind: "located", location, fragment };
}

export function isEmpty(fragment: Fragment): boolean {
  if (typeof fragment !== "object") return fragment === undefined || fragment === false || fragment === "";
  if (isList(fragment)) return fragment.every(isEmpty);
  return (fragment.kind === "located" || fragment.kind === "deferred") && isEmpty(fragment.fragment);
}

export const isList = Array.isArray as (fragment: Fragment) => fragment is readonly Fragment[];

const BLANK_LINE: Fragment = { kind: "template", lines: [{ indent: "", parts: [] }], slots: [] };

/** The fragments that are not empty, with a blank line between them. */
export function paragraphs(...fragments: Fragment[]): Fragment {
  const parts: Fragment[] = [];
  for (const each of fragments) if (!isEmpty(each)) parts.push(parts.length > 0 && BLANK_LINE, each);
  return parts;
}

/** Marks a call at the top of a module, so that a bundler can drop a parser that is not used. */
export const PURE = "/* @__PURE__ */";

/** A string literal. Everything but printable ASCII is escaped, so that the parser survives any encoding. */
export function quote(text: string): string {
  if (/^[ !#-[\]-~]*$/.test(text)) return `"${text}"`;
  return JSON.stringify(text).replace(/[\x7f-\uffff]/g, unicodeEscape);
}

export function block(head: string, body: Fragment): Fragment {
  return { kind: "block", head, body };
}
