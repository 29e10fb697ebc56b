import { diagnostic, type Diagnostic, type Note } from "../diagnostics/diagnostic.ts";
import { type Locate, type LocationRange, locator, type SourceText } from "../support/location.ts";
import type { Comment } from "./ast.ts";

/** Throwing this abandons the rule that is being parsed. */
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
  /** The identifier that was last looked at. The parser asks about one identifier several times before taking it. */
  #peeked = { offset: -1, end: -1, next: undefined as string | undefined };
  readonly #locate: Locate;
  /** The comments are kept by offset, as looking ahead passes a comment more than once. */
  readonly #comments = new Map<number, Comment>();

  constructor(input: SourceText) {
    this.text = input.text;
    this.#locate = locator(input);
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
    return this.#locate(start, end);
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
    const { text } = this;
    this.tokenEnd = this.offset = end;
    for (let offset = end; ; offset = this.offset) {
      let code = text.charCodeAt(offset);
      while (code === 0x20 || code === 0x0a) code = text.charCodeAt(++offset);
      this.offset = offset;
      const isRareBlank = (code < 0x20 || code >= 0x80) && this.take(BLANKS);
      if (!isRareBlank && (code !== 0x2f || !this.#comment())) return;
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

  /** The first character of the token after the identifier at the cursor, if there is an identifier. */
  afterIdentifier(): string | undefined {
    const { offset, text } = this;
    if (this.#peeked.offset === offset) return this.#peeked.next;
    const end = identifierEnd(text, offset);
    let next = end < 0 ? undefined : text.charAt(text[end] === " " ? end + 1 : end);
    // Anything but one space is left to `endToken`.
    if (next !== undefined && (next <= " " || next === "/" || next >= "\x80")) {
      next = "";
      this.lookAhead(() => {
        this.endToken(end);
        next = this.char;
      });
    }
    this.#peeked = { offset, end, next };
    return next;
  }

  identifier(): Name | undefined {
    if (this.afterIdentifier() === undefined) return undefined;
    const { offset: start, end } = this.#peeked;
    const raw = this.text.slice(start, end);
    this.endToken(end);
    return { text: raw[0] === "\\" ? decodeFirst(raw) : raw, location: this.#locate(start, end) };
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

/** The end of the identifier at `offset`, or -1. */
function identifierEnd(text: string, offset: number): number {
  const char = text.charAt(offset);
  if (char < "\x80" && !/[\w\\]/.test(char)) return -1;
  PLAIN_IDENTIFIER.lastIndex = offset;
  if (PLAIN_IDENTIFIER.test(text)) return PLAIN_IDENTIFIER.lastIndex;
  IDENTIFIER.lastIndex = offset;
  return IDENTIFIER.test(text) ? IDENTIFIER.lastIndex : -1;
}

function decodeFirst(name: string): string {
  return name.replace(/^\\u(?:\{(\w+)\}|(\w{4}))/, (_, long?: string, short?: string) =>
    String.fromCodePoint(parseInt((long ?? short)!, 16)),
  );
}
