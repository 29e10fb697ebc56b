import type { CodeParser } from "../code/parse.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { GrammarFile } from "./files.ts";
import { Names } from "./names.ts";
import { type CodeHolder, readScripts, type Script } from "./scripts.ts";

/** The files of a grammar, with what their names mean and their code parsed. */
export interface LinkedGrammar {
  root: GrammarFile;
  files: GrammarFile[];
  names: Names;
  scripts: Map<CodeHolder, Script>;
}

export function link(files: GrammarFile[], code: CodeParser, diagnostics: Diagnostic[]): LinkedGrammar {
  return { root: files[0]!, files, names: new Names(), scripts: readScripts(files, code, diagnostics) };
}
