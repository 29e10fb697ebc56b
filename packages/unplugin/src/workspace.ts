// This module loads the compiler. A plugin imports it only once it has a grammar to compile.
import {
  type Compilation,
  Declarations,
  diagnosticsOf,
  displayPath,
  importsIn,
  Project,
  render,
  type Resolve,
  resolveGrammar,
  typeScriptFilesIn,
} from "@pegsmith/project";
import type { Setup } from "./options.ts";

/** The compiled grammars of a setup, and their declarations. */
export interface Workspace {
  project: Project;
  declarations: Declarations;
}

export function open(setup: Setup): Workspace {
  const { compiler, options } = setup;
  return (setup.workspace ??= {
    // Most hosts strip no types, and a grammar's option comment may ask for a module that is meant for the command line.
    project: new Project({ ...compiler, format: compiler.format ?? "es", language: "js" }),
    declarations: new Declarations(options.dts),
  });
}

/**
 * Declares the grammars that the TypeScript files below `root` import. This is for a tool that reads types before the
 * host has loaded those grammars, or when it never will: from its cache, or for an `import type`.
 */
export async function declareImported(
  setup: Setup,
  root: string,
  warn: (text: string) => void,
  resolveByHost: Resolve<Promise<string | undefined>> = async () => undefined,
): Promise<void> {
  if (setup.options.dts === false) return;
  const { project, declarations } = open(setup);
  // The host comes last, since a TypeScript plugin that is asked too early remembers that there is no declaration.
  const resolve: typeof resolveByHost = async (specifier, importer) =>
    resolveGrammar(specifier, importer) ?? resolveByHost(specifier, importer);
  const paths = new Set<string>();
  for (const { specifier, importer } of importsIn(typeScriptFilesIn(root), setup.extensions)) {
    const path = await resolve(specifier, importer);
    if (path !== undefined && setup.isGrammar(path) && declarations.covers(path)) paths.add(path);
  }
  for (const path of paths) {
    const compilation = await project.compile(path, resolve);
    if (compilation.output) await declarations.update(compilation, warn, false);
    else warn(outOfDate(compilation));
  }
}

function outOfDate(compilation: Compilation): string {
  const errors = render(diagnosticsOf(compilation, "error"), []);
  return `Could not bring the types of ${displayPath(compilation.path)} up to date:\n${errors}`;
}
