// The one table of what each name in a grammar means. The checks, lowering and tools all read it.
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { CodeParser } from "../js/parse.ts";
import { lazy } from "../support/collections.ts";
import { depthFirst } from "../support/graph.ts";
import type * as ast from "../syntax/ast.ts";
import { asList } from "../syntax/walk.ts";
import { chainOf } from "./bases.ts";
import { blocksOf, resolveBody, type ResolvedRule } from "./bodies.ts";
import { buildEnvironment, type Environment } from "./environment.ts";
import type { GrammarFile } from "./files.ts";
import { RuleNames } from "./rules.ts";
import { type CodeHolder, readScript, type Role, type Script } from "./scripts.ts";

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
  const scripts = new Map<CodeHolder, Script>();
  function read(node: CodeHolder, role: Role, file: GrammarFile, faults = diagnostics): Script {
    const script = readScript(node, role, file, code, faults);
    scripts.set(node, script);
    return script;
  }

  // An imported file is set up before its importer, and a base before its extension. Peggy runs combined top-level
  // initializers last to first.
  const imported = ({ imports }: GrammarFile): GrammarFile[] =>
    [...imports.values()].filter((each) => each.kind === "grammar").reverse();
  const inTurn = new Set(depthFirst(files, imported).postorder.flatMap((file) => chainOf(file).toReversed()));
  const initializers = [...inTurn].flatMap((file) => [
    ...asList(file.grammar.topLevelInitializer)
      .toReversed()
      .map((node) => read(node, "top-level", file)),
    ...perParseInitializers(file.grammar).map((node) => read(node, "initializer", file)),
  ]);
  const rules = new Map<ast.Rule, ResolvedRule>();
  for (const file of files) {
    for (const node of file.grammar.rules) {
      // In a broken rule, the syntax error may be what makes the code faulty.
      const faults = node.expression.type === "error" ? [] : diagnostics;
      rules.set(
        node,
        resolveBody(file, node, names, (holder, role) => read(holder, role, file, faults)),
      );
    }
  }
  const environment = lazy(() => buildEnvironment(initializers, blocksOf([...rules.values()])));
  return { root: files[0]!, files, names, rules, scripts, initializers, environment };
}

/**
 * The per-parse initializers and `%state` declarations, in the order that they run. A state that is declared after the
 * initializer may start with a value from the initializer.
 */
function perParseInitializers({ initializer, states = [] }: ast.Grammar): CodeHolder[] {
  const blocks = asList(initializer);
  const start = blocks.at(-1)?.location?.start.offset ?? Infinity;
  const isLate = ({ location }: ast.State): boolean => location.start.offset > start;
  return [...states.filter((node) => !isLate(node)), ...blocks, ...states.filter(isLate)];
}
