import { isAbsolute } from "node:path";
import { pathToFileURL } from "node:url";
import { inlineMapComment, type SourceMap } from "@pegsmith/core";

/**
 * Appends the map with its sources as URLs. Hosts read them as such, and would misread a `#`, `%` or drive letter in a
 * path.
 */
export function withInlineMap(code: string, map: SourceMap): string {
  const sources = map.sources.map((source) => (isAbsolute(source) ? pathToFileURL(source).href : source));
  return code + inlineMapComment({ ...map, sources });
}

const INLINE_MAP = /^\/\/# sourceMappingURL=data:.*base64,(.*)\r?\n/m;

export function inlineMapOf(text: string): SourceMap | undefined {
  const encoded = INLINE_MAP.exec(text)?.[1];
  return encoded ? (JSON.parse(Buffer.from(encoded, "base64").toString()) as SourceMap) : undefined;
}

export function withoutInlineMap(text: string): string {
  return text.replace(INLINE_MAP, "");
}
