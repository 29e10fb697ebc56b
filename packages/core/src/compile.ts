import { arrange, type Diagnostic, hasErrors } from "./diagnostics/diagnostic.ts";
import { stageOf } from "./diagnostics/grammar-error.ts";
import { withoutSilenced } from "./diagnostics/silence.ts";
import { emit } from "./emit/index.ts";
import { printWithMap, type SourceMap } from "./emit/print.ts";
import type { Fragment } from "./emit/template.ts";
import { annotateTypes } from "./infer/index.ts";
import { optimize } from "./lower/optimize.ts";
import type { CompileOptions, Settings } from "./options/options.ts";
import { type GrammarInput, type ReadGrammar, readGrammar, type Reading } from "./read.ts";
import type { Grammar } from "./syntax/ast.ts";
import type { SourceText } from "./syntax/location.ts";

export interface CompileResult {
  /** Left out if any diagnostic is an error. */
  code?: string;
  map?: SourceMap;
  /** Sorted by position. */
  diagnostics: Diagnostic[];
  /** The `source` of each grammar that was imported, directly or not. */
  dependencies: string[];
}

/** Compiles a grammar to the text of a module. Throws only for a wrong option. */
export function compile(grammar: GrammarInput, options?: CompileOptions): CompileResult {
  return toResult(build(grammar, options));
}

export interface Build {
  module: Fragment | undefined;
  diagnostics: Diagnostic[];
  settings: Settings;
  grammar: Grammar;
  /** Every text that was read, and those of them that were imported. */
  sources: SourceText[];
  imported: SourceText[];
}

export interface Building extends Reading {
  /** Supplies the types of a TypeScript module. A caller that has TypeScript at hand can give better ones. */
  annotate?: typeof annotateTypes | undefined;
}

export function build(
  input: GrammarInput,
  options: CompileOptions = {},
  { annotate = annotateTypes, ...reading }: Building = {},
): Build {
  const read = readGrammar(input, options, reading);
  const { settings, linked, program } = read;
  let module;
  if (!hasErrors(read.diagnostics)) {
    const types = settings.language === "ts" ? annotate(read) : undefined;
    module = emit(optimize(program, settings, read.diagnostics), settings, types);
  }

  const diagnostics = finalDiagnostics(read);
  for (const each of diagnostics)
    options[each.severity]?.(stageOf(each), each.message, each.location, each.notes);
  const [sources, imported] = [linked.files, linked.files.slice(1)].map((files) =>
    files.flatMap(({ texts }) => texts),
  );
  return {
    module,
    diagnostics,
    settings,
    grammar: linked.root.grammar,
    sources: sources!,
    imported: imported!,
  };
}

/** Sorted, and without those that a comment silences. */
export function finalDiagnostics({ diagnostics, linked: { files } }: ReadGrammar): Diagnostic[] {
  const sources = files.flatMap(({ texts }) => texts.map(({ source }) => source));
  return arrange(
    withoutSilenced(
      diagnostics,
      files.map(({ grammar }) => grammar),
    ),
    sources,
  );
}

export function toResult({ module, diagnostics, sources, imported }: Build): CompileResult {
  return {
    ...(module !== undefined && printWithMap(module, sources)),
    diagnostics,
    dependencies: imported.map(({ source }) => String(source)),
  };
}
