// An option of the caller's wins over the grammar's option comment, and that over the tool's defaults.
import { diagnostic, type Diagnostic } from "../diagnostics/diagnostic.ts";
import type { CommentOptions } from "./comment.ts";
import { type ParserOptions, resolveSettings, type Settings } from "./options.ts";
import { findConflict, OptionError } from "./validate.ts";

export interface OptionLayers {
  defaults: ParserOptions;
  comments: CommentOptions[];
  given: ParserOptions;
}

export function layerOptions({ defaults, comments, given }: OptionLayers): Settings {
  const layers = [...comments.map(({ options }) => options), given];
  // In PEG.js 0.7 every rule was a start rule.
  const settings = resolveSettings(defaults, ...layers);
  return settings.dialect === "0.7"
    ? resolveSettings(defaults, { allowedStartRules: ["*"] }, ...layers)
    : settings;
}

/** Options that do not go together are the grammar's fault if its comment has a part in that, and else the caller's. */
export function reportConflict(layers: OptionLayers): Diagnostic[] {
  const { defaults, comments, given } = layers;
  const message = findConflict(layerOptions(layers));
  if (message === undefined) return [];
  const location = comments.find((comment) => comment.location)?.location;
  if (!location || findConflict(resolveSettings(defaults, given))) throw new OptionError(message);
  return [diagnostic("invalid-option", location, { message })];
}
