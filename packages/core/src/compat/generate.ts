// Peggy's `generate`, with its defaults and its outputs.
import { build } from "../compile.ts";
import { toGrammarError } from "../diagnostics/grammar-error.ts";
import { inlineMapComment, type SourceMap } from "../emit/source-map.ts";
import { annotateTypes } from "../infer/index.ts";
import type { CompileOptions } from "../options/options.ts";
import { assertOptions, COMPILE_OPTIONS, oneOf, OptionError } from "../options/validate.ts";
import type { Parser } from "../parser-types.ts";
import { type Build, textAndMapOf, textOf } from "../result.ts";
import type { SourceText } from "../support/location.ts";
import type { Grammar } from "../syntax/ast.ts";
import type { Setup } from "./plugins/setup.ts";
import { usePlugins } from "../reader.ts";

/** One grammar, or several that are combined into one. */
export type GrammarInput = string | readonly SourceText[];

/** The part of the `source-map` package's `SourceNode` that gives the code and its map. */
export interface SourceAndMap {
  toString(): string;
  toStringWithSourceMap(options?: { file?: string }): {
    code: string;
    map: { toJSON(): SourceMap; toString(): string };
  };
}

export interface GeneratedParser<Result = unknown> extends Parser<Result> {
  /** An expression that evaluates to the same parser. */
  toSource(): string;
}

interface Outputs {
  parser: GeneratedParser;
  source: string;
  "source-and-map": SourceAndMap;
  "source-with-inline-map": string;
  ast: Grammar & { code: SourceAndMap };
}

export type Output = keyof Outputs;

export interface GenerateOptions<Kind extends Output = Output> extends CompileOptions {
  output?: Kind;
  /** Any other option is for plugins. */
  [name: string]: unknown;
}

const OUTPUT = oneOf("parser", "source", "source-and-map", "source-with-inline-map", "ast");

/** Throws a `GrammarError` for a faulty grammar. */
export function generate(
  grammar: GrammarInput,
  options: GenerateOptions<"parser"> & { editor: true },
): GeneratedParser & Required<Pick<Parser, "analyze" | "complete">>;
export function generate<Kind extends Output = "parser">(
  grammar: GrammarInput,
  options?: GenerateOptions<Kind>,
): Outputs[Kind];
export function generate(grammar: GrammarInput, given: GenerateOptions = {}): Outputs[Output] {
  assertOptions(given, COMPILE_OPTIONS, true);
  const plugins = usePlugins(given);
  const options: GenerateOptions = plugins?.options ?? { ...given };
  assertOptions(options, { output: OUTPUT }, true);
  const output = options.output ?? "parser";
  if (output === "parser") {
    Object.assign(options, { format: "commonjs", language: "js" });
    return evaluate(textOf(buildOrThrow(grammar, options, plugins)));
  }
  const source = options.grammarSource ?? (typeof grammar === "string" ? undefined : grammar[0]?.source);
  if (output.includes("map") && !source) {
    throw new OptionError(
      'Option "grammarSource" has to name the grammar, as a string or a GrammarLocation, in order to generate source maps',
    );
  }

  const built = buildOrThrow(grammar, options, plugins);
  switch (output) {
    case "source":
      return textOf(built);
    case "source-and-map":
      return sourceAndMap(built);
    case "ast":
      return Object.assign(built.resolved.root.grammar, { code: sourceAndMap(built) });
    case "source-with-inline-map": {
      const { code, map } = textAndMapOf(built);
      return code + inlineMapComment(map);
    }
  }
}

function buildOrThrow(grammar: GrammarInput, options: CompileOptions, plugins: Setup | undefined): Build {
  const format = options.language === "ts" ? "es" : "bare";
  // `generate` returns no diagnostics, so lints are worth finding only for a listener.
  const lints = Boolean(options.warning ?? options.info);
  const built = build(grammar, options, { defaults: { format }, plugins, lints, annotate: annotateTypes });
  if (built.module === undefined) throw toGrammarError(built.diagnostics);
  return built;
}

function sourceAndMap(built: Build): SourceAndMap {
  return {
    toString: () => textOf(built),
    toStringWithSourceMap({ file } = {}) {
      const { code, map } = textAndMapOf(built);
      const toJSON = (): SourceMap => ({ ...map, ...(file !== undefined && { file }) });
      return { code, map: { toJSON, toString: () => JSON.stringify(toJSON()) } };
    },
  };
}

function evaluate(source: string): GeneratedParser {
  const module = { exports: {} };
  new Function("module", "require", source)(module, requireFromWorkingDirectory);
  const toSource = (): string => `(function (module) {\n${source}\nreturn module.exports;\n})({})`;
  return Object.defineProperty(module.exports, "toSource", { value: toSource }) as GeneratedParser;
}

function requireFromWorkingDirectory(specifier: string): unknown {
  const { process } = globalThis as Partial<typeof globalThis>;
  if (!process?.getBuiltinModule)
    throw new Error(`Cannot require "${specifier}": a parser that is generated here has no modules`);
  return process.getBuiltinModule("module").createRequire(`${process.cwd()}/`)(specifier);
}

/** PEG.js's name for `generate`, up to version 0.9. */
export const buildParser = generate;
