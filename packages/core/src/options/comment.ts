// `// @pegsmith { "cache": true }`: options that travel with the grammar.
import { type Diagnostic, diagnostic } from "../diagnostics/diagnostic.ts";
import type { Comment } from "../syntax/ast.ts";
import { type LocationRange, spanning } from "../support/location.ts";
import type { ParsedGrammar } from "../syntax/parse.ts";
import type { ParserOptions } from "./options.ts";
import { findOptionFaults, PARSER_OPTIONS } from "./validate.ts";

const MARK = /^[\s*]*@pegsmith(?![\w/-])/m;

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
    const mark = MARK.exec(comment.text);
    if (!mark) return;
    const { json, location } = gather(comment.text.slice(mark.index + mark[0].length), comments, index);
    const messages =
      comment.location.start.offset > firstRule
        ? ["The option comment has to stand before the first rule"]
        : merge(json, result.options);
    result.location = location;
    for (const message of messages) result.faults.push(diagnostic("invalid-option", location, { message }));
  });
  return result;
}

function gather(
  start: string,
  comments: Comment[],
  index: number,
): { json: string; location: LocationRange } {
  const first = comments[index]!;
  let json = first.multiline ? start.replace(/^\s*\*/gm, "") : start;
  let last = first;
  const isOpen = (): boolean => json.trim() === "" || json.split("{").length > json.split("}").length;
  for (const next of first.multiline ? [] : comments.slice(index + 1)) {
    if (!isOpen() || next.multiline || next.location.start.line !== last.location.start.line + 1) break;
    json += `\n${(last = next).text}`;
  }
  return { json, location: spanning(first.location, last.location) };
}

function merge(json: string, options: ParserOptions): string[] {
  let given: unknown;
  try {
    given = JSON.parse(json);
  } catch {
    given = undefined;
  }
  if (typeof given !== "object" || given === null || Array.isArray(given)) {
    return [
      'The option comment must hold a JSON object, with its names in double quotes: // @pegsmith { "cache": true }',
    ];
  }
  const faults = findOptionFaults(given, PARSER_OPTIONS);
  if (faults.length === 0) Object.assign(options, given);
  return faults;
}
