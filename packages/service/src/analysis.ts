// One reading of a grammar. What not every question needs is worked out when it is first asked for.
import {
  type ast,
  CodeParser,
  type Diagnostic,
  finalDiagnostics,
  findUses,
  type GrammarFile,
  hasErrors,
  lint,
  type ParserOptions,
  readGrammar,
  type ReadGrammar,
  type ResolvedRule,
  type Use,
} from "@pegsmith/core";
import { Annotations, Inference } from "@pegsmith/core/infer";
import type { Link, Snapshot } from "@pegsmith/types";
import { type WorkspaceHost, type Range, touches } from "./host.ts";
import { optionUses } from "./option-comment.ts";

export class Analysis {
  readonly path: string;
  readonly text: string;
  readonly snapshot: Snapshot;
  readonly grammar: ReadGrammar;
  readonly file: GrammarFile;
  readonly #code: CodeParser;
  #uses: Use[] | undefined;
  #diagnostics: Diagnostic[] | undefined;
  #comments: Inference["comments"] | undefined;

  constructor(host: WorkspaceHost, path: string, defaults: ParserOptions, earlier?: Analysis) {
    const code = (this.#code = new CodeParser(earlier && earlier.#code));
    const links: Link[] = [];
    const loadGrammar = (specifier: string, importer: string): Link["file"] => {
      const file = load(host, specifier, importer);
      links.push({ specifier, importer, file });
      return file;
    };
    this.path = path;
    this.text = host.read(path) ?? "";
    this.snapshot = { path, roots: [{ source: path, text: this.text }], links, defaults };
    this.grammar = readGrammar(this.snapshot.roots, { loadGrammar }, { defaults, code, lints: false });
    this.file = this.grammar.resolved.root;
  }

  /** Whether reading the grammar again would give the same analysis. */
  isCurrent(host: WorkspaceHost, defaults: ParserOptions): boolean {
    const isSame = ({ specifier, importer, file }: Link): boolean => {
      const now = load(host, specifier, importer);
      return now?.source === file?.source && now?.text === file?.text;
    };
    return (
      (host.read(this.path) ?? "") === this.text &&
      JSON.stringify(defaults) === JSON.stringify(this.snapshot.defaults) &&
      this.snapshot.links.every(isSame)
    );
  }

  /** The uses of names in this file, in order. */
  get uses(): Use[] {
    // A dialect's translation adds names to the code, and changes others.
    const isWritten = ({ name, location: { source, start, end } }: Use): boolean => {
      const written = source === this.path ? this.text.slice(start.offset, end.offset) : "";
      return written === name || written.includes("\\u");
    };
    if (this.#uses) return this.#uses;
    const all = findUses(this.grammar.resolved);
    return (this.#uses = [...all, ...optionUses(this.grammar.resolved, all)]
      .filter(isWritten)
      .sort((a, b) => a.location.start.offset - b.location.start.offset)
      .filter(
        (use, index, sorted) => use.location.start.offset !== sorted[index - 1]?.location.start.offset,
      ));
  }

  /** The diagnostics of this file, and of the files that it imports. */
  get diagnostics(): Diagnostic[] {
    const { diagnostics: found } = this.grammar;
    return (this.#diagnostics ??= finalDiagnostics({
      ...this.grammar,
      diagnostics: hasErrors(found) ? found : [...found, ...lint(this.grammar)],
    }));
  }

  docOf(rule: ast.Rule): string {
    this.#comments ??= new Inference(this.grammar, new Annotations(this.grammar)).comments;
    return this.#comments.get(rule)?.description ?? "";
  }

  useAt(offset: number): Use | undefined {
    return this.uses.findLast(({ location }) => touches(location, offset));
  }

  /** The last rule that begins at or before the offset. */
  ruleAt(offset: number): ResolvedRule | undefined {
    const rule = this.file.grammar.rules.findLast(({ location }) => location.start.offset <= offset);
    return rule && this.grammar.resolved.rules.get(rule);
  }

  /** The range of a rule, without the line break that ends it. A broken rule reaches up to the next rule. */
  extentOf(rule: ast.Rule): Range {
    const start = rule.location.start.offset;
    const next = (): ast.Rule | undefined =>
      this.file.grammar.rules.find(({ location }) => location.start.offset > start);
    const end = rule.expression.type === "error" ? next()?.location.start.offset : rule.location.end.offset;
    return { start, end: start + this.text.slice(start, end).trimEnd().length };
  }
}

function load(host: WorkspaceHost, specifier: string, importer: string): Link["file"] {
  const source = host.resolve(specifier, importer);
  const text = source === undefined ? undefined : host.read(source);
  return text === undefined ? undefined : { source: source!, text };
}
