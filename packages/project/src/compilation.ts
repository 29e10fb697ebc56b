// Compiles files that have been read.
import {
  type ast,
  build,
  type CompileOptions,
  type Diagnostic,
  type GrammarFile,
  type GrammarSource,
  type Settings,
  type SourceMap,
  type SourceText,
  type Tool,
  toResult,
  usePlugins,
} from "@pegsmith/core";
import { optionsFor, recordTrees, type Request } from "./declarations/request.ts";
import type { SourceFile } from "./decode.ts";

export interface Compilation {
  /** The absolute path of the grammar; of the first, where several were combined. */
  path: string;
  /** Left out if any diagnostic is an error. The map's sources are absolute paths. */
  output: { code: string; map: SourceMap } | undefined;
  diagnostics: Diagnostic[];
  settings: Settings;
  forCoverage: boolean;
  grammar: ast.Grammar;
  /** The grammar, or those that were combined. */
  roots: SourceFile[];
  /** The roots and all that they import. */
  sources: SourceText[];
  /** Each import of a grammar, and what it led to. */
  links: Link[];
  /** All that is needed to find its types. */
  request: Request;
}

export interface Link {
  specifier: string;
  importer: string;
  file: SourceFile | undefined;
}

export type Load = (specifier: string, importer: string) => SourceFile | undefined;

export function compileFiles(
  roots: SourceFile[],
  load: Load,
  options: CompileOptions,
  given: Tool,
  forCoverage: boolean,
): Compilation {
  const links: Link[] = [];
  const loadGrammar: Load = (specifier, importer) => {
    const file = load(specifier, importer);
    links.push({ specifier, importer, file });
    return file;
  };
  const trees = new Map<unknown, ast.Grammar>();
  const inspectTree = options.plugins?.length ? (file: GrammarFile) => recordTrees(file, trees) : undefined;
  const withTree = (file: SourceFile): GrammarSource => ({ ...file, tree: trees.get(file.source) });
  const plugins = usePlugins({ ...options, loadGrammar });
  const tool = { ...given, plugins, inspectTree, ...(forCoverage && { passes: [] }) };
  const built = build(roots, { ...options, loadGrammar }, tool);
  const { settings, sources } = built;
  const { grammar } = built.resolved.root;
  const path = roots[0]!.source;
  const request = {
    path,
    roots: roots.map(withTree),
    links: links.map((link) => ({ ...link, file: link.file && withTree(link.file) })),
    options: optionsFor(settings, options, links.length > 0),
    waived: [...(plugins?.waived ?? [])],
  };
  const known = { path, settings, forCoverage, grammar, roots, sources, links, request };

  // Whatever else is said of a garbled text would mislead.
  const faults = sources.flatMap((file: SourceText & Pick<SourceFile, "fault">) => file.fault ?? []);
  if (faults.length > 0) return { ...known, output: undefined, diagnostics: faults };
  const { code, map, diagnostics } = toResult(built, forCoverage);
  return { ...known, output: code !== undefined && map ? { code, map } : undefined, diagnostics };
}

/** Whether compiling again would read just what `compilation` did. */
export function isCurrent(compilation: Compilation, roots: SourceFile[], load: Load): boolean {
  return (
    roots.length === compilation.roots.length &&
    roots.every((root, index) => isSame(root, compilation.roots[index])) &&
    compilation.links.every(({ specifier, importer, file }) => isSame(load(specifier, importer), file))
  );
}

function isSame(a: SourceFile | undefined, b: SourceFile | undefined): boolean {
  return a?.source === b?.source && a?.text === b?.text && a?.fault?.message === b?.fault?.message;
}
