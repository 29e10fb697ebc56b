// `// @pegsmith { "cache": true }`: options that travel with the grammar.
import { diagnostic, type Diagnostic } from "../diagnostics/diagnostic.ts";
import { type LocationRange, spanning } from "../support/location.ts";
import { tryOrUndefined } from "../support/try.ts";
import type { Comment } from "../syntax/ast.ts";
import { optionTextIn } from "../syntax/comments.ts";
import type { ParsedGrammar } from "../syntax/parse.ts";
import type { ParserOptions } from "./options.ts";
import { findOptionFaults, PARSER_OPTIONS } from "./validate.ts";

const NOT_AN_OBJECT =
  'The option comment must hold a JSON object, with its names in double quotes: // @pegsmith { "cache": true }';

export interface CommentOptions {
  options: ParserOptions;
  /** Of the last option comment, if there is one. */
  location: LocationRange | undefined;
  faults: Diagnostic[];
}

/** The object may go on over further `//` lines. Of several comments, later ones win. */
export function readOptionComments({ grammar }: ParsedGrammar): CommentOptions {
  const result: CommentOptions = { options: {}, location: undefined, faults: [] };
  const comments = grammar.comments ?? [];
  const firstRule = grammar.rules[0]?.location?.start.offset ?? Infinity;
  comments.forEach((comment, index) => {
    const start = optionTextIn(comment);
    if (start === undefined) return;
    const { json, last } = gather(start, comments, index);
    const location = spanning(comment.location, last.location);
    const messages =
      comment.location.start.offset > firstRule
        ? ["The option comment has to stand before the first rule"]
        : merge(json, result.options);
    result.location = location;
    for (const message of messages) result.faults.push(diagnostic("invalid-option", location, { message }));
  });
  return result;
}

function gather(start: string, comments: Comment[], index: number): { json: string; last: Comment } {
  const first = comments[index]!;
  let json = start;
  let last = first;
  const isOpen = (): boolean => json.trim() === "" || json.split("{").length > json.split("}").length;
  for (const next of first.multiline ? [] : comments.slice(index + 1)) {
    if (!isOpen() || next.multiline || next.location.start.line !== last.location.start.line + 1) break;
    json += `\n${next.text}`;
    last = next;
  }
  return { json, last };
}

function merge(json: string, options: ParserOptions): string[] {
  const given = json.trim().startsWith("{") && tryOrUndefined(() => JSON.parse(json) as object);
  const faults = given ? findOptionFaults(given, PARSER_OPTIONS) : [NOT_AN_OBJECT];
  if (faults.length === 0) Object.assign(options, given);
  return faults;
}
