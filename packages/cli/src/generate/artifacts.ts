// The texts that are written for one parser.
import { dirname, resolve } from "node:path";
import { inlineMapComment, type SourceMap } from "@pegsmith/core";
import { type Compilation, displayPath, realPath, resolveRequired } from "@pegsmith/project";
import { relative } from "pathe";
import type { CommandOptions } from "../options.ts";
import { toJson } from "../terminal.ts";
import type { OutputFile } from "./write.ts";

export interface Artifacts {
  /** The parser, or the syntax tree. */
  main: string;
  others: OutputFile[];
}

const HIDDEN = "hidden:";

/** `compilation` has no errors, and `path` is the parser's. */
export function artifactsOf(
  compilation: Compilation,
  path: string,
  isPiped: boolean,
  { ast, sourceMap, multiOutput }: CommandOptions,
): Artifacts {
  const { code, map } = compilation.output!;
  if (ast) {
    const tree = { ...compilation.grammar, code: asSourceNode(code, compilation.path) };
    return { main: toJson(tree, shortenSource), others: [] };
  }
  if (!sourceMap) return { main: code, others: [] };
  if (sourceMap === "inline") return { main: code + inlineMapComment(relocate(map, path, path)), others: [] };

  const request = sourceMap === true ? "" : sourceMap;
  const isHidden = request.startsWith(HIDDEN);
  // Several parsers cannot share one name.
  const name = multiOutput === undefined ? request.slice(isHidden ? HIDDEN.length : 0) : "";
  const mapPath = resolve(name || (isPiped ? "source.map" : `${path}.map`));
  const url = between(path, mapPath).split("/").map(encodeURIComponent).join("/");
  // The comment is written in two parts, or tools would take it for this file's own.
  const comment = ["//#", `sourceMappingURL=${url}\n`].join(" ");
  return {
    main: isHidden ? code : code + comment,
    others: [[mapPath, JSON.stringify(relocate(map, path, mapPath))]],
  };
}

/** An import that was a `require` may lack its extension, without which Node cannot load an ES parser. */
export function completeImport(specifier: string, parserPath: string): string {
  const folder = realPath(dirname(parserPath)) ?? dirname(parserPath);
  const found = specifier.startsWith(".") ? resolveRequired(specifier, parserPath) : undefined;
  if (found === undefined || found === realPath(resolve(folder, specifier))) return specifier;
  const complete = relative(folder, found);
  return complete.startsWith("../") ? complete : `./${complete}`;
}

/** The paths in a map start from the file that holds it. */
function relocate(map: SourceMap, parserPath: string, mapPath: string): SourceMap {
  const sources = map.sources.map((source) => between(mapPath, source).replace(/[%#?]/g, encodeURIComponent));
  return { ...map, file: between(mapPath, parserPath), sources };
}

function between(from: string, to: string): string {
  return relative(dirname(from), to);
}

/** Peggy's `code` is a `SourceNode` of the `source-map` package. This is the JSON of one with a single child. */
function asSourceNode(code: string, source: string): object {
  return {
    children: [code],
    sourceContents: {},
    line: null,
    column: null,
    source,
    name: null,
    $$$isSourceNode$$$: true,
  };
}

function shortenSource(key: string, value: unknown): unknown {
  return key === "source" && typeof value === "string" ? displayPath(value) : value;
}
