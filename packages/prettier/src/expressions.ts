import type { ast } from "@pegsmith/core";
import type { Doc } from "prettier";
import { builders } from "prettier/doc";
import { actionLooksLikeCount, elementLooksLikeCount, LEVEL, levelOf } from "./brackets.ts";
import { printBlock } from "./code.ts";
import type { Gap } from "./comments.ts";
import type { PrintContext } from "./context.ts";
import { type Item, printList } from "./list.ts";
import { verbatim } from "./render.ts";
import { nameAt, printString } from "./tokens.ts";
import { alternativesOf, codeOfBound, endOf, isEmpty, startOf } from "./tree.ts";

const { align, breakParent, group, hardline, ifBreak, line, softline } = builders;

const OPERATORS = {
  text: "$",
  simple_and: "&",
  simple_not: "!",
  semantic_and: "&",
  semantic_not: "!",
  optional: "?",
  zero_or_more: "*",
  one_or_more: "+",
};

/** The width of `= ` and `/ `. */
const MARKER = 2;

const NO_GAP = { leading: "", ignores: false };

export class ExpressionPrinter {
  readonly #context: PrintContext;

  constructor(context: PrintContext) {
    this.#context = context;
  }

  /** An empty sequence is located at the next token, and must not draw the comments before that to itself. */
  startOf(node: ast.Expression): number {
    const [first] = alternativesOf(node) as [ast.Expression];
    return isEmpty(first) ? this.#context.source.previousToken(startOf(first)) : startOf(node);
  }

  /** The alternatives, whose lines break with the enclosing group. `first` is the gap before them. */
  choice(node: ast.Expression, first: Gap, inList = false): Doc {
    const { source, comments } = this.#context;
    const alternatives = alternativesOf(node);
    const parts = alternatives.map((alternative, index) => {
      const previous = alternatives[index - 1];
      if (!previous) return align(MARKER, this.#alternative(alternative, first, inList));
      const gap = comments.gap(this.startOf(alternative), source.find("/", endOf(previous)));
      return [
        gap.trailing,
        gap.startsWithBlankLine ? [hardline, hardline] : line,
        gap.above,
        isEmpty(alternative) ? "/" : "/ ",
        align(MARKER, this.#alternative(alternative, gap, inList)),
      ];
    });
    const hasActions =
      alternatives.length > 1 &&
      alternatives.some(({ type }) => type === "action" || type === "level" || type === "after");
    return [parts, hasActions ? breakParent : ""];
  }

  /** An expression between brackets, bars or commas. */
  #item(node: ast.Expression, inList: boolean): Item {
    const print = (gap: Gap): Doc =>
      node.type === "choice"
        ? group([ifBreak(" ".repeat(MARKER)), this.choice(node, gap, inList)])
        : this.#alternative(node, gap, inList);
    return { start: this.startOf(node), end: endOf(node), print };
  }

  #alternative(
    node: ast.Expression,
    { leading, ignores }: Pick<Gap, "leading" | "ignores">,
    inList: boolean,
  ): Doc {
    const needsBrackets = node.type === "choice" || actionLooksLikeCount(node, inList);
    if (isEmpty(node)) return leading;
    if (ignores) return [leading, this.#asWritten(node, needsBrackets)];
    if (needsBrackets) return [leading, this.#bracketed(node)];
    if (node.type === "level" || node.type === "after") {
      const head = node.type === "level" ? `%${node.marker}` : ["%after", this.#arguments([node.operator])];
      const before = this.#context.comments.inline(
        this.#outerStart(node.expression, node.expression.type === "choice"),
      );
      return [leading, head, " ", before, this.#alternative(node.expression, NO_GAP, inList)];
    }
    return [leading, node.type === "action" ? this.#action(node) : this.#sequence(node, inList)];
  }

  #action(node: ast.Action): Doc {
    const { comments, code } = this.#context;
    const open = node.codeLocation.start.offset - 1;
    if (isEmpty(node.expression)) return printBlock(node, code);
    const sequence = this.#sequence(node.expression, false);
    const gap = comments.gap(open);
    const block = gap.ignores ? comments.asWritten(open, endOf(node)) : printBlock(node, code);
    return [sequence, gap.trailing, gap.breaks ? hardline : " ", gap.above, gap.leading, block];
  }

  /**
   * Fills each line. Each element is a group, which unlike Prettier's `fill` leaves room for the ` {` or `)` that
   * follows.
   */
  #sequence(node: ast.Expression, inList: boolean): Doc {
    const { comments } = this.#context;
    const elements = node.type === "sequence" ? node.elements : [node];
    return elements.map((element, index) => {
      if (index === 0) return this.#operand(element, LEVEL.labeled);
      const needsBrackets =
        levelOf(element) < LEVEL.labeled || elementLooksLikeCount(elements, index, inList);
      const gap = comments.gap(this.#outerStart(element, needsBrackets));
      const doc = gap.ignores
        ? this.#asWritten(element, needsBrackets)
        : needsBrackets
          ? this.#bracketed(element)
          : this.#element(element);
      return group([gap.trailing, line, gap.above, gap.leading, doc]);
    });
  }

  #operand(node: ast.Expression, level: number, beforeComment = ""): [comments: Doc, operand: Doc] {
    const needsBrackets = levelOf(node) < level;
    const before = this.#context.comments.inline(this.#outerStart(node, needsBrackets), beforeComment);
    return [before, needsBrackets ? this.#bracketed(node) : this.#element(node)];
  }

  #element(node: ast.Expression): Doc {
    const context = this.#context;
    switch (node.type) {
      case "labeled": {
        if (node.label !== null) {
          const label = context.source.of({ location: node.labelLocation });
          return [node.pick ? "@" : "", label, ":", this.#operand(node.expression, LEVEL.prefixed, " ")];
        }
        // Peggy allows no comment after the sign.
        const [comments, operand] = this.#operand(node.expression, LEVEL.prefixed);
        return [comments, "@", operand];
      }
      case "text":
      case "simple_and":
      case "simple_not":
        return [OPERATORS[node.type], this.#operand(node.expression, LEVEL.suffixed, " ")];
      case "optional":
      case "zero_or_more":
      case "one_or_more":
        return [this.#operand(node.expression, LEVEL.primary), OPERATORS[node.type]];
      case "repeated":
        return [this.#operand(node.expression, LEVEL.primary), this.#count(node)];
      case "semantic_and":
      case "semantic_not":
        return [OPERATORS[node.type], printBlock(node, context.code)];
      case "rule_ref":
      case "library_ref": {
        const name = nameAt(context, startOf(node), endOf(node));
        return [name, this.#arguments(node.arguments)];
      }
      case "super_ref":
        return ["%super", this.#arguments(node.arguments)];
      case "with":
        return ["%with(", verbatim(node.code.trim()), ") ", this.#operand(node.expression, LEVEL.prefixed)];
      case "lines":
      case "block":
      case "next":
        return [`%${node.type}`, this.#arguments(node.arguments)];
      case "literal":
        return [printString(context, startOf(node)), node.ignoreCase ? "i" : ""];
      case "group":
        return this.#bracketed(node.expression);
      case "action":
      case "after":
      case "any":
      case "choice":
      case "class":
      case "error":
      case "level":
      case "named":
      case "operand":
      case "sequence":
        return verbatim(context.source.of(node));
    }
  }

  #arguments(list: ast.Expression[] | undefined): Doc {
    const items = list?.map((argument) => this.#item(argument, true));
    return items ? printList(this.#context, items, { open: "<", close: ">" }) : "";
  }

  #count({ min, max, delimiter }: ast.Repeated): Doc {
    const context = this.#context;
    const bound = (node: ast.Boundary): Doc => {
      if (node.type === "function") return printBlock(codeOfBound(node), context.code);
      return node.location ? context.source.of({ location: node.location }) : "";
    };
    const open = ["|", min ? [bound(min), ".."] : "", bound(max)];
    if (!delimiter) return [open, "|"];
    const items = [this.#item(delimiter, true)];
    return [open, printList(context, items, { open: ",", close: "|", padding: [line, softline] })];
  }

  #bracketed(node: ast.Expression): Doc {
    return printList(this.#context, [this.#item(node, false)], { open: "(", close: ")" });
  }

  #asWritten(node: ast.Expression, needsBrackets: boolean): Doc {
    const { comments } = this.#context;
    const doc = [comments.inline(startOf(node)), comments.asWritten(startOf(node), endOf(node))];
    return needsBrackets ? ["(", doc, ")"] : doc;
  }

  /** The location of a node leaves out the brackets around it. */
  #outerStart(node: ast.Expression, needsBrackets: boolean): number {
    const { source } = this.#context;
    const before = source.previousToken(startOf(node)) - 1;
    return needsBrackets && source.text[before] === "(" ? before : startOf(node);
  }
}
