// The top level of a file: imports, initializers and rules.
import type { ast } from "@pegsmith/core";
import type { Doc, ParserOptions } from "prettier";
import { builders } from "prettier/doc";
import { type CodeDocs, printInitializer } from "./code.ts";
import { Comments } from "./comments.ts";
import type { PrintContext } from "./context.ts";
import { ExpressionPrinter } from "./expressions.ts";
import { printImport } from "./imports.ts";
import { type Item, printList } from "./list.ts";
import type { GrammarFile } from "./parse.ts";
import { render, verbatim } from "./render.ts";
import { coversTheSame, isSilencer } from "./silencers.ts";
import { Source } from "./source.ts";
import { printString, stringAt } from "./tokens.ts";
import { alternativesOf, bodyOf, endOf, initializersOf, isEmpty, startOf } from "./tree.ts";

const { group, indent, line } = builders;

type Statement = ast.Import | ast.TopLevelInitializer | ast.Initializer | ast.State | ast.Rule;

/** Each statement is laid out alone, since the blank lines around it depend on whether it fits on one line. */
export function printFile(file: GrammarFile, options: ParserOptions, code: CodeDocs): string {
  const { grammar } = file;
  const source = new Source(file);
  const comments = new Comments(source, grammar.comments ?? []);
  const context = { source, comments, code, options };
  const silencers = (grammar.comments ?? []).filter(isSilencer);
  const header = [...initializersOf(grammar), ...(grammar.states ?? [])].sort(
    (a, b) => startOf(a) - startOf(b),
  );
  const statements: Statement[] = [...grammar.imports, ...header, ...grammar.rules];

  let output = "";
  let wasTall = false;
  statements.forEach((statement, index) => {
    const next = statements[index + 1];
    const gap = comments.gapAbove(startOf(statement));
    let text = render(printStatement(context, statement, next ? startOf(next) : source.text.length), options);
    if (gap.ignores || (statement.type === "rule" && !coversTheSame(statement, silencers, text))) {
      const end = Math.max(endOf(statement), comments.takenUpTo);
      text = render(comments.asWritten(startOf(statement), end), options).trimEnd();
    }
    const isTall = text.includes("\n") && statement.type !== "grammar_import";
    const previous = statements[index - 1];
    if (previous) {
      const standsApart = wasTall || isTall || previous.type !== statement.type;
      output += gap.startsWithBlankLine || (standsApart && !gap.hasBlankLine) ? "\n\n" : "\n";
    }
    output += render([gap.above, gap.leading], options) + text;
    wasTall = isTall;
  });
  return `${output}${render(comments.below(source.text.length), options)}\n`;
}

/** Prints a statement with the comments after it that belong to it. The next statement starts at `limit`. */
function printStatement(context: PrintContext, statement: Statement, limit: number): Doc {
  const { source, comments, code } = context;
  const doc =
    statement.type === "rule"
      ? printRule(context, statement)
      : statement.type === "grammar_import"
        ? printImport(context, statement)
        : statement.type === "state"
          ? ["%state ", verbatim(statement.code.replace(/\s*=\s*/, " = "))]
          : printInitializer(statement, code);

  // After a `;`, a directive or a `@type` is about the next rule, as is any comment on that rule's line.
  const isAboutNext = (comment: ast.Comment): boolean =>
    limit < source.text.length &&
    startOf(comment) >= endOf(statement) &&
    (isSilencer(comment) || comment.text.startsWith("*") || !source.hasLineBreak(endOf(comment), limit));
  // For Peggy, a line break inside a comment does not end a rule.
  const trailing = comments.trailing(
    limit,
    (comment) => !isAboutNext(comment) && !comment.text.includes("\n"),
  );
  const hanging = statement.type === "rule" ? comments.hanging(limit) : "";
  return [group(doc, { shouldBreak: hanging !== "" }), trailing, indent(hanging)];
}

function printRule(context: PrintContext, rule: ast.Rule): Doc {
  const { source, comments } = context;
  const head: Doc[] = [source.of({ location: rule.nameLocation })];
  let end = rule.nameLocation.end.offset;
  if (rule.parameters) {
    const items = rule.parameters.map((node): Item => ({
      start: startOf(node),
      end: endOf(node),
      print: ({ leading }) => [leading, source.of(node)],
    }));
    head.push(printList(context, items, { open: "<", close: ">" }));
    end = source.find(">", end) + 1;
  }
  if (rule.expression.type === "named") {
    const start = source.nextToken(end);
    head.push(" ", printString(context, start));
    end = start + stringAt(context, start).length;
  }

  const expressions = new ExpressionPrinter(context);
  const body = bodyOf(rule);
  const gap = comments.gap(expressions.startOf(body), source.nextToken(end));
  const equals = isEmpty(alternativesOf(body)[0]!) ? "=" : "= ";
  return [head, gap.trailing, indent([line, gap.above, equals, expressions.choice(body, gap)])];
}
