import { isAbsolute, resolve as absolute } from "node:path";
import type { CompileOptions, Tool } from "@pegsmith/core";
import { type Compilation, compileFiles, isCurrent, type Load } from "./compilation.ts";
import type { SourceFile } from "./decode.ts";
import { readHeader } from "./header.ts";
import { readGrammarFile, readIfPresent } from "./read.ts";
import { pathOf, type Resolve, resolveGrammar, withSlashes } from "./resolve.ts";

/** A path, or a file that the host has read. */
export type Grammar = string | SourceFile;

const open = (grammar: Grammar): SourceFile =>
  typeof grammar === "string" ? readGrammarFile(absolute(grammar)) : grammar;
const linkKey = (specifier: string, importer: string): string => `${importer}\0${specifier}`;

/** The grammars that are compiled with one set of options. None is compiled again until it or an import changes. */
export class Project {
  /** Whether the parsers are for a run that measures coverage. */
  forCoverage = false;
  readonly #options: CompileOptions;
  readonly #tool: Tool;
  readonly #compilations = new Map<string, Compilation>();
  readonly #imports = new Map<string, { text: string; specifiers: string[] }>();
  /** Where each import last led, which is where a deleted file is expected back. */
  readonly #lastSeen = new Map<string, string>();

  constructor(options: CompileOptions = {}, tool: Tool = {}) {
    this.#options = options;
    this.#tool = tool;
  }

  /** For a host whose resolver is asynchronous. The compiler is not, so the imports are all found first. */
  async compile(grammar: Grammar, resolve: Resolve<Promise<string | undefined>>): Promise<Compilation> {
    const root = open(grammar);
    const found = new Map<string, string | undefined>();
    const load = this.#loader(
      (specifier, importer) => found.get(linkKey(specifier, importer)) ?? resolveGrammar(specifier, importer),
    );
    for (const [specifier, importer] of this.#walk(new Map([[root.source, root]]), load)) {
      found.set(linkKey(specifier, importer), await resolve(specifier, importer));
    }
    return this.#compile([root], load);
  }

  compileSync(grammar: Grammar, resolve: Resolve = resolveGrammar): Compilation {
    return this.combine([open(grammar)], resolve);
  }

  /** Makes one parser of files that have been read. Their sources are absolute paths. */
  combine(roots: SourceFile[], resolve: Resolve = resolveGrammar): Compilation {
    return this.#compile(roots, this.#loader(resolve));
  }

  /** All that compiling a grammar would read, and by which imports. It is found without compiling. */
  contentsOf(grammar: Grammar, resolve: Resolve = resolveGrammar): object {
    const root = open(grammar);
    const files = new Map([[root.source, root]]);
    const links = [...this.#walk(files, this.#loader(resolve))];
    return { links, files: [...files.values()] };
  }

  /** The files that a compilation read, and those whose absence made it fail. */
  inputsOf({ sources, links }: Compilation): { present: string[]; missing: string[] } {
    const missing = links.flatMap(({ specifier, importer, file }) => {
      if (file) return [];
      const name = withSlashes(specifier);
      return this.#lastSeen.get(linkKey(name, importer)) ?? pathOf(name, importer) ?? [];
    });
    return { present: sources.map(({ source }) => String(source)).filter(isAbsolute), missing };
  }

  /** The grammars whose latest compilation would change with the file at `path`. */
  dependentsOf(path: string): string[] {
    return [...this.#compilations.values()]
      .filter((each) => Object.values(this.inputsOf(each)).flat().includes(absolute(path)))
      .map((each) => each.path);
  }

  #compile(roots: SourceFile[], load: Load): Compilation {
    const previous = this.#compilations.get(roots[0]!.source);
    const { forCoverage } = this;
    if (previous?.forCoverage === forCoverage && isCurrent(previous, roots, load)) return previous;
    // Bytecode has no statements to count.
    const options = forCoverage ? { ...this.#options, optimize: "speed" as const } : this.#options;
    const compilation = compileFiles(roots, load, options, this.#tool, forCoverage);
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

  /** Adds all that they import to `files`. Each import is yielded before it is loaded. */
  *#walk(files: Map<string, SourceFile>, load: Load): Iterable<[specifier: string, importer: string]> {
    for (const file of files.values()) {
      for (const specifier of this.#importsOf(file)) {
        yield [withSlashes(specifier), file.source];
        const imported = load(specifier, file.source);
        if (imported && !files.has(imported.source)) files.set(imported.source, imported);
      }
    }
  }

  #importsOf({ source, text }: SourceFile): string[] {
    const known = this.#imports.get(source);
    if (known?.text === text) return known.specifiers;
    const specifiers = readHeader({ source, text }).imports;
    this.#imports.set(source, { text, specifiers });
    return specifiers;
  }
}
