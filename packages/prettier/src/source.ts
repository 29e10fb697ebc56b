// The text between the nodes of the tree, where the punctuation and the line breaks are.
import type { ast } from "@pegsmith/core";
import type { GrammarFile } from "./parse.ts";
import { endOf, startOf } from "./tree.ts";

/** Stands for each character of a comment. */
const MASK = "\0";
const LINE_BREAK = /[\n\r\u2028\u2029]/;

export class Source {
  readonly text: string;
  /** The text with its comments masked, so that what they hold is not taken for punctuation. */
  readonly #masked: string;

  constructor({ text, grammar }: GrammarFile) {
    let masked = "";
    for (const comment of grammar.comments ?? []) {
      masked += text.slice(masked.length, startOf(comment)) + MASK.repeat(endOf(comment) - startOf(comment));
    }
    this.text = text;
    this.#masked = masked + text.slice(masked.length);
  }

  of(node: Pick<ast.Node, "location">): string {
    return this.text.slice(startOf(node), endOf(node));
  }

  /** What a sticky `pattern` matches at `offset`. */
  match(pattern: RegExp, offset: number): string {
    pattern.lastIndex = offset;
    return pattern.exec(this.#masked)?.[0] ?? "";
  }

  /** The offset of the next `punctuation`. */
  find(punctuation: string, from: number): number {
    return this.#masked.indexOf(punctuation, from);
  }

  /** Where the token after `offset` starts. */
  nextToken(offset: number): number {
    return offset + this.match(/[\s\0]*/y, offset).length;
  }

  /** Where the token before `offset` ends. */
  previousToken(offset: number): number {
    return this.#back(/[\s\0]/, offset);
  }

  hasLineBreak(start: number, end: number): boolean {
    return LINE_BREAK.test(this.#masked.slice(start, end));
  }

  /** Whether only blanks, comments and separating or opening punctuation precede `offset` on its line. */
  opensLine(offset: number): boolean {
    const start = this.#back(/[\s\0/=(;]/, offset);
    return start === 0 || this.hasLineBreak(start, offset);
  }

  endsLine(offset: number): boolean {
    const end = offset + this.match(/\s*/y, offset).length;
    return end === this.text.length || this.hasLineBreak(offset, end);
  }

  followsBlankLine(offset: number): boolean {
    return /\n\s*\n/.test(this.#masked.slice(this.#back(/[\s/;]/, offset), offset));
  }

  #back(skipped: RegExp, offset: number): number {
    while (offset > 0 && skipped.test(this.#masked[offset - 1]!)) offset--;
    return offset;
  }
}
