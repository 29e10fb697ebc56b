// Compiles files that have been read.
import {
  type ast,
  build,
  type CompileOptions,
  type Diagnostic,
  type GrammarFile,
  type Settings,
  type SourceMap,
  type SourceText,
  type Tool,
  toResult,
  usePlugins,
} from "@pegsmith/core";
import type { Link, Snapshot } from "@pegsmith/types";
import type { SourceFile } from "./decode.ts";
import { recordTrees } from "./plugin-trees.ts";

export interface Compilation {
  /** The absolute path of the grammar; of the first, where several were combined. */
  path: string;
  /** Undefined if any diagnostic is an error. The map's sources are absolute paths. */
  output: { code: string; map: SourceMap } | undefined;
  diagnostics: Diagnostic[];
  settings: Settings;
  forCoverage: boolean;
  grammar: ast.Grammar;
  /** The grammars that were given, and all that they import. */
  sources: SourceText[];
  /** What was read, from which the types are inferred. */
  snapshot: Snapshot;
}

type ReadFile = SourceText & Pick<SourceFile, "fault">;

export type Load = (specifier: string, importer: string) => SourceFile | undefined;

export function compileFiles(
  roots: SourceFile[],
  load: Load,
  given: CompileOptions,
  tool: Tool,
  forCoverage: boolean,
): Compilation {
  const links: Link[] = [];
  const loadGrammar: Load = (specifier, importer) => {
    const file = load(specifier, importer);
    links.push({ specifier, importer, file });
    return file;
  };
  // Coverage counts statements, which bytecode does not have and the optional passes would move.
  const options = { ...given, loadGrammar, ...(forCoverage && { optimize: "speed" as const }) };
  const plugins = usePlugins({ ...options });
  const trees = new Map<unknown, ast.Grammar>();
  const inspectTree = plugins && ((file: GrammarFile) => recordTrees(file, trees));
  const built = build(roots, options, { ...tool, plugins, inspectTree, ...(forCoverage && { passes: [] }) });

  const { settings, sources } = built;
  const path = roots[0]!.source;
  const withTree = <File extends SourceText>(file: File) => ({ ...file, tree: trees.get(file.source) });
  // Each imported file has a dialect of its own, unless the options give one for all.
  const { dialect, trackLineAndColumn } = links.length > 0 ? given : settings;
  const snapshot = {
    path,
    roots: roots.map(withTree),
    links: links.map((link) => ({ ...link, file: link.file && withTree(link.file) })),
    options: { ...settings, dialect, trackLineAndColumn },
    waived: [...(plugins?.waived ?? [])],
  };
  const known = { path, settings, forCoverage, grammar: built.resolved.root.grammar, sources, snapshot };

  // Whatever else is said of a file that could not be read would mislead.
  const faults = sources.flatMap((file: ReadFile) => file.fault ?? []);
  if (faults.length > 0) return { ...known, output: undefined, diagnostics: faults };
  const { code, map, diagnostics } = toResult(built, forCoverage);
  return { ...known, output: code !== undefined && map ? { code, map } : undefined, diagnostics };
}

/** Whether compiling again would read just what the compilation did. */
export function isCurrent({ snapshot }: Compilation, roots: SourceFile[], load: Load): boolean {
  return (
    roots.length === snapshot.roots.length &&
    roots.every((root, index) => isSame(root, snapshot.roots[index])) &&
    snapshot.links.every(({ specifier, importer, file }) => isSame(load(specifier, importer), file))
  );
}

function isSame(a: ReadFile | undefined, b: ReadFile | undefined): boolean {
  return a?.source === b?.source && a?.text === b?.text && a?.fault?.message === b?.fault?.message;
}
