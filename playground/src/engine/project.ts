// From the playground's state to the compiler's arguments.
import {
  CodeParser,
  type CompileOptions,
  parseGrammar,
  type ParserOptions,
  readOptionComments,
} from "@pegsmith/core";
import type { GrammarFile, Project } from "../state/state.ts";

export interface Request {
  text: string;
  options: CompileOptions;
  /** What the grammar's option comment says. */
  declared: ParserOptions;
  /** The rules that a parse can start with, the grammar's own first. */
  startRules: string[];
}

export function findImport(files: Project["files"], specifier: string): GrammarFile | undefined {
  return files.find(({ name }) => `./${name}` === specifier);
}

export function toRequest({ files, options, startRule }: Project): Request {
  const [{ name, text }] = files;
  const parsed = parseGrammar(
    { source: name, text },
    { reservedWords: [], code: new CodeParser(), lenient: true },
  );
  const declared = readOptionComments(parsed).options;
  const rules = parsed.grammar.rules.filter(({ parameters }) => !parameters).map((rule) => rule.name);
  const allowed = declared.allowedStartRules?.length ? declared.allowedStartRules : rules.slice(0, 1);
  const isAdded = rules.includes(startRule) && !allowed.includes("*");

  const loadGrammar: CompileOptions["loadGrammar"] = (specifier) => {
    const file = findImport(files, specifier);
    return file && { source: file.name, text: file.text };
  };
  return {
    text,
    declared,
    startRules: [...new Set([...allowed.filter((each) => each !== "*"), ...rules])],
    options: {
      ...options,
      ...declared,
      ...(isAdded && { allowedStartRules: [...new Set([...allowed, startRule])] }),
      format: "es",
      language: "js",
      trace: false,
      grammarSource: name,
      loadGrammar,
    },
  };
}
