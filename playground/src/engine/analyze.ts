// All that can be said about a grammar without running its code.
import {
  type ast,
  build,
  type CompileOptions,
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
  /** The same with `editor: true`, which is what reads the input. */
  forInput?: Pick<Compiled, "code" | "map">;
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
  const sources = new Set(built.sources.map(({ source }) => source));
  const unimported = project.files.filter((file) => !sources.has(file.name) && file.text.trim() !== "");
  const rules = built.resolved.files.flatMap(({ grammar }) => grammar.rules);
  return {
    ...(code !== undefined &&
      map && { compiled: { code, map, ...measure(code) }, forInput: compileForInput(text, options) }),
    diagnostics: [...diagnostics, ...unimported.flatMap(({ name }) => diagnose(project, name))].map(
      (each, index) => ({
        ...each,
        fixes: index < MAX_FIXED ? findFixes(workspaceOf(project), toProblem(each)) : [],
      }),
    ),
    // The tree of an old dialect holds functions, which a worker cannot send.
    rules: JSON.parse(JSON.stringify(rules)) as ast.Rule[],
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

function compileForInput(text: string, options: CompileOptions): Analysis["forInput"] {
  const { code, map } = toResult(build(text, { ...options, editor: true }));
  return code !== undefined && map ? { code, map } : undefined;
}

/** The diagnostics of a file that the compiler has not read. Nothing starts there, so any rule may be for import. */
function diagnose(project: Project, path: string): Diagnostic[] {
  const { diagnostics, file } = workspaceOf(project).analyze(path);
  const isAboutStarting = ({ code, location }: Diagnostic): boolean =>
    code === "unused-rule" ||
    (code === "wrong-argument-count" &&
      location.start.offset === file.grammar.rules[0]?.nameLocation.start.offset);
  return diagnostics.filter((each) => each.location.source === path && !isAboutStarting(each));
}

export function compileTraced(project: Project): string | undefined {
  const { text, options } = toRequest(project);
  return toResult(build(text, { ...options, trace: true, backtracking: "exact" })).code;
}

function measure(code: string): Pick<Compiled, "bytes" | "gzippedBytes"> {
  const bytes = strToU8(code);
  return { bytes: bytes.length, gzippedBytes: gzipSync(bytes).length };
}
