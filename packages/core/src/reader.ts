// Gives each file's syntax tree as the later phases want it, whatever plugins, dialect and options it comes with.
import type { Diagnostic } from "./diagnostics/diagnostic.ts";
import { CodeParser } from "./js/parse.ts";
import { type CommentOptions, readOptionComments } from "./options/comment.ts";
import { layerOptions, type OptionLayers, reportConflict } from "./options/layers.ts";
import type { CompileOptions, ParserOptions, Settings } from "./options/options.ts";
import { assertOptions, COMPILE_OPTIONS, OptionError } from "./options/validate.ts";
import { extensionOf, linkBases, withInheritedOptions } from "./resolve/bases.ts";
import { type GrammarFile, loadFiles } from "./resolve/files.ts";
import { append } from "./support/collections.ts";
import type { SourceText } from "./support/location.ts";
import type * as ast from "./syntax/ast.ts";
import { type ParsedGrammar, parseGrammar } from "./syntax/parse.ts";
import { RESERVED_WORDS } from "./syntax/reserved-words.ts";
import { parseOldGrammar } from "./compat/dialects/syntax.ts";
import { translateDialect } from "./compat/dialects/translate.ts";
import { parser, parseWith } from "./compat/parser.ts";
import { PluginHost } from "./compat/plugins/host.ts";
import { type Setup, setUpPlugins } from "./compat/plugins/setup.ts";

/** A text, or a tree that takes its place. */
export interface GrammarSource extends SourceText {
  tree?: ast.Grammar | undefined;
}

/** One grammar, or several that are to be combined. */
export type Input = string | readonly GrammarSource[];

export interface ReaderSettings {
  /** An option of the caller's wins over the grammar's option comment, and that over these. */
  defaults?: ParserOptions | undefined;
  /** One that knows the code blocks of an earlier version of the grammar. */
  code?: CodeParser;
  /** The plugins, if they are set up already. Their options then take the place of the caller's. */
  plugins?: Setup | undefined;
  /** Sees each file's tree as the plugins have left it. */
  inspectTree?: ((file: GrammarFile) => void) | undefined;
}

/** Lets the plugins change `options`. */
export function usePlugins(options: CompileOptions): Setup | undefined {
  return options.plugins?.length ? setUpPlugins(options.plugins, parser, options) : undefined;
}

export class Reader {
  readonly diagnostics: Diagnostic[] = [];
  readonly code: CodeParser;
  readonly plugins: PluginHost | undefined;
  /** The caller's, with the changes that plugins make. */
  readonly #options: CompileOptions;
  readonly #setup: Setup | undefined;
  readonly #tool: ReaderSettings;
  readonly #comments = new Map<SourceText, CommentOptions>();

  constructor(given: CompileOptions, tool: ReaderSettings) {
    assertOptions(given, COMPILE_OPTIONS, true);
    this.#setup = tool.plugins ?? usePlugins({ ...given });
    this.#options = this.#setup?.options ?? given;
    this.#tool = tool;
    this.code = tool.code ?? new CodeParser();
    this.plugins = this.#setup && new PluginHost(this.#setup);
  }

  /** The root, and then all that it imports. */
  parseFiles(input: Input): GrammarFile[] {
    const { grammarSource, loadGrammar } = this.#options;
    const roots = typeof input === "string" ? [{ source: grammarSource, text: input }] : input;
    const isSource = (each: Partial<SourceText> | null): boolean => typeof each?.text === "string";
    if (!Array.isArray(roots) || roots.length === 0 || !roots.every(isSource))
      throw new OptionError("The grammar must be a string, or an array of { source, text }");
    const files = loadFiles([...roots], (source) => this.#parse(source), loadGrammar, this.diagnostics);
    append(this.diagnostics, linkBases(files));
    return files;
  }

  #parse(source: GrammarSource): ParsedGrammar & Pick<GrammarFile, "options"> {
    const { parser: theirs = parser, reservedWords = RESERVED_WORDS } = this.#setup?.config ?? {};
    const syntax = { reservedWords, code: this.code };
    const isOurs = !source.tree && theirs === parser;
    const given = source.tree && { grammar: structuredClone(source.tree), faults: [] };
    const first = given ?? (isOurs ? parseGrammar(source, syntax) : parseWith(theirs, source, reservedWords));

    // The option comment may name a dialect, in which the text has to be read again.
    const comment = readOptionComments(first);
    this.#comments.set(source, comment);
    append(this.diagnostics, comment.faults);
    const { dialect } = layerOptions(this.#layersWith([comment]));
    const parsed = isOurs && dialect !== "peggy" ? parseOldGrammar(source, syntax, dialect) : first;
    return { ...parsed, options: comment.options };
  }

  /** Plugins may change options, so conflicts among those are looked for last. */
  runPlugins(files: GrammarFile[]): void {
    for (const file of files) {
      const context = { settings: this.settingsOf(file), isRoot: file === files[0] };
      if (file.isIntact) this.plugins?.editTree(file.grammar, context, this.diagnostics);
      this.#tool.inspectTree?.(file);
    }
    append(this.diagnostics, reportConflict(this.#layersOf(files[0]!)));
  }

  translateDialects(files: GrammarFile[]): void {
    const replaced = new Set(
      files.flatMap(({ base, grammar }) => (base ? grammar.rules.map(({ name }) => name) : [])),
    );
    for (const file of files) {
      const place = { isRoot: file === files[0], replaced };
      this.report(translateDialect(file.grammar, this.settingsOf(file), this.code, place));
    }
  }

  /** Whether a plugin has taken out the check that reports `code`. */
  waives(code: string): boolean {
    return this.#setup?.waived.has(code) ?? false;
  }

  report(diagnostics: Iterable<Diagnostic>): void {
    for (const each of diagnostics) if (!this.waives(each.code)) this.diagnostics.push(each);
  }

  /** The dialect is a matter of each file. The other settings count only in the root. */
  settingsOf(file: GrammarFile): Settings {
    return layerOptions(this.#layersOf(file));
  }

  #layersOf(file: GrammarFile): OptionLayers {
    const comments = file.texts.map((text) => this.#comments.get(text)!);
    if (file.base)
      comments.push({
        options: withInheritedOptions(file),
        location: extensionOf(file)!.location,
        faults: [],
      });
    return this.#layersWith(comments);
  }

  #layersWith(comments: CommentOptions[]): OptionLayers {
    return { defaults: this.#tool.defaults ?? {}, comments, given: this.#options };
  }
}
