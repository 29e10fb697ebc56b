import { basename, dirname, isAbsolute, join } from "node:path";
import { pathToFileURL } from "node:url";
import { decode, encode, type SourceMapSegment } from "@jridgewell/sourcemap-codec";
import { inlineMapComment, type SourceMap } from "@pegsmith/core";

/**
 * Appends the map with its sources as URLs. Hosts read them as such, and would misread a `#`, `%` or drive letter in a
 * path.
 */
export function withInlineMap(code: string, map: SourceMap): string {
  const sources = map.sources.map((source) => (isAbsolute(source) ? pathToFileURL(source).href : source));
  return code + inlineMapComment({ ...map, sources });
}

/**
 * Maps the code that stands for nothing in a grammar, such as the runtime, to a made-up file that holds the parser. A
 * stack would otherwise give the grammar's path with the parser's lines. The file is in `node_modules`, which debuggers
 * and coverage reports pass over.
 */
export function withRuntimeMapped(code: string, map: SourceMap, grammar: string): SourceMap {
  const mapped = decode(map.mappings);
  const lines = code.split(/[\n\u2028\u2029]/).map((_, line) => {
    const toItself = (column: number): SourceMapSegment => [column, map.sources.length, line, column];
    const segments = mapped[line]?.map((each) => (each.length === 1 ? toItself(each[0]) : each));
    return segments?.length ? segments : [toItself(0)];
  });
  return {
    ...map,
    sources: [...map.sources, join(dirname(grammar), "node_modules/.pegsmith", `${basename(grammar)}.js`)],
    sourcesContent: [...map.sourcesContent, code],
    mappings: encode(lines),
  };
}

const INLINE_MAP = /^\/\/# sourceMappingURL=data:.*base64,(.*)(\r?\n)?/m;

export function inlineMapOf(text: string): SourceMap | undefined {
  const encoded = INLINE_MAP.exec(text)?.[1];
  return encoded ? (JSON.parse(Buffer.from(encoded, "base64").toString()) as SourceMap) : undefined;
}

export function withoutInlineMap(text: string): string {
  return text.replace(INLINE_MAP, "");
}
