// The compiler: every phase, in order. docs/architecture.md follows one grammar through them.
import { analyzeBacktracking, analyzeSource, type Pass } from "./analyze/facts.ts";
import { findLeftRecursion } from "./analyze/grammar/left-recursion.ts";
import { reportBlockedMemoization } from "./check/exponential.ts";
import { checkNames, checkTermination, lint, type ReadGrammar } from "./check/index.ts";
import { startRuleNames } from "./check/start-rules.ts";
import { hintAtDialect } from "./compat/dialects/hints.ts";
import { translateDialect } from "./compat/dialects/translate.ts";
import { type GrammarSource, Reader, type ReaderSettings } from "./compat/reader.ts";
import { type Diagnostic, hasErrors } from "./diagnostics/diagnostic.ts";
import type { TypeAnnotations } from "./emit/annotations.ts";
import { emit } from "./emit/index.ts";
import { print } from "./emit/print.ts";
import type { Fragment } from "./emit/template.ts";
import { lower } from "./ir/lower.ts";
import type { Program } from "./ir/nodes.ts";
import { removeUnusedRules } from "./ir/program.ts";
import { BOUND, INSTRUMENT, NORMALIZE } from "./normalize/index.ts";
import { takeOutline } from "./normalize/outline.ts";
import { OPTIMIZE } from "./optimize/index.ts";
import type { CompileOptions } from "./options/options.ts";
import { type GrammarFile, loadFiles } from "./resolve/files.ts";
import { resolve } from "./resolve/index.ts";
import { type Build, toBuild } from "./result.ts";
import { append } from "./support/collections.ts";

/** The whole compiler. */
export function build(
  input: string | readonly GrammarSource[],
  options: CompileOptions = {},
  tool: Tool = {},
): Build {
  const reader = new Reader(options, tool);
  const grammar = read(input, reader, tool);
  const { resolved, diagnostics } = grammar;
  const module = hasErrors(diagnostics) ? undefined : writeModule(grammar, tool);
  const edited = module
    ? reader.plugins?.editText(resolved.root.grammar, () => print(module), diagnostics)
    : undefined;
  return toBuild(grammar, hasErrors(diagnostics) ? undefined : module, edited, options);
}

/** Only the front. */
export function readGrammar(
  input: string | readonly GrammarSource[],
  options: CompileOptions = {},
  tool: Tool = {},
): ReadGrammar {
  return read(input, new Reader(options, tool), tool);
}

/** The front: from text or trees to checked IR. It goes on past errors, so that one run reports them all. */
function read(input: string | readonly GrammarSource[], reader: Reader, tool: Tool): ReadGrammar {
  const diagnostics: Diagnostic[] = [];

  const files = loadFiles(reader.sourcesIn(input), reader.parse, reader.options.loadGrammar, diagnostics);
  for (const file of files) {
    const [settings, isRoot] = [reader.settingsOf(file.texts), file === files[0]];
    const isSound = (): boolean =>
      settings.dialect !== "peggy" || !hasErrors(check(files, reader, []).diagnostics);
    if (file.isIntact) reader.plugins?.editTree(file.grammar, { settings, isRoot, isSound }, diagnostics);
    tool.inspectTree?.(file);
    diagnostics.push(...translateDialect(file.grammar, settings, reader.code, isRoot));
  }
  diagnostics.push(...reader.optionFaults(files[0]!));

  const grammar = check(files, reader, diagnostics);
  for (const file of files)
    diagnostics.push(...hintAtDialect(file, grammar.resolved, reader.settingsOf(file.texts)));
  if (tool.lints !== false && !hasErrors(diagnostics)) append(diagnostics, reader.unwaived(lint(grammar)));
  return grammar;
}

function check(files: GrammarFile[], reader: Reader, diagnostics: Diagnostic[]): ReadGrammar {
  const settings = reader.settingsOf(files[0]!.texts);
  const resolved = resolve(files, reader.code, diagnostics);
  const startNames = startRuleNames(resolved, settings.allowedStartRules);
  const program = lower(resolved, startNames, diagnostics);
  const leftRecursion = findLeftRecursion(program, reader.waives("endless-recursion"));
  append(diagnostics, reader.unwaived(checkNames(resolved, startNames, settings)));
  append(diagnostics, reader.unwaived(checkTermination(program, leftRecursion)));
  return { settings, resolved, program, leftRecursion, diagnostics };
}

/** The back: from checked IR, which it rewrites in place, to a module. */
function writeModule(
  grammar: ReadGrammar,
  { lints, annotate, passes = OPTIMIZE, completeImport, inspectIr }: Tool,
): Fragment {
  const { program, settings, leftRecursion, diagnostics } = grammar;
  function run<Known>(list: readonly Pass<Known>[], known: Known): void {
    for (const pass of list) {
      pass(program, known);
      inspectIr?.(pass.name, program);
    }
  }

  inspectIr?.("lower", program);
  const types = settings.language === "ts" ? annotate?.(grammar) : undefined;
  removeUnusedRules(program);
  const source = analyzeSource(program, settings, leftRecursion);
  run(NORMALIZE, source);
  const facts = analyzeBacktracking(program, source);
  if (lints !== false) append(diagnostics, reportBlockedMemoization(program, facts));
  run(BOUND, facts);
  const outline = takeOutline(program, facts);
  run(INSTRUMENT, facts);
  // A tracer is told of every rule, with its value, so nothing can be optimized away.
  run(settings.trace ? [] : passes, facts);
  return emit({ program, facts, outline, types, completeImport });
}

/** What the tool that runs the compiler decides, as opposed to its user. */
export interface Tool extends ReaderSettings {
  /** False where nobody would read them. */
  lints?: boolean;
  /** Needed for `language: "ts"`. It is handed in, so that a tool which writes JavaScript loads no inference. */
  annotate?: ((grammar: ReadGrammar) => TypeAnnotations) | undefined;
  /** Gives the specifier with which an ES module imports what was required, or is a compiled parser. */
  completeImport?: ((specifier: string) => string) | undefined;
  /** The optional passes to run. */
  passes?: readonly Pass[];
  /** Sees each file's tree as the plugins have left it. */
  inspectTree?: ((file: GrammarFile) => void) | undefined;
  /** Sees the IR after lowering and after each pass. */
  inspectIr?(after: string, program: Program): void;
}
