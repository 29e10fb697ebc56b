// A module's text with its map into the grammar.
import { GenMapping, setSourceContent, toEncodedMap } from "@jridgewell/gen-mapping";
import type { SourceText } from "../support/location.ts";
import { nameOfSource, print } from "./print.ts";
import { Probes } from "./probes.ts";
import type { Fragment } from "./template.ts";

export interface SourceMap {
  version: 3;
  file?: string;
  sources: string[];
  sourcesContent: (string | null)[];
  names: string[];
  mappings: string;
}

/** With `forCoverage`, only the user's code is mapped, and a probe: an empty statement before each expression. */
export function printWithMap(
  fragment: Fragment,
  texts: SourceText[],
  forCoverage = false,
): { code: string; map: SourceMap } {
  const mapping = new GenMapping();
  // An embedded grammar gets no content, as its lines refer to the enclosing file and not to its own text.
  for (const { source, text } of texts)
    setSourceContent(mapping, nameOfSource(source), typeof source === "object" && source ? null : text);
  const code = print(fragment, mapping, forCoverage ? new Probes() : undefined);
  const { sources, sourcesContent, names, mappings } = toEncodedMap(mapping);
  return { code, map: { version: 3, sources, sourcesContent, names, mappings } as SourceMap };
}

export function inlineMapComment(map: SourceMap): string {
  const bytes = Array.from(new TextEncoder().encode(JSON.stringify(map)), (byte) =>
    String.fromCharCode(byte),
  );
  // The comment is written in two parts, or bundlers would take it for this file's own source map.
  const url = `data:application/json;charset=utf-8;base64,${btoa(bytes.join(""))}`;
  return ["//#", `sourceMappingURL=${url}\n`].join(" ");
}
