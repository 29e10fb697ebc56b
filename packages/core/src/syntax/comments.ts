// Reads the comments that mean something: option comments, silencers and doc comments.
import { type LocationRange, locator } from "../support/location.ts";
import type { Comment } from "./ast.ts";

/** The text of a comment, with blanks for the `*` that begins a line of a block. No offset changes. */
function contentOf({ multiline, text }: Comment): string {
  return multiline ? text.replace(/^[ \t]*\*/gm, (margin) => " ".repeat(margin.length)) : text;
}

/** What follows the mark in `// @pegsmith { "cache": true }`. */
export function optionTextIn(comment: Comment): string | undefined {
  return /^[\s*]*@pegsmith(?![\w/-])([^]*)/m.exec(contentOf(comment))?.[1];
}

export interface Silencer {
  codes: string[];
  isForFile: boolean;
}

/** Reads `// pegsmith-ignore code` and `// pegsmith-ignore-file code`. */
export function silencerIn(comment: Comment): Silencer | undefined {
  const [, file, codes] = /^[\s*]*pegsmith-ignore(-file)?\s+([\w\s,-]+)/.exec(contentOf(comment)) ?? [];
  return codes === undefined ? undefined : { codes: codes.split(/[\s,]+/), isForFile: file !== undefined };
}

export const isDocComment = ({ multiline, text }: Comment): boolean => multiline && text.startsWith("*");

/** The text of a doc comment before its first tag. */
export function descriptionIn(comment: Comment): string {
  const [description] = contentOf(comment).split(/(?:^|\s)@\w/);
  return description!.replace(/^[ \t]+/gm, "").trim();
}

/** The `T` of `@name {T}` in a doc comment. */
export function tagIn(comment: Comment, name: string): { type: string; location: LocationRange } | undefined {
  const { location } = comment;
  const text = contentOf(comment);
  const tag = new RegExp(`@${name}\\s*\\{`).exec(text);
  if (!tag) return undefined;
  const start = tag.index + tag[0].length;
  let [end, depth] = [text.length, 1];
  for (const { 0: token, index } of text.slice(start).matchAll(/"[^"\n]*"|'[^'\n]*'|[{}]/g)) {
    depth += token === "{" ? 1 : token === "}" ? -1 : 0;
    if (depth > 0) continue;
    end = start + index;
    break;
  }
  const locate = locator({ source: location.source, text: `/*${text}` }, location.start);
  return { type: text.slice(start, end), location: locate(start + 2, end + 2) };
}
