import type { Doc, ParserOptions } from "prettier";
import { printer, utils } from "prettier/doc";

/** Lays out `doc` from the first column. It works on a copy, as Prettier before 3.4 uses up what it prints. */
export function render(doc: Doc, { printWidth, tabWidth, useTabs }: ParserOptions): string {
  const copy = utils.mapDoc(doc, (part) => part);
  const options = { printWidth, tabWidth, useTabs, endOfLine: "lf" };
  return printer.printDocToString(copy, options).formatted;
}

/** Text whose lines are neither indented nor trimmed. */
export function verbatim(text: string): Doc {
  return utils.replaceEndOfLine(text);
}
