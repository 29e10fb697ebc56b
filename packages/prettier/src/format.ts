import type { ParserOptions } from "prettier";
import { type CodeDocs, type CodeToDoc, formatCode } from "./code.ts";
import { type GrammarFile, reparse } from "./parse.ts";
import { printFile } from "./statements.ts";
import { shapeOf } from "./tree.ts";

const MAX_PASSES = 4;

/** Prettier's layout of some JavaScript depends on its earlier layout, so this goes on until the text is at rest. */
export async function formatWithCode(
  file: GrammarFile,
  options: ParserOptions,
  toDoc: CodeToDoc,
): Promise<string> {
  for (let pass = 0; pass < MAX_PASSES; pass++) {
    const formatted = formatGrammar(file, options, await formatCode(file.grammar, options, toDoc));
    if (formatted.text === file.text) break;
    file = formatted;
  }
  return file.text;
}

/** Reads its own output back, and throws rather than hand out another grammar. */
export function formatGrammar(
  file: GrammarFile,
  options: ParserOptions,
  code: CodeDocs = new Map(),
): GrammarFile {
  const text = printFile(file, options, code);
  const formatted = text === file.text ? file : reparse(text);
  if (formatted && shapeOf(formatted.grammar) === shapeOf(file.grammar)) return formatted;
  throw new Error(
    "Formatting would change the meaning of this grammar, so it was left alone. Unless a code block has a syntax error, this is a fault in Pegsmith.",
  );
}
