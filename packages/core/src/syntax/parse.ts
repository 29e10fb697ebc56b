import { diagnostic, type Diagnostic } from "../diagnostics/diagnostic.ts";
import { LIMITS } from "../limits.ts";
import type { LocationRange, SourceText } from "../support/location.ts";
import type * as ast from "./ast.ts";
import { parseCodeBlock, parseInlineCode, parseTopLevelBlock } from "./code-block.ts";
import { ExpressionParser, misplaced, type SyntaxSettings } from "./expressions.ts";
import { parseImport } from "./imports.ts";
import { Scanner, SyntaxFault } from "./scanner.ts";
import { atString, parseString } from "./terminals.ts";

export interface ParsedGrammar {
  /** If there are faults, the grammar holds what could be read. A broken rule stays, with an error node as its body. */
  grammar: ast.Grammar;
  faults: Diagnostic[];
}

export function parseGrammar(input: SourceText, settings: SyntaxSettings): ParsedGrammar {
  if (input.text.length <= LIMITS.grammarLength) return new GrammarParser(input, settings).parse();
  const { grammar } = new GrammarParser({ ...input, text: "" }, settings).parse();
  return { grammar, faults: [diagnostic("too-large", grammar.location, { limit: LIMITS.grammarLength })] };
}

/** A `%state` ends with its line, at a semicolon, or where a comment begins. */
const END_OF_STATE = /;|\/[/*]|(?<=\S)\s*?$/gm;

/** Parses the top level of a file. After a fault, the parser goes on at the next line that begins a rule. */
class GrammarParser {
  readonly #scanner: Scanner;
  readonly #settings: SyntaxSettings;
  readonly #faults: Diagnostic[] = [];
  readonly #expressions: ExpressionParser;
  readonly #grammar: ast.Grammar;

  constructor(input: SourceText, settings: SyntaxSettings) {
    this.#scanner = new Scanner(input);
    this.#settings = settings;
    this.#expressions = new ExpressionParser(this.#scanner, settings, this.#faults);
    const location = this.#scanner.range(0, input.text.length);
    const header = { imports: [], topLevelInitializer: null, initializer: null };
    this.#grammar = { type: "grammar", ...header, rules: [], location };
  }

  parse(): ParsedGrammar {
    const scanner = this.#scanner;
    const hasHeader = this.#recovering(() => this.#header());
    // A grammar that extends another needs no rule of its own.
    const needsRule = hasHeader && !this.#grammar.imports.some((each) => each.extends);
    if (needsRule || !scanner.atEnd) {
      do this.#recovering(() => this.#rule());
      while (!scanner.atEnd);
    }
    Object.defineProperty(this.#grammar, "comments", { value: scanner.comments, writable: true });
    return { grammar: this.#grammar, faults: this.#faults };
  }

  #header(): void {
    const scanner = this.#scanner;
    const grammar = this.#grammar;
    scanner.endToken(0);
    while (this.#atImport())
      grammar.imports.push(parseImport(scanner, () => this.#expressions.bindingName("Imported name")));
    this.#states();
    let start = scanner.offset;
    const topLevel = parseTopLevelBlock(scanner, this.#settings.code);
    if (topLevel)
      grammar.topLevelInitializer = {
        type: "top_level_initializer",
        ...topLevel,
        location: this.#statement(start),
      };
    this.#states();
    start = scanner.offset;
    if (scanner.char === "{") {
      const code = parseCodeBlock(scanner, this.#settings.code);
      grammar.initializer = { type: "initializer", ...code, location: this.#statement(start) };
    }
    this.#states();
  }

  #atImport(): boolean {
    const scanner = this.#scanner;
    if (this.#expressions.keyword === "extend") return true;
    return scanner.lookAhead(() => scanner.identifier()?.text === "import") && !this.#expressions.atRule();
  }

  #states(): void {
    const scanner = this.#scanner;
    while (this.#expressions.keyword === "state") {
      const start = scanner.offset;
      scanner.eat("%state");
      const { text: name, location } = this.#expressions.bindingName("State");
      scanner.expect("=");
      const code = parseInlineCode(scanner, location.start.offset, END_OF_STATE, this.#settings.code)!;
      (this.#grammar.states ??= []).push({ type: "state", name, ...code, location: this.#statement(start) });
    }
  }

  #rule(): void {
    const scanner = this.#scanner;
    const start = scanner.offset;
    const { keyword } = this.#expressions;
    if (keyword) scanner.fail(misplaced(keyword), scanner.range(start, start + keyword.length + 1));
    const { text: name, location } = scanner.identifier() ?? scanner.unexpected("a rule");
    const broken: ast.Broken = { type: "error", parts: [], location };
    const rule: ast.Rule = { type: "rule", name, nameLocation: location, expression: broken, location };
    if (scanner.char === "<") rule.parameters = this.#parameters();
    const displayName = atString(scanner) ? parseString(scanner) : undefined;
    // A missing "=" still defines the name, unless the text is too far from a rule to tell.
    if (scanner.char === "=" || location.start.column === 1) this.#grammar.rules.push(rule);
    scanner.expect("=");
    const expression = this.#expressions.body(broken);
    rule.location = this.#statement(start);
    rule.expression =
      displayName === undefined
        ? expression
        : { type: "named", name: displayName, expression, location: rule.location };
  }

  #parameters(): ast.Parameter[] {
    const scanner = this.#scanner;
    const opener = scanner.offset;
    const parameters: ast.Parameter[] = [];
    scanner.expect("<");
    do {
      const { text, location } = scanner.identifier() ?? scanner.unexpected("a parameter name");
      parameters.push({ type: "parameter", name: text, location });
    } while (scanner.eat(","));
    scanner.close(">", opener);
    return parameters;
  }

  #statement(start: number): LocationRange {
    return this.#scanner.range(start, this.#endOfStatement());
  }

  /** Consumes a terminator and gives the offset after it, where Peggy ends a rule's location. */
  #endOfStatement(): number {
    const scanner = this.#scanner;
    if (scanner.char === ";") {
      while (scanner.eat(";"));
      return scanner.tokenEnd;
    }
    const gap = scanner.text.slice(scanner.tokenEnd, scanner.offset);
    const restOfLine =
      /^(?:[^\S\n\r\u2028\u2029]|\/\*(?:(?!\*\/).)*\*\/)*(?:\/\/.*)?(?:\r\n|[\n\r\u2028\u2029])/.exec(gap);
    if (restOfLine) return scanner.tokenEnd + restOfLine[0].length;
    if (scanner.atEnd) return scanner.offset;
    if (!scanner.atLineStart && !this.#settings.lenient) scanner.unexpected('";" or a line break');
    return scanner.tokenEnd;
  }

  /**
   * Runs `parse` and tells whether it got through. After a fault, this records the fault and skips to the next rule.
   */
  #recovering(parse: () => void): boolean {
    const start = this.#scanner.offset;
    try {
      parse();
      return true;
    } catch (error) {
      if (!(error instanceof SyntaxFault)) throw error;
      this.#faults.push(error.diagnostic);
      this.#skipToNextRule(start);
      return false;
    }
  }

  /** Error recovery. A line indented further than the broken statement is skipped, even if it looks like a rule. */
  #skipToNextRule(statement: number): void {
    const scanner = this.#scanner;
    const lineStart = new RegExp(`^[ \\t]{0,${scanner.range(statement).start.column - 1}}(?=[^\\s/])`, "gm");
    const resumeFrom = Math.max(scanner.offset, statement + 1);
    lineStart.lastIndex = Math.max(statement + 1, Math.min(scanner.tokenEnd, resumeFrom));
    for (let match; (match = lineStart.exec(scanner.text)); lineStart.lastIndex++) {
      scanner.offset = scanner.tokenEnd = match.index + match[0].length;
      if (scanner.offset >= resumeFrom && this.#expressions.atRule()) return;
    }
    scanner.offset = scanner.text.length;
  }
}
