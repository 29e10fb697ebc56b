import { diagnostic, type Diagnostic, type Note } from "../diagnostics/diagnostic.ts";
import { type LocationRange, Locator, type SourceText } from "../support/location.ts";
import type { Comment } from "./ast.ts";

/** Abandons the rule being parsed. */
export class SyntaxFault {
  readonly diagnostic: Diagnostic;

  constructor(fault: Diagnostic) {
    this.diagnostic = fault;
  }
}

export interface Name {
  text: string;
  location: LocationRange;
}

interface Peeked {
  offset: number;
  end: number;
  next: string | undefined;
}

const BLANKS = /\s+/y;
const LINE_COMMENT = /\/\/[^\n\r\u2028\u2029]*/y;
const IDENTIFIER =
  /(?:[\p{ID_Start}_]|\\u[\da-fA-F]{4}|\\u\{0*(?:10|[\da-fA-F])?[\da-fA-F]{1,4}\})[$\p{ID_Continue}]*/uy;
const PLAIN_IDENTIFIER = /[A-Za-z_][\w$]*(?![\w$\x80-\uffff])/y;
export const LINE_TERMINATOR = /[\n\r\u2028\u2029]/;

/** A cursor over grammar text. Between tokens it rests on the start of the next one. */
export class Scanner {
  readonly text: string;
  offset = 0;
  /** Where the last token ended, before any blanks and comments. */
  tokenEnd = 0;
  /** The parser asks about one identifier several times before it takes it. */
  #peeked: Peeked = { offset: -1, end: -1, next: undefined };
  readonly #locator: Locator;
  /** By offset, as looking ahead passes a comment more than once. */
  readonly #comments = new Map<number, Comment>();

  constructor(input: SourceText) {
    this.text = input.text;
    this.#locator = new Locator(input);
  }

  get char(): string {
    return this.text.charAt(this.offset);
  }

  get atEnd(): boolean {
    return this.offset >= this.text.length;
  }

  get atLineStart(): boolean {
    return LINE_TERMINATOR.test(this.text.slice(this.tokenEnd, this.offset));
  }

  get comments(): Comment[] {
    return [...this.#comments.values()].sort((a, b) => a.location.start.offset - b.location.start.offset);
  }

  range(start: number, end = this.tokenEnd): LocationRange {
    return this.#locator.range(start, end);
  }

  /** Consumes what a sticky `pattern` matches here, as a part of a token. */
  take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.offset;
    if (!pattern.test(this.text)) return undefined;
    const start = this.offset;
    this.offset = pattern.lastIndex;
    return this.text.slice(start, this.offset);
  }

  /** Ends a token at `end` and moves on to the next. */
  endToken(end = this.offset): void {
    this.tokenEnd = this.offset = end;
    for (;;) {
      let code = this.text.charCodeAt(this.offset);
      if (code === 0x20) code = this.text.charCodeAt(++this.offset);
      if (code <= 0x20 || code >= 0x80) this.take(BLANKS);
      if (this.text[this.offset] !== "/" || !this.#comment()) return;
    }
  }

  #comment(): boolean {
    const start = this.offset;
    const multiline = this.text.startsWith("/*", start);
    if (multiline) {
      const close = this.text.indexOf("*/", start + 2);
      this.offset = close < 0 ? this.text.length : close + 2;
      if (close < 0) this.fail("Unterminated comment", this.range(start, start + 2));
    } else if (!this.take(LINE_COMMENT)) {
      return false;
    }
    const text = this.text.slice(start + 2, multiline ? this.offset - 2 : this.offset);
    this.#comments.set(start, { type: "comment", multiline, text, location: this.range(start, this.offset) });
    return true;
  }

  eat(token: string): boolean {
    const found = this.text.startsWith(token, this.offset);
    if (found) this.endToken(this.offset + token.length);
    return found;
  }

  expect(token: string): void {
    if (!this.eat(token)) this.unexpected(`"${token}"`);
  }

  /** Expects the partner of the bracket at `opener`. */
  close(token: string, opener: number): void {
    if (this.eat(token)) return;
    const message = `to close this "${this.text[opener]}"`;
    this.unexpected(`"${token}"`, [{ message, location: this.range(opener, opener + 1) }]);
  }

  /** The end of the identifier at the cursor, or -1. */
  get identifierEnd(): number {
    const { offset } = this;
    if (this.#peeked.offset !== offset)
      this.#peeked = { offset, end: this.#findIdentifierEnd(), next: undefined };
    return this.#peeked.end;
  }

  #findIdentifierEnd(): number {
    PLAIN_IDENTIFIER.lastIndex = IDENTIFIER.lastIndex = this.offset;
    if (PLAIN_IDENTIFIER.test(this.text)) return PLAIN_IDENTIFIER.lastIndex;
    const mayBeOne = this.char >= "\x80" || this.char === "\\" || /\w/.test(this.char);
    return mayBeOne && IDENTIFIER.test(this.text) ? IDENTIFIER.lastIndex : -1;
  }

  /** The first character of the token after the identifier at the cursor, if there is an identifier. */
  afterIdentifier(): string | undefined {
    const { identifierEnd } = this;
    if (identifierEnd < 0) return undefined;
    const peeked = this.#peeked;
    if (peeked.next !== undefined) return peeked.next;
    this.lookAhead(() => {
      this.endToken(identifierEnd);
      peeked.next = this.char;
    });
    return (peeked.next ??= "");
  }

  identifier(): Name | undefined {
    const { offset: start, identifierEnd } = this;
    if (identifierEnd < 0) return undefined;
    const raw = this.text.slice(start, identifierEnd);
    this.endToken(identifierEnd);
    return { text: raw[0] === "\\" ? decodeFirst(raw) : raw, location: this.range(start) };
  }

  /** Runs `test` and puts the cursor back. A fault counts as "no". */
  lookAhead(test: () => unknown): boolean {
    const { offset, tokenEnd } = this;
    try {
      return Boolean(test());
    } catch (error) {
      if (error instanceof SyntaxFault) return false;
      throw error;
    } finally {
      this.offset = offset;
      this.tokenEnd = tokenEnd;
    }
  }

  unexpected(expected: string, notes?: Note[]): never {
    const start = this.offset;
    const token = this.take(IDENTIFIER) ?? this.take(/[^]/uy) ?? "";
    this.offset = start;
    const found = token ? JSON.stringify(token) : "end of input";
    this.fail(`Expected ${expected} but ${found} found`, this.range(start, start + token.length), notes);
  }

  fail(message: string, location: LocationRange, notes?: Note[]): never {
    throw new SyntaxFault(diagnostic("syntax-error", location, { message }, notes));
  }
}

function decodeFirst(name: string): string {
  return name.replace(/^\\u(?:\{(\w+)\}|(\w{4}))/, (_, long?: string, short?: string) =>
    String.fromCodePoint(parseInt((long ?? short)!, 16)),
  );
}
