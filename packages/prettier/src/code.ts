// Code blocks, which Prettier formats.
import { type ast, CodeParser } from "@pegsmith/core";
import type { Doc, ParserOptions } from "prettier";
import { builders } from "prettier/doc";
import { render, verbatim } from "./render.ts";
import { type Code, codeIn, expressionsOf, initializersOf } from "./tree.ts";

const { breakParent, group, hardline, indent, line } = builders;

export type CodeToDoc = (code: string) => Promise<Doc>;

/** The formatted blocks, by the text of their code. A block that has no entry is left as it is. */
export type CodeDocs = ReadonlyMap<string, Doc>;

export async function formatCode(
  grammar: ast.Grammar,
  options: ParserOptions,
  toDoc: CodeToDoc,
): Promise<CodeDocs> {
  const parser = new CodeParser();
  const docs = new Map<string, Doc>();
  for (const block of [...initializersOf(grammar), ...grammar.rules.flatMap(expressionsOf).flatMap(codeIn)]) {
    const { code } = block;
    if (docs.has(code) || code.trim() === "") continue;
    const doc = await toDoc(code).catch(() => undefined);
    if (doc === undefined) continue;

    const formatted = render(doc, options);
    const kind = block === grammar.topLevelInitializer ? "module" : "body";
    const [before, after] = [read(parser, code, kind), read(parser, formatted, kind)];
    // Peggy ends a block by counting braces, even those in strings and comments, and so do we where code is invalid.
    const isCounted = isBalanced(code) || after.language === undefined;
    if (before.language !== after.language || (isCounted && !isBalanced(formatted))) continue;
    docs.set(code, formatted === "" ? "" : [doc, after.endsInLineComment ? breakParent : ""]);
  }
  return docs;
}

/** The language matters, as a TypeScript parser takes `a < b > (c)` in JavaScript for a call. */
function read(
  parser: CodeParser,
  code: string,
  kind: "module" | "body",
): { language?: "js" | "ts"; endsInLineComment?: boolean } {
  const result = parser.parse(code, kind);
  if (!("program" in result)) return {};
  return { language: result.javascript === code ? "js" : "ts", endsInLineComment: result.endsInLineComment };
}

function isBalanced(code: string): boolean {
  let depth = 0;
  for (const [brace] of code.matchAll(/[{}]/g)) if ((depth += brace === "{" ? 1 : -1) < 0) return false;
  return depth === 0;
}

/** Prints an action, a predicate or a bound, on one line if it fits. */
export function printBlock({ code }: Code, docs: CodeDocs): Doc {
  return enclose("{", code, docs, line, "}");
}

export function printInitializer(node: ast.TopLevelInitializer | ast.Initializer, docs: CodeDocs): Doc {
  const [open, close] = node.type === "initializer" ? ["{", "}"] : ["{{", "}}"];
  return enclose(open, node.code, docs, hardline, close);
}

function enclose(open: string, code: string, docs: CodeDocs, padding: Doc, close: string): Doc {
  const doc = code.trim() === "" ? "" : docs.get(code);
  if (doc === undefined) return [open, verbatim(code), close];
  return doc === "" ? [open, close] : group([open, indent([padding, doc]), padding, close]);
}
