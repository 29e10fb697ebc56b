import { isAbsolute } from "node:path";
import { pathToFileURL } from "node:url";
import { inlineMapComment, type SourceMap } from "@pegsmith/core";

/** For hosts that read sources as URLs, to which `#`, `%` or a drive letter in a path mean something else. */
export function withInlineMap(code: string, map: SourceMap): string {
  const sources = map.sources.map((source) => (isAbsolute(source) ? pathToFileURL(source).href : source));
  return code + inlineMapComment({ ...map, sources });
}
