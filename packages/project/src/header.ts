// What a grammar says before its rules, for those who must know before they compile it.
import {
  CodeParser,
  isGrammarPath,
  parseGrammar,
  type ParserOptions,
  readOptionComments,
  type SourceText,
} from "@pegsmith/core";

export interface Header {
  /** The specifiers of the grammars that it imports. */
  imports: string[];
  /** From its option comment. */
  options: ParserOptions;
}

export function readHeader(file: SourceText): Header {
  if (!/\bimport\b|@pegsmith/.test(file.text)) return { imports: [], options: {} };
  const parsed = parseGrammar(file, { reservedWords: [], code: new CodeParser() });
  return {
    imports: parsed.grammar.imports.map(({ from }) => from.module).filter(isGrammarPath),
    options: readOptionComments(parsed).options,
  };
}
