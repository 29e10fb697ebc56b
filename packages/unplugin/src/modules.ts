// This module loads the compiler. A plugin imports it only once it has a grammar to compile.
import {
  type Compilation,
  diagnosticsOf,
  displayPath,
  GrammarModules,
  importsIn,
  render,
  type Resolve,
  resolveGrammar,
  typeScriptFilesIn,
} from "@pegsmith/project";
import type { Setup } from "./options.ts";

export function open(setup: Setup): GrammarModules {
  return (setup.modules ??= new GrammarModules(setup.compiler, setup.options.dts, () => setup.root));
}

/**
 * Declares the grammars that the TypeScript files below the root import. This is for a tool that reads types before the
 * host has loaded those grammars, or when it never will: from its cache, or for an `import type`.
 */
export async function declareImported(
  setup: Setup,
  warn: (text: string) => void,
  resolveByHost: Resolve<Promise<string | undefined>> = async () => undefined,
): Promise<void> {
  if (setup.options.dts === false) return;
  const { project, declarations } = open(setup);
  // The host comes last, since a TypeScript plugin that is asked too early remembers that there is no declaration.
  const resolve: typeof resolveByHost = async (specifier, importer) =>
    resolveGrammar(specifier, importer) ?? resolveByHost(specifier, importer);
  const paths = new Set<string>();
  for (const { specifier, importer } of importsIn(typeScriptFilesIn(setup.root), setup.extensions)) {
    const path = await resolve(specifier, importer);
    if (path !== undefined && setup.isGrammar(path) && declarations.covers(path)) paths.add(path);
  }
  for (const path of paths) {
    const compilation = project.compile(path, await project.resolveAhead(path, resolve));
    if (compilation.output) await declarations.update(compilation, { warn });
    else warn(outOfDate(compilation));
  }
}

function outOfDate(compilation: Compilation): string {
  const errors = render(diagnosticsOf(compilation, "error"), []);
  return `Could not bring the types of ${displayPath(compilation.path)} up to date:\n${errors}`;
}
