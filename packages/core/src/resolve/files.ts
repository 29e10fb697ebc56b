// Loads a grammar and the grammars that it imports or extends.
import { diagnostic, type Diagnostic } from "../diagnostics/diagnostic.ts";
import { GRAMMAR_EXTENSIONS } from "../options/extensions.ts";
import type { LoadGrammar, ParserOptions } from "../options/options.ts";
import { append } from "../support/collections.ts";
import type { SourceText } from "../support/location.ts";
import { rebase } from "../support/paths.ts";
import type * as ast from "../syntax/ast.ts";
import type { ParsedGrammar } from "../syntax/parse.ts";
import { combine } from "../syntax/walk.ts";

/** One scope of rule names and of initializer variables. */
export interface GrammarFile {
  kind: "grammar";
  /** A file has several texts when the caller has combined several sources. */
  texts: SourceText[];
  grammar: ast.Grammar;
  /** This is false after a syntax error, when names may be missing for that reason alone. */
  isIntact: boolean;
  /** What the file's own option comments say. */
  options: ParserOptions;
  /** What each import and `%extend` leads to. A grammar that was not found has no entry. */
  imports: Map<ast.Import, GrammarFile | Library>;
  /** The grammar that this one extends. There is none after a faulty `%extend`, so a chain of bases always ends. */
  base: GrammarFile | undefined;
}

/** A compiled parser, which is called at run time. */
export interface Library {
  kind: "library";
  specifier: string;
  importer: GrammarFile;
}

/** Rewrites a specifier in `file` so that it leads to the same module from `root`. */
export function fromRoot(specifier: string, file: GrammarFile, root: GrammarFile): string {
  const pathOf = ({ texts }: GrammarFile): string => String(texts[0]!.source ?? "");
  return file === root ? specifier : rebase(specifier, pathOf(file), pathOf(root));
}

export function isGrammarPath(path: string): boolean {
  return GRAMMAR_EXTENSIONS.some((extension) => path.endsWith(extension));
}

/** The root file comes first. Without `load`, every import is a compiled parser, as in Peggy. */
export function loadFiles(
  root: SourceText[],
  parse: (text: SourceText) => ParsedGrammar & Pick<GrammarFile, "options">,
  load: LoadGrammar | undefined,
  diagnostics: Diagnostic[],
): GrammarFile[] {
  const files: GrammarFile[] = [];
  const bySource = new Map<unknown, GrammarFile>();

  function open(texts: SourceText[]): GrammarFile {
    const parsed = texts.map(parse);
    const faults = parsed.flatMap((each) => each.faults);
    append(diagnostics, faults);
    const grammar = combine(parsed.map((each) => each.grammar));
    const isIntact = faults.length === 0;
    const options = Object.assign({}, ...parsed.map((each) => each.options)) as ParserOptions;
    const file: GrammarFile = {
      kind: "grammar",
      texts,
      grammar,
      isIntact,
      options,
      imports: new Map(),
      base: undefined,
    };
    for (const { source } of texts) bySource.set(source, file);
    files.push(file);
    return file;
  }

  open(root);
  for (const file of files) {
    for (const declaration of file.grammar.imports) {
      const { module: specifier, location } = declaration.from;
      if (declaration.extends && !isGrammarPath(specifier)) {
        const message = `Only a grammar can be extended, whose name ends in one of ${GRAMMAR_EXTENSIONS.join(", ")}`;
        diagnostics.push(diagnostic("invalid-extension", location, { message }));
        continue;
      }
      if (!declaration.extends && (!load || !isGrammarPath(specifier))) {
        file.imports.set(declaration, { kind: "library", specifier, importer: file });
        continue;
      }
      const found = load?.(specifier, String(location.source ?? ""));
      if (found) file.imports.set(declaration, bySource.get(found.source) ?? open([found]));
      else diagnostics.push(diagnostic("unresolved-import", location, { name: specifier }));
    }
  }
  return files;
}
