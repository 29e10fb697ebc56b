// What a compilation gives.
import type { ReadGrammar } from "./check/index.ts";
import { finalDiagnostics } from "./check/silence.ts";
import type { Diagnostic } from "./diagnostics/diagnostic.ts";
import { stageOf } from "./diagnostics/grammar-error.ts";
import { printWithMap, type SourceMap } from "./emit/print.ts";
import type { Fragment } from "./emit/template.ts";
import type { CompileOptions, Settings } from "./options/options.ts";
import type { ResolvedGrammar } from "./resolve/index.ts";
import type { SourceText } from "./support/location.ts";

export interface Build {
  /** None if any diagnostic is an error. */
  module: Fragment | undefined;
  diagnostics: Diagnostic[];
  settings: Settings;
  resolved: ResolvedGrammar;
  /** Every text that was read. */
  sources: SourceText[];
}

/** Also tells the caller's `error`, `warning` and `info` of each diagnostic. */
export function toBuild(grammar: ReadGrammar, module: Fragment | undefined, options: CompileOptions): Build {
  const { settings, linked: resolved } = grammar;
  const diagnostics = finalDiagnostics(grammar);
  for (const each of diagnostics)
    options[each.severity]?.(stageOf(each), each.message, each.location, each.notes);
  return { module, diagnostics, settings, resolved, sources: resolved.files.flatMap(({ texts }) => texts) };
}

export interface CompileResult {
  /** Left out if any diagnostic is an error. */
  code?: string;
  map?: SourceMap;
  /** Sorted by position. */
  diagnostics: Diagnostic[];
  /** The `source` of each grammar that was imported, directly or not. */
  dependencies: string[];
}

/** `forCoverage` goes with a build that ran no optional passes, which move and skip expressions. */
export function toResult(
  { module, diagnostics, sources, resolved }: Build,
  forCoverage = false,
): CompileResult {
  return {
    ...(module !== undefined && printWithMap(module, sources, forCoverage)),
    diagnostics,
    dependencies: sources.slice(resolved.root.texts.length).map(({ source }) => String(source)),
  };
}
