// Comments wait in source order, and the printer takes those that lie before whatever it prints next. So none is
// lost or overtakes another, even beside brackets that have no node to attach it to.
import type { ast } from "@pegsmith/core";
import type { Doc } from "prettier";
import { builders } from "prettier/doc";
import { verbatim } from "./render.ts";
import type { Source } from "./source.ts";
import { endOf, startOf } from "./tree.ts";

const { breakParent, hardline, join, lineSuffix } = builders;

/** The comments between two items. */
export interface Gap {
  /** The comments on the line of the earlier item. */
  trailing: Doc;
  /** The comments on lines of their own, each with its line break. */
  above: Doc;
  /** The comments on the line of the later item. */
  leading: Doc;
  /** Whether the later item has to start a line. */
  breaks: boolean;
  startsWithBlankLine: boolean;
  hasBlankLine: boolean;
  /** Whether the later item is under `prettier-ignore`. */
  ignores: boolean;
}

export class Comments {
  readonly #source: Source;
  readonly #all: readonly ast.Comment[];
  #next = 0;

  constructor(source: Source, comments: readonly ast.Comment[]) {
    this.#source = source;
    this.#all = comments;
  }

  /** Where the last comment that was taken ends. */
  get takenUpTo(): number {
    const last = this.#all[this.#next - 1];
    return last ? endOf(last) : 0;
  }

  /** Takes the comments before the item at `start`. Those before `separator` stay on that side of it. */
  gap(start: number, separator = 0): Gap {
    return this.#gap(start, separator, true);
  }

  /** Takes the comments before the item at `start`, where the earlier item's line is closed already. */
  gapAbove(start: number): Gap {
    return this.#gap(start, 0, false);
  }

  #gap(start: number, separator: number, canTrail: boolean): Gap {
    const source = this.#source;
    const leads = (comment: ast.Comment): boolean =>
      startOf(comment) >= separator && comment.multiline && !source.hasLineBreak(endOf(comment), start);
    const trailing = this.#takeTrailing(start, (comment) => canTrail && !leads(comment));
    const above = this.#take(start, (comment) => !leads(comment));
    const leading = this.#take(start);

    const nextLine = leading[0] ? startOf(leading[0]) : start;
    const blanks = [...above.map(startOf), nextLine].map((offset) => source.followsBlankLine(offset));
    const breaks = above.length > 0 || trailing.some((comment) => this.#endsLine(comment));
    return {
      trailing: [trailing.map(printTrailing), breaks ? breakParent : ""],
      above: above.length > 0 ? [this.#printLines(above), hardline, blanks.at(-1) ? hardline : ""] : "",
      leading: leading.map((comment) => [print(comment), " "]),
      breaks,
      startsWithBlankLine: blanks[0]!,
      hasBlankLine: blanks.includes(true),
      ignores: [...above, ...leading].some(({ text }) => text.trim() === "prettier-ignore"),
    };
  }

  /** Takes the comments on the line of what was printed last. */
  trailing(limit: number, accepts?: (comment: ast.Comment) => boolean): Doc {
    return this.#takeTrailing(limit, accepts).map(printTrailing);
  }

  /** Takes what is left before the closing bracket at `end`. */
  closing(end: number): Doc {
    const trailing = this.#takeTrailing(end);
    const breaks = trailing.some((comment) => this.#endsLine(comment));
    return [trailing.map(printTrailing), breaks ? breakParent : "", this.below(end)];
  }

  /** Takes the comments before `end`, on lines of their own. */
  below(end: number): Doc {
    return this.#printBelow(this.#take(end));
  }

  /** Takes the indented lines that hang below a rule, such as an alternative that is commented out. */
  hanging(nextStatement: number): Doc {
    const source = this.#source;
    const first = this.#next;
    const hanging = this.#take(
      nextStatement,
      (comment) => comment.location.start.column > 1 && !source.followsBlankLine(startOf(comment)),
    );
    const following = Math.min(nextStatement, ...this.#all.slice(this.#next, this.#next + 1).map(startOf));
    if (following === source.text.length || source.followsBlankLine(following))
      return this.#printBelow(hanging);
    this.#next = first;
    return "";
  }

  /** Takes the comments before `start` where a line would not break otherwise, as after a label. */
  inline(start: number, prefix = ""): Doc {
    const taken = this.#take(start);
    return taken.length > 0
      ? [prefix, taken.map((each) => [print(each), each.multiline ? " " : hardline])]
      : "";
  }

  /** The text from `start` to `end` as it is, with its comments. */
  asWritten(start: number, end: number): Doc {
    this.#take(end);
    return verbatim(this.#source.text.slice(start, end));
  }

  #take(limit: number, accepts: (comment: ast.Comment) => boolean = () => true): ast.Comment[] {
    const first = this.#next;
    for (let comment; (comment = this.#all[this.#next]) && startOf(comment) < limit && accepts(comment);) {
      this.#next++;
    }
    return this.#all.slice(first, this.#next);
  }

  #takeTrailing(limit: number, accepts: (comment: ast.Comment) => boolean = () => true): ast.Comment[] {
    let isLineOver = false;
    return this.#take(limit, (comment) => {
      if (isLineOver || this.#source.opensLine(startOf(comment)) || !accepts(comment)) return false;
      isLineOver = this.#endsLine(comment);
      return true;
    });
  }

  #endsLine(comment: ast.Comment): boolean {
    return this.#source.endsLine(endOf(comment));
  }

  #printBelow(comments: ast.Comment[]): Doc {
    const [first] = comments;
    if (!first) return "";
    return [
      hardline,
      this.#source.followsBlankLine(startOf(first)) ? hardline : "",
      this.#printLines(comments),
    ];
  }

  #printLines(comments: ast.Comment[]): Doc {
    return comments.map((comment, index) => {
      const previous = comments[index - 1];
      if (!previous) return print(comment);
      if (!this.#endsLine(previous)) return [" ", print(comment)];
      return [hardline, this.#source.followsBlankLine(startOf(comment)) ? hardline : "", print(comment)];
    });
  }
}

/** A `//` comment does not count towards the width of its line. */
function printTrailing(comment: ast.Comment): Doc {
  return comment.multiline ? [" ", print(comment)] : lineSuffix([" ", print(comment)]);
}

function print({ multiline, text }: ast.Comment): Doc {
  if (!multiline) return `//${text.trimEnd()}`;
  const [first, ...others] = `/*${text}*/`.split("\n") as [string, ...string[]];
  const hasStars = others.every((line) => line.trimStart().startsWith("*"));
  if (!hasStars) return verbatim(`/*${text}*/`);
  return join(hardline, [first.trimEnd(), ...others.map((line) => ` ${line.trim()}`)]);
}
