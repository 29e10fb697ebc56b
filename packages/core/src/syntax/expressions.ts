import { diagnostic, type Diagnostic } from "../diagnostics/diagnostic.ts";
import { suggest } from "../diagnostics/suggest.ts";
import type { CodeParser } from "../js/parse.ts";
import { LIMITS } from "../limits.ts";
import type * as ast from "./ast.ts";
import { parseCodeBlock, parseInlineCode } from "./code-block.ts";
import { KEYWORDS, MARKERS } from "./keywords.ts";
import { type Name, type Scanner, SyntaxFault } from "./scanner.ts";
import { atString, parseClass, parseLiteral, parseString } from "./terminals.ts";

export interface SyntaxSettings {
  reservedWords: readonly string[];
  code: CodeParser;
  /** Accept what PEG.js 0.7 and 0.8 did: empty sequences, and rules with no line break between them. */
  lenient?: boolean;
}

const PREFIXES = new Map(Object.entries({ $: "text", "&": "simple_and", "!": "simple_not" } as const));
const SUFFIXES = new Map(
  Object.entries({ "?": "optional", "*": "zero_or_more", "+": "one_or_more" } as const),
);

/** Recursive descent over parsing expressions, one method a level of precedence. */
export class ExpressionParser {
  readonly #scanner: Scanner;
  readonly #settings: SyntaxSettings;
  readonly #faults: Diagnostic[];
  #depth = 0;
  #openDelimiters = 0;
  /**
   * The largest expressions that are whole so far in the current rule. After a fault, they are all that is left of the
   * rule.
   */
  #whole: ast.Expression[] = [];

  /** Faults that leave the tree whole go to `faults`. All other faults are thrown. */
  constructor(scanner: Scanner, settings: SyntaxSettings, faults: Diagnostic[]) {
    this.#scanner = scanner;
    this.#settings = settings;
    this.#faults = faults;
  }

  /** Whether `Name<Parameters> "display name" =` comes next. */
  atRule(): boolean {
    const scanner = this.#scanner;
    const next = scanner.afterIdentifier();
    if (next !== "<" && next !== '"' && next !== "'") return next === "=";
    return scanner.lookAhead(() => {
      scanner.identifier();
      if (scanner.eat("<")) {
        while (scanner.identifier() && scanner.eat(","));
        if (!scanner.eat(">")) return false;
      }
      if (atString(scanner)) parseString(scanner);
      return scanner.char === "=";
    });
  }

  /** Reads a name that becomes a variable. */
  bindingName(what: "Label" | "Imported name" | "State"): Name {
    const name = this.#scanner.identifier() ?? this.#scanner.unexpected("a name");
    if (this.#settings.reservedWords.includes(name.text)) {
      this.#faults.push(diagnostic("reserved-word", name.location, { what, name: name.text }));
    }
    return name;
  }

  /** Reads a rule's body. If a fault interrupts the reading, `broken` holds the parts that were whole by then. */
  body(broken: ast.Broken): ast.Expression {
    this.#whole = broken.parts;
    return this.#choice(true);
  }

  /** The word of a `%word` at the cursor. */
  get keyword(): string | undefined {
    const { text, offset } = this.#scanner;
    return text[offset] === "%" ? /^\w*/.exec(text.slice(offset + 1, offset + 40))![0] : undefined;
  }

  /** Records `node` in `#whole`, in place of its own parts: the entries from index `count` on. */
  #completed(count: number, node: ast.Expression): ast.Expression {
    while (this.#whole.length > count) this.#whole.pop();
    this.#whole.push(node);
    return node;
  }

  #choice(isBody = false): ast.Expression {
    const scanner = this.#scanner;
    const start = scanner.offset;
    return this.#nested(() => {
      const alternatives: ast.Expression[] = [];
      do alternatives.push(this.#completed(this.#whole.length, isBody ? this.#after() : this.#action()));
      while (scanner.eat("/"));
      return alternatives.length === 1
        ? alternatives[0]!
        : { type: "choice", alternatives, location: this.#since(start) };
    });
  }

  #nested(parse: () => ast.Expression): ast.Expression {
    try {
      if (this.#depth++ <= LIMITS.expressionDepth) return parse();
      const limit = { what: "Expressions nest", limit: LIMITS.expressionDepth };
      throw new SyntaxFault(diagnostic("too-deep", this.#scanner.range(this.#scanner.tokenEnd - 1), limit));
    } finally {
      this.#depth--;
    }
  }

  #after(): ast.Expression {
    const scanner = this.#scanner;
    const start = scanner.offset;
    if (this.keyword !== "after") return this.#level();
    scanner.eat("%after");
    const [operator, extra] = this.#arguments() ?? scanner.unexpected('"<", as in %after<"+">,');
    if (extra || !isLiteralOrName(operator!))
      return scanner.fail(
        "%after takes one operator, as a literal or the name of a rule",
        (extra ?? operator!).location,
      );
    return { type: "after", operator, expression: this.#level(), location: this.#since(start) };
  }

  #level(): ast.Expression {
    const start = this.#scanner.offset;
    const { keyword } = this;
    const marker = keyword && MARKERS.find((each) => each === keyword);
    if (!marker) return this.#action();
    this.#scanner.eat(`%${marker}`);
    return { type: "level", marker, expression: this.#action(), location: this.#since(start) };
  }

  #action(): ast.Expression {
    const start = this.#scanner.offset;
    const expression = this.#sequence();
    if (this.#scanner.char !== "{") return expression;
    const { code, codeLocation } = parseCodeBlock(this.#scanner, this.#settings.code);
    return { type: "action", expression, code, codeLocation, location: this.#since(start) };
  }

  #sequence(): ast.Expression {
    const start = this.#scanner.offset;
    const elements: ast.Expression[] = [];
    while (this.#atElement()) elements.push(this.#completed(this.#whole.length, this.#labeled()));
    const first = elements[0];
    if (!first && !this.#settings.lenient) this.#missingExpression();
    if (first && elements.length === 1 && !(first.type === "labeled" && first.pick)) return first;
    return { type: "sequence", elements, location: this.#since(start) };
  }

  #atElement(): boolean {
    const scanner = this.#scanner;
    return scanner.afterIdentifier() === undefined ? /["'[.(@$&!%]/.test(scanner.char) : !this.atRule();
  }

  #labeled(): ast.Expression {
    const scanner = this.#scanner;
    const start = scanner.offset;
    const pluck = scanner.eat("@") ? scanner.range(start) : undefined;
    const label = scanner.afterIdentifier() === ":" ? this.bindingName("Label") : undefined;
    if (label) scanner.expect(":");
    const expression = this.#prefixed();
    const labelLocation = label?.location ?? pluck;
    if (!labelLocation) return expression;
    if (pluck && expression.type.startsWith("semantic_"))
      this.#faults.push(diagnostic("plucked-predicate", pluck, {}));
    const name = label?.text ?? null;
    const location = this.#since(start);
    return pluck
      ? { type: "labeled", label: name, labelLocation, pick: true, expression, location }
      : { type: "labeled", label: name, labelLocation, expression, location };
  }

  #prefixed(): ast.Expression {
    const scanner = this.#scanner;
    const start = scanner.offset;
    const { char } = scanner;
    if (char === "%" && this.keyword === "with") return this.#nested(() => this.#with());
    const type = PREFIXES.get(char);
    if (!type || this.#atPredicate()) return this.#suffixed();
    scanner.eat(char);
    return { type, expression: this.#suffixed(), location: this.#since(start) };
  }

  #with(): ast.With {
    const scanner = this.#scanner;
    const start = scanner.offset;
    scanner.eat("%with");
    const opener = scanner.offset;
    if (scanner.char !== "(") scanner.unexpected('"("');
    const code = parseInlineCode(scanner, opener + 1, /\)/g, this.#settings.code);
    if (!code) return scanner.fail('Unterminated "%with("', scanner.range(opener, opener + 1));
    scanner.close(")", opener);
    return { type: "with", ...code, expression: this.#prefixed(), location: this.#since(start) };
  }

  /** A `%word` that is an expression. Any other is out of place here. */
  #keywordForm(type: string): ast.Expression {
    const scanner = this.#scanner;
    const start = scanner.offset;
    if (type === "operand" && scanner.eat("%operand")) return { type, location: this.#since(start) };
    if (type === "super" && scanner.eat("%super")) {
      const args = this.#arguments();
      return {
        type: "super_ref",
        name: "%super",
        ...(args && { arguments: args }),
        location: this.#since(start),
      };
    }
    if (type !== "lines" && type !== "block" && type !== "next")
      return scanner.fail(misplaced(type), scanner.range(start, start + type.length + 1));
    scanner.eat(`%${type}`);
    const args = this.#arguments() ?? scanner.unexpected(`"<", as in %${type}<Item>,`);
    if (args.length > 2) scanner.fail(`%${type} takes an item, and perhaps a comment`, args[2]!.location);
    return { type, arguments: args, location: this.#since(start) };
  }

  #atPredicate(): boolean {
    const scanner = this.#scanner;
    const { char } = scanner;
    return (
      (char === "&" || char === "!") && scanner.lookAhead(() => scanner.eat(char) && scanner.char === "{")
    );
  }

  #suffixed(): ast.Expression {
    const scanner = this.#scanner;
    const start = scanner.offset;
    const expression = this.#primary();
    const { char } = scanner;
    if (char === "|" && !this.#atDelimiterEnd()) return this.#repeated(expression, start);
    const type = SUFFIXES.get(char);
    return type && scanner.eat(char) ? { type, expression, location: this.#since(start) } : expression;
  }

  /** Whether the bar at the cursor closes a delimiter. Inside a delimiter, every bar does unless bounds follow it. */
  #atDelimiterEnd(): boolean {
    const scanner = this.#scanner;
    const opensRange = (): boolean =>
      scanner.eat("|") && this.#bounds() !== undefined && /[|,]/.test(scanner.char);
    return this.#openDelimiters > 0 && !scanner.lookAhead(opensRange);
  }

  #repeated(expression: ast.Expression, start: number): ast.Repeated {
    const scanner = this.#scanner;
    const opener = scanner.offset;
    scanner.expect("|");
    const { min, max } = this.#bounds() ?? scanner.unexpected('a count or a range such as "1..3"');
    if (max.value === 0) this.#faults.push(diagnostic("zero-repetitions", max.location!, {}));
    let delimiter = null;
    try {
      this.#openDelimiters++;
      if (scanner.eat(",")) delimiter = this.#choice();
    } finally {
      this.#openDelimiters--;
    }
    scanner.close("|", opener);
    return { type: "repeated", min, max, expression, delimiter, location: this.#since(start) };
  }

  #bounds(): Pick<ast.Repeated, "min" | "max"> | undefined {
    const first = this.#boundary();
    if (!this.#scanner.eat("..")) return first && { min: null, max: first };
    return {
      min: first ?? { type: "constant", value: 0 },
      max: this.#boundary() ?? { type: "constant", value: null },
    };
  }

  #boundary(): ast.Boundary | undefined {
    const scanner = this.#scanner;
    const start = scanner.offset;
    if (scanner.char === "{") {
      const { code, codeLocation } = parseCodeBlock(scanner, this.#settings.code);
      return { type: "function", value: code, codeLocation, location: this.#since(start) };
    }
    const digits = scanner.take(/\d+/y);
    if (digits) {
      scanner.endToken();
      return { type: "constant", value: Number(digits), location: this.#since(start) };
    }
    const name = scanner.identifier();
    return name && { type: "variable", value: name.text, location: name.location };
  }

  #primary(): ast.Expression {
    const scanner = this.#scanner;
    if (scanner.afterIdentifier() !== undefined) return this.#reference();
    const { offset: start, char } = scanner;
    if (atString(scanner)) return parseLiteral(scanner);
    if (char === "[") return parseClass(scanner);
    if (char === "%") return this.#keywordForm(this.keyword!);
    if (scanner.eat(".")) return { type: "any", location: this.#since(start) };
    if (this.#atPredicate()) {
      scanner.eat(char);
      const type = char === "&" ? "semantic_and" : "semantic_not";
      return { type, ...parseCodeBlock(scanner, this.#settings.code), location: this.#since(start) };
    }
    if (!scanner.eat("(")) this.#missingExpression();

    const expression = this.#choice();
    scanner.close(")", start);
    const scopesLabels = expression.type === "labeled" || expression.type === "sequence";
    return scopesLabels ? { type: "group", expression, location: this.#since(start) } : expression;
  }

  #reference(): ast.Reference {
    const scanner = this.#scanner;
    const start = scanner.offset;
    const name = (this.atRule() ? undefined : scanner.identifier()) ?? this.#missingExpression();
    const { char } = scanner;
    if (char !== "." && char !== "<") return { type: "rule_ref", name: name.text, location: name.location };
    const touches = (): boolean => scanner.offset === scanner.tokenEnd;
    const member = (): Name | undefined =>
      touches() && scanner.eat(".") && touches() ? scanner.identifier() : undefined;
    const target = scanner.lookAhead(member)
      ? ({ type: "library_ref", name: member()!.text, library: name.text, libraryNumber: -1 } as const)
      : ({ type: "rule_ref", name: name.text } as const);

    const args = this.#arguments();
    return { ...target, ...(args && { arguments: args }), location: this.#since(start) };
  }

  #arguments(): ast.Expression[] | undefined {
    const scanner = this.#scanner;
    const opener = scanner.offset;
    if (!scanner.eat("<")) return undefined;
    const args = [this.#choice()];
    while (scanner.eat(",")) args.push(this.#choice());
    scanner.close(">", opener);
    return args;
  }

  #missingExpression(): never {
    const scanner = this.#scanner;
    if (!scanner.atEnd && !this.atRule()) scanner.unexpected("an expression");
    const last = scanner.tokenEnd - 1;
    return scanner.fail(`Expected an expression after "${scanner.text[last]}"`, scanner.range(last));
  }

  /**
   * The range from `start` to the end of the last token. For an empty sequence, the last token ended before `start`.
   */
  #since(start: number): ast.Expression["location"] {
    return this.#scanner.range(start, Math.max(start, this.#scanner.tokenEnd));
  }
}

function isLiteralOrName(node: ast.Expression): node is ast.After["operator"] {
  return (
    node.type === "literal" || ((node.type === "rule_ref" || node.type === "library_ref") && !node.arguments)
  );
}

export function misplaced(word: string): string {
  if (word === "extend") return "%extend has to stand at the top of the file, among the imports";
  if (word === "after") return "%after has to begin an alternative of the rule itself, before any marker";
  if (word === "state") return "%state has to stand before the first rule";
  if (word === "with") return "%with needs brackets around it after another prefix";
  if (MARKERS.some((marker) => marker === word))
    return `%${word} has to begin an alternative of the rule itself, outside any brackets`;
  if (KEYWORDS.some((keyword) => keyword === word)) return `%${word} can only stand in a rule`;
  const suggestion = suggest(word, KEYWORDS);
  return `Unknown keyword "%${word}"${suggestion ? `; did you mean "%${suggestion}"?` : ""}`;
}
