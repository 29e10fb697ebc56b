// From the playground's state to the compiler's arguments.
import {
  CodeParser,
  type CompileOptions,
  parseGrammar,
  type ParserOptions,
  readGrammar,
  readOptionComments,
  startRuleNames,
  withInheritedOptions,
} from "@pegsmith/core";
import type { GrammarFile, Project } from "../state/state.ts";

export interface Request {
  text: string;
  options: CompileOptions;
  /** What the grammar's option comment says, with those of its bases. */
  declared: ParserOptions;
  /** The rules that a parse can start with, the grammar's own first. */
  startRules: string[];
}

export function findImport(files: Project["files"], specifier: string): GrammarFile | undefined {
  return files.find(({ name }) => `./${name}` === specifier);
}

export function toRequest({ files, options, startRule }: Project): Request {
  const [{ name, text }] = files;
  const loadGrammar: CompileOptions["loadGrammar"] = (specifier) => {
    const file = findImport(files, specifier);
    return file && { source: file.name, text: file.text };
  };
  const { declared, rules } = survey(text, { grammarSource: name, loadGrammar });
  const allowed = declared.allowedStartRules?.length ? declared.allowedStartRules : rules.slice(0, 1);
  const isAdded = rules.includes(startRule) && !allowed.includes("*");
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

/** A grammar's options, and its rules without parameters. Other files are read only if it inherits from them. */
function survey(text: string, options: CompileOptions): { declared: ParserOptions; rules: string[] } {
  const parsed = parseGrammar(
    { source: options.grammarSource, text },
    { reservedWords: [], code: new CodeParser(), lenient: true },
  );
  if (parsed.grammar.imports.some((each) => each.extends)) {
    const { resolved } = readGrammar(text, options, { lints: false });
    return { declared: withInheritedOptions(resolved.root), rules: startRuleNames(resolved, ["*"]) };
  }
  const rules = parsed.grammar.rules.filter(({ parameters }) => !parameters).map((rule) => rule.name);
  return { declared: readOptionComments(parsed).options, rules };
}
