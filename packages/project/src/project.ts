import { isAbsolute, relative, resolve as absolute } from "node:path";
import { type CompileOptions, isGrammarPath, parseLeadingImports, type Tool } from "@pegsmith/core";
import { type Compilation, compileFiles, isCurrent, type Load } from "./compilation.ts";
import type { SourceFile } from "./decode.ts";
import { readGrammarFile, readIfPresent } from "./read.ts";
import { pathOf, type Resolve, resolveGrammar, withSlashes } from "./resolve.ts";

/** A path, or a file that the host has read. */
export type Grammar = string | SourceFile;

/** The files that a compilation read, and those whose absence made it fail. */
export interface Inputs {
  present: string[];
  missing: string[];
}

const open = (grammar: Grammar): SourceFile =>
  typeof grammar === "string" ? readGrammarFile(absolute(grammar)) : grammar;
const linkKey = (specifier: string, importer: string): string => `${importer}\0${specifier}`;

/**
 * The grammars that are compiled with one set of options. A grammar is compiled again only when it or an import
 * changes.
 */
export class Project {
  readonly #options: CompileOptions;
  readonly #tool: Tool;
  readonly #compilations = new Map<string, Compilation>();
  /** Where each import last led, which is where a deleted file is expected back. */
  readonly #lastSeen = new Map<string, string>();

  constructor(options: CompileOptions = {}, tool: Tool = {}) {
    this.#options = options;
    this.#tool = tool;
  }

  compile(grammar: Grammar, resolve: Resolve = resolveGrammar, forCoverage = false): Compilation {
    return this.#compile([open(grammar)], this.#loader(resolve), forCoverage);
  }

  /** Makes one parser of files that have been read. Their sources are absolute paths. */
  combine(roots: SourceFile[]): Compilation {
    return this.#compile(roots, this.#loader(resolveGrammar), false);
  }

  /**
   * The compiler is synchronous, so an asynchronous resolver is asked about every import first. Gives a synchronous
   * resolver that has the answers.
   */
  async resolveAhead(grammar: Grammar, resolve: Resolve<Promise<string | undefined>>): Promise<Resolve> {
    const root = open(grammar);
    const found = new Map<string, string | undefined>();
    const answer: Resolve = (specifier, importer) =>
      found.get(linkKey(specifier, importer)) ?? resolveGrammar(specifier, importer);
    for (const [specifier, importer] of this.#walk(new Map([[root.source, root]]), this.#loader(answer)))
      found.set(linkKey(specifier, importer), await resolve(specifier, importer));
    return answer;
  }

  /** All that compiling a grammar would read, and by which imports. It is found without compiling. */
  contentsOf(grammar: Grammar, resolve: Resolve = resolveGrammar): object {
    const root = open(grammar);
    const files = new Map([[root.source, root]]);
    const links = [...this.#walk(files, this.#loader(resolve))];
    return { links, files: [...files.values()] };
  }

  inputsOf({ sources, snapshot }: Compilation): Inputs {
    const missing = snapshot.links.flatMap(({ specifier, importer, file }) => {
      if (file) return [];
      const name = withSlashes(specifier);
      return this.#lastSeen.get(linkKey(name, importer)) ?? pathOf(name, importer) ?? [];
    });
    return { present: sources.map(({ source }) => String(source)).filter(isAbsolute), missing };
  }

  /** The grammars whose latest compilation would change with the file at `path`. */
  dependentsOf(path: string): string[] {
    // On Windows, `relative` ignores letter case, in which a host's watcher and its resolver may differ.
    const isChanged = (input: string): boolean => relative(input, path) === "";
    return [...this.#compilations.values()]
      .filter((each) => Object.values(this.inputsOf(each)).flat().some(isChanged))
      .map((each) => each.path);
  }

  #compile(roots: SourceFile[], load: Load, forCoverage: boolean): Compilation {
    const previous = this.#compilations.get(roots[0]!.source);
    if (previous?.forCoverage === forCoverage && isCurrent(previous, roots, load)) return previous;
    const compilation = compileFiles(roots, load, this.#options, this.#tool, forCoverage);
    this.#compilations.set(compilation.path, compilation);
    return compilation;
  }

  /** Reads each file once, so that a compilation sees one state of it. */
  #loader(resolve: Resolve): Load {
    const files = new Map<string, SourceFile | undefined>();
    return (written, importer) => {
      const supplied = this.#options.loadGrammar?.(written, importer);
      if (supplied) return { source: String(supplied.source), text: supplied.text };
      const specifier = withSlashes(written);
      const resolved = resolve(specifier, importer);
      if (resolved === undefined) return undefined;
      const path = absolute(resolved);
      this.#lastSeen.set(linkKey(specifier, importer), path);
      if (!files.has(path)) files.set(path, readIfPresent(path));
      return files.get(path);
    };
  }

  /** Adds to `files` all that those files import. Each import is yielded before it is loaded. */
  *#walk(files: Map<string, SourceFile>, load: Load): Iterable<[specifier: string, importer: string]> {
    for (const file of files.values()) {
      const specifiers = parseLeadingImports(file).map(({ from }) => from.module);
      for (const specifier of specifiers.filter(isGrammarPath)) {
        yield [withSlashes(specifier), file.source];
        const imported = load(specifier, file.source);
        if (imported && !files.has(imported.source)) files.set(imported.source, imported);
      }
    }
  }
}
