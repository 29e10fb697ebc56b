// All that can be said about a grammar without running its code.
import {
  type ast,
  build,
  type Diagnostic,
  findUses,
  type Fix,
  type LocationRange,
  type ParserOptions,
  type SourceMap,
  toResult,
} from "@pegsmith/core";
import { findFixes, toProblem } from "@pegsmith/service";
import { gzipSync, strToU8 } from "fflate";
import type { Project } from "../state/state.ts";
import { toRequest } from "./project.ts";
import { workspaceOf } from "./service.ts";

/** Of a flood of diagnostics, only so many get fixes. */
const MAX_FIXED = 100;

export interface Compiled {
  code: string;
  map: SourceMap;
  bytes: number;
  gzippedBytes: number;
}

export interface Reference {
  location: LocationRange;
  /** The place of the name in its declaration. */
  target: LocationRange;
}

export interface Analysis {
  /** The parser, which is absent if there is an error. */
  compiled?: Compiled;
  diagnostics: (Diagnostic & { fixes: Fix[] })[];
  /** The rules of the grammar, and of every file that it imports. */
  rules: ast.Rule[];
  /** The references to rules, for the links in diagrams. */
  references: Reference[];
  startRules: string[];
  declared: ParserOptions;
  milliseconds: number;
}

export function analyze(project: Project): Analysis {
  const { text, options, declared, startRules } = toRequest(project);
  const start = performance.now();
  const built = build(text, options);
  const { code, map, diagnostics } = toResult(built);
  const milliseconds = performance.now() - start;
  return {
    ...(code !== undefined && map && { compiled: { code, map, ...measure(code) } }),
    diagnostics: diagnostics.map((each, index) => ({
      ...each,
      fixes: index < MAX_FIXED ? findFixes(workspaceOf(project), toProblem(each)) : [],
    })),
    rules: built.resolved.files.flatMap(({ grammar }) => grammar.rules),
    references: findUses(built.resolved)
      .filter(({ kind }) => kind === "rule")
      .map(({ location, declaration }) => ({
        location,
        target: declaration,
      })),
    startRules,
    declared,
    milliseconds,
  };
}

export function compileTraced(project: Project): string | undefined {
  const { text, options } = toRequest(project);
  return toResult(build(text, { ...options, trace: true, backtracking: "exact" })).code;
}

function measure(code: string): Pick<Compiled, "bytes" | "gzippedBytes"> {
  const bytes = strToU8(code);
  return { bytes: bytes.length, gzippedBytes: gzipSync(bytes).length };
}
