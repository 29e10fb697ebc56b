// Gives each file's syntax tree as the later phases want it, whatever plugins, dialect and options it comes with.
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { CodeParser } from "../js/parse.ts";
import { type CommentOptions, readOptionComments } from "../options/comment.ts";
import { layerOptions, reportConflict } from "../options/layers.ts";
import type { CompileOptions, ParserOptions, Settings } from "../options/options.ts";
import { assertOptions, COMPILE_OPTIONS, OptionError } from "../options/validate.ts";
import type { GrammarFile } from "../resolve/files.ts";
import type { SourceText } from "../support/location.ts";
import type * as ast from "../syntax/ast.ts";
import { type ParsedGrammar, parseGrammar } from "../syntax/parse.ts";
import { RESERVED_WORDS } from "../syntax/reserved-words.ts";
import { parseOldGrammar } from "./dialects/syntax.ts";
import { parser, parseWith } from "./parser.ts";
import { PluginHost } from "./plugins/host.ts";
import { type Setup, setUpPlugins } from "./plugins/setup.ts";

/** A text, or a tree that takes its place. */
export interface GrammarSource extends SourceText {
  tree?: ast.Grammar | undefined;
}

export interface ReaderSettings {
  /** An option of the caller's wins over the grammar's option comment, and that over these. */
  defaults?: ParserOptions | undefined;
  /** One that knows the code blocks of an earlier version of the grammar. */
  code?: CodeParser;
  /** The plugins, if they are set up already. Their options then take the place of the caller's. */
  plugins?: Setup | undefined;
}

/** Lets the plugins change `options`. */
export function usePlugins(options: CompileOptions): Setup | undefined {
  return options.plugins?.length ? setUpPlugins(options.plugins, parser, options) : undefined;
}

export class Reader {
  readonly code: CodeParser;
  /** The caller's, with the changes that plugins make. */
  readonly options: CompileOptions;
  readonly plugins: PluginHost | undefined;
  readonly #setup: Setup | undefined;
  readonly #defaults: ParserOptions;
  readonly #comments = new Map<SourceText, CommentOptions>();

  constructor(given: CompileOptions, { defaults = {}, code = new CodeParser(), plugins }: ReaderSettings) {
    assertOptions(given, COMPILE_OPTIONS, true);
    this.#setup = plugins ?? usePlugins({ ...given });
    this.code = code;
    this.options = this.#setup?.options ?? given;
    this.plugins = this.#setup && new PluginHost(this.#setup);
    this.#defaults = defaults;
  }

  /** One grammar, or several that are to be combined. */
  sourcesIn(input: string | readonly GrammarSource[]): GrammarSource[] {
    if (typeof input === "string") return [{ source: this.options.grammarSource, text: input }];
    const isSource = (each: Partial<SourceText> | null): boolean => typeof each?.text === "string";
    if (Array.isArray(input) && input.length > 0 && input.every(isSource)) return [...input];
    throw new OptionError("The grammar must be a string, or an array of { source, text }");
  }

  readonly parse = (source: GrammarSource): ParsedGrammar => {
    const { parser: theirs = parser, reservedWords = RESERVED_WORDS } = this.#setup?.config ?? {};
    const syntax = { reservedWords, code: this.code };
    const isOurs = !source.tree && theirs === parser;
    const given = source.tree && { grammar: structuredClone(source.tree), faults: [] };
    const first = given ?? (isOurs ? parseGrammar(source, syntax) : parseWith(theirs, source, reservedWords));

    // The option comment may name a dialect, in which the text has to be read again.
    const comment = readOptionComments(first);
    this.#comments.set(source, comment);
    const { dialect } = this.settingsOf([source]);
    return isOurs && dialect !== "peggy" ? parseOldGrammar(source, syntax, dialect) : first;
  };

  /** Whether a plugin has taken out the check that reports `code`. */
  waives(code: string): boolean {
    return this.#setup?.waived.has(code) ?? false;
  }

  unwaived(diagnostics: Iterable<Diagnostic>): Diagnostic[] {
    return [...diagnostics].filter(({ code }) => !this.waives(code));
  }

  /** The dialect is a matter of each file. The other settings count only in the root. */
  settingsOf(texts: SourceText[]): Settings {
    return layerOptions(this.#defaults, this.#commentsOf(texts), this.options);
  }

  /** Throws for options of the caller's that do not go together. */
  optionFaults({ texts }: GrammarFile): Diagnostic[] {
    const own = [...this.#comments.values()].flatMap(({ faults }) => faults);
    return [...own, ...reportConflict(this.#defaults, this.#commentsOf(texts), this.options)];
  }

  #commentsOf(texts: SourceText[]): CommentOptions[] {
    return texts.map((text) => this.#comments.get(text)!);
  }
}
