// What the command line does with types. It has nothing else to do meanwhile, so it needs no thread.
import type { Diagnostic } from "@pegsmith/core";
import { annotateTypes } from "@pegsmith/core/infer";
import { checkGrammar, type Declared, declareGrammar, optionsOf, solve } from "@pegsmith/types";
import type { Compilation } from "../compilation.ts";
import { uninterrupted } from "../signals.ts";
import { type Draft, draft } from "./draft.ts";
import { outputsByTsconfig } from "./publish.ts";
import { findTypeScript } from "./typescript.ts";
import { commit, type CommitOutcome, publish } from "./update.ts";

/** Writes the declaration of a grammar that has no errors, or with `mayWrite` false only compares it. */
export async function declareImport(
  compilation: Compilation,
  folder: string | undefined,
  mayWrite: boolean,
): Promise<CommitOutcome & Pick<Draft, "path" | "inputs">> {
  const drafted = draft(compilation.snapshot, folder === undefined ? undefined : { root: ".", name: folder });
  const outputs = mayWrite ? outputsByTsconfig(drafted.grammar, drafted.tsconfig) : [];
  const { state, diagnostics } = await uninterrupted(() => commit(drafted, mayWrite));
  const ofCopies = await uninterrupted(() => publish(drafted, outputs));
  return { state, diagnostics: [...diagnostics, ...ofCopies], path: drafted.path, inputs: drafted.inputs };
}

/** The declaration for a parser that is written to a file of its own. */
export function declareParser(compilation: Compilation, parser: string, path: string): Declared {
  const options = optionsOf(compilation.snapshot);
  return declareGrammar(compilation.snapshot.roots, options, {
    typescript: findTypeScript(parser),
    path,
    importer: parser,
  });
}

/** The type errors in a grammar's code or, without a TypeScript to ask, the reason why there is none. */
export function checkTypes(compilation: Compilation): Diagnostic[] | string {
  const typescript = findTypeScript(compilation.path);
  if (!typescript) return "none is installed in the project";
  if (typescript.unsupportedVersion) return `version ${typescript.unsupportedVersion} is not supported`;
  return checkGrammar(compilation.snapshot.roots, optionsOf(compilation.snapshot), { typescript });
}

/** Types a module that is generated as TypeScript, with the help of the TypeScript that is installed for it. */
export function annotatorFor(parser: string): typeof annotateTypes {
  return (grammar) => {
    const typescript = findTypeScript(parser);
    if (!typescript) return annotateTypes(grammar);
    return annotateTypes(grammar, (inference) => {
      const solved = solve(inference, typescript);
      grammar.diagnostics.push(...solved.diagnostics);
      return solved;
    });
  };
}
