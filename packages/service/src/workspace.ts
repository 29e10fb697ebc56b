// What is known of a host's grammars. Nothing is read again until its text has changed.
import {
  addTo,
  CodeParser,
  isGrammarPath,
  parseGrammar,
  type ParserOptions,
  reachable,
  readOptionComments,
} from "@pegsmith/core";
import { Analysis } from "./analysis.ts";
import { type WorkspaceHost, type Span, spanOf } from "./host.ts";

/** An analysis holds the trees of a grammar and of all its imports. */
const MAX_ANALYSES = 32;

/** What is kept of every grammar in the project. */
interface Summary {
  text: string;
  rules: (Span & { name: string })[];
  imports: string[];
  dependencies: ParserOptions["dependencies"];
}

export class Workspace {
  readonly host: WorkspaceHost;
  readonly #summaries = new Map<string, Summary>();
  /** The analysis that was used last comes last. */
  readonly #analyses = new Map<string, Analysis>();

  constructor(host: WorkspaceHost) {
    this.host = host;
  }

  analyze(path: string): Analysis {
    // The code of an imported grammar ends up in its importer's module, beside the importer's dependencies.
    const inherited = this.importersOf(path).map((importer) => this.#summary(importer).dependencies);
    const dependencies = Object.assign({}, this.host.defaults?.dependencies, ...inherited) as Record<
      string,
      string
    >;
    const defaults = { ...this.host.defaults, dependencies };

    const known = this.#analyses.get(path);
    const analysis = known?.isCurrent(this.host, defaults)
      ? known
      : new Analysis(this.host, path, defaults, known);
    this.#analyses.delete(path);
    this.#analyses.set(path, analysis);
    if (this.#analyses.size > MAX_ANALYSES) this.#analyses.delete(this.#analyses.keys().next().value!);
    return analysis;
  }

  /** The other grammars that import the grammar at `path`, directly or not. */
  importersOf(path: string): string[] {
    const direct = new Map<string, string[]>();
    for (const importer of this.host.paths()) {
      // This test spares the file that is being typed in a second parse, and most other files a first.
      if (importer === path || !this.host.read(importer)?.includes(".peg")) continue;
      for (const specifier of this.#summary(importer).imports) {
        const imported = this.host.resolve(specifier, importer);
        if (imported !== undefined) addTo(direct, imported, importer);
      }
    }
    return [...reachable(direct.get(path) ?? [], (each) => direct.get(each) ?? [])];
  }

  rulesOf(path: string): Summary["rules"] {
    return this.#summary(path).rules;
  }

  #summary(path: string): Summary {
    const text = this.host.read(path) ?? "";
    const known = this.#summaries.get(path);
    if (known?.text === text) return known;
    const parsed = parseGrammar(
      { source: path, text },
      { reservedWords: [], code: new CodeParser(), lenient: true },
    );
    const summary = {
      text,
      rules: parsed.grammar.rules.map(({ name, nameLocation }) => ({ name, ...spanOf(nameLocation) })),
      imports: parsed.grammar.imports.map(({ from }) => from.module).filter(isGrammarPath),
      dependencies: readOptionComments(parsed).options.dependencies,
    };
    this.#summaries.set(path, summary);
    return summary;
  }
}
