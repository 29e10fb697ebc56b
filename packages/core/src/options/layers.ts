// An option of the caller's wins over the grammar's option comment, and that over the tool's defaults.
import { type Diagnostic, diagnostic } from "../diagnostics/diagnostic.ts";
import type { CommentOptions } from "./comment.ts";
import { type ParserOptions, resolveSettings, type Settings } from "./options.ts";
import { findConflict, OptionError } from "./validate.ts";

export function layerOptions(
  defaults: ParserOptions,
  comments: CommentOptions[],
  given: ParserOptions,
): Settings {
  const layers = [...comments.map(({ options }) => options), given];
  // In PEG.js 0.7 every rule was a start rule.
  const ofDialect =
    resolveSettings(defaults, ...layers).dialect === "0.7" ? { allowedStartRules: ["*"] } : {};
  return resolveSettings(defaults, ofDialect, ...layers);
}

/** Options that do not go together are the grammar's fault if its comment has a part in that, and else the caller's. */
export function reportConflict(
  defaults: ParserOptions,
  comments: CommentOptions[],
  given: ParserOptions,
): Diagnostic[] {
  const message = findConflict(layerOptions(defaults, comments, given));
  if (message === undefined) return [];
  const location = comments.find((comment) => comment.location)?.location;
  if (!location || findConflict(resolveSettings(defaults, given))) throw new OptionError(message);
  return [diagnostic("invalid-option", location, { message })];
}
