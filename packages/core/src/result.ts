// What a compilation gives.
import type { ReadGrammar } from "./check/index.ts";
import { finalDiagnostics } from "./check/silence.ts";
import { followLines } from "./compat/plugins/generated-text.ts";
import { type Diagnostic, hasErrors } from "./diagnostics/diagnostic.ts";
import { stageOf } from "./diagnostics/grammar-error.ts";
import { print } from "./emit/print.ts";
import { printWithMap, type SourceMap } from "./emit/source-map.ts";
import type { Fragment } from "./emit/template.ts";
import type { CompileOptions, Settings } from "./options/options.ts";
import type { ResolvedGrammar } from "./resolve/index.ts";
import type { SourceText } from "./support/location.ts";

export interface Build {
  /** None if any diagnostic is an error. */
  module: Fragment | undefined;
  /** What plugins have made of the module's text. */
  edited: string | undefined;
  diagnostics: Diagnostic[];
  settings: Settings;
  resolved: ResolvedGrammar;
  /** Every text that was read. */
  sources: SourceText[];
}

/** Collects the outcome, and passes each diagnostic to the caller's `error`, `warning` or `info` listener. */
export function toBuild(
  grammar: ReadGrammar,
  module: Fragment | undefined,
  edited: string | undefined,
  options: CompileOptions,
): Build {
  const { settings, resolved } = grammar;
  const diagnostics = finalDiagnostics(grammar);
  for (const each of diagnostics)
    options[each.severity]?.(stageOf(each), each.message, each.location, each.notes);
  const sources = resolved.files.flatMap(({ texts }) => texts);
  return {
    module: hasErrors(diagnostics) ? undefined : module,
    edited,
    diagnostics,
    settings,
    resolved,
    sources,
  };
}

export const textOf = ({ module, edited }: Build): string => edited ?? print(module);

export function textAndMapOf(built: Build, forCoverage = false): { code: string; map: SourceMap } {
  const { code, map } = printWithMap(built.module, built.sources, forCoverage);
  if (built.edited === undefined) return { code, map };
  return { code: built.edited, map: { ...map, mappings: followLines(map.mappings, code, built.edited) } };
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

/** Use `forCoverage` only on a build without the optional passes, since those move and skip expressions. */
export function toResult(built: Build, forCoverage = false): CompileResult {
  const { module, diagnostics, sources, resolved } = built;
  return {
    ...(module !== undefined && textAndMapOf(built, forCoverage)),
    diagnostics,
    dependencies: sources.slice(resolved.root.texts.length).map(({ source }) => String(source)),
  };
}
