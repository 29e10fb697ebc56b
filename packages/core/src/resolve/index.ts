// The one table of what each name in a grammar means. The checks, lowering and tools all read it.
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { CodeParser } from "../js/parse.ts";
import type * as ast from "../syntax/ast.ts";
import { resolveBody, type ResolvedRule } from "./bodies.ts";
import { buildEnvironment, type Environment } from "./environment.ts";
import type { GrammarFile } from "./files.ts";
import { RuleNames } from "./rules.ts";
import { type CodeHolder, readScripts, type Script } from "./scripts.ts";

export interface ResolvedGrammar {
  root: GrammarFile;
  files: GrammarFile[];
  /** What the name of a rule means in each file. */
  names: RuleNames;
  /** The references, labels and code of each rule, broken ones included. */
  rules: Map<ast.Rule, ResolvedRule>;
  scripts: Map<CodeHolder, Script>;
  /** Initializers of both kinds, in the order that they run. */
  initializers: Script[];
  /** What the free names of all the code mean. */
  environment(): Environment;
}

export function resolve(files: GrammarFile[], code: CodeParser, diagnostics: Diagnostic[]): ResolvedGrammar {
  const names = new RuleNames();
  const scripts = readScripts(files, code, diagnostics);
  const rules = new Map<ast.Rule, ResolvedRule>();
  for (const file of files)
    for (const node of file.grammar.rules) rules.set(node, resolveBody(file, node, names, scripts));

  const initializers = [...scripts.values()].filter(
    ({ role }) => role === "top-level" || role === "initializer",
  );
  let built: Environment | undefined;
  const environment = (): Environment =>
    (built ??= buildEnvironment(
      initializers,
      [...rules.values()].flatMap((rule) => [...rule.code.values()]),
    ));
  return { root: files[0]!, files, names, rules, scripts, initializers, environment };
}
